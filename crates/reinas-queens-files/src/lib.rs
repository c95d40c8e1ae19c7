#![doc = include_str!("../README.md")]

pub mod board;
pub mod placement;
mod sudoku_check;
pub mod weights;

pub use reinas_tables::{Format, ParseError, Source};
