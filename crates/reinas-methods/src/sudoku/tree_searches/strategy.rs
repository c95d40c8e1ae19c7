//! A strategy of the general backtracking search as a method for Sudoku.

use reinas_constraints::{Strategy, search};
use reinas_core::description::Description;
use reinas_grid::Puzzle;

use super::model::Blanks;
use crate::method::Method;
use crate::solutions::Solutions;

pub(super) fn method(description: &Description, strategy: Strategy) -> Method<Puzzle> {
    Method::described_tree_search(description, move |puzzle, call| {
        let strategy = strategy.with_settings(&call.settings)?;
        let blanks = Blanks::new(puzzle);
        Ok(Solutions::new(search(
            blanks,
            strategy,
            &call.budget,
            call.observer,
        )))
    })
}
