#![doc = include_str!("../README.md")]

mod candidates;
pub mod exact;
mod generator;
mod grid;
pub mod local;
mod minimal;
mod puzzle;
mod shape;
mod text;
mod uniform;
mod verify;

pub use generator::{Difficulty, generate, guesses};
pub use grid::Grid;
pub use minimal::{Symmetry, generate_minimal};
pub use puzzle::Puzzle;
pub use shape::Shape;
pub use verify::{Violation, verify};
