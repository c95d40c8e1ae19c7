//! A list of numbers as a placement.

use reinas_core::{Board, Placement, Square};
use reinas_tables::ParseError;
use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::{Row, placed, whole_number};

use super::queens::Queens;

/// What the numbers of a list stand for.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum ListOf {
    /// The list gives the row of the queen in each column.
    #[default]
    Rows,
    /// The list gives the column of the queen in each row.
    Columns,
}

impl ListOf {
    /// What a label that ends in `rows` or `columns` says of the list after it.
    pub(super) fn named_by(label: &str) -> Option<Self> {
        match label.rsplit([' ', '"']).next()? {
            "rows" => Some(Self::Rows),
            "columns" => Some(Self::Columns),
            _ => None,
        }
    }
}

/// Numbers as they were written, counted from 0 or from 1.
#[derive(Clone, Debug, Default)]
pub(super) struct List {
    pub(super) line: usize,
    pub(super) numbers: Vec<u32>,
}

impl List {
    pub(super) fn of(row: &Row) -> Result<Self> {
        let mut list = Self {
            line: row.line,
            numbers: Vec::with_capacity(row.len()),
        };
        for (_, column, cell) in row.placed_cells() {
            list.push(cell).map_err(|error| error.in_column(column))?;
        }
        Ok(list)
    }

    pub(super) fn push(&mut self, cell: &str) -> Result<()> {
        let fault = match whole_number(cell).and_then(|number| u32::try_from(number).ok()) {
            // Skipping an empty cell would shift every later queen, and shrink the board.
            None if cell.is_empty() => "the cell is empty".into(),
            None => format!("{} is not a row number", quoted(cell)),
            Some(_)
                if self.numbers.len() == Board::MAX_SIZE
                    || self.numbers.try_reserve(1).is_err() =>
            {
                "the list is longer than memory or the limit of 10^9 allows".into()
            }
            Some(number) => {
                self.numbers.push(number);
                return Ok(());
            }
        };
        Err(ParseError::at(self.line, fault).in_column(self.numbers.len()))
    }

    /// Whether the list is a row and a column for each queen, one after the other. One of the two
    /// then takes each value once, and no number is more than half the length of the list.
    pub(super) fn is_flat_pairs(&self) -> bool {
        let size = self.numbers.len() / 2;
        let is_permutation = |start: usize| {
            let mut numbers: Vec<_> = self.numbers.iter().skip(start).step_by(2).collect();
            numbers.sort_unstable();
            numbers.windows(2).all(|pair| *pair[0] + 1 == *pair[1]) && *numbers[0] <= 1
        };
        size > 3
            && self.numbers.len() == 2 * size
            && self.numbers.iter().all(|&number| number as usize <= size)
            && (is_permutation(0) || is_permutation(1))
    }

    /// Whether the list counts from 0 or from 1, if the user or the numbers say so.
    pub(super) fn evident_base(&self, reading: &mut Reading) -> Option<usize> {
        placed::evident_base(
            self.numbers.iter().map(|&number| number as usize),
            self.numbers.len(),
            reading,
        )
    }

    /// Turns the list into queens. If nothing shows from where it counts, it counts from 0.
    pub(super) fn into_queens(self, list_of: ListOf, reading: &mut Reading) -> Result<Queens> {
        reading.take_lines(self.line, self.line);
        let base = self.evident_base(reading).unwrap_or(0);
        self.into_queens_from(base, list_of)
    }

    pub(super) fn into_queens_from(mut self, base: usize, list_of: ListOf) -> Result<Queens> {
        let by_row = list_of == ListOf::Columns;
        let size = self.numbers.len();
        for (index, number) in self.numbers.iter_mut().enumerate() {
            if !(base..base + size).contains(&(*number as usize)) {
                let line = if by_row { "column" } else { "row" };
                return Err(ParseError::at(
                    self.line,
                    format!("{line} {number} is off the {size}x{size} board"),
                )
                .in_column(index));
            }
            *number -= base as u32;
        }
        let placement = Placement::from(self.numbers);
        Ok(match by_row.then(|| placement.transposed()) {
            None => Queens::Rows(placement),
            Some(Some(transposed)) => Queens::Rows(transposed),
            Some(None) => super::squares::queens(
                size,
                placement
                    .squares()
                    .map(|square| Square::new(square.column, square.row))
                    .collect(),
            ),
        })
    }
}
