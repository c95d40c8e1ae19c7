//! The kernel, the budget and the counters that all parts of one search share.

use reinas_core::bookkeeping::STATES_BETWEEN_REPORTS;
use reinas_core::{Kernel, Meter, Observer, Progress, Stats, StopReason};

pub(super) struct SearchContext {
    pub(super) kernel: Kernel,
    pub(super) meter: Meter,
    pub(super) stats: Stats,
}

impl SearchContext {
    /// Counts a state that takes about `work` instructions, or fails if the budget allows no more
    /// states.
    #[inline]
    pub(super) fn expand(
        &mut self,
        depth: usize,
        work: usize,
        observer: &mut dyn Observer,
    ) -> Result<(), StopReason> {
        self.meter.tick(self.stats.expanded, work)?;
        self.stats.expanded += 1;
        self.stats.generated = self.stats.expanded - 1;
        self.stats.note_open(depth + 1, 0);
        if self.stats.expanded.is_multiple_of(STATES_BETWEEN_REPORTS) {
            observer.progress(&Progress::new(self.stats.expanded, None));
        }
        Ok(())
    }
}
