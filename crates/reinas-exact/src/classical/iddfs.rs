//! Iterative deepening.
//!
//! ```text
//! for limit = 0, 1, 2, ...:
//!     search depth-first, giving no children to states at that depth
//!     if no state was held back: stop
//! ```

use reinas_core::{Budget, Observer, StopReason};

use super::open_list::Stack;
use super::space::{StateSpace, WORK_OF_A_CHILD};
use super::uninformed::TreeSearch;
use reinas_core::Search;
use reinas_core::bookkeeping::{Bookkeeping, Resumable, Resumed};

/// Every goal of `space`, shallowest first, in the memory of depth-first search. Where `depth_limit` holds states back,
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
                search: TreeSearch::new(space, 0),
                depth_limit,
            })
        },
    )
}

struct Deepening<S: StateSpace> {
    search: TreeSearch<S, Stack<(S::State, usize)>>,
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
