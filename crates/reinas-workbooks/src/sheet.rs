//! Sheets and their cells.

use compact_str::CompactString;

/// One sheet of a workbook.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Sheet {
    /// The name on its tab.
    pub name: String,
    /// Whether the workbook hides it.
    pub is_hidden: bool,
    /// The cells that hold a value or a formula, row by row.
    pub cells: Vec<Cell>,
}

/// A cell that holds a value or a formula.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Cell {
    /// Its row, from 0.
    pub row: usize,
    /// Its column, from 0.
    pub column: usize,
    /// Its value. A number has all its digits, however the sheet shows it, and a date is `#DATE!`.
    pub text: CompactString,
    /// Whether its row or its column is hidden.
    pub is_hidden: bool,
    /// Why its text cannot be trusted, if it cannot.
    pub flaw: Option<Flaw>,
}

impl Cell {
    pub(crate) fn new(row: usize, column: usize, text: &str) -> Self {
        Self {
            row,
            column,
            text: text.trim().into(),
            is_hidden: false,
            flaw: None,
        }
    }
}

/// A reason why the text of a cell is not what its owner sees there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// The cell has a formula, and the program that wrote the file did not calculate it.
    NotCalculated,
    /// The cell lies under a merged cell, which shows another value.
    UnderMergedCell,
}
