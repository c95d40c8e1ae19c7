#![doc = include_str!("../README.md")]

pub mod branch_and_bound;
pub mod classical;
mod released;

#[doc(hidden)]
pub use released::root::*;
