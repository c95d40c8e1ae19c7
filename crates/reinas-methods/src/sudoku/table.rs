//! The table of methods for Sudoku.
//!
//! Each tree search has a file in `tree_searches/`. The local searches come from the table in
//! reinas-sudoku, so a new one needs nothing here.

use std::sync::LazyLock;

use reinas_core::{Error, Outcome, options};
use reinas_grid::{Grid, Puzzle};
use reinas_sudoku::exact::{Solutions, count_batch};
use reinas_sudoku::local::SudokuLocalSearch;

use super::tree_searches::{backtracking, dlx, forward_checking, mac, mrv};
use crate::call::Call;
use crate::method::{Family, Method};
use crate::table::{BuiltIn, Table};

impl BuiltIn for Puzzle {
    fn methods() -> &'static Table<Self> {
        static TABLE: LazyLock<Table<Puzzle>> = LazyLock::new(table);
        &TABLE
    }
}

fn table() -> Table<Puzzle> {
    let systematic = [
        auto(),
        backtracking::row(),
        forward_checking::row(),
        mrv::row(),
        mac::row(),
        dlx::row(),
    ];
    let local = SudokuLocalSearch::ALL.iter().map(local_search);
    Table::of_built_in(systematic.into_iter().chain(local))
}

fn auto() -> Method<Puzzle> {
    Method::new("auto", "the exact solver", Family::Fast, |puzzle, call| {
        Ok(solve_exactly(&[puzzle], call)?.remove(0))
    })
    .with_batch(solve_exactly)
    .with_list(dlx::list)
    .with_option(options::kernel())
}

fn solve_exactly(puzzles: &[&Puzzle], call: &mut Call<'_>) -> Result<Vec<Outcome<Grid>>, Error> {
    let counts = count_batch(puzzles, 1, call.engine()?.kernel(), &call.budget)?;
    Ok(counts.into_iter().map(Solutions::into_solution).collect())
}

fn local_search(search: &'static SudokuLocalSearch) -> Method<Puzzle> {
    let solve = |puzzle: &Puzzle, call: &mut Call<'_>| {
        search.solve(
            puzzle,
            &call.settings,
            &mut call.rng,
            &call.budget,
            &mut *call.observer,
        )
    };
    Method::described(search.description(), Family::Local, solve).with_options(search.options())
}
