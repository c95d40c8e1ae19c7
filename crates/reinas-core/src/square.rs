//! A square of a board, and the lines through it.

use std::fmt;

/// A square, counted from 0. Squares sort by column, then row: the order in which searches visit them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Square {
    /// The column, from the left.
    pub column: usize,
    /// The row, from the top.
    pub row: usize,
}

impl Square {
    /// The square in `row` and `column`.
    pub const fn new(row: usize, column: usize) -> Self {
        Self { column, row }
    }

    /// The index of its `\` diagonal on a board of `size`, in `0..2 * size - 1`.
    #[inline]
    pub const fn diagonal(self, size: usize) -> usize {
        self.column + (size - 1 - self.row)
    }

    /// The index of its `/` diagonal, in `0..2 * size - 1`.
    #[inline]
    pub const fn antidiagonal(self) -> usize {
        self.row + self.column
    }

    /// Whether the two squares share a row, a column or a diagonal.
    pub const fn attacks(self, other: Self) -> bool {
        let down = self.row.abs_diff(other.row);
        let across = self.column.abs_diff(other.column);
        down == 0 || across == 0 || down == across
    }
}

/// From `(row, column)`.
impl From<(usize, usize)> for Square {
    fn from((row, column): (usize, usize)) -> Self {
        Self::new(row, column)
    }
}

impl fmt::Display for Square {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({},{})", self.row, self.column)
    }
}
