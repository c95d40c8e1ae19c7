//! Solving a puzzle as a person would.

use reinas_methods::sudoku::RateRequest;
use reinas_replay::pages::Lesson;
use reinas_sudoku_files::Entry;

use super::tasks::PuzzleRating;
use crate::fields::Fields;
use crate::job::Job;
use crate::report::{Conclusion, Report};

/// How far an explanation goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// To the next digit, or to the next step if the puzzle has pencil marks.
    Hint,
    /// To the full grid.
    Whole,
}

/// The report on the steps of a puzzle.
#[non_exhaustive]
pub struct Explained<'a> {
    /// The steps. They are found as the lesson is advanced, and the report holds those found so far.
    pub lesson: Lesson,
    entry: &'a Entry,
}

impl Explained<'_> {
    /// Finds all remaining steps.
    #[must_use]
    pub fn finished(self) -> Self {
        Self {
            lesson: self.lesson.finished(),
            ..self
        }
    }

    fn rating(&self) -> PuzzleRating {
        PuzzleRating::new(self.entry, self.lesson.finding())
    }
}

impl Report for Explained<'_> {
    fn conclusion(&self) -> Conclusion {
        if self.lesson.is_hint() {
            Conclusion::Answered
        } else {
            self.rating().conclusion()
        }
    }

    fn fields(&self) -> Fields<'_> {
        let fields = match self.lesson.is_hint() {
            true => Fields::new("hint").with("line", self.entry.line),
            false => self.rating().owned_fields(),
        };
        let grid = serde_json::json!(self.lesson.grid().rows().collect::<Vec<_>>());
        fields
            .with("steps", self.lesson.steps_to_json())
            .with("grid", grid)
    }
}

impl Job {
    /// Begins to explain `entry`. A puzzle with no solution, or with several, gets only the report that says so.
    pub fn explain<'a>(
        &self,
        entry: &'a Entry,
        extent: Extent,
    ) -> Result<Explained<'a>, PuzzleRating> {
        let steps = RateRequest::new()
            .with_budget(self.limits.budget())
            .explain(&entry.puzzle);
        let steps = steps.map_err(|refusal| PuzzleRating::new(entry, Err(refusal).into()))?;
        Ok(Explained {
            lesson: Lesson::new(&entry.puzzle, steps).with_hint(extent == Extent::Hint),
            entry,
        })
    }
}
