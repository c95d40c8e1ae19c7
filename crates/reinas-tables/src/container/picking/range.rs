//! Picking a rectangle of cells.

use crate::cell_range::CellRange;
use crate::container::limits::MOST_TEXT;
use crate::container::part::{ROWS_OF_A_PART, Wanted};
use crate::error::{ParseError, Result};
use crate::reading::Reading;
use crate::shape::table::{Row, Table};

/// Collects the cells of a range. Those that the file does not have are empty.
pub(super) struct RangePicker {
    range: CellRange,
    table: Table,
    /// The row of the sheet that is due next, and the line on which it would stand.
    next: (usize, usize),
    /// About the bytes that the table takes.
    bytes: usize,
    has_data: bool,
    /// The number of cells outside the range that are not empty.
    others: usize,
}

impl RangePicker {
    pub(super) fn new(range: CellRange) -> Self {
        Self {
            next: (range.rows.start, range.rows.start),
            range,
            table: Table {
                is_aligned: true,
                ..Table::default()
            },
            bytes: 0,
            has_data: false,
            others: 0,
        }
    }

    fn push(&mut self, mut row: Row) -> Result<()> {
        row.pad(self.range.columns.len());
        row.skipped = self.range.columns.start;
        self.bytes += size_of::<Row>() + row.cells().map(|cell| cell.len() + 1).sum::<usize>();
        if self.bytes > MOST_TEXT {
            return Err(row.error(format!(
                "--range holds more than the limit of {} MiB",
                MOST_TEXT >> 20
            )));
        }
        self.next = (self.next.0 + 1, row.line + 1);
        self.table.rows.push(row);
        Ok(())
    }

    /// Adds empty rows up to the row `end`.
    fn fill(&mut self, end: usize) -> Result<()> {
        while self.next.0 < end {
            self.push(Row::new(self.next.1, [""; 0]))?;
        }
        Ok(())
    }

    /// Takes in `row`, which has this `number`. Returns the rows so far if they are to be streamed.
    pub(super) fn add(
        &mut self,
        row: &Row,
        number: usize,
        separator: char,
        wanted: &Wanted,
    ) -> Result<Option<Table>> {
        let filled = |row: &Row| row.cells().filter(|cell| !cell.is_empty()).count();
        self.others += filled(row);
        if !self.range.rows.contains(&number) {
            return Ok(None);
        }
        let columns = &self.range.columns;
        let margin = std::iter::repeat_n("", row.skipped.min(columns.end));
        let picked = Row::new(
            row.line,
            margin
                .chain(row.cells())
                .take(columns.end)
                .skip(columns.start),
        );
        self.others -= filled(&picked);
        if !picked.is_blank() {
            self.has_data = true;
            self.table.separator = Some(if "| ".contains(separator) {
                '\t'
            } else {
                separator
            });
        }
        self.fill(number)?;
        self.push(picked)?;
        if self.table.rows.len() < ROWS_OF_A_PART
            || !(wanted.splits_table)(self.range.columns.len())
        {
            return Ok(None);
        }
        self.bytes = 0;
        let rows = std::mem::take(&mut self.table.rows);
        Ok(Some(self.table.with_rows(rows)))
    }

    pub(super) fn finish(mut self, reading: &mut Reading) -> Result<Option<Table>> {
        if let Some(cell) = reading.places.first_flaw_in(&self.range) {
            return Err(cell.error());
        }
        if !self.has_data {
            return Err(ParseError::new(
                "",
                format!("the cells {} are all empty", self.range),
            ));
        }
        // The last rows of a square may be empty. A taller range only says where the file may end.
        if self.range.rows.len() == self.range.columns.len() {
            self.fill(self.range.rows.end)?;
        }
        if self.others > 0 {
            reading.leave_out(format!(
                "{} outside --range",
                reinas_output::plural(self.others, "cell")
            ));
        }
        Ok(Some(self.table).filter(|table| !table.rows.is_empty()))
    }
}
