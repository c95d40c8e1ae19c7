//! The methods for Sudoku. A new one is one row of [`table`].

use std::sync::LazyLock;

use reinas_core::{Error, Outcome};
use reinas_sudoku::exact::{Solutions, count_batch};
use reinas_sudoku::local::{Method as Local, Options, search};
use reinas_sudoku::{Grid, Puzzle, verify};

use crate::call::Call;
use crate::method::{Family, Method};
use crate::options::{self, Declaration};
use crate::problem::{Problem, fault};
use crate::table::{BuiltIn, Table};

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

impl BuiltIn for Puzzle {
    fn methods() -> &'static Table<Self> {
        static TABLE: LazyLock<Table<Puzzle>> = LazyLock::new(table);
        &TABLE
    }
}

fn table() -> Table<Puzzle> {
    Table::of_built_in([
        Method::new("auto", "the exact solver", Family::Fast, |puzzle, call| {
            Ok(solve_exactly(&[puzzle], call)?.remove(0))
        })
        .with_batch(solve_exactly)
        .with_option(options::kernel()),
        local_search("swap", "improving swaps within a block", Local::Swap),
        local_search(
            "dp",
            "the best permutation of each block, by subset DP",
            Local::Dp,
        ),
        local_search(
            "weighted-dp",
            "the block move with constraint weights",
            Local::WeightedDp,
        ),
    ])
}

fn solve_exactly(puzzles: &[&Puzzle], call: &mut Call<'_>) -> Result<Vec<Outcome<Grid>>, Error> {
    let counts = count_batch(puzzles, 1, call.engine()?.kernel(), &call.budget)?;
    Ok(counts.into_iter().map(Solutions::into_solution).collect())
}

fn local_search(name: &'static str, description: &'static str, method: Local) -> Method<Puzzle> {
    let max_steps = Declaration::integer("max-steps", 0..=u64::MAX, "Steps of a local search")
        .with_known_default(Options::DEFAULT_MAX_STEPS);
    let given_penalty = Declaration::integer(
        "given-penalty",
        1..=u32::MAX.into(),
        "What a clash with a given adds to the fitness",
    )
    .with_known_default(Options::DEFAULT_GIVEN_PENALTY);
    let solve = move |puzzle: &Puzzle, call: &mut Call<'_>| {
        let options = Options::default()
            .with_max_steps(call.option("max-steps")?)
            .with_given_penalty(call.option("given-penalty")?);
        Ok(search(
            puzzle,
            method,
            &options,
            &mut call.rng,
            &call.budget,
            &mut *call.observer,
        ))
    };
    Method::new(name, description, Family::Local, solve)
        .with_option(max_steps)
        .with_option(given_penalty)
}
