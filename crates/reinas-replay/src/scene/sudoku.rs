//! The scene of a Sudoku.

use reinas_grid::{Grid, Puzzle};
use reinas_sudoku_files::Style;

use super::{Mark, Scene, Shade};

impl Scene {
    /// A Sudoku with the digits of `grid`, or else the givens alone, in the symbols of `style`.
    /// Cells that clash are shaded.
    pub fn of_sudoku(puzzle: &Puzzle, grid: Option<&Grid>, style: &Style) -> Self {
        let shape = puzzle.shape();
        let grid = grid.unwrap_or(puzzle.givens());
        let mut scene = Self::new(shape.size()).with_boxes(shape.box_rows(), shape.box_columns());
        let digits = grid.cells().iter().zip(puzzle.givens().cells());
        for (cell, (&digit, &given)) in scene.cells.iter_mut().zip(digits) {
            if digit != 0 {
                cell.marks.push(Mark::Symbol {
                    text: style.symbol(digit),
                    is_given: given != 0,
                });
            }
        }
        for clashing in grid.clashes().flat_map(<[usize; 2]>::from) {
            if let Some(cell) = scene.cells.get_mut(clashing) {
                cell.shade = Shade::Clash;
            }
        }
        scene.key = vec!["bold: given".into(), "blue: filled".into()];
        if grid.clashes().next().is_some() {
            scene.key.push("shaded: clash".into());
        }
        scene
    }
}
