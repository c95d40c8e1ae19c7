//! The jobs of the puzzles that people solve by hand, such as Sudoku and Star Battle. A
//! [`PuzzleKind`] is streamed in batches, counted, checked, rated and explained.

mod any_puzzle;
mod batches;
mod erased;
mod explain;
mod generated;
mod kind;
mod reports;
mod stream;
mod tasks;

pub use any_puzzle::AnyPuzzle;
pub(crate) use batches::SHARE;
pub use batches::{Arrival, Batches};
pub use explain::{Explained, Extent, Lesson};
pub use generated::Generated;
pub(crate) use generated::Waiting;
pub use kind::PuzzleKind;
pub use reports::{AttemptCheck, AttemptState, PuzzleCount, PuzzleRating, Remaining};
pub use stream::{PuzzleReader, Puzzles};
pub use tasks::{CountingTask, RatingTask, SolvingTask, Task, Uniqueness};
