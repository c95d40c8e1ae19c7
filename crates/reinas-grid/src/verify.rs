//! The verifier. It shares no search code with any solver.

use crate::grid::Grid;
use crate::puzzle::Puzzle;
use crate::shape::Shape;
use crate::violation::Violation;

/// Checks that `grid` solves `puzzle`.
///
/// ```
/// use reinas_grid::verify;
///
/// let puzzle = "1..4 ..1. .1.. 4..1".parse()?;
/// assert!(verify(&puzzle, &"1234 3412 2143 4321".parse()?).is_ok());
/// assert!(verify(&puzzle, &"1234 3412 2143 4231".parse()?).is_err());
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn verify(puzzle: &Puzzle, grid: &Grid) -> Result<(), Violation> {
    let shape = puzzle.shape();
    if grid.shape != shape {
        return Err(Violation::WrongShape);
    }
    // Each rule has a quick test that passes a solution, and a slow one that names the fault.
    if puzzle.marks().is_some() || !fills_around_givens(puzzle.givens(), grid) {
        for (cell, &digit) in grid.cells.iter().enumerate() {
            if digit == 0 {
                return Err(Violation::Blank(shape.square(cell)));
            } else if !puzzle.allowed(cell).contains(digit.into()) {
                return Err(Violation::RuledOut(shape.square(cell)));
            }
        }
    }
    // With constant sides the loops unroll, which batches of 9x9 puzzles notice.
    let is_complete = if shape == Shape::CLASSIC {
        units_are_complete(&grid.cells, 3, 3)
    } else {
        units_are_complete(&grid.cells, shape.box_rows(), shape.box_columns())
    };
    if is_complete {
        return Ok(());
    }
    let (a, b) = grid
        .clashes()
        .next()
        .expect("a full unit that lacks a digit holds another twice");
    Err(Violation::Clash(shape.square(a), shape.square(b)))
}

/// Says whether `grid` is full and keeps the givens. It has no early exit, so that it vectorises.
fn fills_around_givens(givens: &Grid, grid: &Grid) -> bool {
    let mut all = true;
    for (&given, &digit) in givens.cells.iter().zip(&grid.cells) {
        all &= (digit != 0) & ((given == 0) | (given == digit));
    }
    all
}

/// Whether every row, column and box holds every digit. Sets of digits are bits.
#[inline(always)]
fn units_are_complete(cells: &[u8], box_rows: usize, box_columns: usize) -> bool {
    let size = box_rows * box_columns;
    let mut in_every_unit = u64::MAX;
    let mut in_column = [0; Shape::MAX_SIZE];
    for band in cells[..size * size].chunks_exact(size * box_rows) {
        let mut in_box = [0; Shape::MAX_SIZE.isqrt()];
        for row in band.chunks_exact(size) {
            let mut in_row = 0;
            for (column, &digit) in row.iter().enumerate() {
                in_row |= 1 << digit;
                in_column[column] |= 1 << digit;
                in_box[column / box_columns] |= 1 << digit;
            }
            in_every_unit &= in_row;
        }
        // A band has as many boxes as a box has rows.
        for digits in &in_box[..box_rows] {
            in_every_unit &= digits;
        }
    }
    for digits in &in_column[..size] {
        in_every_unit &= digits;
    }
    in_every_unit.count_ones() as usize == size
}

/// Passes a solver's answer through the verifier. A failure is a bug here, and must never reach the user as a solution.
#[doc(hidden)]
#[inline]
pub fn verified(puzzle: &Puzzle, grid: Grid) -> Grid {
    if let Err(violation) = verify(puzzle, &grid) {
        panic!("a solver produced a wrong grid: {violation}");
    }
    grid
}
