//! Counts against known values and plain oracles.

mod estimate;
mod jobs;
mod kernels;
mod pairs;
mod totals;
