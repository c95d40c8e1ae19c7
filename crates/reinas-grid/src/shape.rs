//! The shape of a Sudoku's boxes, and the rows, columns and boxes that follow from it.

use std::fmt;

use reinas_core::{Error, LineSet, Square};

/// The shape of a Sudoku's boxes. The grid's side, and its number of digits, is the area of one box.
///
/// Cells are numbered row by row from 0, and so are boxes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(try_from = "(usize, usize)", into = "(usize, usize)")
)]
pub struct Shape {
    rows: u8,
    columns: u8,
}

impl Shape {
    /// The usual shape, with boxes of 3 by 3.
    pub const CLASSIC: Self = Self {
        rows: 3,
        columns: 3,
    };
    /// The side of the largest grid.
    pub const MAX_SIZE: usize = 36;

    /// Makes the shape with boxes of `rows` by `columns`, each from 2 to 6.
    pub fn new(rows: usize, columns: usize) -> Result<Self, Error> {
        if [rows, columns].iter().all(|side| (2..=6).contains(side)) {
            Ok(Self {
                rows: rows as u8,
                columns: columns as u8,
            })
        } else {
            Err(Error::Invalid(format!(
                "a box of {rows}x{columns} is not between 2x2 and 6x6"
            )))
        }
    }

    /// The usual boxes for a grid of side `size`: as square as can be, and wider than tall.
    pub fn for_size(size: usize) -> Option<Self> {
        (2..=6)
            .rev()
            .filter(|&rows| size.is_multiple_of(rows) && rows * rows <= size)
            .find_map(|rows| Self::new(rows, size / rows).ok())
    }

    /// The rows in a box.
    #[inline]
    pub fn box_rows(self) -> usize {
        self.rows.into()
    }

    /// The columns in a box.
    #[inline]
    pub fn box_columns(self) -> usize {
        self.columns.into()
    }

    /// The side of the grid.
    #[inline]
    pub fn size(self) -> usize {
        self.box_rows() * self.box_columns()
    }

    /// The number of cells.
    #[inline]
    pub fn cell_count(self) -> usize {
        self.size() * self.size()
    }

    /// The row and column of a cell.
    #[inline]
    pub fn square(self, cell: usize) -> Square {
        Square::new(cell / self.size(), cell % self.size())
    }

    /// The box of a cell, numbered row by row from 0.
    #[inline]
    pub fn box_of(self, cell: Square) -> usize {
        cell.row / self.box_rows() * self.box_rows() + cell.column / self.box_columns()
    }

    /// The set of all digits, which count from 1.
    #[doc(hidden)]
    #[inline]
    pub fn digits(self) -> LineSet {
        LineSet::below(self.size()).raised(1)
    }

    /// A cell's row, column and box, numbered in that order from 0 to three times the size.
    #[doc(hidden)]
    #[inline]
    pub fn units_of(self, cell: usize) -> [usize; 3] {
        let square = self.square(cell);
        [
            square.row,
            self.size() + square.column,
            2 * self.size() + self.box_of(square),
        ]
    }

    /// Lists the cells of each unit. A unit is a row, a column or a box.
    #[doc(hidden)]
    #[inline]
    pub fn units(self) -> Vec<Vec<usize>> {
        let mut units = vec![Vec::new(); 3 * self.size()];
        for cell in 0..self.cell_count() {
            for unit in self.units_of(cell) {
                units[unit].push(cell);
            }
        }
        units
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}", self.rows, self.columns)
    }
}

impl TryFrom<(usize, usize)> for Shape {
    type Error = Error;

    fn try_from((rows, columns): (usize, usize)) -> Result<Self, Error> {
        Self::new(rows, columns)
    }
}

impl From<Shape> for (usize, usize) {
    fn from(shape: Shape) -> Self {
        (shape.box_rows(), shape.box_columns())
    }
}
