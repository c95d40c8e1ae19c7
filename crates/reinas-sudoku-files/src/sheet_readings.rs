//! Choosing between the two readings of a sheet: that all its filled cells belong to grids
//! ([`window`](crate::window)), or that some of them are strays ([`search`]).
//!
//! The first reading stands if it gives a plausible puzzle. Otherwise the second is looked for. If
//! there is none, the first stands after all, since a puzzle may well have a clash or few givens.

use reinas_grid::Shape;
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::CellOrder;
use reinas_tables::shape::{Table, whole_number};

use crate::entry::Entry;
use crate::options::Options;
use crate::window::{SAY_WHERE, USUAL_SIZES, cut, grids_of_all_cells};
use crate::{meaning, search};

/// The grids in a table of delimited cells, without the margins and the strays around them.
pub(crate) fn grids(table: &Table, options: &Options, reading: &mut Reading) -> Result<Vec<Table>> {
    let mut trial = reading.clone();
    let whole = grids_of_all_cells(table, options, &mut trial);
    // Strays make a grid look larger than it is, and never smaller.
    let largest_size = match whole.as_deref() {
        Ok(grids @ [first, _, ..]) if grids.iter().any(is_mostly_margin) => first.rows.len(),
        Ok([first, ..]) if !is_plausible(first, options, &trial) => first.rows.len() - 1,
        Ok(_) => 0,
        Err(_) => Shape::MAX_SIZE,
    };
    let usual = USUAL_SIZES.into_iter().rev().filter_map(Shape::for_size);
    let shapes: Vec<_> = options.shape.map_or(usual.collect(), |shape| vec![shape]);
    let mut shapes = shapes
        .into_iter()
        .filter(|shape| shape.size() <= largest_size);
    if let Some(windows) = shapes.find_map(|shape| search::grids(table, shape, reading)) {
        let cut = |window: &search::Window| {
            cut(
                table,
                &[window.rows.start],
                window.columns.start,
                window.rows.len(),
            )
        };
        return Ok(windows?.iter().flat_map(cut).collect());
    }
    let grids = whole?;
    if let Some(grid) = grids
        .first()
        .filter(|grid| largest_size > 0 && options.shape.is_none() && lacks_its_large_digits(grid))
    {
        let size = grid.rows.len();
        return Err(grid.rows[0].error(format!(
            "the cells span {size}x{size}, but do not use so many digits; {SAY_WHERE}"
        )));
    }
    *reading = trial;
    Ok(grids)
}

/// Whether the cells of `grid` lie in so few of its columns that they are rather a key or a note.
fn is_mostly_margin(grid: &Table) -> bool {
    grid.filled_columns()
        .is_some_and(|columns| 2 * columns.len() < grid.rows.len())
}

/// Whether `grid` has a usual size, uses its digits and has no clash.
fn is_plausible(grid: &Table, options: &Options, reading: &Reading) -> bool {
    let size = grid.rows.len();
    let entry = meaning::of_grid(grid, &CellOrder::default(), options, &mut reading.clone());
    let is_given =
        |entry: &Entry, digit: usize| entry.puzzle.givens().cells().contains(&(digit as u8));
    let is_proper = |entry: Entry| {
        entry.clash().is_none()
            && (1..=size).filter(|&digit| is_given(&entry, digit)).count() + 1 >= size
    };
    USUAL_SIZES.contains(&size) && entry.is_ok_and(is_proper)
}

/// Whether `grid` has as many givens as a puzzle, but lacks the digits that the next smaller usual
/// size has no room for. One such digit may be a typing slip, unless the size is plain to see.
fn lacks_its_large_digits(grid: &Table) -> bool {
    let size = grid.rows.len();
    let Some(smaller) = USUAL_SIZES
        .into_iter()
        .rfind(|&usual| usual < size && size != 9)
    else {
        return false;
    };
    let givens = || grid.cells().filter(|cell| !cell.is_empty());
    let large = givens()
        .filter(|cell| whole_number(cell).is_none_or(|digit| digit > smaller))
        .count();
    let is_spanned = [grid.filled_rows(), grid.filled_columns()]
        .into_iter()
        .flatten()
        .all(|lines| lines.len() == size);
    let needed = if is_spanned || USUAL_SIZES.contains(&size) {
        1
    } else {
        2
    };
    grid.has_holes() && givens().count() > size && large < needed
}
