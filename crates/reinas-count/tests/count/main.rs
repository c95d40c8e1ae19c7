//! Counts against known values and plain oracles.

mod colour_jobs;
mod colours;
mod estimate;
mod jobs;
mod kernels;
mod pairs;
mod totals;
