//! Counting by halves: the upper and the lower half of the board are listed apart, and then paired.
//! [`join`] explains the idea.

mod counter;
mod cut;
mod join;
mod layout;
mod lists;
mod pairs;
mod plan;

pub(crate) use counter::Counter;
pub(crate) use join::Halves;
pub(crate) use layout::Layout;
pub use pairs::{BLOCK, Slices};
pub(crate) use plan::QueenJobs;
