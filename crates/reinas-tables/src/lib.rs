#![doc = include_str!("../README.md")]

mod account;
mod cell_range;
// The readers of reinas are built from the hidden modules, which are no part of the public interface.
#[doc(hidden)]
pub mod container;
#[doc(hidden)]
pub mod error;
mod format;
mod places;
mod prose;
#[doc(hidden)]
pub mod reading;
#[doc(hidden)]
pub mod shape;
mod source;
mod squares;

pub use cell_range::CellRange;
pub use error::ParseError;
pub use format::Format;
pub use source::Source;
pub use squares::{SquareTable, read_squares};
