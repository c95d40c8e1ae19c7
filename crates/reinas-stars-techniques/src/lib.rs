#![doc = include_str!("../README.md")]

mod bits;
mod blocks;
mod board;
mod dead_end;
mod level;
mod position;
mod rule;
mod rules;
mod share;
mod solving;
mod step;
mod tally;
mod technique;
mod words;

pub use level::Level;
pub use solving::{Explanation, Rated};
pub use step::Step;
pub use technique::Technique;
