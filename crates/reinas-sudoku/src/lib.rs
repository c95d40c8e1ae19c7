#![doc = include_str!("../README.md")]

mod candidates;
pub mod exact;
mod generator;
pub mod local;
mod minimal;
mod released;
mod uniform;

pub use generator::{Difficulty, generate, guesses};
pub use minimal::{Symmetry, generate_minimal};
pub use reinas_grid::{Grid, Puzzle, Shape, Violation, verify};
