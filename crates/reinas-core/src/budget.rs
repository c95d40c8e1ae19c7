//! The limits of a search, and the meter that holds it to them.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

// The standard clock, except on wasm32, where that one panics.
use web_time::Instant;

use crate::outcome::{Outcome, Stats};
use crate::status::{Status, StopReason};

/// The clock is read about every 2^16 instructions: some 20 µs, a thousand times what reading it
/// costs.
const WORK_BITS_BETWEEN_CHECKS: u32 = 16;

/// Stops every search that holds a clone of it, from any thread.
#[derive(Clone, Debug, Default)]
pub struct CancelFlag(Arc<AtomicBool>);

impl CancelFlag {
    /// A flag that is not raised.
    pub fn new() -> Self {
        Self::default()
    }

    /// Raises the flag, for good.
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Whether the flag is raised.
    pub fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// A flag that something else raises, such as a signal handler.
impl From<Arc<AtomicBool>> for CancelFlag {
    fn from(flag: Arc<AtomicBool>) -> Self {
        Self(flag)
    }
}

/// What a search may spend. Each call of a solver starts the clock anew.
///
/// ```
/// use std::time::Duration;
/// use reinas_core::{Budget, StopReason};
///
/// let meter = Budget::unlimited().with_time(Duration::from_secs(60)).with_nodes(100).start();
/// assert_eq!(meter.check(99), Ok(()));
/// assert_eq!(meter.check(100), Err(StopReason::Nodes));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Budget {
    time: Option<Duration>,
    nodes: Option<u64>,
    memory: Option<u64>,
    cancel: CancelFlag,
}

impl Budget {
    /// Makes a budget with no limit.
    pub fn unlimited() -> Self {
        Self::default()
    }

    /// Limits the wall-clock time.
    #[must_use]
    pub fn with_time(self, time: Duration) -> Self {
        Self {
            time: Some(time),
            ..self
        }
    }

    /// Limits the states expanded, or the steps of a local search. Unlike time, this repeats on every machine.
    #[must_use]
    pub fn with_nodes(self, nodes: u64) -> Self {
        Self {
            nodes: Some(nodes),
            ..self
        }
    }

    /// Limits the bytes of a search's open list or tables.
    #[must_use]
    pub fn with_memory(self, bytes: u64) -> Self {
        Self {
            memory: Some(bytes),
            ..self
        }
    }

    /// Stops the search once `cancel` is raised.
    #[must_use]
    pub fn with_cancel(self, cancel: CancelFlag) -> Self {
        Self { cancel, ..self }
    }

    /// The flag that stops a search with this budget.
    pub fn cancel_flag(&self) -> &CancelFlag {
        &self.cancel
    }

    /// Returns the budget that is left once `time` has been spent.
    #[must_use]
    pub fn after(&self, time: Duration) -> Self {
        Self {
            time: self.time.map(|limit| limit.saturating_sub(time)),
            ..self.clone()
        }
    }

    /// Starts the clock.
    pub fn start(&self) -> Meter {
        Meter {
            budget: self.clone(),
            started: Instant::now(),
        }
    }
}

/// A [`Budget`] whose clock is running: what a solver asks whether it may go on.
#[derive(Clone, Debug)]
pub struct Meter {
    budget: Budget,
    started: Instant,
}

impl Meter {
    /// The time since the start.
    pub fn elapsed(&self) -> Duration {
        self.started.elapsed()
    }

    /// Whether a search that has spent `nodes` may spend another. Reads the clock.
    pub fn check(&self, nodes: u64) -> Result<(), StopReason> {
        self.check_clock()?;
        self.check_nodes(nodes)
    }

    /// Checks the time and the cancel flag alone, for set-up that takes time but no nodes.
    pub fn check_clock(&self) -> Result<(), StopReason> {
        crate::polling::poll();
        if self.budget.cancel.is_cancelled() {
            return Err(StopReason::Cancelled);
        }
        match self.budget.time {
            Some(limit) if self.elapsed() >= limit => Err(StopReason::Time),
            _ => Ok(()),
        }
    }

    /// The outcome of a search that was stopped before it had anything to show.
    #[doc(hidden)]
    pub fn stopped<T>(&self, reason: StopReason) -> Outcome<T> {
        Outcome::new(
            Status::Stopped(reason),
            None,
            Stats::default(),
            self.elapsed(),
        )
    }

    /// Does the [`check`](Self::check) for a hot loop that counts one by one. The node limit and
    /// the cancel flag are exact. The clock is read less often the smaller the `work` of one node
    /// is, which is roughly its instructions.
    #[inline]
    pub fn tick(&self, nodes: u64, work: usize) -> Result<(), StopReason> {
        let work_bits = (work | 1).ilog2().min(WORK_BITS_BETWEEN_CHECKS);
        let period_mask = (1 << (WORK_BITS_BETWEEN_CHECKS - work_bits)) - 1;
        if nodes & period_mask == 0 || self.budget.cancel.is_cancelled() {
            self.check(nodes)
        } else {
            self.check_nodes(nodes)
        }
    }

    /// Whether `bytes` fit in the memory limit.
    #[inline]
    pub fn check_memory(&self, bytes: u64) -> Result<(), StopReason> {
        if self.budget.memory.is_some_and(|limit| bytes > limit) {
            Err(StopReason::Memory)
        } else {
            Ok(())
        }
    }

    /// The budget that is left after `nodes`, for handing on to another solver.
    pub fn remaining(&self, nodes: u64) -> Budget {
        Budget {
            nodes: self.budget.nodes.map(|limit| limit.saturating_sub(nodes)),
            ..self.budget.after(self.elapsed())
        }
    }

    #[inline]
    fn check_nodes(&self, nodes: u64) -> Result<(), StopReason> {
        if self.budget.nodes.is_some_and(|limit| nodes >= limit) {
            Err(StopReason::Nodes)
        } else {
            Ok(())
        }
    }
}
