//! The rules that a Sudoku grid can break.

use reinas_core::Square;

/// A rule that a grid breaks. Rows and columns count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Violation {
    /// The grid's boxes are not the puzzle's.
    #[error("the grid and the puzzle differ in shape")]
    WrongShape,
    /// A cell is blank.
    #[error("cell {0} is blank")]
    Blank(Square),
    /// A cell differs from its given, or holds a digit that the pencil marks rule out.
    #[error("cell {0} holds a digit that the puzzle rules out")]
    RuledOut(Square),
    /// Two cells of a row, column or box are equal.
    #[error("cells {0} and {1} hold the same digit")]
    Clash(Square, Square),
}
