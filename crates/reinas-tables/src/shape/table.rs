//! Rows and tables of cells, which remember their lines and columns for errors.

use std::ops::Range;

use crate::cell_range::CellRange;
use crate::error::ParseError;

/// The ASCII unit separator, which ends each cell. One string for a row takes a tenth of the memory
/// of one string for each cell.
const END: u8 = 0x1f;

/// The cells of one line of a table.
#[derive(Clone, Debug, Default)]
pub struct Row {
    pub line: usize,
    /// The number of columns that have been dropped on the left.
    pub skipped: usize,
    /// The symbol of the rule that is drawn above the row, or a space for a blank line.
    pub rule: Option<char>,
    /// The text of each cell, followed by [`END`].
    text: String,
    len: usize,
}

impl Row {
    pub fn new(line: usize, cells: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let mut row = Self {
            line,
            ..Self::default()
        };
        for cell in cells {
            row.push(cell.as_ref());
        }
        row
    }

    #[inline]
    pub fn push(&mut self, cell: &str) {
        match cell.as_bytes().contains(&END) {
            true => self.text += &cell.replace(char::from(END), "\u{fffd}"),
            false => self.text += cell,
        }
        self.text.push(END.into());
        self.len += 1;
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether the row has no cell at all. See also [`is_blank`](Self::is_blank).
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    #[inline]
    pub fn cells(&self) -> impl Iterator<Item = &str> + Clone {
        let mut rest = self.text.as_str();
        // Cells are so short that a plain loop beats `split`.
        std::iter::from_fn(move || {
            let (cell, after) = rest.split_at(rest.bytes().position(|byte| byte == END)?);
            rest = &after[1..];
            Some(cell)
        })
    }

    /// The cell at `index`, or an empty string past the end of the row.
    #[inline]
    pub fn cell(&self, index: usize) -> &str {
        self.cells().nth(index).unwrap_or("")
    }

    /// The range from the first cell that is not empty to the last, or `None` if all are empty.
    #[inline]
    pub fn filled(&self) -> Option<Range<usize>> {
        let start = self.text.bytes().position(|byte| byte != END)?;
        let empty_at_end = self
            .text
            .bytes()
            .rev()
            .take_while(|&byte| byte == END)
            .count()
            - 1;
        Some(start..self.len - empty_at_end)
    }

    /// Whether every cell is empty.
    #[inline]
    pub fn is_blank(&self) -> bool {
        self.text.len() == self.len
    }

    /// The cells of `columns`, as far as there are any.
    pub fn part(&self, columns: Range<usize>) -> Self {
        if columns.start == 0 && columns.end >= self.len {
            return self.clone();
        }
        let cells = self.cells().take(columns.end).skip(columns.start);
        Self {
            skipped: self.skipped + columns.start,
            rule: self.rule,
            ..Self::new(self.line, cells)
        }
    }

    /// Adds empty cells up to `len`.
    #[inline]
    pub fn pad(&mut self, len: usize) {
        while self.len < len {
            self.push("");
        }
    }

    /// The lines and columns that `rows` take up, if they have any cell.
    pub fn range_of(rows: &[Self]) -> Option<CellRange> {
        let range =
            |row: &Self| CellRange::new(row.line..row.line + 1, row.skipped..row.skipped + row.len);
        let ranges = rows.iter().filter(|row| !row.is_empty()).map(range);
        ranges.reduce(|all, next| all.union(&next))
    }

    /// Each cell with its line and its column.
    pub fn placed_cells(&self) -> impl Iterator<Item = (usize, usize, &str)> {
        (self.skipped..)
            .zip(self.cells())
            .map(|(column, cell)| (self.line, column, cell))
    }

    pub fn error(&self, cause: impl ToString) -> ParseError {
        ParseError::at(self.line, cause)
    }

    pub fn error_at(&self, index: usize, cause: impl ToString) -> ParseError {
        self.error(cause).in_column(self.skipped + index)
    }
}

/// Rows of cells, and how their lines were split.
#[derive(Clone, Debug, Default)]
pub struct Table {
    pub rows: Vec<Row>,
    /// What stands between cells, if anything does.
    pub separator: Option<char>,
    /// Whether a cell may be empty, so that each stands under its heading.
    pub is_aligned: bool,
    /// Whether spaces have been taken for cells.
    pub has_spaces_as_cells: bool,
    /// The vertical bars, each with the number of cells before it.
    pub bars: Vec<(usize, char)>,
}

impl Table {
    /// The median length of the rows that are not blank.
    pub fn width(&self) -> usize {
        let has_filled = self.rows.iter().any(|row| !row.is_blank());
        let mut widths: Vec<_> = self
            .rows
            .iter()
            .filter(|row| !has_filled || !row.is_blank())
            .map(Row::len)
            .collect();
        widths.sort_unstable();
        widths.get(widths.len() / 2).copied().unwrap_or(0)
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> + Clone {
        self.rows.iter().flat_map(Row::cells)
    }

    /// The range from the first row that is not blank to the last.
    pub fn filled_rows(&self) -> Option<Range<usize>> {
        let start = self.rows.iter().position(|row| !row.is_blank())?;
        Some(start..self.rows.iter().rposition(|row| !row.is_blank())? + 1)
    }

    pub fn filled_columns(&self) -> Option<Range<usize>> {
        filled_columns(&self.rows)
    }

    /// Whether a cell among the filled rows and columns is empty.
    pub fn has_holes(&self) -> bool {
        let (Some(rows), Some(columns)) = (self.filled_rows(), self.filled_columns()) else {
            return true;
        };
        self.rows[rows].iter().any(|row| {
            row.cells()
                .take(columns.end)
                .skip(columns.start)
                .any(str::is_empty)
        })
    }

    /// Refuses a row with too few or too many delimiters. Where cells may be empty, nothing else
    /// shows that one is missing.
    pub fn check_alignment(&self) -> Result<(), ParseError> {
        let width = self.width();
        match self
            .rows
            .iter()
            .find(|row| row.len + 1 == width || (!row.is_blank() && row.len != width))
        {
            Some(row) if self.is_aligned && self.has_holes() => Err(row.error(format!(
                "the row has {} cells where the others have {width}",
                row.len
            ))),
            _ => Ok(()),
        }
    }

    /// Drops the empty rows and columns around it.
    pub fn trim(&mut self) {
        self.keep_columns(self.filled_columns().unwrap_or(0..0));
        self.keep_rows(self.filled_rows().unwrap_or(0..0));
    }

    /// A table that is split in the same way as this one, but has these `rows`.
    pub fn with_rows(&self, rows: Vec<Row>) -> Self {
        Self {
            rows,
            bars: self.bars.clone(),
            ..*self
        }
    }

    pub fn keep_columns(&mut self, columns: Range<usize>) {
        for row in &mut self.rows {
            if columns.start > 0 || columns.end < row.len {
                *row = row.part(columns.clone());
            }
        }
    }

    pub fn keep_rows(&mut self, rows: Range<usize>) {
        self.rows.truncate(rows.end);
        self.rows.drain(..rows.start);
    }
}

pub(crate) fn filled_columns(rows: &[Row]) -> Option<Range<usize>> {
    rows.iter()
        .filter_map(Row::filled)
        .reduce(|a, b| a.start.min(b.start)..a.end.max(b.end))
}
