//! Counting solutions.
//!
//! A count is split into a [`Plan`] of independent [`Job`]s, each of which places a few queens and stands for
//! its mirror images. A job is counted by listing the placements of the upper half of its free rows and of the
//! lower half, and pairing those that share no column and no diagonal.

mod baseline;
mod cut;
mod estimate;
mod halves;
mod layout;
mod lists;
mod pairs;
mod plan;
mod residual;
mod symmetry;

use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock};

use reinas_core::{
    Board, Budget, Error, Kernel, Meter, Observer, Outcome, Progress, Stats, Status, StopReason,
};

pub use baseline::baseline;
pub use estimate::{Estimate, estimate};
pub use plan::{Job, Plan};
pub use symmetry::unique_from_total;

use crate::Engine;
use halves::Halves;
use residual::{Geometry, Residual};

/// The most columns without a given queen that can be counted.
pub const MAX_FREE_LINES: usize = 32;

/// Counts the solutions of `board`. When stopped, the value is the total of the jobs finished: a lower bound.
///
/// `stats.expanded` counts the partial placements made.
pub fn count(
    board: &Board,
    engine: &Engine,
    budget: &Budget,
    mut observer: impl Observer,
) -> Result<Outcome<u128>, Error> {
    let meter = budget.start();
    let jobs = Plan::new(board, 1)?.jobs(0);
    let mut done = 0;
    let mut outcome = count_jobs(board, &jobs, engine, &meter.remaining(0), |_, _| {
        done += 1;
        observer.progress(&Progress::new(done, Some(jobs.len() as u64)));
    })?;
    outcome.elapsed = meter.elapsed();
    Ok(outcome)
}

/// Counts the solutions of `board` up to its own symmetries. When stopped, there is no value.
pub fn count_unique(
    board: &Board,
    engine: &Engine,
    budget: &Budget,
    observer: impl Observer,
) -> Result<Outcome<u128>, Error> {
    let meter = budget.start();
    let mut outcome = count(board, engine, budget, observer)?;
    if let Some(total) = outcome
        .value
        .take()
        .filter(|_| outcome.status == Status::Counted)
    {
        let unique = unique_from_total(board, total, &meter.remaining(0))?;
        outcome.status = unique.status;
        outcome.value = unique.value;
        outcome.elapsed = meter.elapsed();
    }
    Ok(outcome)
}

/// Counts some jobs of `board`, and tells `finished` each job with its solutions (not times its weight) as soon
/// as it is done. The value is the weighted sum of the jobs finished.
pub fn count_jobs(
    board: &Board,
    jobs: &[Job],
    engine: &Engine,
    budget: &Budget,
    finished: impl FnMut(&Job, u128) + Send,
) -> Result<Outcome<u128>, Error> {
    let meter = budget.start();
    let geometry = Geometry::new(board)?;
    let pool = engine.start()?;
    // Neighbouring jobs cost alike. A stride scatters them, so the share done predicts the time left.
    let stride = [1_000_003, 1_000_033]
        .into_iter()
        .find(|&prime| !jobs.len().is_multiple_of(prime))
        .unwrap_or(1);
    let next = AtomicUsize::new(0);
    let expanded = AtomicU64::new(0);
    let stop = OnceLock::new();
    let tally = Mutex::new((0, finished));
    let peaks = pool.broadcast(|_| {
        let mut counter = Counter::new(
            &geometry,
            engine.kernel(),
            &meter,
            &expanded,
            pool.current_num_threads(),
        );
        while let turn = next.fetch_add(1, Relaxed)
            && turn < jobs.len()
        {
            let job = &jobs[(turn as u64 * stride as u64 % jobs.len() as u64) as usize];
            match counter.count_job(job) {
                Ok(solutions) => {
                    let (total, finished) =
                        &mut *tally.lock().expect("no thread panics with the tally");
                    *total += solutions * u128::from(job.weight);
                    finished(job, solutions);
                }
                Err(reason) => {
                    stop.get_or_init(|| reason);
                    break;
                }
            }
        }
        counter.halves.bytes()
    });
    let mut stats = Stats::default();
    stats.expanded = expanded.into_inner();
    stats.peak_bytes = peaks.iter().sum();
    let total = tally
        .into_inner()
        .expect("no thread panics with the tally")
        .0;
    let status = stop.into_inner().map_or(Status::Counted, Status::Stopped);
    Ok(Outcome::new(status, Some(total), stats, meter.elapsed()))
}

/// One thread's means of counting.
struct Counter<'a> {
    geometry: &'a Geometry,
    kernel: Kernel,
    meter: &'a Meter,
    expanded: &'a AtomicU64,
    threads: u64,
    halves: Halves,
    /// States not yet added to `expanded`.
    unreported: u64,
}

impl<'a> Counter<'a> {
    fn new(
        geometry: &'a Geometry,
        kernel: Kernel,
        meter: &'a Meter,
        expanded: &'a AtomicU64,
        threads: usize,
    ) -> Self {
        Self {
            geometry,
            kernel,
            meter,
            expanded,
            threads: threads as u64,
            halves: Halves::default(),
            unreported: 0,
        }
    }

    fn count_job(&mut self, job: &Job) -> Result<u128, StopReason> {
        self.meter.check(self.expanded.load(Relaxed))?;
        let solutions = self
            .geometry
            .after(&job.queens)
            .map_or(Ok(0), |residual| self.count(&residual));
        self.expanded
            .fetch_add(std::mem::take(&mut self.unreported), Relaxed);
        solutions
    }

    /// Places queens one by one until the rest is the right size for joining halves.
    fn count(&mut self, residual: &Residual) -> Result<u128, StopReason> {
        self.unreported += 1;
        if self.unreported > 1 << 14 {
            self.meter.check(
                self.expanded
                    .fetch_add(std::mem::take(&mut self.unreported), Relaxed),
            )?;
            self.meter
                .check_memory(self.halves.bytes() * self.threads)?;
        }
        if let Some(layout) = layout::Layout::new(self.geometry, residual) {
            let joined = self.halves.join(&layout, self.kernel);
            self.unreported += joined.placements;
            return Ok(joined.solutions.into());
        }
        let Some(line) = residual.tightest_row() else {
            return Ok(1);
        };
        residual
            .squares_of(line)
            .map(|square| self.count(&self.geometry.place(residual, square)))
            .sum()
    }
}
