//! The methods that place queens on a board. A new one is one row of [`table`].

mod around;
mod auto;

use std::sync::LazyLock;

use reinas_core::{Board, Error, Outcome, Placement, verify};
use reinas_exact::classical::{Queens, Search, bfs, dfs, iddfs};
use reinas_stochastic::Method as Local;

use crate::call::Call;
use crate::method::{Family, Method};
use crate::options::{self, Declaration};
use crate::problem::{Problem, fault};
use crate::solutions::{Solutions, Unbegun};
use crate::table::{BuiltIn, Table};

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
    let sideways = Declaration::integer(
        "sideways",
        0..=u64::MAX,
        "Equal moves in a row that hill climbing may make",
    )
    .with_known_default(reinas_stochastic::Options::DEFAULT_SIDEWAYS);
    let depth_limit = Declaration::integer(
        "depth-limit",
        0..=usize::MAX as u64,
        "The most queens that iddfs places",
    );
    Table::of_built_in([
        Method::new(
            "auto",
            "the construction on an empty board; else min-conflicts, then a complete search",
            Family::Fast,
            auto::solve,
        )
        .with_list(auto::list)
        .with_option(options::kernel()),
        tree_search(
            "backtracking",
            "column by column, retreating at a dead end",
            |board, call| {
                Ok(within_memory(board, call, |space, call| {
                    Solutions::new(space.backtracking(&call.budget, call.observer))
                }))
            },
        ),
        tree_search(
            "forward-checking",
            "backtracking that retreats once any later column has no row",
            |board, call| {
                Ok(within_memory(board, call, |space, call| {
                    Solutions::new(space.forward_checking(&call.budget, call.observer))
                }))
            },
        ),
        tree_search(
            "bfs",
            "breadth-first search, with a queue",
            |board, call| {
                Ok(within_memory(board, call, |space, call| {
                    Solutions::new(bfs(space, &call.budget, call.observer))
                }))
            },
        )
        .with_out_of_memory_advice(
            "DFS (--method dfs) finds the same solutions in very little memory",
        ),
        tree_search("dfs", "depth-first search, with a stack", |board, call| {
            Ok(within_memory(board, call, |space, call| {
                Solutions::new(dfs(space, &call.budget, call.observer))
            }))
        }),
        tree_search("iddfs", "iterative deepening", |board, call| {
            let depth_limit = call.optional("depth-limit")?;
            Ok(within_memory(board, call, |space, call| {
                Solutions::new(iddfs(space, depth_limit, &call.budget, call.observer))
            }))
        })
        .with_option(depth_limit),
        Method::new(
            "construct",
            "the closed form, for empty boards",
            Family::Fast,
            construct,
        ),
        local_search(
            "random-sampling",
            "the best of 1000 random states",
            Local::RandomSampling,
        ),
        local_search(
            "hill-climbing",
            "steepest descent with sideways moves and restarts",
            Local::HillClimbing,
        )
        .with_option(sideways),
        local_search(
            "kick",
            "always the best move, and a random one every N",
            Local::Kick,
        ),
        local_search("annealing", "simulated annealing", Local::Annealing),
        local_search(
            "min-conflicts",
            "a greedy start and repair, in linear time",
            Local::MinConflicts,
        ),
    ])
}

/// The row of a lazy search, which serves for both the first solution and all.
fn tree_search(
    name: &'static str,
    description: &'static str,
    list: for<'a> fn(Board, Call<'a>) -> Result<Solutions<'a, Placement>, Error>,
) -> Method<Board> {
    let first = move |board: &Board, call: &mut Call<'_>| {
        Ok(list(board.clone(), call.lend())?.first_solution())
    };
    Method::new(name, description, Family::Tree, first).with_list(list)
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

fn local_search(name: &'static str, description: &'static str, method: Local) -> Method<Board> {
    let solve = move |board: &Board, call: &mut Call<'_>| {
        let mut options = call.restart_options()?;
        if let Some(sideways) = call.if_declared("sideways")? {
            options = options.with_sideways(sideways);
        }
        reinas_stochastic::search(
            board,
            method,
            &options,
            &mut call.rng,
            &call.budget,
            &mut *call.observer,
        )
    };
    Method::new(name, description, Family::Local, solve)
        .with_option(options::restarts())
        .with_option(options::max_steps())
}

fn construct(board: &Board, call: &mut Call<'_>) -> Result<Outcome<Placement>, Error> {
    if board.is_constrained() {
        return Err(Error::Invalid(
            "the construction takes no given queens or blocked squares; use --method auto".into(),
        ));
    }
    reinas_exact::construct(board.size(), &call.budget)
}
