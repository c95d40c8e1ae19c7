//! The methods for Sudoku. A new one is one row of [`table`].

use std::sync::LazyLock;

use reinas_core::{Error, Outcome};
use reinas_exact::classical::constraints::{self, Strategy};
use reinas_sudoku::exact::{Solutions, count_batch};
use reinas_sudoku::local::{Method as Local, Options, search};
use reinas_sudoku::{Grid, Puzzle, verify};

use super::model::Blanks;
use crate::call::Call;
use crate::choices::{self, Names};
use crate::method::{Family, Method};
use crate::options::{self, Declaration};
use crate::problem::{Problem, fault};
use crate::table::{BuiltIn, Table};
use crate::teaching::sudoku as taught;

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

const FILLS_FORCED_CELLS: Names<bool> = &[("fill", true), ("leave", false)];

fn table() -> Table<Puzzle> {
    let [schedule, temperature, cooling] = choices::annealing();
    let annealing = [
        schedule.with_known_default("geometric"),
        temperature.with_known_default(Options::DEFAULT_TEMPERATURE),
        cooling.with_known_default(Options::DEFAULT_COOLING),
    ];
    Table::of_built_in([
        Method::new("auto", "the exact solver", Family::Fast, |puzzle, call| {
            Ok(solve_exactly(&[puzzle], call)?.remove(0))
        })
        .with_batch(solve_exactly)
        .with_list(dancing_links)
        .with_option(options::kernel()),
        Method::tree_search(
            "backtracking",
            "cell by cell, retreating at a dead end",
            |puzzle, call| constraint_search(puzzle, Strategy::BACKTRACKING, call),
        )
        .taught_as(taught::BACKTRACKING),
        Method::tree_search(
            "forward-checking",
            "backtracking that retreats once any cell has no digit",
            |puzzle, call| constraint_search(puzzle, Strategy::FORWARD_CHECKING, call),
        )
        .taught_as(taught::FORWARD_CHECKING)
        .with_option(choices::values()),
        Method::tree_search(
            "mrv",
            "forward checking on the cell with the fewest digits",
            |puzzle, call| constraint_search(puzzle, Strategy::MRV, call),
        )
        .taught_as(taught::MRV)
        .with_option(choices::values()),
        Method::tree_search(
            "mac",
            "backtracking that maintains arc consistency",
            |puzzle, call| constraint_search(puzzle, Strategy::MAC, call),
        )
        .taught_as(taught::MAC)
        .with_option(choices::values()),
        Method::tree_search("dlx", "Algorithm X on dancing links", dancing_links)
            .taught_as(taught::DLX),
        local_search("swap", "improving swaps within a block", Local::Swap).taught_as(taught::SWAP),
        local_search(
            "dp",
            "the best permutation of each block, by subset DP",
            Local::Dp,
        )
        .taught_as(taught::DP),
        local_search(
            "weighted-dp",
            "the block move with constraint weights",
            Local::WeightedDp,
        )
        .taught_as(taught::WEIGHTED_DP)
        .with_option(choices::declare(
            "forced-cells",
            FILLS_FORCED_CELLS,
            "Whether weighted-dp first fills the naked and hidden singles",
        )),
        local_search(
            "annealing",
            "simulated annealing over swaps within a block",
            Local::Annealing,
        )
        .taught_as(taught::ANNEALING)
        .with_options(annealing),
    ])
}

fn constraint_search(
    puzzle: Puzzle,
    strategy: Strategy,
    call: Call<'_>,
) -> Result<crate::Solutions<'_, Grid>, Error> {
    let strategy = choices::with_values(strategy, &call)?;
    Ok(crate::Solutions::new(constraints::search(
        Blanks::new(puzzle),
        strategy,
        &call.budget,
        call.observer,
    )))
}

fn dancing_links(puzzle: Puzzle, call: Call<'_>) -> Result<crate::Solutions<'_, Grid>, Error> {
    Ok(crate::Solutions::new(constraints::dlx(
        Blanks::new(puzzle),
        &call.budget,
        call.observer,
    )))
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
        let mut options = Options::default()
            .with_max_steps(call.option("max-steps")?)
            .with_given_penalty(call.option("given-penalty")?)
            .with_forced_cells_filled(
                choices::chosen(call, "forced-cells", FILLS_FORCED_CELLS)?.unwrap_or(true),
            );
        if let Some(cooling) =
            choices::cooling(call, Options::DEFAULT_TEMPERATURE, Options::DEFAULT_COOLING)?
        {
            options = options.with_cooling(cooling);
        }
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
