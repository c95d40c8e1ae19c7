#![doc = include_str!("../README.md")]

mod grid;
mod puzzle;
mod shape;
mod text;
mod verify;
mod violation;

pub use grid::{Grid, cell_name};
pub use puzzle::Puzzle;
pub use shape::Shape;
#[doc(hidden)]
pub use verify::verified;
pub use verify::verify;
pub use violation::Violation;
