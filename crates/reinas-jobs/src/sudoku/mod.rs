//! What Sudoku adds to the jobs of all [`puzzles`](crate::puzzles): its generator, and arrays of puzzles.

mod generate;
mod lesson;
mod mistakes;
mod packed;
mod puzzle_kind;

pub use generate::{Order, booklet_caption};
pub use packed::Packed;
pub use reinas_sudoku_files::{Entry, Style};
