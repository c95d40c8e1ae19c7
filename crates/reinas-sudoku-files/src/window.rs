//! Finding a grid on a sheet, where a blank and the margin are both empty cells.
//!
//! The givens fix the grid unless a row or column at its edge has none. Then it could lie in several
//! places, and only one where no two givens clash is taken, if there is just one.

use std::ops::Range;

use reinas_grid::Shape;
use reinas_tables::CellRange;
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::CellOrder;
use reinas_tables::shape::{Row, Table, has_word, whole_number};

use crate::meaning::{self, check_rows};
use crate::options::Options;

/// If the givens span one of these sizes, it is taken as the size of the grid.
pub(crate) const USUAL_SIZES: [usize; 6] = [4, 6, 9, 12, 16, 25];
pub(crate) const SAY_WHERE: &str =
    "if some are no part of the grid, say where it lies with --range";
/// The most empty rows between grids that follow one another evenly.
const WIDEST_GAP: usize = 3;

/// Drops the words to the right of the grid, if an empty column separates them from it.
pub(crate) fn drop_notes(table: &mut Table, reading: &mut Reading) {
    let first_word = |row: &Row| {
        row.cells().position(has_word).filter(|&column| {
            row.filled()
                .is_some_and(|filled| column > filled.start || column > 4)
        })
    };
    let Some(column) = table
        .rows
        .iter()
        .filter_map(first_word)
        .min()
        .filter(|&column| column > 4)
    else {
        return;
    };
    let has_numbers = |row: &Row| {
        row.cells()
            .skip(column)
            .filter(|cell| whole_number(cell).is_some())
            .nth(1)
            .is_some()
    };
    let is_apart = table.rows.iter().all(|row| {
        row.cell(column - 1).is_empty()
            && whole_number(row.cell(column)).is_none()
            && !has_numbers(row)
    });
    if is_apart && table.check_alignment().is_ok() {
        let notes = table
            .rows
            .iter()
            .flat_map(|row| row.placed_cells().skip(column));
        reading.leave_out_cells(notes);
        table.keep_columns(0..column);
    }
}

/// The grids that all the filled cells of `table` make together.
pub(crate) fn grids_of_all_cells(
    table: &Table,
    options: &Options,
    reading: &mut Reading,
) -> Result<Vec<Table>> {
    let table = &without_spacers(table, reading)?;
    let width = table.width();
    let chunks = |rows: &[Row], size: usize| {
        rows.chunks(size)
            .map(|rows| table.with_rows(rows.to_vec()))
            .collect()
    };
    let (Some(rows), Some(columns)) = (table.filled_rows(), table.filled_columns()) else {
        // With no given, only an exact fit is a grid and not a margin.
        let is_grid = check_rows(&table.rows, width).is_ok()
            && !reading.is_sheet
            && table.rows.len() == width;
        return Ok(if is_grid {
            chunks(&table.rows, width)
        } else {
            Vec::new()
        });
    };
    let mut solid = table.with_rows(
        table
            .rows
            .iter()
            .filter(|row| !row.is_blank())
            .cloned()
            .collect(),
    );
    if !solid.has_holes() && solid.rows.len() >= columns.len().min(4) && columns.len() >= 4 {
        solid.trim();
        check_rows(&solid.rows, solid.width())?;
        return Ok(chunks(&solid.rows, solid.width()));
    }

    locate(table, rows, columns, options, reading)
}

/// Finds the grids whose givens span `rows` and `columns`, where blanks are empty cells.
fn locate(
    table: &Table,
    rows: Range<usize>,
    columns: Range<usize>,
    options: &Options,
    reading: &mut Reading,
) -> Result<Vec<Table>> {
    let width = table.width();
    let size = options.shape.map_or_else(
        || size(table, rows.len(), columns.len(), reading),
        Shape::size,
    );
    let fits = |start: usize, room: usize| reading.is_sheet || start + size <= room;
    let lefts: Vec<_> = (columns.end.saturating_sub(size)..=columns.start)
        .filter(|&left| fits(left, width))
        .collect();

    let layouts = tops(table, size)
        .into_iter()
        .filter(|tops| tops.last().is_some_and(|&top| fits(top, table.rows.len())));
    let mut places: Vec<_> = layouts
        .flat_map(|tops| lefts.iter().map(move |&left| (tops.clone(), left)))
        .collect();
    let first = &table.rows[rows.start];
    if places.is_empty() || Shape::for_size(size).is_none() {
        let spanned = if fits(columns.start, width) && rows.len() > size {
            columns.len().max(size)
        } else {
            width
        };
        return Err(first.error(format!(
            "{} rows of {spanned} cells are not a Sudoku grid; {SAY_WHERE}",
            if reading.is_sheet {
                rows.len()
            } else {
                table.rows.len()
            }
        )));
    }

    if places.len() > 1 {
        places.retain(|(tops, left)| {
            let grids = cut(table, tops, *left, size);
            grids.iter().all(|grid| is_sound(grid, options, reading))
        });
        if places.len() != 1 {
            return Err(first.error("an edge of the grid has no given, so it is not clear where it lies; write 0 or . in its empty corners, or say --range"));
        }
        reading
            .remark("an edge of the grid has no given, so it is placed where no two givens clash");
    }
    let (tops, left) = &places[0];
    Ok(cut(table, tops, *left, size))
}

/// Cuts out the grids of `size` that start in the rows `tops` and in the column `left`.
pub(crate) fn cut(table: &Table, tops: &[usize], left: usize, size: usize) -> Vec<Table> {
    let row = |index: usize| {
        let last = &table.rows[table.rows.len() - 1];
        let mut row = match table.rows.get(index) {
            Some(row) => row.part(left..left + size),
            None => Row::new(last.line + index + 1 - table.rows.len(), [""; 0]),
        };
        row.skipped = left;
        row.pad(size);
        row
    };
    tops.iter()
        .map(|&top| table.with_rows((top..top + size).map(row).collect()))
        .collect()
}

/// Whether `grid` reads as a puzzle in which no two givens clash.
fn is_sound(grid: &Table, options: &Options, reading: &Reading) -> bool {
    meaning::of_grid(grid, &CellOrder::default(), options, &mut reading.clone())
        .is_ok_and(|entry| entry.clash().is_none())
}

fn largest_digit(table: &Table) -> usize {
    table.cells().filter_map(whole_number).max().unwrap_or(0)
}

/// Infers the size of the grids whose givens span `height` rows and `width` columns.
fn size(table: &Table, height: usize, width: usize, reading: &Reading) -> usize {
    // A number that is too large for a grid that the givens fill exactly is a typing slip.
    if height == width
        && USUAL_SIZES.contains(&width)
        && table
            .cells()
            .filter_map(whole_number)
            .filter(|&digit| digit > width)
            .count()
            == 1
    {
        return width;
    }
    let is_stack = height > width + 2 && height > table.width();
    let span = if is_stack { width } else { width.max(height) };
    let largest = largest_digit(table);
    let extent = table.width();
    let is_exact = !reading.is_sheet
        && Shape::for_size(extent).is_some()
        && table.rows.len().is_multiple_of(extent);
    let givens = table.cells().filter(|cell| !cell.is_empty()).count();
    let is_spanned = USUAL_SIZES.contains(&span)
        && largest <= span
        && width.min(height) + 1 >= span
        && givens >= span;
    let is_corner_of_classic = is_exact
        && extent == 9
        && table
            .filled_columns()
            .is_some_and(|columns| columns.start == 0);
    if is_exact
        && (!is_spanned || is_corner_of_classic)
        && (extent == 9 || largest > 9 || span > 9 || extent < 9)
    {
        return extent;
    }
    let mut sizes = (span..=span + 2).filter(|&size| Shape::for_size(size).is_some());
    sizes
        .clone()
        .find(|&size| size >= largest)
        .or(sizes.next())
        .unwrap_or(extent)
}

/// The ways in which grids of `size` can cover the filled rows, each as the first row of every grid.
fn tops(table: &Table, size: usize) -> Vec<Vec<usize>> {
    let Some(filled) = table.filled_rows() else {
        return Vec::new();
    };
    let mut pieces = Vec::new();
    let mut start = 0;
    for run in table.rows.chunk_by(|a, b| a.is_blank() == b.is_blank()) {
        if !run[0].is_blank() {
            pieces.push(start..start + run.len());
        }
        start += run.len();
    }
    if pieces.iter().all(|piece| piece.len() == size) {
        return vec![pieces.iter().map(|piece| piece.start).collect()];
    }

    let mut layouts = Vec::new();
    for first in filled.start.saturating_sub(size - 1)..=filled.start {
        for period in size..=size + WIDEST_GAP {
            let tops: Vec<_> = (first..filled.end).step_by(period).collect();
            let covers = filled
                .clone()
                .all(|row| table.rows[row].is_blank() || (row - first) % period < size);
            // Each grid must be nearly full of rows, so that one grid is not cut into two
            // half-empty ones.
            let is_used = |&top: &usize| {
                table
                    .rows
                    .iter()
                    .skip(top)
                    .take(size)
                    .filter(|row| !row.is_blank())
                    .count()
                    + 2
                    >= size
            };
            if covers && (tops.len() == 1 || tops.iter().all(is_used)) && !layouts.contains(&tops) {
                layouts.push(tops);
            }
        }
    }
    layouts
}

/// Removes the empty rows and columns with which people set the boxes apart.
fn without_spacers(table: &Table, reading: &mut Reading) -> Result<Table> {
    let (Some(rows), Some(columns)) = (table.filled_rows(), table.filled_columns()) else {
        return Ok(table.clone());
    };
    let is_empty_column = |column: usize| {
        table
            .rows
            .iter()
            .all(|row| row.cell(columns.start + column).is_empty())
    };
    let size = largest_digit(table);
    let Some(shape) = Shape::for_size(size) else {
        return Ok(table.clone());
    };
    let spacers = |side: usize| (side..size + size / side - 1).step_by(side + 1);
    let mut kept = table.clone();
    if columns.len() == size + shape.box_rows() - 1
        && spacers(shape.box_columns()).all(is_empty_column)
    {
        for row in &mut kept.rows {
            let is_cell = |&(column, _): &(usize, &str)| {
                !spacers(shape.box_columns()).any(|spacer| columns.start + spacer == column)
            };
            *row = Row::new(
                row.line,
                row.cells()
                    .enumerate()
                    .filter(is_cell)
                    .map(|(_, cell)| cell),
            );
        }
    }
    if rows.len() == size + shape.box_columns() - 1
        && spacers(shape.box_rows()).all(|row| table.rows[rows.start + row].is_blank())
    {
        for spacer in spacers(shape.box_rows()).rev() {
            kept.rows.remove(rows.start + spacer);
        }
    }
    if (kept.rows.len(), kept.width()) != (table.rows.len(), table.width()) {
        let lines = table.rows[rows.start].line..table.rows[rows.end - 1].line + 1;
        reading.take_range(&CellRange::new(lines, columns))?;
        reading.remark("the empty lines between the boxes are left out");
    }
    Ok(kept)
}
