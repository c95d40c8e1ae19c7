//! The local searches, each in a file of its own, and their table.
//!
//! To add a search, write a file with a type that implements
//! [`Algorithm`](super::algorithm::Algorithm), and give it a row below. Every client then offers it.

pub(crate) mod annealing;
pub(crate) mod block_dp;
pub(crate) mod swap;
pub(crate) mod weighted_dp;

use reinas_core::Error;

use super::local_search::SudokuLocalSearch;

impl SudokuLocalSearch {
    /// Every local search, in the order in which `--help` lists them.
    pub const ALL: &[Self] = &[
        Self::of::<swap::Swap>(),
        Self::of::<block_dp::BlockDp>(),
        Self::of::<weighted_dp::WeightedDp>(),
        Self::of::<annealing::Annealing>(),
    ];

    /// Finds the search that has this name on the command line.
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        let found = Self::ALL.iter().find(|search| search.name() == name);
        found.ok_or_else(|| Error::Invalid(format!("there is no local search {name:?}")))
    }
}
