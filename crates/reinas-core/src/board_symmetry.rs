//! The eight symmetries of a square.

use crate::square::Square;

/// Bit 0 flips the rows, bit 1 flips the columns, and bit 2 then swaps rows with columns.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct BoardSymmetry(u8);

impl BoardSymmetry {
    pub const IDENTITY: Self = Self(0);

    pub fn all() -> impl Iterator<Item = Self> {
        (0..8).map(Self)
    }

    #[inline]
    pub fn apply(self, square: Square, size: usize) -> Square {
        let flip = |bit: u8, line: usize| {
            if self.0 & bit == 0 {
                line
            } else {
                size - 1 - line
            }
        };
        let row = flip(1, square.row);
        let column = flip(2, square.column);
        if self.0 & 4 == 0 {
            Square::new(row, column)
        } else {
            Square::new(column, row)
        }
    }
}
