//! The built-in kinds of puzzle, a file each, and the table that holds their rows.

mod board;
mod stars;
mod sudoku;
mod sudoku_description;
mod table;
mod weights;

pub(crate) use table::holds_placements;
pub use table::{KindRow, Kinds};
