//! What the file of a local search has to say about it, and the frame in which every search runs.

use std::borrow::Cow;

use reinas_core::description::Description;
use reinas_core::options::{Declaration, Settings};
use reinas_core::{
    Budget, ChaCha8Rng, Details, Error, Observer, Outcome, Stats, Status, StepKind, StopReason,
};
use reinas_grid::{Grid, Puzzle, verify};

use super::filling::Filling;
use super::run::Run;

/// The program behind the published comparison of `swap` and `dp` has the same penalty.
pub(crate) const DEFAULT_GIVEN_PENALTY: u32 = 50;
/// This many steps take some seconds on a 9x9 with no solution, and one with a solution needs far fewer.
pub(crate) const DEFAULT_MAX_STEPS: u64 = 20_000_000;

/// A local search. The type that implements this holds the values of the search's own options.
pub(crate) trait Algorithm: Sized {
    /// The name, source, pseudocode and options of the search.
    const DESCRIPTION: Description;

    /// Reads the search's own options.
    fn new(settings: &Settings) -> Result<Self, Error>;

    /// Returns the puzzle whose blocks are filled at random to start with, or none if `puzzle`
    /// turns out to have no solution.
    fn prepare<'a>(&self, puzzle: &'a Puzzle) -> Option<Cow<'a, Puzzle>> {
        Some(Cow::Borrowed(puzzle))
    }

    /// Improves `filling` until it is solved, the search gives up, or a limit is reached.
    fn improve<O: Observer>(
        &self,
        filling: &mut Filling,
        run: &mut Run<'_, O>,
    ) -> Result<(), StopReason>;
}

/// The values of the options that every local search for Sudoku takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct CommonOptions {
    pub(crate) max_steps: u64,
    /// What a clash with a given adds to the fitness, where any other clash adds 1.
    pub(crate) given_penalty: u32,
}

impl Default for CommonOptions {
    fn default() -> Self {
        Self {
            max_steps: DEFAULT_MAX_STEPS,
            given_penalty: DEFAULT_GIVEN_PENALTY,
        }
    }
}

impl CommonOptions {
    pub(super) fn declarations() -> [Declaration; 2] {
        [
            Declaration::integer("max-steps", 0..=u64::MAX, "Steps of a local search")
                .with_known_default(DEFAULT_MAX_STEPS),
            Declaration::integer(
                "given-penalty",
                1..=u32::MAX.into(),
                "What a clash with a given adds to the fitness",
            )
            .with_known_default(DEFAULT_GIVEN_PENALTY),
        ]
    }

    pub(super) fn from_settings(settings: &Settings) -> Result<Self, Error> {
        Ok(Self {
            max_steps: settings.get("max-steps")?,
            given_penalty: settings.get("given-penalty")?,
        })
    }
}

/// Runs `algorithm` from a random filling. Only the verifier calls the result solved.
pub(crate) fn solve(
    algorithm: &impl Algorithm,
    puzzle: &Puzzle,
    options: CommonOptions,
    rng: &mut ChaCha8Rng,
    budget: &Budget,
    observer: impl Observer,
) -> Outcome<Grid> {
    let mut run = Run {
        rng,
        meter: budget.start(),
        stats: Stats::default(),
        observer,
        max_steps: options.max_steps,
        details: Details::default(),
    };
    let start = algorithm
        .prepare(puzzle)
        .and_then(|prepared| Filling::random(&prepared, options.given_penalty, run.rng).ok());
    let Some(mut filling) = start else {
        return Outcome::new(Status::Infeasible, None, run.stats, run.meter.elapsed());
    };
    run.show(StepKind::Start, &filling, None);
    let ending = algorithm.improve(&mut filling, &mut run);
    let status = if verify(puzzle, filling.grid()).is_ok() {
        Status::Solved
    } else {
        ending.map_or_else(Status::Stopped, |()| Status::Stuck)
    };
    Outcome::new(
        status,
        Some(filling.grid().clone()),
        run.stats,
        run.meter.elapsed(),
    )
    .with_cost(Some(filling.fitness()), None)
}
