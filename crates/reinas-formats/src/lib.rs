#![doc = include_str!("../README.md")]

mod released;

pub use released::*;
