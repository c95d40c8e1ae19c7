//! The steps by which a person solves a Sudoku, and the page that shows them.

use reinas_methods::sudoku::{Explanation, Finding, Grid, Puzzle, Step};
use serde_json::Value;

use super::step_json::{page_data, steps_to_json};
use crate::viewer;

/// A solve as people do it, or one hint of it, to be stepped through on a grid with candidates.
///
/// ```
/// use reinas_replay::pages::Lesson;
/// use reinas_methods::sudoku;
///
/// let puzzle = "1..4 ..1. .1.. 43.1".parse()?;
/// let lesson = Lesson::new(&puzzle, sudoku::explain(&puzzle)?).with_hint(true);
/// let lesson = lesson.finished();
/// assert_eq!(lesson.steps().len(), 1);
/// assert!(lesson.to_html("A small one").contains("Last Cell"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Lesson {
    solve: Explanation,
    givens: Grid,
    marks: Vec<Vec<usize>>,
    has_pencil_marks: bool,
    wants_hint: bool,
    steps: Vec<Step>,
}

impl Lesson {
    /// From the explanation of `puzzle`, with no step taken yet.
    pub fn new(puzzle: &Puzzle, solve: Explanation) -> Self {
        Self {
            givens: solve.grid(),
            marks: solve
                .marks()
                .iter()
                .map(|marks| marks.iter().collect())
                .collect(),
            has_pencil_marks: puzzle.marks().is_some(),
            wants_hint: false,
            steps: Vec::new(),
            solve,
        }
    }

    /// Ends it at the next digit, or at the next step if the puzzle has pencil marks.
    #[must_use]
    pub fn with_hint(mut self, wants_hint: bool) -> Self {
        self.wants_hint = wants_hint;
        self
    }

    /// Takes the next step; none at the end.
    pub fn advance(&mut self) -> Option<&Step> {
        if self.is_hint() {
            return None;
        }
        self.steps.push(self.solve.next()?);
        self.steps.last()
    }

    /// Takes all steps.
    #[must_use]
    pub fn finished(mut self) -> Self {
        while self.advance().is_some() {}
        self
    }

    /// Whether a hint was wanted, and has been given.
    pub fn is_hint(&self) -> bool {
        // A grid with no pencil marks cannot record a strike, so that alone would be the same hint for ever.
        let moves_on = |step: &Step| step.places().is_some() || self.has_pencil_marks;
        self.wants_hint && self.steps.last().is_some_and(moves_on)
    }

    /// The steps so far.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The grid after them.
    pub fn grid(&self) -> Grid {
        self.solve.grid()
    }

    /// Their rating.
    pub fn finding(&self) -> Finding {
        Ok(self.solve.rated()).into()
    }

    /// What is said after the last step.
    pub fn ending(&self) -> String {
        match self.finding() {
            _ if self.is_hint() => "That was the hint.".into(),
            finding if finding.message.is_none() => format!("solved: rating {finding}"),
            finding => finding.to_string(),
        }
    }

    /// The steps as `reinas sudoku explain --json` gives them, with rows and columns from 0.
    #[doc(hidden)]
    pub fn steps_to_json(&self) -> Value {
        steps_to_json(self.givens.shape(), &self.steps)
    }

    /// All that the page shows.
    #[doc(hidden)]
    pub fn to_json(&self) -> Value {
        page_data(&self.givens, &self.marks, &self.steps, &self.ending())
    }

    /// A self-contained page.
    pub fn to_html(&self, title: &str) -> String {
        viewer::lesson_page(title, &self.to_json().to_string())
    }
}
