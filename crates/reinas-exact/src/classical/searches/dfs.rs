//! Depth-first search.

use reinas_core::bookkeeping::Resumed;
use reinas_core::description::{Description, sources};
use reinas_core::{Budget, CodeLine, Observer, Search, pseudocode};

use crate::classical::open_list::Stack;
use crate::classical::open_list_search::{NO_LIMIT, OpenListSearch};
use crate::classical::space::{StateSpace, WORK_OF_A_CHILD};
use crate::classical::tree_search::QueensTreeSearch;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "stack = [the empty board]";
    "while the stack is not empty:", Exhausted: "the stack is empty";
    "    take the state on top", Enter: "it is the first child of the deepest state that has one left";
    "    if it has N queens:", Goal: "";
    "        report the solution", Solution: "no queen attacks another";
    "    for each safe row of the next column:",
        DeadEnd: "each square of the next column is attacked or ruled out";
    "        push that child, the first row on top", Child: "that row is safe";
};

pub(super) const ROW: QueensTreeSearch = QueensTreeSearch {
    description: Description::new(
        "dfs",
        "depth-first search, with a stack",
        sources::AIMA_UNINFORMED_SEARCH,
        PSEUDOCODE,
    ),
    list: |queens, _, budget, observer| Ok(Box::new(dfs(queens, budget, observer))),
};

/// Lists every goal of `space`, leftmost first.
pub fn dfs<S: StateSpace, O: Observer>(
    space: S,
    budget: &Budget,
    observer: O,
) -> impl Search<Item = S::State> + use<S, O> {
    Resumed::new(
        budget,
        observer,
        WORK_OF_A_CHILD * space.branching(),
        0,
        |_| Ok(OpenListSearch::<S, Stack<_>>::new(space, NO_LIMIT)),
    )
}
