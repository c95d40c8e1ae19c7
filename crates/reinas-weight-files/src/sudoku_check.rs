//! Telling a Sudoku from a table of weights or a list of placements, which are small numbers too.

use reinas_grid::{Grid, Shape};
use reinas_tables::ParseError;

/// Whether `cells` keep the rules as a solved grid or as a puzzle does, which other tables do not by chance.
pub fn is_plainly_sudoku(cells: Vec<u8>) -> bool {
    let size = cells.len().isqrt();
    let blanks = cells.iter().filter(|&&digit| digit == 0).count();
    let is_puzzle = 3 * blanks > cells.len()
        && cells.len() - blanks > size
        && cells.iter().any(|&digit| digit > 1);
    let grid = Shape::for_size(size).and_then(|shape| Grid::new(shape, cells).ok());
    (blanks == 0 || is_puzzle) && grid.is_some_and(|grid| grid.clashes().next().is_none())
}

/// The refusal of a Sudoku that starts on `line`. `remedy` says how to have it read all the same.
pub fn refusal(line: usize, remedy: &str) -> ParseError {
    let cause = format!("this is a Sudoku, which is for `reinas sudoku solve`; {remedy}");
    let mut error = ParseError::at(line, cause);
    error.names_other_kind = true;
    error
}
