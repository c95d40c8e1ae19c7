//! Puzzles made to order. A seed stands for an endless list of puzzles, the one at index `k` drawn from
//! stream `k`. A request keeps those that are new, so threads change nothing.

use std::collections::HashSet;

use reinas_core::{Budget, Error, Outcome, Status, StopReason, seeded_rng};
use reinas_stars::Puzzle;
use reinas_stars::generate::{Generated, canonical, check_room, generate};
use reinas_stars::techniques::Level;
use reinas_threads::Engine;

use crate::runs::Runs;

/// The list is given up once this many steps in a row have gone into puzzles that were not new.
const PATIENCE: u64 = 10_000;
/// One puzzle counts for at most this many of them, so that a rare level gets several chances.
const MOST_STEPS_FOR_A_MISS: u64 = 1_000;

/// Which puzzles to make. Each has connected regions and one solution, which the techniques find.
///
/// ```
/// use reinas_methods::stars::{GenerateRequest, Level};
///
/// let request = GenerateRequest::new(8).with_level(Level::Medium).with_seed(1);
/// for outcome in request.puzzles()?.take(3) {
///     println!("{:#}\n", outcome?.into_answer()?.puzzle);
/// }
/// # Ok::<(), reinas_methods::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct GenerateRequest {
    size: usize,
    stars: usize,
    level: Option<Level>,
    seed: u64,
    engine: Engine,
    budget: Budget,
}

impl GenerateRequest {
    /// Makes a request for puzzles of `size` rows with one star and of any level, from seed 0.
    pub fn new(size: usize) -> Self {
        Self {
            size,
            stars: 1,
            level: None,
            seed: 0,
            engine: Engine::default(),
            budget: Budget::unlimited(),
        }
    }

    /// Sets the number of stars for each row, column and region.
    #[must_use]
    pub fn with_stars(mut self, stars: usize) -> Self {
        self.stars = stars;
        self
    }

    /// Sets the level that every puzzle has, or with `None` takes what turns up first.
    #[must_use]
    pub fn with_level(mut self, level: impl Into<Option<Level>>) -> Self {
        self.level = level.into();
        self
    }

    /// Sets the seed, as `--seed` does.
    #[must_use]
    pub fn with_seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// Sets the threads.
    #[must_use]
    pub fn with_engine(mut self, engine: Engine) -> Self {
        self.engine = engine;
        self
    }

    /// Limits each puzzle.
    #[must_use]
    pub fn with_budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }

    /// Starts the list of puzzles, in which none is a rotation or a reflection of another. It is an
    /// error if the stars do not fit on the board.
    pub fn puzzles(&self) -> Result<GeneratedPuzzles, Error> {
        check_room(self.size, self.stars)?;
        self.engine.checked()?;
        Ok(GeneratedPuzzles {
            runs: self.stretch_from(0)?,
            request: self.clone(),
            tried: 0,
            seen: HashSet::new(),
            has_ended: false,
        })
    }

    /// The puzzles from index `first` to twice that. So a caller who wants few does not wait for many.
    fn stretch_from(&self, first: u64) -> Result<Runs<Generated>, Error> {
        // Each further star makes a puzzle much slower to find, so the batches get shorter.
        let weight = self.size.pow(2) * self.stars.pow(3);
        let request = self.clone();
        let make = move |index| {
            let rng = &mut seeded_rng(request.seed, index);
            generate(
                request.size,
                request.stars,
                request.level,
                rng,
                &request.budget,
            )
        };
        Runs::new(first..2 * first + 1, weight, &self.engine, make).map(Runs::prompt_at_failure)
    }
}

/// The puzzles of a [`GenerateRequest`], made on all threads as they are asked for.
///
/// The list ends with one stopped outcome: at a limit, or with [`StopReason::Steps`] when no new
/// puzzle turns up, because a small board has no more or the level cannot be met.
pub struct GeneratedPuzzles {
    request: GenerateRequest,
    runs: Runs<Generated>,
    tried: u64,
    /// The canonical forms of the puzzles that were handed out.
    seen: HashSet<Puzzle>,
    has_ended: bool,
}

impl GeneratedPuzzles {
    /// Whether the next puzzle has still to be made: a good moment to flush what was printed.
    #[doc(hidden)]
    pub fn may_wait(&self) -> bool {
        self.runs.may_wait()
    }

    fn find_new(&mut self) -> Result<Outcome<Generated>, Error> {
        let meter = self.request.budget.start();
        let mut wasted_steps = 0;
        while wasted_steps < PATIENCE {
            let Some(outcome) = self.runs.next().transpose()? else {
                self.runs = self.request.stretch_from(self.tried)?;
                continue;
            };
            self.tried += 1;
            let mut is_new = |made: &Generated| self.seen.insert(canonical(&made.puzzle));
            if outcome.answer().is_none_or(&mut is_new) {
                return Ok(outcome);
            }
            wasted_steps += outcome.stats.steps.min(MOST_STEPS_FOR_A_MISS);
            if let Err(reason) = meter.check_clock() {
                return Ok(meter.stopped(reason));
            }
        }
        Ok(meter.stopped(StopReason::Steps))
    }
}

impl Iterator for GeneratedPuzzles {
    type Item = Result<Outcome<Generated>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.has_ended {
            return None;
        }
        let found = self.find_new();
        self.has_ended = !matches!(&found, Ok(outcome) if outcome.status == Status::Solved);
        Some(found)
    }
}
