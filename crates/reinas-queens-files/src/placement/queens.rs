//! The queens that a file places, whether or not they make a valid placement.

use reinas_core::{Board, Placement};

/// Queens to be checked.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Queens {
    /// A row for each column, each on the board.
    Rows(Placement),
    /// Queens on a board, which may have blocked squares and any number of queens in a column.
    Picture(Board),
}

impl Queens {
    /// The number of rows of the board, which is also that of its columns.
    pub fn size(&self) -> usize {
        match self {
            Self::Rows(placement) => placement.size(),
            Self::Picture(board) => board.size(),
        }
    }
}
