//! The table of methods for weighted boards. The classical ones describe themselves in reinas-exact.

use std::sync::LazyLock;

use reinas_core::{Error, Outcome, Placement, options};
use reinas_exact::branch_and_bound::{BEST_FIRST, BRUTE_FORCE, brute_force};
use reinas_weighted::optimize;

use super::best_first;
use super::board::WeightedBoard;
use crate::call::Call;
use crate::method::{Family, Method};
use crate::table::{BuiltIn, Table};
use crate::threads::engine_for;

impl BuiltIn for WeightedBoard {
    fn methods() -> &'static Table<Self> {
        static TABLE: LazyLock<Table<WeightedBoard>> = LazyLock::new(table);
        &TABLE
    }
}

fn table() -> Table<WeightedBoard> {
    Table::of_built_in([
        Method::new(
            "auto",
            "vectorised Lagrangian branch and bound on all cores",
            Family::Fast,
            auto,
        )
        .with_option(options::kernel()),
        Method::described(&BEST_FIRST, Family::Tree, best_first::solve),
        Method::described(&BRUTE_FORCE, Family::Tree, price_every_solution),
    ])
}

fn auto(board: &WeightedBoard, call: &mut Call<'_>) -> Result<Outcome<Placement>, Error> {
    let engine = engine_for(board.weights.size(), call.engine()?)?;
    optimize(
        &board.objective()?,
        &engine,
        &call.budget,
        &mut *call.observer,
    )
}

fn price_every_solution(
    board: &WeightedBoard,
    call: &mut Call<'_>,
) -> Result<Outcome<Placement>, Error> {
    Ok(brute_force(
        &board.objective()?,
        &call.budget,
        &mut *call.observer,
    ))
}
