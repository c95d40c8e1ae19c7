//! The steps and the level of a board with regions, as every client shows them.

use reinas_methods::stars::{Explanation, Puzzle, Rated, Refusal, Step};
use reinas_replay::pages::StarLesson;
use reinas_stars_files::{Entry, to_picture};

use crate::description::squares_value;
use crate::fields::Fields;
use crate::puzzles::{Extent, Lesson, PuzzleRating};

/// The report on a puzzle that has a level, or at least a lower bound on one.
pub(super) fn rating(entry: &Entry, rated: Rated) -> PuzzleRating {
    let level = rated.level.name();
    let technique = rated
        .technique
        .filter(|_| rated.is_exact)
        .map(|technique| technique.name());
    let (status, message) = match rated.stopped {
        Some(reason) => (
            "stopped",
            Some(format!("{}; at least {level}", reason.in_words())),
        ),
        None if rated.is_exact => ("rated", None),
        None => ("at-least", Some("beyond our techniques".into())),
    };
    let summary = match &message {
        None => format!("{level} {}", technique.unwrap_or("(every star is placed)")),
        Some(message) if rated.stopped.is_some() => format!("{status}: {message}"),
        Some(message) => format!("at least {level}: {message}"),
    };
    PuzzleRating {
        status,
        stopped: rated.stopped,
        grade: Some(("level", level.into())),
        technique,
        message,
        summary,
        line: entry.line,
    }
}

/// The report on a puzzle that has no level. `mistakes` names the marks that rule out every solution, if it can.
pub(super) fn refused(
    entry: &Entry,
    refusal: Refusal,
    mistakes: impl FnOnce() -> Option<String>,
) -> PuzzleRating {
    let (status, stopped, message) = match refusal {
        Refusal::Stopped(reason) => ("stopped", Some(reason), reason.in_words().into()),
        Refusal::SeveralSolutions => ("ambiguous", None, refusal.to_string()),
        _ => (
            "infeasible",
            None,
            mistakes().unwrap_or(refusal.to_string()),
        ),
    };
    PuzzleRating {
        status,
        stopped,
        grade: None,
        technique: None,
        summary: format!("{status}: {message}"),
        message: Some(message),
        line: entry.line,
    }
}

pub(super) struct RegionLesson<'a> {
    entry: &'a Entry,
    extent: Extent,
    solve: Explanation,
    /// The board before the first step, where all that the given stars rule out is crossed out.
    start: Puzzle,
    steps: Vec<Step>,
}

impl<'a> RegionLesson<'a> {
    pub(super) fn new(entry: &'a Entry, solve: Explanation, extent: Extent) -> Self {
        Self {
            start: position(entry, &solve),
            entry,
            extent,
            solve,
            steps: Vec::new(),
        }
    }

    fn ending(&self) -> String {
        match self.rating() {
            _ if self.is_hint() => "That was the hint.".into(),
            rating if rating.message.is_none() => format!("solved: level {rating}"),
            rating => rating.summary,
        }
    }

    fn page<'p>(&'p self, ending: &'p str) -> StarLesson<'p> {
        StarLesson {
            start: &self.start,
            steps: &self.steps,
            ending,
        }
    }
}

/// The board with the crosses that `solve` has made so far.
fn position(entry: &Entry, solve: &Explanation) -> Puzzle {
    let crossed = entry
        .puzzle
        .clone()
        .with_crossed(solve.crossed() - entry.puzzle.holes());
    crossed.expect("a step stays on the board")
}

impl Lesson for RegionLesson<'_> {
    fn opening(&self) -> String {
        match self.extent {
            Extent::Hint => String::new(),
            Extent::Whole => to_picture(&self.entry.puzzle, self.entry.puzzle.given()) + "\n",
        }
    }

    fn advance(&mut self) -> Option<String> {
        if self.is_hint() {
            return None;
        }
        let step = self.solve.next()?;
        let line = format!(
            "{} ({}): {}",
            step.technique(),
            step.level(),
            step.sentence()
        );
        self.steps.push(step);
        Some(line)
    }

    /// A solved board needs no crosses, but one that is stuck shows how far the steps have come.
    fn closing(&self) -> String {
        let board = match self.solve.rated().is_exact {
            true => self.entry.puzzle.clone(),
            false => position(self.entry, &self.solve),
        };
        to_picture(&board, &self.solve.stars()) + &self.ending()
    }

    fn is_hint(&self) -> bool {
        self.extent == Extent::Hint && !self.steps.is_empty()
    }

    fn rating(&self) -> PuzzleRating {
        rating(self.entry, self.solve.rated())
    }

    fn add_steps<'a>(&self, fields: Fields<'a>) -> Fields<'a> {
        fields
            .with("steps", self.page("").steps_to_json())
            .with("stars", squares_value(self.solve.stars().iter()))
            .with(
                "crossed",
                squares_value(position(self.entry, &self.solve).crossed().iter()),
            )
    }

    fn to_json(&self) -> serde_json::Value {
        self.page(&self.ending()).to_json()
    }

    fn to_html(&self, title: &str) -> String {
        self.page(&self.ending()).to_html(title)
    }
}
