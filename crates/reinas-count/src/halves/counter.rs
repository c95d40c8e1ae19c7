//! Counting jobs on one thread: queens are placed one by one until the rest can be counted by
//! joining halves.

use rand::seq::IteratorRandom;
use reinas_core::{ChaCha8Rng, Square, StopReason};

use super::join::Halves;
use super::layout::{Layout, MAX_LINES};
use crate::cursor::Cursor;
use crate::job::Job;
use crate::residual::{Cell, Geometry, Line, Residual};
use crate::tracker::{JobCounter, Sample, Save, Shared, Tracker};

/// After this many states, which take under a millisecond, a thread updates the shared counter and
/// checks the budget.
const STATES_BETWEEN_CHECKS: u64 = 1 << 14;

/// The buffers of one thread, and its position in the job that it is counting.
pub(crate) struct Counter<'a> {
    geometry: &'a Geometry,
    halves: Halves,
    tracker: Tracker<'a>,
}

impl JobCounter for Counter<'_> {
    fn count_job(&mut self, job: &Job, start: &Cursor, save: Save<'_>) -> Result<u128, StopReason> {
        self.tracker
            .begin(Cursor::new(Vec::new(), start.solutions))?;
        let searched = match self.geometry.after(&job.queens) {
            Some(residual) => self.resume(&residual, &start.path, save),
            None => Ok(()),
        };
        self.tracker.end(searched)
    }

    fn bytes(&self) -> u64 {
        self.halves.bytes()
    }
}

impl<'a> Counter<'a> {
    pub(crate) fn new(shared: &'a Shared, geometry: &'a Geometry) -> Self {
        Self {
            geometry,
            halves: Halves::default(),
            tracker: Tracker::new(shared),
        }
    }

    /// Estimates the time and the solutions of `job`. One that is too long to time whole is sampled
    /// by Knuth's method: follow one random branch, and multiply by the number passed over.
    pub(crate) fn sample(&mut self, job: &Job, rng: &mut ChaCha8Rng) -> Result<Sample, StopReason> {
        let Some(mut residual) = self.geometry.after(&job.queens) else {
            return Ok(Sample::default());
        };
        let mut branches = 1.0;
        while residual.rows.len() > MAX_LINES
            && let Some(line) = residual.most_constrained_row()
        {
            branches *= residual.squares_of(line).count() as f64;
            let Some(square) = residual.squares_of(line).choose(rng) else {
                return Ok(Sample::default());
            };
            residual = self.geometry.place(&residual, square);
        }
        let meter = &self.tracker.shared.meter;
        let started = meter.elapsed();
        self.tracker.cursor = Cursor::default();
        self.search(&residual, &|_| {})?;
        Ok(Sample {
            seconds: branches * (meter.elapsed() - started).as_secs_f64(),
            solutions: branches * f64::from(job.weight) * self.tracker.cursor.solutions as f64,
        })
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
        self.tracker.unreported += 1;
        if self.tracker.unreported > STATES_BETWEEN_CHECKS {
            self.tracker.pause(self.bytes(), save)?;
        }
        let shared = self.tracker.shared;
        // If a join would exceed the memory limit, another queen is placed, which makes the joins
        // smaller.
        let fits = |bytes| shared.check_memory(bytes).is_ok();
        if let Some(layout) = Layout::new(self.geometry, residual, fits) {
            let joined = self.halves.join(&layout, shared.kernel, &shared.meter);
            let joined = joined.inspect_err(|_| self.tracker.save_on_stopping(save))?;
            self.tracker.unreported += joined.placements;
            self.tracker.cursor.solutions += u128::from(joined.solutions);
        } else if let Some(row) = residual.most_constrained_row() {
            for cell in residual.squares_of(row) {
                self.descend(residual, cell, &[], save)?;
            }
        } else {
            self.tracker.cursor.solutions += 1;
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
        let geometry = self.geometry;
        self.tracker.cursor.path.push(geometry.square(cell));
        self.resume(&geometry.place(residual, cell), path, save)?;
        self.tracker.cursor.path.pop();
        Ok(())
    }
}
