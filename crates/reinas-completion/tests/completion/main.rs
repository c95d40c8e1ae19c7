//! Completion and the construction against plain oracles.

mod complete;
mod construct;
mod diagonals;
mod kernels;
mod outward_list;
