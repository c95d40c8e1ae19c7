use reinas_core::{Board, Error, Outcome, Placement, Status};
use reinas_exact::classical::{Queens, Search, backtracking, bfs, dfs, forward_checking, iddfs};
use reinas_exact::construct;
use reinas_stochastic::{Method as Local, Options};

use super::Family::{self, Fast, Tree};
use super::{Call, Method, auto};

/// A row for a lazy search, which serves for both the first solution and all.
macro_rules! tree_search {
    ($name:literal, $description:literal, |$board:ident, $call:ident| $search:expr) => {
        Method::new($name, $description, Tree, |$board, $call| {
            Ok($search.first_solution())
        })
        .enumerating(|$board, $call, show| Ok(list($search, show)))
    };
}

const RESTARTING: &[&str] = &["restarts", "max-steps"];

/// The methods of `reinas solve`.
pub static QUEENS: &[Method<Board, Placement>] = &[
    Method::new(
        "auto",
        "the construction on an empty board; else min-conflicts, then a complete search",
        Fast,
        auto::solve,
    )
    .enumerating(auto::list),
    tree_search!(
        "backtracking",
        "column by column, retreating at a dead end",
        |board, call| backtracking(board, call.budget, call.observer)
    ),
    tree_search!(
        "forward-checking",
        "backtracking that retreats once any later column has no row",
        |board, call| forward_checking(board, call.budget, call.observer)
    ),
    tree_search!(
        "bfs",
        "breadth-first search, with a queue",
        |board, call| bfs(Queens::new(board), call.budget, call.observer)
    ),
    tree_search!(
        "dfs",
        "depth-first search, with a stack",
        |board, call| dfs(Queens::new(board), call.budget, call.observer)
    ),
    tree_search!("iddfs", "iterative deepening", |board, call| iddfs(
        Queens::new(board),
        call.settings.depth_limit,
        call.budget,
        call.observer
    ))
    .accepting(&["depth-limit"]),
    Method::new(
        "construct",
        "the closed form, for empty boards",
        Fast,
        closed_form,
    ),
    Method::new(
        "random-sampling",
        "the best of 1000 random states",
        Family::Local,
        |board, call| local(board, Local::RandomSampling, call),
    )
    .accepting(RESTARTING),
    Method::new(
        "hill-climbing",
        "steepest descent with sideways moves and restarts",
        Family::Local,
        |board, call| local(board, Local::HillClimbing, call),
    )
    .accepting(&["sideways", "restarts", "max-steps"]),
    Method::new(
        "kick",
        "always the best move, and a random one every N",
        Family::Local,
        |board, call| local(board, Local::Kick, call),
    )
    .accepting(RESTARTING),
    Method::new(
        "annealing",
        "simulated annealing",
        Family::Local,
        |board, call| local(board, Local::Annealing, call),
    )
    .accepting(RESTARTING),
    Method::new(
        "min-conflicts",
        "a greedy start and repair, in linear time",
        Family::Local,
        |board, call| local(board, Local::MinConflicts, call),
    )
    .accepting(RESTARTING),
];

pub(super) fn list(
    mut search: impl Search<Item = Placement>,
    show: &mut dyn FnMut(Placement) -> bool,
) -> Outcome<u128> {
    let mut count = 0;
    search.all(|solution| {
        count += 1;
        show(solution)
    });
    Outcome::new(
        search
            .stop_reason()
            .map_or(Status::Counted, Status::Stopped),
        Some(count),
        search.stats(),
        search.elapsed(),
    )
}

fn local(board: &Board, method: Local, call: Call<'_>) -> Result<Outcome<Placement>, Error> {
    let settings = call.settings;
    let options = settings
        .sideways
        .into_iter()
        .fold(Options::default(), Options::with_sideways);
    let options = settings
        .restarts
        .into_iter()
        .fold(options, Options::with_restarts);
    let options = settings
        .max_steps
        .into_iter()
        .fold(options, Options::with_max_steps);
    reinas_stochastic::search(
        board,
        method,
        &options,
        call.rng,
        call.budget,
        call.observer,
    )
}

fn closed_form(board: &Board, call: Call<'_>) -> Result<Outcome<Placement>, Error> {
    if board.is_constrained() {
        return Err(Error::Invalid(
            "the construction takes no given queens or blocked squares; use --method auto".into(),
        ));
    }
    construct(board.size(), call.budget)
}
