#![doc = include_str!("../README.md")]

pub mod board;
mod fen;
pub mod placement;

pub use reinas_tables::{CellRange, Format, ParseError, Source};
#[doc(inline)]
pub use reinas_weight_files as weights;
