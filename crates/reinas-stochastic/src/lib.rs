#![doc = include_str!("../README.md")]

mod annealing;
mod baseline;
mod conflicts;
mod halt;
mod hill_climbing;
mod kick;
mod min_conflicts;
mod options;
mod random_sampling;
mod run;
mod search;
mod swaps;
mod walk;

pub use baseline::baseline;
pub use conflicts::{Conflicts, cost_matrix};
pub use halt::Halt;
pub use options::{Method, Options};
pub use search::{search, search_with};
pub use walk::Walk;
