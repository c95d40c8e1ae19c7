#![doc = include_str!("../README.md")]

mod atomic;
pub mod board;
pub mod checkpoint;
mod container;
mod error;
mod escape;
mod format;
pub mod pages;
pub mod placement;
pub mod problem;
mod reading;
mod shape;
mod source;
pub mod sudoku;
pub mod svg;
pub mod trace;
#[doc(hidden)]
pub mod viewer;
pub mod weights;

pub use atomic::AtomicFile;
pub use error::ParseError;
pub use escape::{escape_csv_text, escape_markup, escape_message, escape_terminal};
pub use format::Format;
pub use source::Source;
