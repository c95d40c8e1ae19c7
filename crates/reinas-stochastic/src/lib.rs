#![doc = include_str!("../README.md")]

mod algorithm;
mod attempts;
mod baseline;
mod conflicts;
mod ending;
mod halt;
mod local_search;
mod own_search;
mod population;
mod released;
mod run;
mod searches;
mod step_limits;
mod swaps;
mod walk;

pub use baseline::baseline;
pub use conflicts::{Conflicts, cost_matrix};
pub use halt::Halt;
pub use local_search::QueensLocalSearch;
pub use own_search::solve_with;
pub use walk::Walk;

#[doc(hidden)]
pub use released::{Crossover, Method, Options, Selection, search, search_with};
