#![doc = include_str!("../README.md")]

mod atomic;
pub mod board;
mod cells;
pub mod checkpoint;
mod error;
mod escape;
pub mod placement;
mod source;
pub mod sudoku;
pub mod svg;
pub mod trace;
pub mod weights;

pub use atomic::AtomicFile;
pub use error::ParseError;
pub use escape::{escape_csv_text, escape_markup};
pub use source::Source;
