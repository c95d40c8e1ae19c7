#![doc = include_str!("../README.md")]

mod annealing;
mod baseline;
mod conflicts;
mod first_choice;
mod genetic;
mod halt;
mod hill_climbing;
mod kick;
mod local_beam;
mod mimic;
mod min_conflicts;
mod options;
mod population;
mod random_sampling;
mod run;
mod search;
mod stochastic_climbing;
mod swaps;
mod tabu;
mod walk;

pub use baseline::baseline;
pub use conflicts::{Conflicts, cost_matrix};
pub use genetic::{Crossover, Selection};
pub use halt::Halt;
pub use options::{Method, Options};
pub use search::{search, search_with};
pub use walk::Walk;
