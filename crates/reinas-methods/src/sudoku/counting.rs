//! Counting the solutions of puzzles, one at a time or many on all threads.

use std::borrow::Borrow;

use reinas_core::{Budget, Error, Outcome};
use reinas_sudoku::Puzzle;
use reinas_sudoku::exact::{Solutions, count_batch};
use reinas_threads::Engine;

use crate::batches::{BATCH_LENGTH, in_batches};

/// How to count a puzzle's solutions.
///
/// ```
/// use reinas_methods::sudoku::CountRequest;
///
/// let found = CountRequest::new().with_limit(1000).count(&".".repeat(16).parse()?)?.into_answer()?;
/// assert_eq!(found.count, 288);
/// assert!(found.exact);
/// # Ok::<(), reinas_methods::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct CountRequest {
    limit: u64,
    engine: Engine,
    budget: Budget,
}

impl CountRequest {
    /// Makes a request that stops at two solutions, which tells none, one and many apart.
    pub fn new() -> Self {
        Self {
            limit: 2,
            engine: Engine::default(),
            budget: Budget::unlimited(),
        }
    }

    /// Stops at this many solutions, or at one if it is 0.
    #[must_use]
    pub fn with_limit(mut self, limit: u64) -> Self {
        self.limit = limit;
        self
    }

    /// Limits each puzzle.
    #[must_use]
    pub fn with_budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }

    /// Sets the threads and the kernel.
    #[must_use]
    pub fn with_engine(mut self, engine: Engine) -> Self {
        self.engine = engine;
        self
    }

    /// Counts one puzzle's solutions.
    pub fn count(&self, puzzle: &Puzzle) -> Result<Outcome<Solutions>, Error> {
        Ok(self.count_many(&[puzzle])?.remove(0))
    }

    /// Counts each puzzle's solutions, on all threads, in order.
    pub fn count_many(
        &self,
        puzzles: &[impl Borrow<Puzzle>],
    ) -> Result<Vec<Outcome<Solutions>>, Error> {
        in_batches(puzzles, BATCH_LENGTH, self.engine, |batch, engine| {
            count_batch(batch, self.limit, engine.kernel(), &self.budget)
        })
    }
}

impl Default for CountRequest {
    fn default() -> Self {
        Self::new()
    }
}
