//! The solutions that an exact search has found.

use std::time::Duration;

use reinas_core::{Outcome, Stats, Status, StopReason};
use reinas_grid::{Grid, Puzzle, verified};

/// What a count found.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Solutions {
    /// The number of solutions, up to the limit.
    pub count: u64,
    /// Whether that is all of them. It is false once the limit is reached.
    pub exact: bool,
    /// The first one found, verified.
    pub first: Option<Grid>,
}

impl Solutions {
    /// Reads a count as an answer to "solve it".
    pub fn into_solution(counted: Outcome<Self>) -> Outcome<Grid> {
        let first = counted.value.and_then(|found| found.first);
        let status = match counted.status.stop_reason() {
            _ if first.is_some() => Status::Solved,
            Some(reason) => Status::Stopped(reason),
            None => Status::Infeasible,
        };
        Outcome::new(status, first, counted.stats, counted.elapsed)
    }
}

/// The solutions found so far.
pub(crate) struct Tally<'a> {
    puzzle: &'a Puzzle,
    limit: u64,
    pub(crate) solutions: Solutions,
}

impl<'a> Tally<'a> {
    pub(crate) fn new(puzzle: &'a Puzzle, limit: u64) -> Self {
        Self {
            puzzle,
            limit: limit.max(1),
            solutions: Solutions::default(),
        }
    }

    /// Counts a solution, and says whether that makes enough.
    #[inline]
    pub(super) fn add(&mut self, grid: impl FnOnce() -> Grid) -> bool {
        if self.solutions.first.is_none() {
            self.solutions.first = Some(verified(self.puzzle, grid()));
        }
        self.solutions.count += 1;
        self.solutions.count == self.limit
    }

    pub(super) fn outcome(
        mut self,
        ending: Result<(), StopReason>,
        stats: Stats,
        elapsed: Duration,
    ) -> Outcome<Solutions> {
        self.solutions.exact = ending.is_ok() && self.solutions.count < self.limit;
        let status = ending.err().map_or(Status::Counted, Status::Stopped);
        Outcome::new(status, Some(self.solutions), stats, elapsed)
    }
}
