//! Turning a run of rows into grids.

use reinas_sudoku::Shape;

use super::Options;
use super::alphabet::is_blank;
use super::classify::Row;
use crate::cells::is_numbering;
use crate::{ParseError, Source};

/// A run with no break is cut here, at a multiple of every size, so that memory stays bounded.
const MOST_ROWS: usize = 3600;

/// Rows with no title or telling gap between them.
#[derive(Default)]
pub(super) struct Block(Vec<Row>);

impl Block {
    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn push(&mut self, row: Row) {
        self.0.push(row);
    }

    /// A blank line ends a grid, unless it comes between its bands or between all its rows.
    pub(super) fn ends_before(&self, next: &Row) -> bool {
        let double_spaced = self.0.get(1).is_none_or(|second| second.after_gap);
        self.0.len() == MOST_ROWS
            || (next.after_gap && !double_spaced && self.0.len() + 1 >= self.width())
    }

    /// The median length of the rows.
    fn width(&self) -> usize {
        let mut widths: Vec<_> = self.0.iter().map(|row| row.cells.len()).collect();
        widths.sort_unstable();
        widths.get(widths.len() / 2).copied().unwrap_or(0)
    }

    /// The rows of each puzzle.
    pub(super) fn into_puzzles(
        mut self,
        source: &mut Source<'_>,
        options: &Options,
    ) -> Vec<Result<Vec<Row>, ParseError>> {
        if self.is_small_puzzles(options) {
            return self.0.into_iter().map(|row| Ok(vec![row])).collect();
        }
        self.strip_frame(source);
        let width = self.width();
        let check = |rows: &[Row]| {
            if let Some(row) = rows.iter().find(|row| row.cells.len() != width) {
                return Err(source
                    .error(format!(
                        "the row has {} cells where the others have {width}",
                        row.cells.len()
                    ))
                    .on_line(row.line));
            } else if rows.len() == 1 {
                return Err(source
                    .error(format!(
                        "the line has {width} cells; a 9x9 puzzle has 81, or 9 rows of 9"
                    ))
                    .on_line(rows[0].line));
            } else if rows.len() != width || Shape::for_size(width).is_none() {
                return Err(source
                    .error(format!(
                        "{} rows of {width} cells are not a Sudoku grid",
                        rows.len()
                    ))
                    .on_line(rows[0].line));
            }
            Ok(rows.to_vec())
        };
        // If a row is missing somewhere, every grid after it would be read askew, so none is trusted.
        self.0
            .chunks(if self.fits() {
                width
            } else {
                self.0.len().max(1)
            })
            .map(check)
            .collect()
    }

    /// 16 or 36 cells are a 4x4 or a 6x6 on one line, unless they hold digits too large for that or form an empty grid.
    fn is_small_puzzles(&self, options: &Options) -> bool {
        let width = self.width();
        let cells = || self.0.iter().flat_map(|row| &row.cells);
        let is_small = |cell: &String| {
            is_blank(cell)
                || cell
                    .parse()
                    .is_ok_and(|digit: usize| digit <= width.isqrt())
        };
        let by_evidence = || {
            let is_empty_grid =
                self.0.len() == width && cells().all(|cell| is_blank(cell) || cell == "0");
            let mostly_small = 10
                * self
                    .0
                    .iter()
                    .filter(|row| row.cells.iter().all(is_small))
                    .count()
                > 6 * self.0.len();
            (cells().all(is_small) || (mostly_small && !self.fits())) && !is_empty_grid
        };
        [16, 36].contains(&width)
            && options
                .shape
                .map_or_else(by_evidence, |shape| shape.cell_count() == width)
    }

    fn fits(&self) -> bool {
        Shape::for_size(self.width()).is_some() && self.0.len().is_multiple_of(self.width())
    }

    /// Drops what a spreadsheet puts around a table, but only what makes the rest fit.
    fn strip_frame(&mut self, source: &mut Source<'_>) {
        let is_filled = |row: &Row| row.cells.iter().any(|cell| !cell.is_empty());
        let used = self
            .0
            .iter()
            .filter_map(|row| row.cells.iter().rposition(|cell| !cell.is_empty()))
            .max()
            .map_or(0, |last| last + 1);
        let last_filled = self
            .0
            .iter()
            .rposition(is_filled)
            .map_or(0, |last| last + 1);
        // An empty last row and column are padding if the rest is a 9x9, which is likelier than a 10x10 with both blank.
        let is_padded_classic = (used, last_filled) == (9, 9);
        if self.fits() && !self.has_corner() && !is_padded_classic {
            return;
        } else if used == 0 {
            return self.0.clear();
        }
        let mut row_choices = [
            self.0.clone(),
            self.0[..last_filled].to_vec(),
            self.0
                .iter()
                .filter(|row| is_filled(row))
                .cloned()
                .collect(),
        ];
        row_choices.rotate_left(usize::from(is_padded_classic));
        for (rows, width) in row_choices.iter().flat_map(|rows| {
            (used..=self.width().clamp(used, used + 40))
                .rev()
                .map(move |width| (rows, width))
        }) {
            let mut block = Self(rows.clone());
            for row in &mut block.0 {
                row.cells.truncate(width);
            }
            let heading = &block.0[0].cells;
            let is_heading = is_numbering(heading)
                || heading
                    .iter()
                    .zip('A'..='Z')
                    .all(|(cell, letter)| cell.eq_ignore_ascii_case(&letter.to_string()));
            let header_line = block.0[0].line;
            let has_header = block.has_corner() || (is_heading && block.0.len() == width + 1);
            block.0.drain(..usize::from(has_header));
            let has_index = block.0.len() + 1 == width
                && is_numbering(block.0.iter().filter_map(|row| row.cells.first()));
            for row in block
                .0
                .iter_mut()
                .filter(|row| has_index && !row.cells.is_empty())
            {
                drop(row.cells.remove(0));
            }
            if block.fits() {
                if has_header || has_index {
                    source.note(format!(
                        "the headings of the table at line {header_line} are left out"
                    ));
                }
                *self = block;
                return;
            }
        }
    }

    /// pandas' frame: an empty corner, then numbered columns over numbered rows. In a real grid, a numbering from 1 along
    /// both edges would put two 1s in the first box.
    fn has_corner(&self) -> bool {
        self.0.split_first().is_some_and(|(header, rows)| {
            let numbers_columns = header
                .cells
                .split_first()
                .is_some_and(|(corner, columns)| corner.is_empty() && is_numbering(columns));
            numbers_columns
                && rows.len() + 1 == header.cells.len()
                && is_numbering(rows.iter().filter_map(|row| row.cells.first()))
        })
    }
}
