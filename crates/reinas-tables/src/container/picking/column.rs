//! Picking one column of a list.

use std::ops::Range;

use reinas_output::{listed, plural};

use crate::cell_range::{CellRange, OPEN_END, column_index};
use crate::container::line::Line;
use crate::error::{ParseError, Result, quoted};
use crate::prose::{has_word, whole_number};
use crate::reading::Reading;
use crate::shape::labels::Labels;
use crate::shape::table::Row;

/// The heading must be among this many rows. Those before it are titles.
const MOST_TITLES: usize = 50;

/// Hands out the cells of one column, below its heading.
pub(super) struct ColumnPicker {
    /// What the user has called the column.
    name: String,
    /// The index of the column, once it is known.
    index: Option<usize>,
    /// The rows that are read, from 1.
    rows: Range<usize>,
    /// The rows that came while the heading was looked for, each with its number.
    held: Vec<(Row, usize)>,
    /// The cells that have been handed out.
    taken: Option<CellRange>,
    /// The number of other cells that are not empty, unless the heading has named their columns.
    others: Option<usize>,
}

impl ColumnPicker {
    pub(super) fn of_name(name: &str) -> Self {
        Self {
            name: name.trim().into(),
            index: None,
            rows: 1..OPEN_END,
            held: Vec::new(),
            taken: None,
            others: Some(0),
        }
    }

    pub(super) fn of_range(range: &CellRange) -> Self {
        Self {
            index: Some(range.columns.start),
            rows: range.rows.clone(),
            ..Self::of_name(&range.to_string())
        }
    }

    /// Whether the column is known. Before that, a line that starts with `#` may be the heading.
    pub(super) fn is_found(&self) -> bool {
        self.index.is_some()
    }

    pub(super) fn add(
        &mut self,
        row: Row,
        number: usize,
        reading: &mut Reading,
    ) -> Result<Vec<Result<Line>>> {
        if let Some(index) = self.index {
            return Ok(Vec::from_iter(self.pick(&row, number, index)));
        }
        let name = self.name.to_lowercase();
        let position = row.cells().position(|cell| cell.to_lowercase() == name);
        if let Some(position) = position.filter(|_| self.could_be_heading(&row)) {
            self.take_heading(&row, position, reading);
        } else if !row.is_blank() {
            self.held.push((row, number));
        }
        match self.held.len() {
            ..MOST_TITLES => Ok(Vec::new()),
            _ => self.settle_by_place(reading),
        }
    }

    /// Whether `row`, which has the name in a cell, may be the heading. A letter or a number may be
    /// data too, so that counts only in the first row of the table, and among labels like itself.
    fn could_be_heading(&self, row: &Row) -> bool {
        let is_first = self
            .held
            .iter()
            .all(|(title, _)| title.filled().is_none_or(|filled| filled.len() == 1));
        let numbers = || row.cells().filter(|cell| whole_number(cell).is_some());
        let is_label = whole_number(&self.name).is_none()
            || Labels::of(numbers()).is_some_and(|labels| labels.ascend());
        self.name.chars().nth(1).is_some_and(char::is_alphabetic) || (is_first && is_label)
    }

    fn take_heading(&mut self, heading: &Row, position: usize, reading: &mut Reading) {
        self.index = Some(heading.skipped + position);
        self.others = None;
        for (title, _) in self.held.drain(..) {
            reading.pass_over(title.line);
        }
        for (index, name) in heading
            .cells()
            .enumerate()
            .filter(|&(index, name)| index != position && !name.is_empty())
        {
            reading.leave_out_column(heading.skipped + index, &quoted(name));
        }
    }

    /// No heading has the name, so it must be a column's letter or its number from 1.
    fn settle_by_place(&mut self, reading: &mut Reading) -> Result<Vec<Result<Line>>> {
        let held = std::mem::take(&mut self.held);
        let width = held
            .iter()
            .map(|(row, _)| row.skipped + row.len())
            .max()
            .unwrap_or(0);
        let index =
            column_index(&self.name).or_else(|| self.name.parse::<usize>().ok()?.checked_sub(1));
        let Some(index) = index.filter(|&index| index < width) else {
            return Err(self.unknown(&held));
        };
        self.index = Some(index);
        let is_heading = |(row, _): &&(Row, usize)| {
            let cell = index
                .checked_sub(row.skipped)
                .map_or("", |position| row.cell(position));
            cell.is_empty() || (has_word(cell) && cell.len() < 40)
        };
        // Puzzles that are written in letters look like words, but not every row can be a heading.
        let headings = held.iter().position(|row| !is_heading(&row)).unwrap_or(0);
        held[..headings]
            .iter()
            .for_each(|(row, _)| reading.pass_over(row.line));
        Ok(held[headings..]
            .iter()
            .filter_map(|(row, number)| self.pick(row, *number, index))
            .collect())
    }

    fn unknown(&self, rows: &[(Row, usize)]) -> ParseError {
        let names = |row: &Row| -> Vec<_> {
            row.cells()
                .filter(|cell| !cell.is_empty())
                .take(20)
                .map(quoted)
                .collect()
        };
        let mut cause = format!("there is no column {}", quoted(&self.name));
        let fullest = rows
            .iter()
            .take(5)
            .rev()
            .max_by_key(|(row, _)| names(row).len());
        if let Some((row, _)) = fullest {
            cause += &format!("; line {} has {}", row.line, listed(&names(row)));
        }
        ParseError::new("", cause)
    }

    /// The cell of `row`, unless the whole row is empty or not wanted.
    fn pick(&mut self, row: &Row, number: usize, index: usize) -> Option<Result<Line>> {
        let is_wanted = self.rows.contains(&number);
        let cell = index
            .checked_sub(row.skipped)
            .filter(|_| is_wanted)
            .map_or("", |position| row.cell(position));
        if let Some(others) = &mut self.others {
            *others +=
                row.cells().filter(|cell| !cell.is_empty()).count() - usize::from(!cell.is_empty());
        }
        if !is_wanted || row.is_blank() {
            return None;
        }
        let place = CellRange::of_cell(number, index);
        self.taken = Some(
            self.taken
                .as_ref()
                .map_or(place.clone(), |taken| taken.union(&place)),
        );
        Some(match cell {
            "" => Err(ParseError::at(
                row.line,
                format!("the cell {place} is empty"),
            )),
            _ => Ok(Line::new(row.line, cell)),
        })
    }

    pub(super) fn finish(mut self, reading: &mut Reading) -> Result<Vec<Result<Line>>> {
        let cells = if self.index.is_none() {
            self.settle_by_place(reading)?
        } else {
            Vec::new()
        };
        let Some(taken) = self.taken else {
            return Err(ParseError::new(
                "",
                format!("there is nothing in {}", quoted(&self.name)),
            ));
        };
        reading.take_range_on_sheet(taken)?;
        if let Some(others @ 1..) = self.others {
            reading.leave_out(plural(others, "other cell"));
        }
        Ok(cells)
    }
}
