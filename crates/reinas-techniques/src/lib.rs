#![doc = include_str!("../README.md")]

mod definitions;
mod found;
mod geometry;
mod listing;
mod needs;
mod order;
mod rating;
mod sheet;
mod solving;
mod step;
mod subsets;
mod technique;
mod techniques;
mod words;

pub use listing::steps_of;
pub use needs::needs;
pub use order::StepOrder;
pub use rating::Rating;
pub use solving::{Explanation, Rated, Refusal, explain, explain_in_order, rate, rate_up_to};
pub use step::{Candidate, ChainLine, Link, Step};
pub use technique::Technique;
