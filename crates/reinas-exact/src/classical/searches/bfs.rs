//! Breadth-first search.

use reinas_core::bookkeeping::Resumed;
use reinas_core::description::{Description, sources};
use reinas_core::{Budget, CodeLine, Observer, Search, pseudocode};

use crate::classical::open_list::Queue;
use crate::classical::open_list_search::{NO_LIMIT, OpenListSearch};
use crate::classical::space::{StateSpace, WORK_OF_A_CHILD};
use crate::classical::tree_search::QueensTreeSearch;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "queue = [the empty board]";
    "while the queue is not empty:", Exhausted: "the queue is empty";
    "    take the state at its front", Enter: "it has waited longest";
    "    if it has N queens:", Goal: "";
    "        report the solution", Solution: "no queen attacks another";
    "    for each safe row of the next column:",
        DeadEnd: "each square of the next column is attacked or ruled out";
    "        add that child at the back", Child: "that row is safe";
};

pub(super) const ROW: QueensTreeSearch = QueensTreeSearch {
    description: Description::new(
        "bfs",
        "breadth-first search, with a queue",
        sources::AIMA_UNINFORMED_SEARCH,
        PSEUDOCODE,
    )
    .with_out_of_memory_advice("DFS (--method dfs) finds the same solutions in very little memory"),
    list: |queens, _, budget, observer| Ok(Box::new(bfs(queens, budget, observer))),
};

/// Lists every goal of `space`, shallowest first. The open list grows as wide as the tree: give the budget a memory limit.
///
/// ```
/// use reinas_core::{Board, Budget};
/// use reinas_exact::classical::{Queens, Search, bfs, dfs};
///
/// let space = Queens::owning(Board::new(8)?);
/// let budget = Budget::unlimited();
/// assert_eq!(bfs(space.clone(), &budget, ()).count_solutions().stats.max_open, 573);
/// assert_eq!(dfs(space, &budget, ()).count_solutions().stats.max_open, 19);
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn bfs<S: StateSpace, O: Observer>(
    space: S,
    budget: &Budget,
    observer: O,
) -> impl Search<Item = S::State> + use<S, O> {
    Resumed::new(
        budget,
        observer,
        WORK_OF_A_CHILD * space.branching(),
        0,
        |_| Ok(OpenListSearch::<S, Queue<_>>::new(space, NO_LIMIT)),
    )
}
