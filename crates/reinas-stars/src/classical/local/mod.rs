//! The local searches, and their table.
//!
//! A state gives every row all its stars, and a move takes one star to another square of its row.
//! The searches lower the state's [conflicts](arrangement), and none are left exactly at a solution.

mod annealing;
mod arrangement;
mod min_conflicts;
mod walk;

use reinas_core::description::Description;
use reinas_core::options::{Declaration, Settings};
use reinas_core::{Budget, ChaCha8Rng, Error, Observer, Outcome};
use reinas_regions::{Puzzle, Squares};

use walk::Run;

/// A local search for a board with regions.
///
/// ```
/// use reinas_core::{Budget, Status, seeded_rng};
/// use reinas_stars::classical::LocalSearch;
///
/// let puzzle = "AAAA BBBB CCCC DDDD".parse()?;
/// let search = LocalSearch::named("min-conflicts")?;
/// let outcome = search.solve(&puzzle, &search.settings(), &mut seeded_rng(1, 0), &Budget::unlimited(), ())?;
/// assert_eq!(outcome.status, Status::Solved);
/// # Ok::<(), reinas_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct LocalSearch {
    description: Description,
    solve: fn(Run<'_>) -> Result<Outcome<Squares>, Error>,
}

impl LocalSearch {
    /// Every local search, in the order in which `--help` lists them.
    pub const ALL: &[Self] = &[
        Self {
            description: min_conflicts::DESCRIPTION,
            solve: min_conflicts::solve,
        },
        Self {
            description: annealing::DESCRIPTION,
            solve: annealing::solve,
        },
    ];

    /// Finds the search that has this name on the command line.
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        let found = Self::ALL.iter().find(|search| search.name() == name);
        found.ok_or_else(|| Error::Invalid(format!("there is no local search {name:?}")))
    }

    /// The name of the search on the command line.
    pub fn name(&self) -> &'static str {
        self.description.name
    }

    #[doc(hidden)]
    pub fn description(&self) -> &Description {
        &self.description
    }

    /// Declares `restarts` and `max-steps`, and then the search's own options.
    pub fn options(&self) -> Vec<Declaration> {
        let own = (self.description.options)();
        walk::options().into_iter().chain(own).collect()
    }

    /// Returns the options of the search, each at its default.
    pub fn settings(&self) -> Settings {
        Settings::new(self.options())
    }

    /// Runs the search from random states. The outcome's `cost` is the number of conflicts of its
    /// stars. A search that a limit has stopped returns the best stars that it has seen, and one
    /// that has run out of restarts returns its last.
    ///
    /// It is `Infeasible` only if the given stars break a rule, or if a row lacks more stars than
    /// it has open squares.
    pub fn solve(
        &self,
        puzzle: &Puzzle,
        settings: &Settings,
        rng: &mut ChaCha8Rng,
        budget: &Budget,
        mut observer: impl Observer,
    ) -> Result<Outcome<Squares>, Error> {
        (self.solve)(Run {
            puzzle,
            settings,
            rng,
            meter: budget.start(),
            observer: &mut observer,
        })
    }
}
