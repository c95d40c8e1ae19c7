//! Reading a table in which every cell is data: a range that the user has picked, or an array.

use reinas_grid::Shape;
use reinas_tables::Format;
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::CellOrder;
use reinas_tables::shape::{Row, Table, frame};

use crate::cell_lists::Triples;
use crate::entry::Entry;
use crate::meaning;
use crate::notation::blank_as_dot;
use crate::options::Options;

/// Whether a row of this width can only be a whole puzzle, since no grid is so wide.
pub(crate) fn is_width_of_a_puzzle(width: usize) -> bool {
    width > Shape::MAX_SIZE + 1
}

/// The puzzles of `table`. Its shape says whether it is a list of givens, a puzzle in each row, or
/// grids one below the other.
pub(crate) fn puzzles(
    mut table: Table,
    options: &Options,
    reading: &mut Reading,
) -> Vec<Result<Entry>> {
    let order = match reading.says(Format::Labelled) {
        true => frame::strip(&mut table, reading),
        false => Ok(CellOrder::default()),
    };
    let order = match order.and_then(|order| {
        reading
            .take_rows(&table.rows, table.separator)
            .map(|()| order)
    }) {
        Ok(order) => order,
        Err(error) => return vec![Err(error)],
    };
    let width = table.width();
    // A square is a grid, even if its givens fill only three columns.
    if let Some(triples) = Triples::filling(&table).filter(|_| table.rows.len() != width) {
        return vec![triples.read(&table, options, reading)];
    }
    let with_dots = |row: &Row| {
        let mut dotted = Row::new(row.line, row.cells().map(blank_as_dot));
        dotted.skipped = row.skipped;
        dotted
    };
    let is_small_puzzles = [16, 36].contains(&width)
        && (table.rows.len() != width || reading.says(Format::Lines))
        && !reading.says(Format::Grid);
    if is_width_of_a_puzzle(width) || is_small_puzzles {
        let rows = table.rows.iter().filter(|row| !row.is_blank());
        return rows
            .map(|row| meaning::of_line(&with_dots(row), table.separator, options, reading))
            .collect();
    }
    if let Err(error) = meaning::check_rows(&table.rows, width) {
        return vec![Err(error)];
    }
    let grid = |rows: &[Row]| table.with_rows(rows.iter().map(with_dots).collect());
    table
        .rows
        .chunks(width)
        .map(|rows| meaning::of_grid(&grid(rows), &order, options, reading))
        .collect()
}
