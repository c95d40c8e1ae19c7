//! Finding the boards in rows that have no prose between them.
//!
//! The rows are one board if they can be. Otherwise they are cut into pieces at blank lines, at the
//! size that was announced, or at empty columns, and each piece is read in the same way.

use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::Row;

use crate::frame::{self, Framed};
use crate::number::is_data;

/// Beside a smaller board, a few stray numbers could be a board themselves.
const SMALLEST_WITH_STRAYS: usize = 4;

/// What is known of the way in which the rows are laid out.
#[derive(Clone, Copy)]
pub(crate) struct Layout {
    pub(crate) separator: Option<char>,
    /// The size of the boards, if they may follow one another with no gap.
    pub(crate) stack: Option<usize>,
    /// The most weights in any row of the file, or 0 if nothing here may be left out.
    pub(crate) widest: usize,
    /// Whether the rows were cut from other cells on the same lines.
    pub(crate) is_side_by_side: bool,
}

impl Layout {
    /// The boards in `rows`, which must not be empty. `heading` is the line of words above them.
    pub(crate) fn boards(
        self,
        heading: Option<&Row>,
        rows: &[Row],
        reading: &mut Reading,
    ) -> Result<Vec<Framed>> {
        let mut trial = reading.clone();
        let whole = frame::strip(heading, rows.to_vec(), self.separator, &mut trial);
        let pieces = if whole.is_ok() {
            Vec::new()
        } else {
            self.pieces(rows)
        };
        // Any few numbers make a tiny board if some of them are taken as its labels.
        let is_board = |board: &Framed| match board.rows.len() {
            SMALLEST_WITH_STRAYS.. => true,
            size => {
                !self.is_side_by_side
                    && (size > 1 || heading.is_some_and(|names| !names.cells().any(is_data)))
            }
        };
        if pieces.len() <= 1 && self.is_stray(rows) && !whole.as_ref().is_ok_and(is_board) {
            reading.leave_out_cells(rows.iter().flat_map(Row::placed_cells));
            return Ok(Vec::new());
        }
        let Err(error) = whole else {
            *reading = trial;
            return whole.map(|board| vec![board]);
        };
        let mut boards = Vec::new();
        for piece in pieces.iter().filter(|_| pieces.len() > 1) {
            let layout = Self {
                is_side_by_side: self.is_side_by_side
                    || pieces[1][0].skipped != pieces[0][0].skipped,
                ..self
            };
            match layout.boards(
                heading.filter(|_| piece[0].line == rows[0].line),
                piece,
                reading,
            ) {
                Ok(found) => boards.extend(found),
                Err(later) if !boards.is_empty() => return Err(later),
                // If not even the first piece is a board, the cut was a wrong guess.
                Err(_) => break,
            }
        }
        if boards.iter().all(|board| board.rows.len() == 1) {
            Err(error)
        } else {
            Ok(boards)
        }
    }

    /// Whether `rows` are too narrow and too far from square to be a board, even a damaged one.
    fn is_stray(self, rows: &[Row]) -> bool {
        let weights = |row: &Row| row.cells().filter(|cell| is_data(cell)).count();
        let width = rows.iter().map(weights).max().unwrap_or(0);
        let is_nearly_square = width > 1 && width.abs_diff(rows.len()) <= usize::from(width > 2);
        self.widest >= SMALLEST_WITH_STRAYS
            && 2 * width <= self.widest
            && !is_nearly_square
            && self.stack.is_none()
    }

    fn pieces(self, rows: &[Row]) -> Vec<Vec<Row>> {
        let by_gaps: Vec<_> = rows
            .chunk_by(|_, next| next.rule.is_none())
            .map(<[Row]>::to_vec)
            .collect();
        match self.stack {
            _ if by_gaps.len() > 1 && (by_gaps[0].len() > 1 || self.is_stray(&by_gaps[0])) => {
                by_gaps
            }
            Some(size) if rows.len() > size => rows.chunks(size).map(<[Row]>::to_vec).collect(),
            _ => side_by_side(rows),
        }
    }
}

/// Cuts `rows` at their empty columns. A piece has only the rows in which it has cells.
fn side_by_side(rows: &[Row]) -> Vec<Vec<Row>> {
    let mut is_used = vec![
        false;
        rows.iter()
            .map(|row| row.skipped + row.len())
            .max()
            .unwrap_or(0)
    ];
    for (_, column, cell) in rows.iter().flat_map(Row::placed_cells) {
        is_used[column] |= !cell.is_empty();
    }
    let mut pieces = Vec::new();
    let mut start = 0;
    for run in is_used.chunk_by(|a, b| a == b) {
        let part = |row: &Row| {
            let part = row.part(
                start.max(row.skipped) - row.skipped
                    ..(start + run.len()).saturating_sub(row.skipped),
            );
            Some(part.part(0..part.filled()?.end))
        };
        if run[0] {
            pieces.push(rows.iter().filter_map(part).collect());
        }
        start += run.len();
    }
    pieces
}
