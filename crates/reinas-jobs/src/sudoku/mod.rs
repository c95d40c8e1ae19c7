//! The jobs that only Sudoku has, and its batches, which fill the vector lanes with puzzles.

mod batches;
mod explain;
mod generate;
mod grid_check;
mod packed;
mod puzzles;
mod tasks;

pub use batches::{Arrival, Batches};
pub use explain::{Explained, Extent};
pub use generate::{Generated, Order, booklet_caption};
pub use grid_check::{GridCheck, GridState};
pub use packed::Packed;
pub use puzzles::Puzzles;
pub use reinas_sudoku_files::{Entry, Style};
pub use tasks::{
    CountingTask, PuzzleCount, PuzzleRating, RatingTask, SolvingTask, Task, Uniqueness,
};
