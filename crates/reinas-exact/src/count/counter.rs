//! One thread's means of counting: placing queens until the rest can be joined.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use reinas_core::{Kernel, Meter, StopReason};

use super::halves::Halves;
use super::job::Job;
use super::layout::Layout;
use super::residual::{Geometry, Residual};

/// The shared counter is touched, and the budget asked, after this many states: under a millisecond.
const STATES_BETWEEN_CHECKS: u64 = 1 << 14;

/// What the threads of one count share.
pub(super) struct Shared {
    pub(super) geometry: Geometry,
    pub(super) kernel: Kernel,
    pub(super) threads: usize,
    pub(super) meter: Meter,
    pub(super) expanded: AtomicU64,
}

pub(super) struct Counter<'a> {
    shared: &'a Shared,
    halves: Halves,
    /// States not yet added to the shared counter.
    unreported: u64,
}

impl<'a> Counter<'a> {
    pub(super) fn new(shared: &'a Shared) -> Self {
        Self {
            shared,
            halves: Halves::default(),
            unreported: 0,
        }
    }

    pub(super) fn bytes(&self) -> u64 {
        self.halves.bytes()
    }

    pub(super) fn count_job(&mut self, job: &Job) -> Result<u128, StopReason> {
        self.shared
            .meter
            .check(self.shared.expanded.load(Relaxed))?;
        let solutions = match self.shared.geometry.after(&job.queens) {
            Some(residual) => self.count(&residual),
            None => Ok(0),
        };
        self.report();
        solutions
    }

    /// Places queens one by one until the rest is the right size for joining halves.
    pub(super) fn count(&mut self, residual: &Residual) -> Result<u128, StopReason> {
        let Shared {
            geometry,
            kernel,
            threads,
            meter,
            ..
        } = self.shared;
        self.unreported += 1;
        if self.unreported > STATES_BETWEEN_CHECKS {
            meter.check(self.report())?;
            meter.check_memory(self.bytes() * *threads as u64)?;
        }
        if let Some(layout) = Layout::new(geometry, residual) {
            let joined = self.halves.join(&layout, *kernel);
            self.unreported += joined.placements;
            return Ok(joined.solutions.into());
        }
        let Some(line) = residual.tightest_row() else {
            return Ok(1);
        };
        let mut solutions = 0;
        for square in residual.squares_of(line) {
            solutions += self.count(&geometry.place(residual, square))?;
        }
        Ok(solutions)
    }

    /// Adds this thread's states to the shared counter, and returns what that held before.
    fn report(&mut self) -> u64 {
        self.shared
            .expanded
            .fetch_add(std::mem::take(&mut self.unreported), Relaxed)
    }
}
