#![doc = include_str!("../README.md")]

pub mod board;
mod fen;
pub mod placement;
mod sudoku_check;
pub mod weights;

pub use reinas_tables::{CellRange, Format, ParseError, Source};
