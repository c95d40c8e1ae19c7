#![doc = include_str!("../README.md")]

mod chart;
mod palette;
mod plot;

pub use chart::{Chart, Metric};
