//! What both methods do around their counting: they keep to the budget and save their place.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Duration;

use reinas_core::{Budget, Kernel, Meter, StopReason};
use reinas_threads::Engine;

use crate::cursor::Cursor;
use crate::job::Job;

/// How often a running job reports its cursor. A process that is killed loses about this much work.
const BETWEEN_CURSORS: Duration = Duration::from_secs(10);
/// A job that is stopped reports its cursor too, unless that would save less work than this.
const WORTH_A_CURSOR: Duration = Duration::from_millis(200);

/// What the threads of one count share.
pub(crate) struct Shared {
    pub(crate) kernel: Kernel,
    pub(crate) threads: usize,
    pub(crate) meter: Meter,
    pub(crate) expanded: AtomicU64,
}

impl Shared {
    pub(crate) fn new(engine: &Engine, budget: &Budget) -> Self {
        Self {
            kernel: engine.kernel(),
            threads: engine.threads(),
            meter: budget.start(),
            expanded: AtomicU64::new(0),
        }
    }

    /// Whether every thread may take `bytes`.
    pub(crate) fn check_memory(&self, bytes: u64) -> Result<(), StopReason> {
        self.meter
            .check_memory(bytes.saturating_mul(self.threads as u64))
    }
}

/// A callback that receives a cursor to be saved.
pub(crate) type Save<'a> = &'a dyn Fn(&Cursor);

/// One thread's way to count jobs.
pub(crate) trait JobCounter {
    /// Counts the solutions of `job`, going on from the cursor `start`.
    fn count_job(&mut self, job: &Job, start: &Cursor, save: Save<'_>) -> Result<u128, StopReason>;

    /// The most memory that the counter has held.
    fn bytes(&self) -> u64;
}

/// An unbiased estimate of the time and the solutions of one part of a count.
#[derive(Default)]
pub(crate) struct Sample {
    pub(crate) seconds: f64,
    pub(crate) solutions: f64,
}

/// A thread's place in the job that it is counting.
pub(crate) struct Tracker<'a> {
    pub(crate) shared: &'a Shared,
    /// Where the count stands, with all that it has counted.
    pub(crate) cursor: Cursor,
    /// The states that are not yet added to the shared counter.
    pub(crate) unreported: u64,
    /// When the job began or its cursor was last saved.
    saved_at: Duration,
}

impl<'a> Tracker<'a> {
    pub(crate) fn new(shared: &'a Shared) -> Self {
        Self {
            shared,
            cursor: Cursor::default(),
            unreported: 0,
            saved_at: Duration::ZERO,
        }
    }

    /// Begins a job at `cursor`, unless a limit is reached already.
    pub(crate) fn begin(&mut self, cursor: Cursor) -> Result<(), StopReason> {
        self.shared
            .meter
            .check(self.shared.expanded.load(Relaxed))?;
        self.cursor = cursor;
        self.saved_at = self.shared.meter.elapsed();
        Ok(())
    }

    /// Ends the job, and returns its solutions if it was `counted` to its end.
    pub(crate) fn end(&mut self, counted: Result<(), StopReason>) -> Result<u128, StopReason> {
        self.report();
        counted.map(|()| self.cursor.solutions)
    }

    /// Checks the budget for a thread that holds `bytes`, and saves the cursor if that is due.
    pub(crate) fn pause(&mut self, bytes: u64, save: Save<'_>) -> Result<(), StopReason> {
        let shared = self.shared;
        let may_go_on = shared
            .meter
            .check(self.report())
            .and(shared.check_memory(bytes));
        match may_go_on {
            Ok(()) => self.save_after(BETWEEN_CURSORS, save),
            Err(_) => self.save_on_stopping(save),
        }
        may_go_on
    }

    /// Saves the cursor of a job that a limit has stopped.
    pub(crate) fn save_on_stopping(&mut self, save: Save<'_>) {
        self.save_after(WORTH_A_CURSOR, save);
    }

    fn save_after(&mut self, due: Duration, save: Save<'_>) {
        let now = self.shared.meter.elapsed();
        if now - self.saved_at >= due {
            save(&self.cursor);
            self.saved_at = now;
        }
    }

    /// Adds this thread's states to the shared counter, and returns what that held before.
    fn report(&mut self) -> u64 {
        self.shared
            .expanded
            .fetch_add(std::mem::take(&mut self.unreported), Relaxed)
    }
}
