#![doc = include_str!("../README.md")]

mod engine;
mod workers;

pub use engine::Engine;
pub use workers::Workers;
