//! A Sudoku puzzle as a problem, whose answer is a full grid.

use reinas_core::{Error, Outcome};
use reinas_grid::{Grid, Puzzle, verify};

use crate::problem::{Problem, fault};

impl Problem for Puzzle {
    type Answer = Grid;

    fn answer_length(&self) -> usize {
        self.shape().cell_count()
    }

    fn check(&self, outcome: &Outcome<Grid>) -> Result<(), Error> {
        let grid = outcome
            .value
            .as_ref()
            .ok_or_else(|| fault("there is no grid"))?;
        verify(self, grid).map_err(fault)
    }
}
