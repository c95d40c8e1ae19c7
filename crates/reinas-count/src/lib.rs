#![doc = include_str!("../README.md")]

mod baseline;
mod counter;
mod counting;
mod cursor;
mod cut;
mod estimate;
mod halves;
mod job;
mod layout;
mod lists;
mod pairs;
mod plan;
#[doc(hidden)]
pub mod probes;
mod residual;
mod symmetry;

pub use baseline::baseline;
pub use counting::{count, count_jobs, count_unique, resume_jobs};
pub use cursor::{Cursor, JobProgress};
pub use estimate::{Estimate, estimate};
pub use job::Job;
pub use plan::Plan;
pub use residual::MAX_FREE_LINES;
pub use symmetry::unique_from_total;
