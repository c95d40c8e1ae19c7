//! The searches of a first course, exactly as taught.
//!
//! All fill the columns left to right, try rows ascending, and make only children that no queen attacks. Each is a lazy
//! iterator over solutions: take one, `k` or all, then ask it for its counters. [`bfs`], [`dfs`] and [`iddfs()`] take any
//! [`StateSpace`]; [`Queens`] is the one for a board. Those of [`constraints`] may take the columns in any order.

mod backtracking;
pub mod constraints;
mod forward_checking;
mod iddfs;
mod open_list;
mod space;
mod uninformed;

use std::time::Duration;

use reinas_core::{
    Budget, Details, Meter, Observer, Outcome, Progress, Stats, Status, Step, StepKind, StopReason,
};

pub use backtracking::backtracking;
pub use forward_checking::forward_checking;
pub use iddfs::iddfs;
pub use space::{Queens, StateSpace};
pub use uninformed::{bfs, dfs};

/// Roughly the instructions of testing one square, and of making one child that owns its rows.
const WORK_OF_A_SQUARE: usize = 16;
const WORK_OF_A_CHILD: usize = 64;
/// About a millisecond of search.
pub(crate) const STATES_BETWEEN_REPORTS: u64 = 1 << 16;

/// A search in progress: an iterator over solutions that also keeps count.
pub trait Search: Iterator {
    /// The counters so far.
    fn stats(&self) -> Stats;

    /// Once the iterator has ended: the limit that ended it, or `None` if it has seen every solution.
    fn stop_reason(&self) -> Option<StopReason>;

    /// The time since it was made.
    fn elapsed(&self) -> Duration;

    /// Runs to the next solution.
    fn first_solution(&mut self) -> Outcome<Self::Item> {
        let solution = self.next();
        let status = if solution.is_some() {
            Status::Solved
        } else {
            self.stop_reason()
                .map_or(Status::Infeasible, Status::Stopped)
        };
        Outcome::new(status, solution, self.stats(), self.elapsed())
    }

    /// Runs to the end and counts the remaining solutions.
    fn count_solutions(&mut self) -> Outcome<u128> {
        let mut count = 0;
        while self.next().is_some() {
            count += 1;
        }
        self.listed(count)
    }

    /// The outcome of a listing that has taken `count` solutions.
    fn listed(&self, count: u128) -> Outcome<u128> {
        Outcome::new(
            self.stop_reason().map_or(Status::Counted, Status::Stopped),
            Some(count),
            self.stats(),
            self.elapsed(),
        )
    }
}

/// The bookkeeping of a search, kept apart so that each method reads like its pseudocode.
struct Bookkeeping<O> {
    meter: Meter,
    stats: Stats,
    observer: O,
    /// Roughly the instructions of one expansion.
    work: usize,
}

impl<O: Observer> Bookkeeping<O> {
    /// Counts an expansion, if the budget allows one.
    #[inline]
    fn expand(&mut self, state: &[u32]) -> Result<(), StopReason> {
        self.count_expansion()?;
        self.show(StepKind::Expand, state);
        Ok(())
    }

    #[inline]
    fn count_expansion(&mut self) -> Result<(), StopReason> {
        self.meter.tick(self.stats.expanded, self.work)?;
        self.stats.expanded += 1;
        if self.stats.expanded.is_multiple_of(STATES_BETWEEN_REPORTS) {
            self.observer
                .progress(&Progress::new(self.stats.expanded, None));
        }
        Ok(())
    }

    #[inline]
    fn generate(&mut self, state: &[u32]) {
        self.stats.generated += 1;
        self.show(StepKind::Generate, state);
    }

    /// Counts a child, and says what kind of step it is.
    #[inline]
    fn count_child(&mut self, is_kept: bool) -> StepKind {
        self.stats.generated += 1;
        if is_kept {
            return StepKind::Generate;
        }
        self.stats.pruned += 1;
        StepKind::Prune
    }

    #[inline]
    fn show(&mut self, kind: StepKind, state: &[u32]) {
        if self.observer.wants_steps() {
            self.observer.step(&Step::new(kind, state, self.stats));
        }
    }

    /// [`show`](Self::show) with the details that `explain` fills in, if they are wanted.
    #[inline]
    fn show_why(&mut self, kind: StepKind, state: &[u32], explain: impl FnOnce(&mut Details)) {
        if self.observer.wants_steps() {
            self.send(Step::new(kind, state, self.stats), explain);
        }
    }

    #[inline(never)]
    fn send(&mut self, step: Step<'_>, explain: impl FnOnce(&mut Details)) {
        if !self.observer.wants_details() {
            return self.observer.step(&step);
        }
        let mut details = Details::default();
        explain(&mut details);
        self.observer.step(&step.with_details(&details));
    }
}

/// A search that can be run on to its next solution.
trait Method {
    type Solution;

    fn resume<O: Observer>(
        &mut self,
        books: &mut Bookkeeping<O>,
    ) -> Result<Option<Self::Solution>, StopReason>;
}

/// Turns a [`Method`] into a [`Search`].
struct Solutions<M, O> {
    /// The method, or the limit that ended it.
    method: Result<M, StopReason>,
    books: Bookkeeping<O>,
}

impl<M, O> Solutions<M, O> {
    /// `method` is made only if the `bytes` that it needs from the start fit the budget.
    fn new(
        budget: &Budget,
        observer: O,
        work: usize,
        bytes: u64,
        method: impl FnOnce(&Meter) -> Result<M, StopReason>,
    ) -> Self {
        let meter = budget.start();
        Self {
            method: meter.check_memory(bytes).and_then(|()| method(&meter)),
            books: Bookkeeping {
                meter,
                stats: Stats::default(),
                observer,
                work,
            },
        }
    }
}

impl<M: Method, O: Observer> Iterator for Solutions<M, O> {
    type Item = M::Solution;

    fn next(&mut self) -> Option<M::Solution> {
        match self.method.as_mut().ok()?.resume(&mut self.books) {
            Ok(solution) => solution,
            Err(reason) => {
                self.method = Err(reason);
                None
            }
        }
    }
}

impl<M: Method, O: Observer> Search for Solutions<M, O> {
    fn stats(&self) -> Stats {
        self.books.stats
    }

    fn stop_reason(&self) -> Option<StopReason> {
        self.method.as_ref().err().copied()
    }

    fn elapsed(&self) -> Duration {
        self.books.meter.elapsed()
    }
}
