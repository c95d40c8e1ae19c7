#![doc = include_str!("../README.md")]

// The readers of reinas are built from the hidden modules, which are no part of the public interface.
#[doc(hidden)]
pub mod container;
#[doc(hidden)]
pub mod error;
mod format;
mod prose;
#[doc(hidden)]
pub mod reading;
#[doc(hidden)]
pub mod shape;
mod source;
mod squares;

pub use error::ParseError;
pub use format::Format;
pub use source::Source;
pub use squares::{SquareTable, read_squares};
