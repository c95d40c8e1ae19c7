//! One row of the table of local searches.

use reinas_core::description::Description;
use reinas_core::options::{Declaration, Settings};
use reinas_core::{Board, Budget, ChaCha8Rng, Error, Observer, Outcome, Placement};

use crate::algorithm::Algorithm;
use crate::attempts::Attempts;

type Solve = fn(
    &Board,
    &Settings,
    &mut ChaCha8Rng,
    &Budget,
    &mut dyn Observer,
) -> Result<Outcome<Placement>, Error>;

/// A built-in local search for queens. A state has one queen in each column, and its cost is the
/// number of attacking pairs.
#[derive(Clone, Copy, Debug)]
pub struct QueensLocalSearch {
    description: Description,
    solve: Solve,
}

impl QueensLocalSearch {
    pub(crate) const fn of<A: Algorithm>() -> Self {
        Self {
            description: A::DESCRIPTION,
            solve: |board, settings, rng, budget, observer| {
                let attempts = Attempts::from_settings(settings)?;
                let algorithm = A::new(settings, board.size())?;
                attempts.make(&algorithm, board, rng, budget, observer)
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

    /// Declares `restarts`, `max-steps` and `start`, and then the search's own options.
    pub fn options(&self) -> Vec<Declaration> {
        let own = (self.description.options)();
        Attempts::options().into_iter().chain(own).collect()
    }

    /// Returns the options of the search, each at its default.
    pub fn settings(&self) -> Settings {
        Settings::new(self.options())
    }

    /// Runs the search on `board`. The outcome's `cost` is its placement's attacking pairs.
    ///
    /// It is `Stuck` (with the last state) when the restarts run out, and `Stopped` (with the best
    /// state) at a limit. It is `Infeasible` only where that is plain without search: N=2, N=3,
    /// given queens that clash, or a column that is wholly blocked.
    ///
    /// ```
    /// use reinas_core::{Board, Budget, Status, seeded_rng};
    /// use reinas_stochastic::QueensLocalSearch;
    ///
    /// let search = QueensLocalSearch::named("hill-climbing")?;
    /// let settings = search.settings().with("sideways", 0)?.with("restarts", 0)?;
    /// let outcome = search.solve(&Board::new(8)?, &settings, &mut seeded_rng(1, 0), &Budget::unlimited(), ())?;
    /// assert_eq!(outcome.status, Status::Stuck);
    /// assert_eq!(outcome.cost, Some(2));
    /// # Ok::<(), reinas_core::Error>(())
    /// ```
    pub fn solve(
        &self,
        board: &Board,
        settings: &Settings,
        rng: &mut ChaCha8Rng,
        budget: &Budget,
        mut observer: impl Observer,
    ) -> Result<Outcome<Placement>, Error> {
        (self.solve)(board, settings, rng, budget, &mut observer)
    }
}
