//! The jobs of a puzzle whose kind is known only at run time.

use std::any::Any;

use reinas_methods::Error;

use super::explain::{Explained, Extent};
use super::reports::{AttemptCheck, PuzzleCount, PuzzleRating};
use crate::job::Job;

/// The jobs that every [`PuzzleKind`](super::PuzzleKind) has, in a form that a trait object can have.
/// [`AnyProblem::as_puzzle`](crate::AnyProblem::as_puzzle) gives one.
pub trait AnyPuzzle: Any + Sync {
    /// Counts its solutions up to `limit`.
    fn count(&self, job: &Job, limit: u64) -> Result<PuzzleCount, Error>;

    /// Checks it as an attempt at `puzzle`, which must be of the same kind.
    fn check(&self, job: &Job, puzzle: Option<&dyn AnyPuzzle>) -> Result<AttemptCheck, Error>;

    /// Says how hard it is for people.
    fn rating(&self, job: &Job) -> PuzzleRating;

    /// Begins to explain it. A puzzle with no solution, or with several, gets only the report that says so.
    /// It is an error if the job has an option that is none of the kind's [`lesson_options`](super::PuzzleKind::lesson_options).
    fn explanation(
        &self,
        job: &Job,
        extent: Extent,
    ) -> Result<Result<Explained<'_>, Box<PuzzleRating>>, Error>;
}
