//! The solvers and the generators against naive ones and against known distributions.

mod distributions;
mod exact_solver;
mod local_search;
mod reference_solver;
mod released;
mod support;
