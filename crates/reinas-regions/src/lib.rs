#![doc = include_str!("../README.md")]

mod puzzle;
mod squares;
mod text;
mod unit;
mod verify;

pub use puzzle::Puzzle;
pub use squares::Squares;
pub use text::square_name;
pub use unit::Unit;
pub use verify::{Violation, verified, verify, violations};
