//! Every [`PuzzleKind`] as an [`AnyPuzzle`].

use std::any::Any;

use reinas_methods::Error;
use reinas_methods::options::Settings;

use super::any_puzzle::AnyPuzzle;
use super::explain::{Explained, Extent};
use super::kind::PuzzleKind;
use super::reports::{AttemptCheck, PuzzleCount, PuzzleRating};
use super::tasks::{CountingTask, Task};
use crate::job::Job;

impl<K: PuzzleKind> AnyPuzzle for K {
    fn count(&self, job: &Job, limit: u64) -> Result<PuzzleCount, Error> {
        CountingTask::new(job, limit)?.answer(self)
    }

    fn check(&self, job: &Job, puzzle: Option<&dyn AnyPuzzle>) -> Result<AttemptCheck, Error> {
        let mismatch = || Error::Invalid("an attempt and its puzzle must be of one kind".into());
        let puzzle = puzzle.map(|puzzle| (puzzle as &dyn Any).downcast_ref().ok_or_else(mismatch));
        self.check_attempt(puzzle.transpose()?, &job.limits.budget())
    }

    fn rating(&self, job: &Job) -> PuzzleRating {
        self.rate(&job.limits.budget())
    }

    fn explanation(
        &self,
        job: &Job,
        extent: Extent,
    ) -> Result<Result<Explained<'_>, Box<PuzzleRating>>, Error> {
        let mut settings = Settings::new(K::lesson_options());
        for (option, value) in &job.options {
            settings = settings.with(option, value)?;
        }
        let lesson = self.explain(extent, &settings, &job.limits.budget());
        Ok(lesson.map(|lesson| Explained {
            lesson,
            line: self.line(),
        }))
    }
}
