#![doc = include_str!("../README.md")]

mod board;
#[doc(hidden)]
pub mod board_symmetry;
#[doc(hidden)]
pub mod bookkeeping;
mod budget;
mod cooling;
#[doc(hidden)]
pub mod description;
mod details;
mod error;
mod kernel;
mod lines;
mod observer;
mod occupancy;
pub mod options;
mod outcome;
mod placement;
#[doc(hidden)]
pub mod polling;
mod pseudocode;
mod random;
mod search;
mod square;
mod square_set;
mod status;
mod text;
mod verify;
mod violation;
mod weights;

pub use board::Board;
pub use budget::{Budget, CancelFlag, Meter};
pub use cooling::{Cooling, Schedule};
pub use details::{Branch, Details, Member, OpenListKind};
pub use error::Error;
pub use kernel::Kernel;
pub use lines::{LineSet, WideLineSet};
pub use observer::{Observer, Progress, Step, StepKind};
pub use occupancy::{Occupancy, OpenSquares};
pub use outcome::{Outcome, Stats};
pub use placement::Placement;
pub use pseudocode::{CodeLine, Moment};
pub use rand_chacha::ChaCha8Rng;
pub use random::seeded_rng;
pub use search::Search;
pub use square::Square;
pub use status::{Status, StopReason};
#[doc(hidden)]
pub use verify::verified;
pub use verify::{attacking_pairs, verify, violations};
pub use violation::Violation;
pub use weights::Weights;

/// Exact decimal numbers and the tables made of them, for the crates of reinas that read weights.
#[doc(hidden)]
pub mod decimal {
    pub use crate::weights::{Decimal, Scaled, weights};
}
