//! Counting a whole board or some of its jobs, on all threads.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock};

use reinas_core::{Board, Budget, Error, Observer, Outcome, Progress, Stats, Status};
use reinas_threads::{Engine, Workers};

use crate::counter::{Counter, Shared};
use crate::cursor::{Cursor, JobProgress};
use crate::job::{self, Job};
use crate::plan::Plan;
use crate::residual::Geometry;
use crate::symmetry::unique_from_total;

/// Counts the solutions of `board`. When stopped, the value is the total of the jobs finished: a lower bound.
///
/// `stats.expanded` counts the partial placements made.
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
    mut observer: impl Observer,
) -> Result<Outcome<u128>, Error> {
    let meter = budget.start();
    let jobs = match Plan::all_jobs(board, &meter)? {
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
    let mut shared = Shared {
        meter: budget.start(),
        geometry: Geometry::new(board)?,
        kernel: engine.kernel(),
        threads: engine.threads(),
        expanded: AtomicU64::new(0),
    };
    job::check(board, jobs)?;
    // Jobs that are begun come first, so that a count that is often stopped still finishes some.
    let (begun, fresh): (Vec<_>, Vec<_>) =
        jobs.iter().partition(|job| cursors.contains_key(&job.id));
    for job in &begun {
        job::check_cursor(&shared.geometry, job, &cursors[&job.id])?;
    }
    // The analysis fails only when a limit is reached, which the first job will then report.
    if let Ok(analysis) = reinas_completion::diagonals::analyse(board, &shared.meter) {
        shared.geometry.narrow(analysis);
    }
    let job_of_turn = |turn: usize| match turn.checked_sub(begun.len()) {
        None => Some(begun[turn]),
        Some(turn) => scattered(&fresh, turn),
    };

    let workers = Workers::start(engine)?;
    Ok(run_jobs(
        &shared,
        workers,
        &job_of_turn,
        cursors,
        &mut report,
    ))
}

/// Has each thread take the job of the next turn, until no job is left or a limit is reached. The
/// callbacks are trait objects, so that this is compiled once rather than for every caller.
fn run_jobs<'a>(
    shared: &Shared,
    workers: Workers,
    job_of_turn: &(dyn Fn(usize) -> Option<&'a Job> + Sync),
    cursors: &BTreeMap<u64, Cursor>,
    report: &mut (dyn FnMut(&Job, JobProgress<'_>) + Send),
) -> Outcome<u128> {
    let turns = AtomicUsize::new(0);
    let stop = OnceLock::new();
    let tally = Mutex::new((0, report));
    let tell = |job: &Job, progress: JobProgress<'_>| {
        let (total, report) = &mut *tally.lock().expect("no thread panics with the tally");
        if let JobProgress::Finished(solutions) = progress {
            *total += solutions * u128::from(job.weight);
        }
        report(job, progress);
    };
    let from_the_start = Cursor::default();
    let peaks = workers.on_each(|| {
        let mut counter = Counter::new(shared);
        while let Some(job) = job_of_turn(turns.fetch_add(1, Relaxed)) {
            let start = cursors.get(&job.id).unwrap_or(&from_the_start);
            match counter.count_job(job, start, &|cursor| {
                tell(job, JobProgress::Reached(cursor))
            }) {
                Ok(solutions) => tell(job, JobProgress::Finished(solutions)),
                Err(reason) => {
                    stop.get_or_init(|| reason);
                    break;
                }
            }
        }
        counter.bytes()
    });
    drop(workers);

    let mut stats = Stats::default();
    stats.expanded = shared.expanded.load(Relaxed);
    stats.peak_bytes = peaks.iter().sum();
    let (total, _) = tally.into_inner().expect("no thread panics with the tally");
    let status = stop.into_inner().map_or(Status::Counted, Status::Stopped);
    Outcome::new(status, Some(total), stats, shared.meter.elapsed())
}

/// The job to take at `turn`. Neighbouring jobs take similar times, so the jobs are visited with a
/// large stride. The share that is done then predicts the time that is left.
fn scattered<'a>(jobs: &[&'a Job], turn: usize) -> Option<&'a Job> {
    if turn >= jobs.len() {
        return None;
    }
    // A prime that does not divide the length visits every job once. No list is a multiple of both.
    let stride: u64 = if jobs.len().is_multiple_of(1_000_003) {
        1_000_033
    } else {
        1_000_003
    };
    Some(jobs[(turn as u64 * stride % jobs.len() as u64) as usize])
}
