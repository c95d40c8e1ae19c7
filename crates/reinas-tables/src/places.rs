//! Where the lines and columns that a reader sees lie on the user's sheet.

use crate::cell_range::CellRange;
use crate::error::ParseError;

/// At most this many shifts are kept. In a list with more, later rows keep the last shift.
const MOST_SHIFTS: usize = 1 << 12;

/// A cell whose text is not what its owner sees there.
#[derive(Clone, Debug)]
pub(crate) struct FlawedCell {
    /// Its row from 1, and its column from 0.
    pub(crate) place: (usize, usize),
    pub(crate) cause: &'static str,
}

impl FlawedCell {
    pub(crate) const NOT_CALCULATED: &str = "has a formula that was never calculated; open the file in a spreadsheet program, recalculate it and save it";
    pub(crate) const UNDER_MERGED_CELL: &str =
        "holds a value, but lies under a merged cell; split that cell";

    pub(crate) fn is_cause_of(error: &ParseError) -> bool {
        [Self::NOT_CALCULATED, Self::UNDER_MERGED_CELL]
            .iter()
            .any(|cause| error.cause.ends_with(cause))
    }

    pub(crate) fn name(&self) -> CellRange {
        CellRange::of_cell(self.place.0, self.place.1)
    }

    pub(crate) fn error(&self) -> ParseError {
        let cause = format!("the cell {} {}", self.name(), self.cause);
        ParseError::at(self.place.0, cause).in_column(self.place.1)
    }
}

/// The link between a file's lines and the cells that a spreadsheet would show for it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Places {
    /// The number of columns of the sheet that come before the first cell of each line.
    pub(crate) dropped_columns: usize,
    /// Pairs of a line and the number of lines before it that are no rows of their own, such as the
    /// rest of a cell with a line break.
    shifts: Vec<(usize, usize)>,
    /// The flawed cells, row by row.
    pub(crate) flawed: Vec<FlawedCell>,
}

impl Places {
    /// Notes that, from `line` on, rows are `shift` behind their lines.
    pub(crate) fn shift(&mut self, line: usize, shift: usize) {
        if self.shifts.len() < MOST_SHIFTS {
            self.shifts.push((line, shift));
        }
    }

    pub(crate) fn row_of(&self, line: usize) -> usize {
        let earlier = &self.shifts[..self.shifts.partition_point(|&(from, _)| from <= line)];
        line - earlier.last().map_or(0, |&(_, shift)| shift)
    }

    /// The range on the sheet of the cells that a reader knows as `seen`.
    pub(crate) fn on_sheet(&self, seen: &CellRange) -> CellRange {
        let CellRange { rows, columns } = seen;
        CellRange::new(
            self.row_of(rows.start)..self.row_of(rows.end - 1) + 1,
            columns.start + self.dropped_columns..columns.end + self.dropped_columns,
        )
    }

    pub(crate) fn first_flaw_in(&self, range: &CellRange) -> Option<&FlawedCell> {
        let start = self
            .flawed
            .partition_point(|cell| cell.place.0 < range.rows.start);
        self.flawed[start..]
            .iter()
            .take_while(|cell| cell.place.0 < range.rows.end)
            .find(|cell| range.contains(cell.place.0, cell.place.1))
    }
}
