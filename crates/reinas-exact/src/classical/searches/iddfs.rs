//! Iterative deepening, which repeats a depth-first search with a growing depth limit.

use reinas_core::bookkeeping::{Bookkeeping, Resumable, Resumed};
use reinas_core::description::{Description, sources};
use reinas_core::options::Declaration;
use reinas_core::{Budget, CodeLine, Observer, Search, StopReason, pseudocode};

use crate::classical::open_list::Stack;
use crate::classical::open_list_search::OpenListSearch;
use crate::classical::space::{StateSpace, WORK_OF_A_CHILD};
use crate::classical::tree_search::QueensTreeSearch;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "for limit = 0, 1, 2, ...:", Deepen: "the last round cut states off, so there may be more below";
    "    stack = [the empty board]";
    "    while the stack is not empty:";
    "        take the state on top", Enter: "it is on top, and not yet at the depth limit";
    "        if it has N queens:", Goal: "";
    "            report the solution", Solution: "no queen attacks another";
    "        else if it has `limit` queens: cut it off",
        CutOff: "it may have children, but they must wait for a deeper round";
    "        else for each safe row of the next column:",
        DeadEnd: "each square of the next column is attacked or ruled out";
    "            push that child, the first row on top", Child: "that row is safe";
    "    if no state was cut off: stop", Exhausted: "this round cut no state off";
};

pub(super) const ROW: QueensTreeSearch = QueensTreeSearch {
    description: Description::new(
        "iddfs",
        "iterative deepening",
        sources::AIMA_UNINFORMED_SEARCH,
        PSEUDOCODE,
    )
    .with_options(options),
    list: |queens, settings, budget, observer| {
        let depth_limit = settings.optional("depth-limit")?;
        Ok(Box::new(iddfs(queens, depth_limit, budget, observer)))
    },
};

fn options() -> Vec<Declaration> {
    vec![Declaration::integer(
        "depth-limit",
        0..=usize::MAX as u64,
        "The most queens that iddfs places",
    )]
}

/// Lists every goal of `space`, shallowest first, in the memory of depth-first search. Where `depth_limit` holds states back,
/// it ends with [`StopReason::Depth`].
///
/// ```
/// use reinas_core::{Board, Budget};
/// use reinas_exact::classical::{Queens, Search, iddfs};
///
/// let outcome = iddfs(Queens::owning(Board::new(8)?), None, &Budget::unlimited(), ()).count_solutions();
/// assert_eq!(outcome.stats.expanded, 7565);
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn iddfs<S: StateSpace, O: Observer>(
    space: S,
    depth_limit: Option<usize>,
    budget: &Budget,
    observer: O,
) -> impl Search<Item = S::State> + use<S, O> {
    Resumed::new(
        budget,
        observer,
        WORK_OF_A_CHILD * space.branching(),
        0,
        |_| {
            Ok(Deepening {
                search: OpenListSearch::new(space, 0),
                depth_limit,
            })
        },
    )
}

struct Deepening<S: StateSpace> {
    search: OpenListSearch<S, Stack<(S::State, usize)>>,
    depth_limit: Option<usize>,
}

impl<S: StateSpace> Resumable for Deepening<S> {
    type Solution = S::State;

    fn resume<O: Observer>(
        &mut self,
        books: &mut Bookkeeping<O>,
    ) -> Result<Option<S::State>, StopReason> {
        loop {
            let goal = self.search.resume(books)?;
            if goal.is_some() || !self.search.cut_off {
                return Ok(goal);
            }
            if Some(self.search.depth_limit) == self.depth_limit {
                return Err(StopReason::Depth);
            }
            self.search.deepen();
        }
    }
}
