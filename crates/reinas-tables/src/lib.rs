#![doc = include_str!("../README.md")]

mod account;
mod cell_range;
// The readers of reinas are built from the hidden modules, which are no part of the public interface.
#[doc(hidden)]
pub mod container;
mod format;
mod places;
#[doc(hidden)]
pub mod reading;
#[doc(hidden)]
pub mod shape;
mod source;
mod squares;

use reinas_trees::prose;

#[doc(hidden)]
pub use reinas_trees::error;

pub use cell_range::CellRange;
pub use format::Format;
#[doc(inline)]
pub use reinas_trees::ParseError;
pub use source::Source;
pub use squares::{SquareTable, read_squares};
