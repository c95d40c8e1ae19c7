#![doc = include_str!("../README.md")]

mod baseline;
mod colours;
mod counting;
mod cursor;
mod estimate;
mod halves;
mod job;
mod method;
mod plan;
#[doc(hidden)]
pub mod probes;
mod queue;
mod recount;
mod released;
mod residual;
mod symmetry;
mod tracker;

pub use baseline::baseline;
pub use counting::{count, count_by, count_jobs, count_unique, resume_jobs};
pub use cursor::{Cursor, JobProgress};
pub use estimate::{Estimate, estimate, estimate_by};
pub use job::{Job, RowSets};
pub use method::CountMethod;
pub use plan::Plan;
pub use recount::{Recount, recount_jobs};
pub use residual::MAX_FREE_LINES;
pub use symmetry::unique_from_total;
