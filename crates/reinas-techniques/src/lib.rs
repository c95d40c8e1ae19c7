#![doc = include_str!("../README.md")]

mod found;
mod geometry;
mod rating;
mod sheet;
mod solving;
mod step;
mod subsets;
mod technique;
mod techniques;
mod words;

pub use rating::Rating;
pub use solving::{Explanation, Rated, Refusal, explain, rate, rate_up_to};
pub use step::{Candidate, Link, Step};
pub use technique::Technique;
