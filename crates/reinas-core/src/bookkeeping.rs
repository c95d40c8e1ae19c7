//! Counting, limiting and showing the steps of a tree search, apart from the search itself.
//!
//! The crates of reinas share this module; it is no part of the public interface.

use std::time::Duration;

use crate::budget::{Budget, Meter};
use crate::details::Details;
use crate::observer::{Observer, Progress, Step, StepKind};
use crate::outcome::Stats;
use crate::search::Search;
use crate::status::StopReason;

/// Testing one square takes roughly this many instructions.
pub const WORK_OF_A_SQUARE: usize = 16;
/// A search expands this many states in about a millisecond.
pub const STATES_BETWEEN_REPORTS: u64 = 1 << 16;

/// The bookkeeping of a search, kept apart so that each method reads like its pseudocode.
pub struct Bookkeeping<O> {
    pub meter: Meter,
    pub stats: Stats,
    pub observer: O,
    /// One expansion takes roughly this many instructions.
    work: usize,
}

impl<O: Observer> Bookkeeping<O> {
    /// Counts an expansion, if the budget allows one.
    #[inline]
    pub fn expand(&mut self, state: &[u32]) -> Result<(), StopReason> {
        self.count_expansion()?;
        self.show(StepKind::Expand, state);
        Ok(())
    }

    #[inline]
    pub fn count_expansion(&mut self) -> Result<(), StopReason> {
        self.meter.tick(self.stats.expanded, self.work)?;
        self.stats.expanded += 1;
        if self.stats.expanded.is_multiple_of(STATES_BETWEEN_REPORTS) {
            self.observer
                .progress(&Progress::new(self.stats.expanded, None));
        }
        Ok(())
    }

    #[inline]
    pub fn generate(&mut self, state: &[u32]) {
        self.stats.generated += 1;
        self.show(StepKind::Generate, state);
    }

    /// Counts a child, and says what kind of step it is.
    #[inline]
    pub fn count_child(&mut self, is_kept: bool) -> StepKind {
        self.stats.generated += 1;
        if is_kept {
            return StepKind::Generate;
        }
        self.stats.pruned += 1;
        StepKind::Prune
    }

    #[inline]
    pub fn show(&mut self, kind: StepKind, state: &[u32]) {
        if self.observer.wants_steps() {
            self.observer.step(&Step::new(kind, state, self.stats));
        }
    }

    /// Shows a step with the details that `explain` fills in, if they are wanted.
    #[inline]
    pub fn show_why(&mut self, kind: StepKind, state: &[u32], explain: impl FnOnce(&mut Details)) {
        if self.observer.wants_steps() {
            self.send(Step::new(kind, state, self.stats), explain);
        }
    }

    #[inline(never)]
    pub fn send(&mut self, step: Step<'_>, explain: impl FnOnce(&mut Details)) {
        if !self.observer.wants_details() {
            return self.observer.step(&step);
        }
        let mut details = Details::default();
        explain(&mut details);
        self.observer.step(&step.with_details(&details));
    }
}

/// A search that can be run on to its next solution.
pub trait Resumable {
    type Solution;

    fn resume<O: Observer>(
        &mut self,
        books: &mut Bookkeeping<O>,
    ) -> Result<Option<Self::Solution>, StopReason>;
}

/// Turns a [`Resumable`] method into a [`Search`].
pub struct Resumed<M, O> {
    /// The method, or the limit that ended it.
    method: Result<M, StopReason>,
    books: Bookkeeping<O>,
}

impl<M, O> Resumed<M, O> {
    /// `method` is made only if the `bytes` that it needs from the start fit the budget.
    pub fn new(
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

impl<M: Resumable, O: Observer> Iterator for Resumed<M, O> {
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

impl<M: Resumable, O: Observer> Search for Resumed<M, O> {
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
