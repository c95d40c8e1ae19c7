//! The steps and the rating of a Sudoku, as every client shows them.

use reinas_methods::sudoku::{Finding, Step, Technique};
use reinas_replay::pages;
use reinas_sudoku_files::{Entry, Style};

use crate::fields::{Fields, Value};
use crate::puzzles::{Extent, Lesson, PuzzleRating};

/// The report on what the rating of `entry` has found.
pub(super) fn rating(entry: &Entry, finding: Finding) -> PuzzleRating {
    let finding = finding.with_clash(|| entry.clash());
    PuzzleRating {
        summary: finding.to_string(),
        status: finding.status,
        stopped: finding.stopped,
        grade: finding
            .rated
            .map(|rated| ("rating", Value::Real(rated.rating.into()))),
        technique: finding.technique.map(Technique::name),
        message: finding.message,
        line: entry.line,
    }
}

/// A step with its technique and its rating. The links of a chain follow, each on a line of its own.
pub(super) fn in_words(step: &Step) -> String {
    let links: String = step
        .lines()
        .iter()
        .map(|line| format!("\n     {}", line.text))
        .collect();
    format!(
        "{} ({}): {}{links}",
        step.technique(),
        step.rating(),
        step.sentence()
    )
}

pub(super) struct SudokuLesson<'a> {
    pub(super) entry: &'a Entry,
    pub(super) extent: Extent,
    pub(super) page: pages::Lesson,
}

impl Lesson for SudokuLesson<'_> {
    /// The sentences write digits as numbers, so a puzzle in other symbols gets a key first.
    fn opening(&self) -> String {
        let Entry { puzzle, style, .. } = self.entry;
        let digits = 1..=puzzle.shape().size() as u8;
        let key: Vec<_> = digits
            .map(|digit| (digit.to_string(), style.symbol(digit)))
            .filter(|(number, symbol)| number != symbol)
            .map(|(number, symbol)| format!("{number} is {symbol}"))
            .collect();
        let mut text = String::new();
        if !key.is_empty() {
            text += &format!("Digits are written as numbers: {}.\n", key.join(", "));
        }
        if self.extent == Extent::Whole {
            text += &(Style::table().format(puzzle.givens()) + "\n");
        }
        text
    }

    fn advance(&mut self) -> Option<String> {
        self.page.advance().map(in_words)
    }

    fn closing(&self) -> String {
        Style::table().format(&self.page.grid()) + &self.page.ending()
    }

    fn is_hint(&self) -> bool {
        self.page.is_hint()
    }

    fn rating(&self) -> PuzzleRating {
        rating(self.entry, self.page.finding())
    }

    fn add_steps<'a>(&self, fields: Fields<'a>) -> Fields<'a> {
        let grid = serde_json::json!(self.page.grid().rows().collect::<Vec<_>>());
        fields
            .with("steps", self.page.steps_to_json())
            .with("grid", grid)
    }

    fn to_json(&self) -> serde_json::Value {
        self.page.to_json()
    }

    fn to_html(&self, title: &str) -> String {
        self.page.to_html(title)
    }
}
