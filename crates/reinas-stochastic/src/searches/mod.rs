//! The local searches, each in a file of its own, and their table.
//!
//! To add a search, write a file with a type that implements
//! [`Algorithm`](crate::algorithm::Algorithm), and give it a row below. Every client then offers it.

pub(crate) mod annealing;
pub(crate) mod first_choice;
pub(crate) mod genetic;
pub(crate) mod hill_climbing;
pub(crate) mod kick;
pub(crate) mod local_beam;
pub(crate) mod mimic;
pub(crate) mod min_conflicts;
pub(crate) mod random_sampling;
pub(crate) mod stochastic_climbing;
pub(crate) mod tabu;

use reinas_core::Error;

use crate::local_search::QueensLocalSearch;

impl QueensLocalSearch {
    /// Every local search, in the order in which `--help` lists them.
    pub const ALL: &[Self] = &[
        Self::of::<random_sampling::RandomSampling>(),
        Self::of::<hill_climbing::HillClimbing>(),
        Self::of::<kick::Kick>(),
        Self::of::<annealing::Annealing>(),
        Self::of::<min_conflicts::MinConflicts>(),
        Self::of::<first_choice::FirstChoice>(),
        Self::of::<stochastic_climbing::StochasticClimbing>(),
        Self::of::<local_beam::LocalBeam>(),
        Self::of::<tabu::Tabu>(),
        Self::of::<genetic::Genetic>(),
        Self::of::<mimic::Mimic>(),
    ];

    /// Finds the search that has this name on the command line.
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        let found = Self::ALL.iter().find(|search| search.name() == name);
        found.ok_or_else(|| Error::Invalid(format!("there is no local search {name:?}")))
    }
}
