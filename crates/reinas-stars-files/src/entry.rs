//! What a reader is told, and what it hands out.

use reinas_regions::{Puzzle, Squares};

/// A puzzle of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// The puzzle, whose regions have the names that the file gives them.
    pub puzzle: Puzzle,
    /// The line on which it starts, from 1.
    pub line: usize,
    /// The stars of a solution or an attempt that stands beside the puzzle. They are not verified.
    pub answer: Option<Squares>,
}

impl From<Puzzle> for Entry {
    fn from(puzzle: Puzzle) -> Self {
        Self {
            puzzle,
            line: 1,
            answer: None,
        }
    }
}

/// What the user has said about the puzzles of a file.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The number of stars for each row, column and region. It overrules what the file says.
    pub stars: Option<usize>,
}
