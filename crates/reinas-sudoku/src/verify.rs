//! The verifier. It shares no search code with any solver.

use reinas_core::Square;

use crate::{Grid, Puzzle, Shape};

/// A rule that a grid breaks. Rows and columns count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Violation {
    /// The grid's boxes are not the puzzle's.
    #[error("the grid and the puzzle differ in shape")]
    WrongShape,
    /// A cell is blank.
    #[error("cell {0} is blank")]
    Blank(Square),
    /// A cell differs from its given, or holds a digit that the pencil marks rule out.
    #[error("cell {0} holds a digit that the puzzle rules out")]
    RuledOut(Square),
    /// Two cells of a row, column or box are equal.
    #[error("cells {0} and {1} hold the same digit")]
    Clash(Square, Square),
}

/// Checks that `grid` solves `puzzle`.
pub fn verify(puzzle: &Puzzle, grid: &Grid) -> Result<(), Violation> {
    let shape = puzzle.shape();
    if grid.shape != shape {
        return Err(Violation::WrongShape);
    }
    let keeps_givens = puzzle
        .givens()
        .cells
        .iter()
        .zip(&grid.cells)
        .fold(true, |all, (&given, &digit)| {
            all & (digit != 0) & ((given == 0) | (given == digit))
        });
    if (!keeps_givens || puzzle.marks().is_some())
        && let Some(cell) = (0..shape.cell_count())
            .find(|&cell| !puzzle.allowed(cell).contains(grid.cells[cell].into()))
    {
        let square = shape.square(cell);
        return Err(if grid.cells[cell] == 0 {
            Violation::Blank(square)
        } else {
            Violation::RuledOut(square)
        });
    }
    // With constant sides the loops unroll, which batches of 9x9 puzzles notice.
    let complete = if shape == Shape::CLASSIC {
        units_are_complete(&grid.cells, 3, 3)
    } else {
        units_are_complete(&grid.cells, shape.box_rows(), shape.box_columns())
    };
    let clash = (!complete).then(|| grid.clashes().next()).flatten();
    clash.map_or(Ok(()), |(a, b)| {
        Err(Violation::Clash(shape.square(a), shape.square(b)))
    })
}

#[inline(always)]
fn units_are_complete(cells: &[u8], box_rows: usize, box_columns: usize) -> bool {
    let size = box_rows * box_columns;
    let mut in_every_unit = u64::MAX;
    let mut in_column = [0; Shape::MAX_SIZE];
    for band in cells[..size * size].chunks_exact(size * box_rows) {
        let mut in_box = [0; 6];
        for row in band.chunks_exact(size) {
            let mut in_row = 0;
            for (column, &digit) in row.iter().enumerate() {
                in_row |= 1 << digit;
                in_column[column] |= 1 << digit;
                in_box[column / box_columns] |= 1 << digit;
            }
            in_every_unit &= in_row;
        }
        in_every_unit = in_box[..box_rows]
            .iter()
            .fold(in_every_unit, |all, digits| all & digits);
    }
    in_column[..size]
        .iter()
        .fold(in_every_unit, |all, digits| all & digits)
        .count_ones() as usize
        == size
}

/// Passes a solver's answer through the verifier. A failure is a bug here, and must never reach the user as a solution.
pub(crate) fn verified(puzzle: &Puzzle, grid: Grid) -> Grid {
    if let Err(violation) = verify(puzzle, &grid) {
        panic!("a solver produced a wrong grid: {violation}");
    }
    grid
}
