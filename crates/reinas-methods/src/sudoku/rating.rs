//! Rating and explaining puzzles, one at a time or many on all threads.

use std::borrow::Borrow;

use reinas_core::{Budget, Error};
use reinas_sudoku::Puzzle;
use reinas_techniques::{
    Explanation, Rated, Refusal, Step, StepOrder, Technique, explain_in_order, rate, steps_of,
};
use reinas_threads::Engine;

use crate::batches::in_batches;

/// A rating takes from microseconds to a second, so threads take few at a time.
const BATCH_LENGTH: usize = 16;

/// How to rate or explain puzzles.
///
/// ```
/// use reinas_methods::sudoku::{Puzzle, RateRequest, Refusal};
///
/// let puzzles: [Puzzle; 2] = ["1..4 ..1. .1.. 43.1".parse()?, "1... .... .... ....".parse()?];
/// let ratings = RateRequest::new().rate_many(&puzzles)?;
/// assert!(ratings[0].is_ok());
/// assert_eq!(ratings[1], Err(Refusal::SeveralSolutions));
/// # Ok::<(), reinas_methods::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RateRequest {
    engine: Engine,
    budget: Budget,
    order: StepOrder,
}

impl RateRequest {
    /// Makes a request with no limit that runs on all cores.
    pub fn new() -> Self {
        Self {
            engine: Engine::default(),
            budget: Budget::unlimited(),
            order: StepOrder::default(),
        }
    }

    /// Limits each puzzle.
    #[must_use]
    pub fn with_budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }

    /// Sets the threads.
    #[must_use]
    pub fn with_engine(mut self, engine: Engine) -> Self {
        self.engine = engine;
        self
    }

    /// Sets the order in which an explanation tries the techniques. It changes no rating.
    #[must_use]
    pub fn with_order(mut self, order: StepOrder) -> Self {
        self.order = order;
        self
    }

    /// Rates one puzzle.
    pub fn rate(&self, puzzle: &Puzzle) -> Result<Rated, Refusal> {
        rate(puzzle, &self.budget)
    }

    /// Rates each puzzle, on all threads, in order.
    pub fn rate_many(
        &self,
        puzzles: &[impl Borrow<Puzzle>],
    ) -> Result<Vec<Result<Rated, Refusal>>, Error> {
        in_batches(puzzles, BATCH_LENGTH, self.engine, |batch, _| {
            Ok(batch.iter().map(|puzzle| self.rate(puzzle)).collect())
        })
    }

    /// The steps of one puzzle, each found as it is asked for.
    pub fn explain(&self, puzzle: &Puzzle) -> Result<Explanation, Refusal> {
        explain_in_order(puzzle, self.order, &self.budget)
    }

    /// Every step of `technique` in the position as it is given.
    pub fn steps_of(&self, puzzle: &Puzzle, technique: Technique) -> Result<Vec<Step>, Refusal> {
        steps_of(puzzle, technique, &self.budget)
    }
}

impl Default for RateRequest {
    fn default() -> Self {
        Self::new()
    }
}
