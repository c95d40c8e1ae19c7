//! The methods that place queens on a board. A new one is one row of [`table`].

mod auto;
mod local;

use std::sync::LazyLock;

use reinas_core::{Board, Error, Outcome, Placement, verify};
use reinas_exact::classical::constraints::{self, Strategy};
use reinas_exact::classical::{Queens, bfs, dfs, iddfs};

use crate::call::Call;
use crate::choices;
use crate::method::{Family, Method};
use crate::options::{self, Declaration};
use crate::problem::{Problem, fault};
use crate::solutions::{Solutions, Unbegun};
use crate::table::{BuiltIn, Table};
use crate::teaching::tree as taught;

impl Problem for Board {
    type Answer = Placement;

    fn answer_length(&self) -> usize {
        self.size()
    }

    fn check(&self, outcome: &Outcome<Placement>) -> Result<(), Error> {
        let placement = outcome
            .value
            .as_ref()
            .ok_or_else(|| fault("there is no placement"))?;
        verify(self, placement).map_err(fault)
    }
}

impl BuiltIn for Board {
    fn methods() -> &'static Table<Self> {
        static TABLE: LazyLock<Table<Board>> = LazyLock::new(table);
        &TABLE
    }
}

fn table() -> Table<Board> {
    let depth_limit = Declaration::integer(
        "depth-limit",
        0..=usize::MAX as u64,
        "The most queens that iddfs places",
    );
    let systematic = [
        Method::new(
            "auto",
            "the construction on an empty board; else min-conflicts, then a complete search",
            Family::Fast,
            auto::solve,
        )
        .with_list(auto::list)
        .with_option(options::kernel()),
        Method::tree_search(
            "backtracking",
            "column by column, retreating at a dead end",
            |board, call| {
                Ok(within_memory(board, call, |space, call| {
                    Solutions::new(space.backtracking(&call.budget, call.observer))
                }))
            },
        )
        .taught_as(taught::BACKTRACKING),
        Method::tree_search(
            "forward-checking",
            "backtracking that retreats once any later column has no row",
            |board, call| {
                if choices::with_values(Strategy::FORWARD_CHECKING, &call)?
                    != Strategy::FORWARD_CHECKING
                {
                    return constraint_search(board, Strategy::FORWARD_CHECKING, call);
                }
                Ok(within_memory(board, call, |space, call| {
                    Solutions::new(space.forward_checking(&call.budget, call.observer))
                }))
            },
        )
        .taught_as(taught::FORWARD_CHECKING)
        .with_option(choices::values()),
        Method::tree_search(
            "mrv",
            "forward checking on the column with the fewest rows",
            |board, call| constraint_search(board, Strategy::MRV, call),
        )
        .taught_as(taught::MRV)
        .with_option(choices::values()),
        Method::tree_search(
            "mac",
            "backtracking that maintains arc consistency",
            |board, call| constraint_search(board, Strategy::MAC, call),
        )
        .taught_as(taught::MAC)
        .with_option(choices::values()),
        Method::tree_search("dlx", "Algorithm X on dancing links", |board, call| {
            Ok(within_memory(board, call, |space, call| {
                Solutions::new(constraints::dlx(space, &call.budget, call.observer))
            }))
        })
        .taught_as(taught::DLX),
        Method::tree_search(
            "bfs",
            "breadth-first search, with a queue",
            |board, call| {
                Ok(within_memory(board, call, |space, call| {
                    Solutions::new(bfs(space, &call.budget, call.observer))
                }))
            },
        )
        .taught_as(taught::BFS)
        .with_out_of_memory_advice(
            "DFS (--method dfs) finds the same solutions in very little memory",
        ),
        Method::tree_search("dfs", "depth-first search, with a stack", |board, call| {
            Ok(within_memory(board, call, |space, call| {
                Solutions::new(dfs(space, &call.budget, call.observer))
            }))
        })
        .taught_as(taught::DFS),
        Method::tree_search("iddfs", "iterative deepening", |board, call| {
            let depth_limit = call.optional("depth-limit")?;
            Ok(within_memory(board, call, |space, call| {
                Solutions::new(iddfs(space, depth_limit, &call.budget, call.observer))
            }))
        })
        .taught_as(taught::IDDFS)
        .with_option(depth_limit),
        Method::new(
            "construct",
            "the closed form, for empty boards",
            Family::Fast,
            construct,
        ),
    ];
    Table::of_built_in(systematic.into_iter().chain(local::rows()))
}

fn constraint_search(
    board: Board,
    strategy: Strategy,
    call: Call<'_>,
) -> Result<Solutions<'_, Placement>, Error> {
    let strategy = choices::with_values(strategy, &call)?;
    Ok(within_memory(board, call, |space, call| {
        Solutions::new(constraints::search(
            space,
            strategy,
            &call.budget,
            call.observer,
        ))
    }))
}

/// Starts a search on the states of `board`, unless even its open squares, a byte a column, are too much.
fn within_memory<'a>(
    board: Board,
    call: Call<'a>,
    search: impl FnOnce(Queens<'static>, Call<'a>) -> Solutions<'a, Placement>,
) -> Solutions<'a, Placement> {
    match call.budget.start().check_memory(board.size() as u64) {
        Ok(()) => search(Queens::owning(board), call),
        Err(reason) => Solutions::new(Unbegun(reason)),
    }
}

fn construct(board: &Board, call: &mut Call<'_>) -> Result<Outcome<Placement>, Error> {
    if board.is_constrained() {
        return Err(Error::Invalid(
            "the construction takes no given queens or blocked squares; use --method auto".into(),
        ));
    }
    reinas_exact::construct(board.size(), &call.budget)
}
