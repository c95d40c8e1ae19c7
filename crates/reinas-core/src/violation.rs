//! The rules that a placement of queens can break.

use crate::square::Square;

/// A rule that a placement breaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Violation {
    /// The placement is not as wide as the board.
    #[error("{found} queens on a board that needs {expected}")]
    WrongSize {
        /// The number of queens.
        found: usize,
        /// The board's size.
        expected: usize,
    },
    /// A queen's row is past the last.
    #[error("the queen on {0} is off the board")]
    OffBoard(Square),
    /// A queen stands on a blocked square.
    #[error("the queen on {0} stands on a blocked square")]
    Blocked(Square),
    /// A given queen is not in the placement.
    #[error("the given queen on {0} is missing")]
    MissingQueen(Square),
    /// Two queens share a line.
    #[error("the queens on {0} and {1} attack each other")]
    Attack(Square, Square),
}
