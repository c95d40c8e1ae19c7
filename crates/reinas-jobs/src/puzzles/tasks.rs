//! What can be asked of each puzzle of a list: a solution, a count or a rating.

use std::time::Duration;

use reinas_methods::{Budget, Engine, Error, Family, Request};

use super::kind::PuzzleKind;
use super::reports::{PuzzleCount, PuzzleRating};
use crate::job::Job;
use crate::report::Report;
use crate::solve::Solution;

/// A second solution is looked for this long. A 9x9 Sudoku takes microseconds, but a 36x36 may take hours.
const SECOND_SOLUTION: Duration = Duration::from_millis(400);

/// One question that is put to many puzzles. A task uses one thread, and the caller shares the puzzles out.
pub trait Task<K: PuzzleKind>: Sync {
    /// The report on one puzzle.
    type Report<'a>: Report;

    /// Whether it is fastest on many [quick](PuzzleKind::is_quick) puzzles at once.
    fn is_faster_in_batches(&self) -> bool {
        true
    }

    /// A report for each of `puzzles`, in order.
    fn answer_all<'a>(&self, puzzles: &[&'a K]) -> Result<Vec<Self::Report<'a>>, Error>;

    /// The report on one puzzle.
    fn answer<'a>(&self, puzzle: &'a K) -> Result<Self::Report<'a>, Error> {
        Ok(self.answer_all(&[puzzle])?.remove(0))
    }
}

/// Solves each puzzle by the job's method.
pub struct SolvingTask<K: PuzzleKind>(Request<K::Problem>);

impl<K: PuzzleKind> SolvingTask<K> {
    /// It is an error if the job's method or options are not the kind's.
    pub fn new(job: &Job) -> Result<Self, Error> {
        Ok(Self(job.request()?.with_threads(1)))
    }
}

impl<K: PuzzleKind> Task<K> for SolvingTask<K> {
    type Report<'a> = Solution<'a, K>;

    fn is_faster_in_batches(&self) -> bool {
        self.0.method().family() == Family::Fast
    }

    fn answer_all<'a>(&self, puzzles: &[&'a K]) -> Result<Vec<Solution<'a, K>>, Error> {
        let problems: Vec<_> = puzzles.iter().map(|puzzle| puzzle.problem()).collect();
        let outcomes = puzzles.iter().zip(self.0.solve_many(&problems)?);
        Ok(outcomes
            .map(|(&puzzle, outcome)| Solution::new(puzzle, &self.0, outcome))
            .collect())
    }
}

/// Counts each puzzle's solutions.
pub struct CountingTask {
    limit: u64,
    engine: Engine,
    budget: Budget,
}

impl CountingTask {
    /// Counting stops at `limit` solutions. The job may have the option `kernel`.
    pub fn new(job: &Job, limit: u64) -> Result<Self, Error> {
        Ok(Self {
            limit,
            engine: job.engine()?.with_threads(1),
            budget: job.limits.budget(),
        })
    }
}

impl<K: PuzzleKind> Task<K> for CountingTask {
    type Report<'a> = PuzzleCount;

    fn answer_all(&self, puzzles: &[&K]) -> Result<Vec<PuzzleCount>, Error> {
        K::count_all(puzzles, self.limit, self.engine, &self.budget)
    }
}

/// Rates each puzzle.
pub struct RatingTask(Budget);

impl RatingTask {
    /// Only the job's limits matter.
    pub fn new(job: &Job) -> Self {
        Self(job.limits.budget())
    }
}

impl<K: PuzzleKind> Task<K> for RatingTask {
    type Report<'a> = PuzzleRating;

    fn answer_all(&self, puzzles: &[&K]) -> Result<Vec<PuzzleRating>, Error> {
        Ok(puzzles.iter().map(|puzzle| puzzle.rate(&self.0)).collect())
    }
}

/// What a short look has shown of the solutions of a puzzle that has one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Uniqueness {
    /// It has no other.
    Unique,
    /// It has others.
    Several,
    /// The time was too short to tell.
    Unknown,
}

impl Job {
    /// Looks for a second solution of `puzzle`, for a fraction of a second.
    pub fn uniqueness(&self, puzzle: &impl PuzzleKind) -> Result<Uniqueness, Error> {
        let time = SECOND_SOLUTION.min(self.limits.time.unwrap_or(SECOND_SOLUTION));
        let task = CountingTask {
            limit: 2,
            engine: Engine::default().with_threads(1),
            budget: self.limits.budget().with_time(time),
        };
        let counted = task.answer(puzzle)?;
        Ok(match counted.count {
            2.. => Uniqueness::Several,
            _ if counted.is_exact => Uniqueness::Unique,
            _ => Uniqueness::Unknown,
        })
    }
}
