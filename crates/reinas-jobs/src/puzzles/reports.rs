//! The reports on one puzzle: its count, its rating, and the check of an attempt at it.

use std::fmt;

use reinas_methods::{Outcome, Status, StopReason};
use reinas_output::plural;

use crate::fields::{Fields, Value};
use crate::report::{Conclusion, Report};

/// The report on the number of a puzzle's solutions.
#[derive(Clone, Debug)]
pub struct PuzzleCount {
    /// How the search ended.
    pub outcome: Outcome<()>,
    /// The solutions that were found.
    pub count: u64,
    /// Whether those are all that there are.
    pub is_exact: bool,
    /// The line on which the puzzle starts.
    pub line: usize,
}

impl PuzzleCount {
    /// The report on a count. `totals` gives the number and the exactness that its value holds.
    pub fn new<T>(outcome: Outcome<T>, totals: fn(&T) -> (u64, bool), line: usize) -> Self {
        let (count, is_exact) = outcome.value.as_ref().map_or((0, false), totals);
        Self {
            outcome: outcome.map(drop),
            count,
            is_exact,
            line,
        }
    }
}

impl Report for PuzzleCount {
    fn conclusion(&self) -> Conclusion {
        self.outcome.status.into()
    }

    fn fields(&self) -> Fields<'_> {
        Fields::of(&self.outcome)
            .with("line", self.line)
            .with("count", self.count)
            .with("exact", self.is_exact)
            .with_effort(&self.outcome)
    }
}

/// The report on how hard a puzzle is for people. It prints as one line, such as `4.2 XY-Wing`.
#[derive(Clone, Debug)]
pub struct PuzzleRating {
    /// How the rating ended: `rated`, `at-least`, `ambiguous`, `infeasible` or `stopped`.
    pub status: &'static str,
    /// The limit that ended the rating, if one did.
    pub stopped: Option<StopReason>,
    /// How hard the hardest step is, with the name of that field. Unless the status is `rated`, it
    /// is a lower bound.
    pub grade: Option<(&'static str, Value<'static>)>,
    /// The technique of the hardest step, where the grade is exact.
    pub technique: Option<&'static str>,
    /// Why there is no exact grade.
    pub message: Option<String>,
    /// All of this in one line for people.
    pub summary: String,
    /// The line on which the puzzle starts.
    pub line: usize,
}

impl PuzzleRating {
    /// The fields, which own all that they hold.
    pub(super) fn owned_fields(&self) -> Fields<'static> {
        let (name, grade) = self.grade.clone().unzip();
        Fields::new(self.status)
            .with_reason(self.stopped)
            .with("line", self.line)
            .with_some(name.unwrap_or_default(), grade)
            .with_some("technique", self.technique)
            .with_some("exact", name.map(|_| self.status == "rated"))
            .with_some("message", self.message.clone())
    }
}

impl Report for PuzzleRating {
    fn conclusion(&self) -> Conclusion {
        match (self.stopped, &self.grade) {
            (Some(reason), _) => Status::Stopped(reason).into(),
            (None, Some(_)) => Conclusion::Answered,
            (None, None) => Conclusion::NoSolution,
        }
    }

    fn fields(&self) -> Fields<'_> {
        self.owned_fields()
    }
}

impl fmt::Display for PuzzleRating {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.summary)
    }
}

/// What the check of an attempt has found, in one word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AttemptState {
    /// The attempt is finished, with no mistakes.
    Valid,
    /// The attempt is not finished, and has no mistakes so far.
    Incomplete,
    /// The attempt has mistakes.
    Conflict,
    /// A limit has ended the check.
    Stopped(StopReason),
}

impl AttemptState {
    /// The word in the field `status`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Valid => "valid",
            Self::Incomplete => "incomplete",
            Self::Conflict => "conflict",
            Self::Stopped(_) => "stopped",
        }
    }
}

/// The words in which a kind speaks of what is left to do in an attempt.
#[derive(Clone, Copy, Debug)]
pub struct Remaining {
    /// The name of the field that holds the number, as in `blanks`.
    pub field: &'static str,
    /// What is counted, as in "cell".
    pub noun: &'static str,
    /// What a player does to each, as in "fill".
    pub verb: &'static str,
    /// What is said when nothing is left, as in "the grid is full".
    pub when_none: &'static str,
}

/// The report on one attempt at a puzzle.
#[derive(Clone, Debug)]
pub struct AttemptCheck {
    /// A sentence for each mistake.
    pub mistakes: Vec<String>,
    /// How much is left to do.
    pub remaining: usize,
    /// What that is called.
    pub words: &'static Remaining,
    /// The limit that ended the check, if one did.
    pub stopped: Option<StopReason>,
    /// The line on which the attempt starts.
    pub line: usize,
}

impl AttemptCheck {
    /// What was found, in one word.
    pub fn state(&self) -> AttemptState {
        match (self.stopped, self.mistakes.len(), self.remaining) {
            (Some(reason), ..) => AttemptState::Stopped(reason),
            (None, 0, 0) => AttemptState::Valid,
            (None, 0, _) => AttemptState::Incomplete,
            (None, ..) => AttemptState::Conflict,
        }
    }

    /// What was found, in a few words for people.
    pub fn summary(&self) -> String {
        let Remaining {
            noun,
            verb,
            when_none,
            ..
        } = self.words;
        match self.state() {
            AttemptState::Valid => format!("{when_none}, with no mistakes"),
            AttemptState::Incomplete => {
                format!(
                    "no mistakes so far, and {} to {verb}",
                    plural(self.remaining, noun)
                )
            }
            AttemptState::Conflict => plural(self.mistakes.len(), "mistake"),
            AttemptState::Stopped(reason) => reason.in_words().into(),
        }
    }
}

impl Report for AttemptCheck {
    fn conclusion(&self) -> Conclusion {
        match self.state() {
            AttemptState::Valid | AttemptState::Incomplete => Conclusion::Answered,
            AttemptState::Conflict => Conclusion::NoSolution,
            AttemptState::Stopped(reason) => Status::Stopped(reason).into(),
        }
    }

    fn fields(&self) -> Fields<'_> {
        Fields::new(self.state().name())
            .with_reason(self.stopped)
            .with("line", self.line)
            .with(self.words.field, self.remaining)
            .with("violations", Value::Json(self.mistakes.clone().into()))
    }
}
