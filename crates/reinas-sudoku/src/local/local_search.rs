//! One row of the table of local searches.

use reinas_core::description::Description;
use reinas_core::options::{Declaration, Settings};
use reinas_core::{Budget, ChaCha8Rng, Error, Observer, Outcome};
use reinas_grid::{Grid, Puzzle};

use super::algorithm::{Algorithm, CommonOptions, solve};

type Solve = fn(
    &Puzzle,
    &Settings,
    &mut ChaCha8Rng,
    &Budget,
    &mut dyn Observer,
) -> Result<Outcome<Grid>, Error>;

/// A built-in local search for Sudoku.
#[derive(Clone, Copy, Debug)]
pub struct SudokuLocalSearch {
    description: Description,
    solve: Solve,
}

impl SudokuLocalSearch {
    pub(super) const fn of<A: Algorithm>() -> Self {
        Self {
            description: A::DESCRIPTION,
            solve: |puzzle, settings, rng, budget, observer| {
                let options = CommonOptions::from_settings(settings)?;
                let algorithm = A::new(settings)?;
                Ok(solve(&algorithm, puzzle, options, rng, budget, observer))
            },
        }
    }

    /// The name of the search on the command line.
    pub fn name(&self) -> &'static str {
        self.description.name
    }

    #[doc(hidden)]
    pub fn description(&self) -> &Description {
        &self.description
    }

    /// Declares `max-steps` and `given-penalty`, and then the search's own options.
    pub fn options(&self) -> Vec<Declaration> {
        let own = (self.description.options)();
        CommonOptions::declarations()
            .into_iter()
            .chain(own)
            .collect()
    }

    /// Returns the options of the search, each at its default.
    pub fn settings(&self) -> Settings {
        Settings::new(self.options())
    }

    /// Runs the search from a random filling. The outcome's `cost` is its grid's fitness, which is
    /// 0 exactly when it is solved.
    ///
    /// It is `Infeasible` only where givens clash or, for `weighted-dp`, where filling the singles
    /// leads to a contradiction.
    ///
    /// ```
    /// use reinas_core::{Budget, seeded_rng};
    /// use reinas_sudoku::local::SudokuLocalSearch;
    ///
    /// let empty = ".".repeat(81).parse()?;
    /// let search = SudokuLocalSearch::named("weighted-dp")?;
    /// let outcome = search.solve(&empty, &search.settings(), &mut seeded_rng(1, 0), &Budget::unlimited(), ())?;
    /// assert_eq!(outcome.cost, Some(0));
    /// # Ok::<(), reinas_core::Error>(())
    /// ```
    pub fn solve(
        &self,
        puzzle: &Puzzle,
        settings: &Settings,
        rng: &mut ChaCha8Rng,
        budget: &Budget,
        mut observer: impl Observer,
    ) -> Result<Outcome<Grid>, Error> {
        (self.solve)(puzzle, settings, rng, budget, &mut observer)
    }
}
