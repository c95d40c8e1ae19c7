//! The problems whose searches can be recorded.

use std::io::Write;

use reinas_core::{Board, CancelFlag};
use reinas_methods::{Problem, WeightedBoard};
use reinas_sudoku::Puzzle;

use super::{Log, Trace};

/// A problem that a [`Trace`] or a [`Log`] can be of.
pub trait Subject: Problem {
    /// An empty trace for the method of this name, with no pseudocode.
    fn trace(&self, method: &str) -> Trace;

    /// A log that writes to `out`, and raises `cancel` if it cannot.
    fn log<W: Write + Send>(&self, out: W, cancel: CancelFlag) -> Log<W>;

    /// The side of its board or grid.
    fn side(&self) -> usize;
}

impl Subject for Board {
    fn trace(&self, method: &str) -> Trace {
        Trace::of_queens(method, self, None)
    }

    fn log<W: Write + Send>(&self, out: W, cancel: CancelFlag) -> Log<W> {
        Log::of_queens(self, None, out, cancel)
    }

    fn side(&self) -> usize {
        self.size()
    }
}

impl Subject for WeightedBoard {
    fn trace(&self, method: &str) -> Trace {
        Trace::of_queens(method, &self.board, Some(&self.weights)).with_maximize(self.maximize)
    }

    fn log<W: Write + Send>(&self, out: W, cancel: CancelFlag) -> Log<W> {
        Log::of_queens(&self.board, Some(&self.weights), out, cancel)
    }

    fn side(&self) -> usize {
        self.board.size()
    }
}

impl Subject for Puzzle {
    fn trace(&self, method: &str) -> Trace {
        Trace::of_sudoku(method, self)
    }

    fn log<W: Write + Send>(&self, out: W, cancel: CancelFlag) -> Log<W> {
        Log::of_sudoku(self.shape(), out, cancel)
    }

    fn side(&self) -> usize {
        self.shape().size()
    }
}
