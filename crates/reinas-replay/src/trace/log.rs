//! The steps of a classical method as text, written as they come.

use std::io::Write;

use reinas_core::{Board, CancelFlag, Observer, Step, StepKind, Weights};
use reinas_grid::{Grid, Shape};

use super::layouts::notation_of;
use crate::depict::Setting;

/// An [`Observer`] that writes each step: a line for a tree search, and for a local search the move,
/// the board and its cost matrix.
pub struct Log<W> {
    out: W,
    setting: Setting,
    /// The state of the step before.
    before: Vec<u32>,
    steps: u64,
    cancel: CancelFlag,
}

impl<W: Write + Send> Log<W> {
    /// For a board and optionally its weights. `cancel` is raised if `out` cannot be written.
    pub fn of_queens(board: &Board, weights: Option<&Weights>, out: W, cancel: CancelFlag) -> Self {
        Self::new(Setting::of_queens(board, weights), out, cancel)
    }

    /// The same for a Sudoku.
    pub fn of_sudoku(shape: Shape, out: W, cancel: CancelFlag) -> Self {
        Self::new(Setting::of_sudoku(&Grid::empty(shape).into()), out, cancel)
    }

    pub(super) fn new(setting: Setting, out: W, cancel: CancelFlag) -> Self {
        Self {
            out,
            setting,
            before: Vec::new(),
            steps: 0,
            cancel,
        }
    }
}

impl<W: Write + Send> Observer for Log<W> {
    fn wants_steps(&self) -> bool {
        true
    }

    fn step(&mut self, step: &Step<'_>) {
        self.steps += 1;
        let is_local = matches!(step.kind, StepKind::Start | StepKind::Move | StepKind::Kick);
        let notation = notation_of(&self.setting);
        let detail = if is_local {
            notation.log_of_walk(&self.before, step)
        } else {
            notation.log_of_tree(step)
        };
        step.state.clone_into(&mut self.before);
        let text = format!("{} {}{detail}\n", self.steps, step.kind);
        if self
            .out
            .write_all(text.as_bytes())
            .and_then(|()| self.out.flush())
            .is_err()
        {
            self.cancel.cancel();
        }
    }
}
