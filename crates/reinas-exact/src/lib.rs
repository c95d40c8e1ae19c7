#![doc = include_str!("../README.md")]

pub mod classical;
mod completion;
mod construct;
pub mod count;
mod engine;
mod simd;
mod symmetry;
mod tight;
pub mod weighted;
mod workers;

pub use completion::{Completions, complete, for_each_completion};
pub use construct::construct;
pub use engine::Engine;
pub use workers::Workers;

use reinas_core::{Board, Placement, verify};

/// Passes a solver's answer through the verifier. A failure is a bug here, and must never reach the user as a solution.
fn verified(board: &Board, placement: Placement) -> Placement {
    if let Err(violation) = verify(board, &placement) {
        panic!("a solver produced a wrong placement: {violation}");
    }
    placement
}
