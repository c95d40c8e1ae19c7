//! Every step of one technique in a position, for a player who wants to see where it applies.

use reinas_methods::sudoku::{RateRequest, Step, Technique};
use reinas_replay::pages::StepList;
use reinas_sudoku_files::Entry;

use super::lesson::{in_words, rating};
use crate::fields::Fields;
use crate::puzzles::{Extent, Lesson, PuzzleRating};

pub(super) struct TechniqueSteps<'a> {
    entry: &'a Entry,
    steps: Vec<Step>,
    /// How many of the steps have been handed out.
    told: usize,
    ending: String,
}

impl<'a> TechniqueSteps<'a> {
    /// A hint is only the first of the `steps`.
    pub(super) fn new(
        entry: &'a Entry,
        technique: Technique,
        mut steps: Vec<Step>,
        extent: Extent,
    ) -> Self {
        let ending = match (steps.is_empty(), extent) {
            (true, _) => format!("This position has no step of {technique}."),
            (false, Extent::Hint) => "That was the hint.".into(),
            (false, Extent::Whole) => {
                format!("Those are all the steps of {technique} in this position.")
            }
        };
        steps.truncate(if extent == Extent::Hint {
            1
        } else {
            usize::MAX
        });
        Self {
            entry,
            steps,
            told: 0,
            ending,
        }
    }

    fn page(&self) -> StepList<'_> {
        StepList {
            puzzle: &self.entry.puzzle,
            steps: &self.steps,
            ending: &self.ending,
        }
    }
}

impl Lesson for TechniqueSteps<'_> {
    fn opening(&self) -> String {
        if self.steps.is_empty() {
            format!("{}\n", self.ending)
        } else {
            String::new()
        }
    }

    fn advance(&mut self) -> Option<String> {
        let step = self.steps.get(self.told)?;
        self.told += 1;
        Some(in_words(step))
    }

    fn closing(&self) -> String {
        self.ending.clone()
    }

    /// None of the steps is taken, so together they are a hint.
    fn is_hint(&self) -> bool {
        true
    }

    fn rating(&self) -> PuzzleRating {
        rating(
            self.entry,
            RateRequest::new().rate(&self.entry.puzzle).into(),
        )
    }

    fn add_steps<'a>(&self, fields: Fields<'a>) -> Fields<'a> {
        let grid = serde_json::json!(self.entry.puzzle.givens().rows().collect::<Vec<_>>());
        fields
            .with("steps", self.page().steps_to_json())
            .with("grid", grid)
    }

    fn to_json(&self) -> serde_json::Value {
        self.page().to_json()
    }

    fn to_html(&self, title: &str) -> String {
        self.page().to_html(title)
    }
}
