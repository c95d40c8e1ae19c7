//! A list with a puzzle in each row, and what its columns hold.

use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::{Row, whole_number};

use crate::draft::Draft;
use crate::marks::{Marks, are_marks};
use crate::one_line::{self, FEWEST_SQUARES, WIDEST_ROW};
use crate::{keys, saved};

/// The index of each column that is read.
pub(crate) struct Columns {
    puzzle: usize,
    stars: Option<usize>,
    answer: Option<usize>,
    /// The number of all columns.
    count: usize,
}

/// The index of the first cell of `row` that holds a puzzle. A damaged one comes after a sound one.
pub(crate) fn find_puzzle(row: &Row, separator: char, reading: &Reading) -> Option<usize> {
    // Beside a label, a short word may be one row of a grid.
    let fewest = match separator {
        ' ' | '|' => WIDEST_ROW + 1,
        _ => FEWEST_SQUARES,
    };
    let rank = |(index, cell): (usize, &str)| {
        let draft = one_line::of_cell(cell, fewest, row.line, &mut reading.clone())?;
        Some((draft.is_err(), index))
    };
    let long_cells = (row.cells().enumerate()).filter(|(_, cell)| cell.len() >= saved::SHORTEST);
    Some(long_cells.filter_map(rank).min()?.1)
}

/// Whether the cell of `row` at `index` holds a puzzle, be it sound or damaged.
pub(crate) fn has_puzzle(row: &Row, index: usize, reading: &Reading) -> bool {
    one_line::of_cell(
        row.cell(index),
        FEWEST_SQUARES,
        row.line,
        &mut reading.clone(),
    )
    .is_some()
}

/// Whether `heading` has a usual name for the regions, the stars or the answer.
pub(crate) fn has_known_name(heading: &Row) -> bool {
    let all = [keys::REGIONS, keys::STARS, keys::ANSWER];
    all.iter().any(|keys| position(heading, keys).is_some())
}

fn position(heading: &Row, keys: &[&str]) -> Option<usize> {
    let column_of = |key| (heading.cells()).position(|name| keys::is_among(name, &[key]));
    keys.iter().copied().find_map(column_of)
}

impl Columns {
    /// The columns under `heading`, with the puzzles in the one at `puzzle`.
    pub(crate) fn of_heading(heading: &Row, puzzle: usize, reading: &mut Reading) -> Self {
        let columns = Self {
            puzzle,
            stars: position(heading, keys::STARS),
            answer: position(heading, keys::ANSWER),
            count: heading.len(),
        };
        columns.leave_out_others(heading, quoted, reading);
        columns
    }

    /// The same, if the user has named no column. `first` is the first row, and has a puzzle at
    /// `found`. A column such as `regions` comes before it if that has a puzzle too.
    pub(crate) fn of_list(heading: &Row, first: &Row, found: usize, reading: &mut Reading) -> Self {
        let named = position(heading, keys::REGIONS).filter(|&at| has_puzzle(first, at, reading));
        Self::of_heading(heading, named.unwrap_or(found), reading)
    }

    /// The columns of a `row` that has no heading, and has its puzzle at `puzzle`.
    pub(crate) fn of_row(row: &Row, puzzle: usize, reading: &mut Reading) -> Self {
        let is_answer = |cell: &str| cell.len() >= FEWEST_SQUARES && are_marks(cell);
        let columns = Self {
            puzzle,
            stars: None,
            answer: row.cells().position(is_answer),
            count: row.len(),
        };
        columns.leave_out_others(row, |_| String::new(), reading);
        columns
    }

    fn leave_out_others(&self, row: &Row, about: fn(&str) -> String, reading: &mut Reading) {
        for (index, cell) in row.cells().enumerate() {
            let is_read = [Some(self.puzzle), self.stars, self.answer].contains(&Some(index));
            if !is_read && !cell.is_empty() {
                reading.leave_out_column(index, &about(cell));
            }
        }
    }

    /// Whether `row` has as many cells as the list has columns.
    pub(crate) fn fits(&self, row: &Row) -> bool {
        row.len() == self.count
    }

    pub(crate) fn read(&self, row: &Row, reading: &mut Reading) -> Result<Draft> {
        let cell = row.cell(self.puzzle);
        let mut draft = one_line::of_cell(cell, 1, row.line, reading)
            .ok_or_else(|| row.error_at(self.puzzle, one_line::no_puzzle(cell)))??;
        let filled = |index: Option<usize>| {
            Some((index?, row.cell(index?))).filter(|(_, cell)| !cell.is_empty())
        };
        match filled(self.answer) {
            Some((_, cell)) if are_marks(cell) => {
                draft.answer = Some(Marks::of_text(cell, draft.puzzle.size(), row.line)?.stars)
            }
            Some((index, _)) => reading.leave_out_column(index, "answers in an unknown form"),
            None => {}
        }
        let Some((index, cell)) = filled(self.stars) else {
            return Ok(draft);
        };
        let not_a_number =
            || row.error_at(index, format!("{} is no number of stars", quoted(cell)));
        draft.with_stars(whole_number(cell).ok_or_else(not_a_number)?)
    }
}
