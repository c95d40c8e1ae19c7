//! Finding grids among other things on a sheet: stray numbers, a key of digits, notes, other grids.
//!
//! Every square *window* on the table is a possible reading. A window is *sound* if it holds only
//! digits and blanks, no two digits clash, and it has enough digits of enough kinds to be a proper
//! puzzle. The best sound windows that do not overlap are chosen, and first of all those that have
//! exactly one solution.
//!
//! A window that is shifted by a line or two can be sound by chance. So the choice stands only if
//! it has no *rival*: a window that holds a cell which would be left out, and that explains the
//! sheet about as well. Otherwise the file is refused, with the range of each reading.

use std::cmp::Reverse;
use std::ops::Range;

use reinas_core::Square;
use reinas_grid::Shape;
use reinas_tables::CellRange;
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::{Table, whole_number};

use crate::one_solution::Units;

/// Only this many windows are solved, since each may take milliseconds.
const MOST_SOLVED: usize = 400;
/// A wider table is not searched. It has room for twenty grids side by side.
const WIDEST: usize = 200;
/// A window with at most this many faults may be a puzzle with a typing slip.
const MOST_SLIPS: usize = 2;

#[derive(Clone, Copy, PartialEq)]
enum Cell {
    Empty,
    /// A symbol for a blank, such as `0` or `.`.
    Blank,
    Number(usize),
    Word,
}

impl Cell {
    fn of(text: &str) -> Self {
        match whole_number(text) {
            Some(number @ 1..) => Self::Number(number),
            None if text.is_empty() => Self::Empty,
            None if text.chars().nth(1).is_some() && text != "-1" => Self::Word,
            _ => Self::Blank,
        }
    }

    fn is_data(self) -> bool {
        matches!(self, Self::Blank | Self::Number(_))
    }
}

/// A place where a grid might lie, by the rows and columns of the table.
#[derive(Clone)]
pub(crate) struct Window {
    pub(crate) rows: Range<usize>,
    pub(crate) columns: Range<usize>,
    /// The number of digits and symbols for blanks in it.
    covered: usize,
    /// The number of its cells that clash, or that no grid could hold.
    faults: usize,
    /// Whether the cells all around it are free of data.
    is_set_apart: bool,
    has_one_solution: bool,
}

impl Window {
    fn cells(&self) -> impl Iterator<Item = (usize, usize)> {
        self.rows
            .clone()
            .flat_map(|row| self.columns.clone().map(move |column| (row, column)))
    }

    fn overlaps(&self, other: &Self) -> bool {
        let meet = |a: &Range<usize>, b: &Range<usize>| a.start < b.end && b.start < a.end;
        meet(&self.rows, &other.rows) && meet(&self.columns, &other.columns)
    }

    fn name(&self, table: &Table, reading: &Reading) -> CellRange {
        let line = table.rows[self.rows.start].line;
        reading.range_name(&CellRange::new(
            line..line + self.rows.len(),
            self.columns.clone(),
        ))
    }
}

/// The cells of a table.
#[derive(Clone)]
struct Sheet(Vec<Vec<Cell>>);

impl Sheet {
    fn get(&self, (row, column): (usize, usize)) -> Cell {
        self.0
            .get(row)
            .and_then(|cells| cells.get(column))
            .copied()
            .unwrap_or(Cell::Empty)
    }

    fn data(&self) -> usize {
        self.0
            .iter()
            .flatten()
            .filter(|cell| cell.is_data())
            .count()
    }

    fn data_in(&self, window: &Window) -> usize {
        window
            .cells()
            .filter(|&place| self.get(place).is_data())
            .count()
    }

    fn clear(&mut self, window: &Window) {
        for (row, column) in window.cells() {
            if let Some(cell) = self.0.get_mut(row).and_then(|cells| cells.get_mut(column)) {
                *cell = Cell::Empty;
            }
        }
    }

    /// The window whose first cell is in the row `top` and the column `left`, if it is sound but
    /// for a few slips. `solved` counts the windows that have been solved.
    fn window(&self, top: usize, left: usize, shape: Shape, solved: &mut usize) -> Option<Window> {
        let size = shape.size();
        let mut units = Units::new(shape);
        let mut open = Vec::new();
        let (mut digits, mut blanks, mut faults) = (0, 0, 0);
        for square in (0..size * size).map(|cell| Square::new(cell / size, cell % size)) {
            match self.get((top + square.row, left + square.column)) {
                cell @ (Cell::Empty | Cell::Blank) => {
                    open.push(square);
                    blanks += usize::from(cell == Cell::Blank);
                }
                Cell::Number(digit) if digit <= size => {
                    match units.seen_from(square) >> digit & 1 {
                        0 => units.toggle(square, digit),
                        _ => faults += 1,
                    }
                    digits += 1;
                }
                _ => faults += 1,
            }
            if faults > MOST_SLIPS {
                return None;
            }
        }
        // Two digits that are both missing could be swapped in a solution. And no 9x9 with fewer
        // than 17 givens, a fifth of its cells, has just one solution.
        let is_proper = units.kinds() + 1 >= size && 5 * digits > size * size;
        let empty = size * size - digits - blanks;
        // Where blanks have a symbol, an empty cell lies outside the grid.
        if !is_proper || (blanks > 1 && empty > faults) {
            return None;
        }
        *solved += usize::from(faults == 0);
        let window = Window {
            rows: top..top + size,
            columns: left..left + size,
            covered: digits + blanks,
            faults,
            is_set_apart: false,
            has_one_solution: faults == 0
                && *solved <= MOST_SOLVED
                && units.have_one_solution(&mut open),
        };
        let with_margin = Window {
            rows: top.saturating_sub(1)..top + size + 1,
            columns: left.saturating_sub(1)..left + size + 1,
            ..window
        };
        Some(Window {
            is_set_apart: self.data_in(&with_margin) == window.covered,
            ..window
        })
    }

    /// Whether the data in this sheet is spread like that of a grid of `size`.
    fn could_hold_a_grid(&self, size: usize) -> bool {
        let is_full = |cells: &&Vec<Cell>| cells.iter().filter(|cell| cell.is_data()).count() > 1;
        2 * self.0.iter().filter(is_full).count() > size && self.data() > 2 * size
    }
}

/// The windows of the grids of `shape` in `table`, in reading order, or `None` if it has no such
/// grid or cannot be accounted for by them. The other cells are noted as left out.
pub(crate) fn grids(
    table: &Table,
    shape: Shape,
    reading: &mut Reading,
) -> Option<Result<Vec<Window>>> {
    let size = shape.size();
    let (rows, columns) = (
        table.filled_rows()?,
        table
            .filled_columns()
            .filter(|columns| columns.len() <= WIDEST)?,
    );
    let sheet = Sheet(
        table
            .rows
            .iter()
            .map(|row| row.cells().take(columns.end).map(Cell::of).collect())
            .collect(),
    );
    // One line at an edge of a grid may be empty. A sheet goes on for ever, but a file does not.
    let starts = |filled: &Range<usize>, room: usize| {
        let end = if reading.is_sheet {
            filled.end + 1
        } else {
            room.min(filled.end + 1)
        };
        filled.start.saturating_sub(1)..(end + 1).saturating_sub(size)
    };
    let mut solved = 0;
    let mut windows: Vec<_> = starts(&rows, table.rows.len())
        .flat_map(|top| starts(&columns, table.width()).map(move |left| (top, left)))
        .filter_map(|(top, left)| sheet.window(top, left, shape, &mut solved))
        .collect();
    windows.sort_by_key(|window| {
        Reverse((window.has_one_solution, window.is_set_apart, window.covered))
    });

    let mut chosen: Vec<Window> = Vec::new();
    let mut rest = sheet;
    for window in windows.iter().filter(|window| window.faults == 0) {
        if !chosen.iter().any(|earlier| earlier.overlaps(window)) {
            rest.clear(window);
            chosen.push(window.clone());
        }
    }
    // A few givens of a sparse 9x9 make a small grid by chance.
    let is_convincing =
        |window: &Window| size >= 9 || (window.has_one_solution && window.covered > rest.data());
    if chosen.is_empty() || !chosen.iter().all(is_convincing) || rest.could_hold_a_grid(size) {
        return None;
    }
    for window in &chosen {
        if let Some(rival) = windows
            .iter()
            .find(|other| other.overlaps(window) && is_rival(other, window, &rest))
        {
            let [first, second] = [window, rival].map(|window| window.name(table, reading));
            let cause = format!(
                "the grid could be {first} or {second}; say --range {first} or --range {second}"
            );
            return Some(Err(table.rows[window.rows.start].error(cause)));
        }
    }
    let cells = table
        .rows
        .iter()
        .enumerate()
        .flat_map(|(index, row)| row.placed_cells().map(move |cell| (index, cell)));
    let left_out =
        cells.filter(|&(index, (_, column, _))| rest.get((index, column)) != Cell::Empty);
    reading.leave_out_cells(left_out.map(|(_, cell)| cell));
    chosen.sort_by_key(|window| (window.rows.start, window.columns.start));
    Some(Ok(chosen))
}

/// Whether `other` is about as good a reading as `chosen`. `rest` holds what the choice leaves out.
fn is_rival(other: &Window, chosen: &Window, rest: &Sheet) -> bool {
    let is_elsewhere = (&other.rows, &other.columns) != (&chosen.rows, &chosen.columns);
    let has_the_same_cells = other.covered == chosen.covered && other.is_set_apart && is_elsewhere;
    match (other.faults, rest.data_in(other)) {
        _ if chosen.has_one_solution && !other.has_one_solution => false,
        (0, 0) => has_the_same_cells,
        (0, _) => 4 * other.covered >= 3 * chosen.covered,
        (_, 0) => false,
        (_, _) => other.covered > chosen.covered,
    }
}
