//! What Sudoku adds to the jobs of all [`puzzles`](crate::puzzles): its generator, equivalent puzzles,
//! and arrays of puzzles.

mod equivalents;
mod generate;
mod lesson;
mod mistakes;
mod packed;
mod packed_steps;
mod puzzle_kind;
mod spread;
mod step_list;

pub use equivalents::{CanonicalForm, CanonicalTask, Shuffled, shuffles};
pub use generate::{Order, parse_givens};
pub use packed::Packed;
pub use packed_steps::PackedSteps;
pub use reinas_sudoku_files::{Entry, Style};
