#![doc = include_str!("../README.md")]

pub mod classical;
pub mod exact;
pub mod generate;
pub mod techniques;

pub use reinas_regions::{Puzzle, Squares, Unit, Violation, square_name, verify, violations};
