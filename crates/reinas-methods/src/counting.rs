//! Counting the solutions of a board.

use std::collections::BTreeMap;
use std::time::Duration;

use reinas_core::{Board, Budget, Error, Observer, Outcome, seeded_rng};
use reinas_count::{CountMethod, Cursor, Estimate, Job, JobProgress};
use reinas_threads::Engine;

use crate::threads::engine_for;

/// How to count: by which method, on which threads and kernel, within which limits, and whether up
/// to symmetry.
///
/// ```
/// use reinas_methods::{Board, CountRequest};
///
/// let request = CountRequest::new().with_unique(true).with_threads(1);
/// assert_eq!(request.count(&Board::new(8)?, ())?.into_answer()?, 12);
/// # Ok::<(), reinas_methods::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct CountRequest {
    method: CountMethod,
    engine: Engine,
    budget: Budget,
    unique: bool,
}

impl CountRequest {
    /// Makes a request to count all solutions, on all cores, with no limit.
    pub fn new() -> Self {
        Self::default()
    }

    /// Counts up to the rotations and reflections that the board has.
    #[must_use]
    pub fn with_unique(mut self, unique: bool) -> Self {
        self.unique = unique;
        self
    }

    /// Counts by `method`, rather than by the one that is faster for the board.
    #[must_use]
    pub fn with_method(mut self, method: CountMethod) -> Self {
        self.method = method;
        self
    }

    /// Limits each count.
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

    /// Uses this many threads; 0 means one for each core.
    #[must_use]
    pub fn with_threads(mut self, threads: usize) -> Self {
        self.engine = self.engine.with_threads(threads);
        self
    }

    /// The limits of each count.
    pub fn budget(&self) -> &Budget {
        &self.budget
    }

    /// The method, which may be [`CountMethod::Auto`].
    pub fn method(&self) -> CountMethod {
        self.method
    }

    /// The threads and the kernel.
    pub fn engine(&self) -> Engine {
        self.engine
    }

    /// Whether the request counts up to symmetry.
    pub fn is_unique(&self) -> bool {
        self.unique
    }

    /// Counts the solutions of `board`. When stopped, the value is a lower bound, or none for a
    /// count up to symmetry.
    pub fn count(&self, board: &Board, observer: impl Observer) -> Result<Outcome<u128>, Error> {
        let engine = engine_for(board.size(), self.engine)?;
        self.conclude(
            board,
            reinas_count::count_by(self.method, board, &engine, &self.budget, observer)?,
        )
    }

    /// Counts some jobs of a [`Plan`](crate::Plan) for `board`, each from its entry in `cursors` if it
    /// has one, and tells `report` how they get on. The value is the weighted sum of those finished,
    /// never up to symmetry.
    #[doc(hidden)]
    pub fn count_jobs(
        &self,
        board: &Board,
        jobs: &[Job],
        cursors: &BTreeMap<u64, Cursor>,
        report: impl FnMut(&Job, JobProgress<'_>) + Send,
    ) -> Result<Outcome<u128>, Error> {
        reinas_count::resume_jobs(board, jobs, cursors, &self.engine, &self.budget, report)
    }

    /// Turns the sum of all jobs into the count that is asked for.
    #[doc(hidden)]
    pub fn conclude(
        &self,
        board: &Board,
        mut total: Outcome<u128>,
    ) -> Result<Outcome<u128>, Error> {
        if !self.unique {
            return Ok(total);
        }
        // An unfinished total says nothing about the count up to symmetry.
        if let Some(solutions) = total.value.take()
            && total.status.is_answer()
        {
            let unique = reinas_count::unique_from_total(
                board,
                solutions,
                &self.budget.after(total.elapsed),
            )?;
            total.status = unique.status;
            total.value = unique.value;
            total.elapsed += unique.elapsed;
        }
        Ok(total)
    }

    /// Predicts the cost of counting `board` from random parts, timed for about `sampling`.
    pub fn estimate(
        &self,
        board: &Board,
        sampling: Duration,
        seed: u64,
    ) -> Result<Outcome<Estimate>, Error> {
        reinas_count::estimate_by(
            self.method,
            board,
            &self.engine,
            sampling,
            &mut seeded_rng(seed, 0),
            &self.budget,
        )
    }
}
