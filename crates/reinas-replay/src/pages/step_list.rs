//! Several steps that could each be taken in one Sudoku position, and the page that shows them.

use reinas_methods::sudoku::{Puzzle, Step};
use serde_json::Value;

use super::step_json::{page_data, steps_to_json};
use crate::viewer;

/// Steps that are each drawn on the position as it is given, and not one after the other.
#[derive(Clone, Copy)]
pub struct StepList<'a> {
    /// The position.
    pub puzzle: &'a Puzzle,
    /// The steps.
    pub steps: &'a [Step],
    /// What is said after the last step.
    pub ending: &'a str,
}

impl StepList<'_> {
    /// The steps as `reinas sudoku explain --json` gives them.
    #[doc(hidden)]
    pub fn steps_to_json(&self) -> Value {
        steps_to_json(self.puzzle.shape(), self.steps)
    }

    /// All that the page shows.
    #[doc(hidden)]
    pub fn to_json(&self) -> Value {
        let givens = self.puzzle.givens();
        let marks: Vec<_> = (0..givens.cells().len())
            .map(|cell| self.candidates(cell))
            .collect();
        let mut data = page_data(givens, &marks, self.steps, self.ending);
        data["are_alternatives"] = true.into();
        data
    }

    /// A self-contained page.
    pub fn to_html(&self, title: &str) -> String {
        viewer::lesson_page(title, &self.to_json().to_string())
    }

    /// The digits that a blank `cell` may hold, and that no given in its units has.
    fn candidates(&self, cell: usize) -> Vec<usize> {
        let (shape, givens) = (self.puzzle.shape(), self.puzzle.givens().cells());
        let sees =
            |other| (0..3).any(|kind| shape.units_of(cell)[kind] == shape.units_of(other)[kind]);
        let is_seen = |digit| {
            (0..givens.len()).any(|other| usize::from(givens[other]) == digit && sees(other))
        };
        self.puzzle
            .allowed(cell)
            .iter()
            .filter(|&digit| !is_seen(digit))
            .collect()
    }
}
