//! Counting jobs on one thread: queens are placed one by one until the rest can be counted by
//! joining halves.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Duration;

use reinas_core::{Kernel, Meter, Square, StopReason};

use crate::cursor::Cursor;
use crate::halves::Halves;
use crate::job::Job;
use crate::layout::Layout;
use crate::residual::{Cell, Geometry, Line, Residual};

/// After this many states, which take under a millisecond, a thread updates the shared counter and
/// checks the budget.
const STATES_BETWEEN_CHECKS: u64 = 1 << 14;
/// How often a running job reports its cursor. A process that is killed loses at most this much
/// work.
const BETWEEN_CURSORS: Duration = Duration::from_secs(10);
/// A job that is stopped reports its cursor too, unless that would save less work than this.
const WORTH_A_CURSOR: Duration = Duration::from_millis(200);

/// What the threads of one count share.
pub(crate) struct Shared {
    pub(crate) geometry: Geometry,
    pub(crate) kernel: Kernel,
    pub(crate) threads: usize,
    pub(crate) meter: Meter,
    pub(crate) expanded: AtomicU64,
}

/// The buffers of one thread, and its position in the job that it is counting.
pub(crate) struct Counter<'a> {
    shared: &'a Shared,
    halves: Halves,
    /// States not yet added to the shared counter.
    unreported: u64,
    /// Where the search stands, with all that it has counted.
    cursor: Cursor,
    /// When the job began or its cursor was last saved.
    saved_at: Duration,
}

/// A callback that receives a cursor to be saved.
type Save<'a> = &'a dyn Fn(&Cursor);

impl<'a> Counter<'a> {
    pub(crate) fn new(shared: &'a Shared) -> Self {
        Self {
            shared,
            halves: Halves::default(),
            unreported: 0,
            cursor: Cursor::default(),
            saved_at: Duration::ZERO,
        }
    }

    pub(crate) fn bytes(&self) -> u64 {
        self.halves.bytes()
    }

    /// Counts the solutions of `job`, going on from the cursor `start`.
    pub(crate) fn count_job(
        &mut self,
        job: &Job,
        start: &Cursor,
        save: Save<'_>,
    ) -> Result<u128, StopReason> {
        self.shared
            .meter
            .check(self.shared.expanded.load(Relaxed))?;
        self.cursor = Cursor::new(Vec::new(), start.solutions);
        self.saved_at = self.shared.meter.elapsed();
        let searched = match self.shared.geometry.after(&job.queens) {
            Some(residual) => self.resume(&residual, &start.path, save),
            None => Ok(()),
        };
        self.report();
        searched.map(|()| self.cursor.solutions)
    }

    /// Counts the solutions of `residual`.
    pub(crate) fn count(&mut self, residual: &Residual) -> Result<u128, StopReason> {
        self.cursor = Cursor::default();
        self.search(residual, &|_| {})?;
        Ok(self.cursor.solutions)
    }

    /// Counts the solutions that come at or after `path` in the order of a [`Cursor`].
    fn resume(
        &mut self,
        residual: &Residual,
        path: &[Square],
        save: Save<'_>,
    ) -> Result<(), StopReason> {
        let Some((&first, rest)) = path.split_first() else {
            return self.search(residual, save);
        };
        let (row, column) = self
            .shared
            .geometry
            .cell(first)
            .expect("the cursor has been checked");
        self.descend(residual, (row, column), rest, save)?;
        for later in residual
            .squares_of(Line::Row(row))
            .filter(|cell| cell.1 > column)
        {
            self.descend(residual, later, &[], save)?;
        }
        Ok(())
    }

    /// Places queens one by one until the rest is the right size for joining halves.
    fn search(&mut self, residual: &Residual, save: Save<'_>) -> Result<(), StopReason> {
        self.unreported += 1;
        if self.unreported > STATES_BETWEEN_CHECKS {
            self.pause(save)?;
        }
        let shared = self.shared;
        // If a join would exceed the memory limit, another queen is placed, which makes the joins
        // smaller.
        let fits = |bytes: u64| {
            shared
                .meter
                .check_memory(bytes * shared.threads as u64)
                .is_ok()
        };
        if let Some(layout) = Layout::new(&shared.geometry, residual, fits) {
            let joined = self.halves.join(&layout, shared.kernel, &shared.meter);
            let joined = joined.inspect_err(|_| self.save_after(WORTH_A_CURSOR, save))?;
            self.unreported += joined.placements;
            self.cursor.solutions += u128::from(joined.solutions);
        } else if let Some(row) = residual.most_constrained_row() {
            for cell in residual.squares_of(row) {
                self.descend(residual, cell, &[], save)?;
            }
        } else {
            self.cursor.solutions += 1;
        }
        Ok(())
    }

    fn descend(
        &mut self,
        residual: &Residual,
        cell: Cell,
        path: &[Square],
        save: Save<'_>,
    ) -> Result<(), StopReason> {
        let geometry = &self.shared.geometry;
        self.cursor.path.push(geometry.square(cell));
        self.resume(&geometry.place(residual, cell), path, save)?;
        self.cursor.path.pop();
        Ok(())
    }

    /// Checks the budget, and saves the cursor if that is due.
    fn pause(&mut self, save: Save<'_>) -> Result<(), StopReason> {
        let meter = &self.shared.meter;
        let memory = self.bytes() * self.shared.threads as u64;
        let may_go_on = meter.check(self.report()).and(meter.check_memory(memory));
        let due = if may_go_on.is_ok() {
            BETWEEN_CURSORS
        } else {
            WORTH_A_CURSOR
        };
        self.save_after(due, save);
        may_go_on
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
