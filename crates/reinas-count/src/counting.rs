//! Counting a whole board or some of its jobs, on all threads.

use std::collections::BTreeMap;

use reinas_core::{Board, Budget, Error, Observer, Outcome, Progress, Status};
use reinas_threads::Engine;

use crate::cursor::{Cursor, JobProgress};
use crate::job::{self, Job};
use crate::method::CountMethod;
use crate::plan::Plan;
use crate::queue::Queue;
use crate::residual::Geometry;
use crate::symmetry::unique_from_total;
use crate::tracker::Shared;
use crate::{colours, halves};

/// Counts the solutions of `board` by the faster method. When stopped, the value is the total of the
/// jobs finished, which is a lower bound.
///
/// `stats.expanded` counts the partial placements that were made or looked up.
///
/// ```
/// use reinas_core::{Board, Budget};
/// use reinas_threads::Engine;
///
/// let outcome = reinas_count::count(&Board::new(12)?, &Engine::default(), &Budget::unlimited(), ())?;
/// assert_eq!(outcome.into_answer()?, 14_200);
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn count(
    board: &Board,
    engine: &Engine,
    budget: &Budget,
    observer: impl Observer,
) -> Result<Outcome<u128>, Error> {
    count_by(CountMethod::Auto, board, engine, budget, observer)
}

/// Like [`count`], by a method of the caller's choice.
pub fn count_by(
    method: CountMethod,
    board: &Board,
    engine: &Engine,
    budget: &Budget,
    mut observer: impl Observer,
) -> Result<Outcome<u128>, Error> {
    let meter = budget.start();
    let jobs = match Plan::all_jobs(method, board, &meter)? {
        Ok(jobs) => jobs,
        Err(reason) => return Ok(meter.stopped(reason).with_value(0)),
    };
    let mut done = 0;
    observer.progress(&Progress::new(done, Some(jobs.len() as u64)));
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
///
/// Jobs that cannot be added up are an error: those of another board or of two plans, and a job
/// that is there twice.
pub fn count_jobs(
    board: &Board,
    jobs: &[Job],
    engine: &Engine,
    budget: &Budget,
    mut finished: impl FnMut(&Job, u128) + Send,
) -> Result<Outcome<u128>, Error> {
    resume_jobs(
        board,
        jobs,
        &BTreeMap::new(),
        engine,
        budget,
        |job, progress| {
            if let JobProgress::Finished(solutions) = progress {
                finished(job, solutions);
            }
        },
    )
}

/// Like [`count_jobs`], but for jobs that may take hours. A job whose `id` is a key of `cursors`
/// goes on from that cursor. Besides finished jobs, `report` is told how far a running job has got:
/// every ten seconds, and when the job is stopped.
pub fn resume_jobs(
    board: &Board,
    jobs: &[Job],
    cursors: &BTreeMap<u64, Cursor>,
    engine: &Engine,
    budget: &Budget,
    mut report: impl FnMut(&Job, JobProgress<'_>) + Send,
) -> Result<Outcome<u128>, Error> {
    let shared = Shared::new(engine, budget);
    job::check(board, jobs)?;
    let queue = Queue::new(jobs, cursors);
    if jobs.iter().any(|job| job.row_sets.is_some()) {
        let strata = colours::Strata::new(board)?;
        jobs.iter().try_for_each(|job| strata.check(job))?;
        queue.check_cursors(colours::is_place_in)?;
        queue.run(
            &shared,
            engine,
            &|| Box::new(colours::Counter::new(&shared, &strata)),
            &mut report,
        )
    } else {
        let mut geometry = Geometry::new(board)?;
        queue.check_cursors(|job, cursor| {
            geometry
                .after(&[&job.queens[..], &cursor.path].concat())
                .is_some()
        })?;
        geometry.narrow(board, &shared.meter);
        queue.run(
            &shared,
            engine,
            &|| Box::new(halves::Counter::new(&shared, &geometry)),
            &mut report,
        )
    }
}
