#![doc = include_str!("../README.md")]

mod annealing;
mod baseline;
mod conflicts;
mod hill_climbing;
mod kick;
mod min_conflicts;
mod options;
mod random_sampling;
mod restarts;
mod swaps;
mod walk;

pub use baseline::baseline;
pub use conflicts::{Conflicts, cost_matrix};
pub use options::{Method, Options};
pub use restarts::search;
