//! The built-in kinds of puzzle, a file each, and the table that holds their rows.

mod board;
mod sudoku;
mod table;
mod weights;

pub use table::{KindRow, Kinds};
