#![doc = include_str!("../README.md")]

mod construct;
#[doc(hidden)]
pub mod diagonals;
mod outward;
mod search;

pub use construct::construct;
#[doc(hidden)]
pub use outward::OutwardList;
pub use search::{Completions, complete, for_each_completion};
