//! Pictures of results, as self-contained SVG.

mod document;
mod scene;
mod sheet;
mod tree;

use reinas_core::{Board, Error, Placement, Weights};
use reinas_grid::{Grid, Puzzle};
use reinas_sudoku_files::Style;

use crate::scene::Scene;
pub(crate) use document::STAR;
pub use scene::{MAX_BOARD_SIZE, scene};
pub use sheet::{most_on_a_sheet, sheet};
pub use tree::{MAX_TREE_SIZE, tree};

/// Draws a board with its queens, blocked squares, weights as a heat map, and a line for each attack.
pub fn board(
    title: &str,
    board: &Board,
    placement: Option<&Placement>,
    weights: Option<&Weights>,
) -> Result<String, Error> {
    Error::check_limit("N for a picture", board.size(), MAX_BOARD_SIZE)?;
    Ok(scene(title, &Scene::of_queens(board, placement, weights)))
}

/// Draws `grid`, or else the givens alone, in the symbols of `style`, with givens in bold and clashing cells shaded.
pub fn sudoku(title: &str, puzzle: &Puzzle, grid: Option<&Grid>, style: &Style) -> String {
    scene(title, &Scene::of_sudoku(puzzle, grid, style))
}
