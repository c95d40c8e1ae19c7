#![doc = include_str!("../README.md")]

mod arrangement;
mod canonical;
mod classes;
mod row;
mod transformation;

pub use canonical::{canonical, canonical_cells};
pub use classes::Classes;
pub use transformation::Transformation;
