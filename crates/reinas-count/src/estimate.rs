//! Predicting the cost of a count from a sample.

use std::sync::atomic::AtomicU64;
use std::time::Duration;

use rand::seq::{IteratorRandom, SliceRandom};
use reinas_core::{Board, Budget, ChaCha8Rng, Error, Outcome, Stats, Status, StopReason};
use reinas_threads::Engine;

use crate::counter::{Counter, Shared};
use crate::job::Job;
use crate::layout::MAX_LINES;
use crate::plan::Plan;
use crate::residual::Geometry;

/// 95% of a normal distribution lies within this many standard deviations.
const NORMAL_95: f64 = 1.96;

/// The predicted cost of a count on this CPU.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Estimate {
    /// The expected seconds on one core.
    pub core_seconds: f64,
    /// A 95% interval for them. It covers the sampling error, not a machine that is busier later.
    pub interval: (f64, f64),
    /// The expected number of solutions.
    pub solutions: f64,
    /// The number of samples timed.
    pub samples: u64,
}

/// An unbiased estimate of the time and the solutions of one job.
#[derive(Default)]
struct Sample {
    seconds: f64,
    solutions: f64,
}

/// Times random parts of the count of `board` on one thread, for about `sampling` or until the
/// budget ends.
///
/// A job too long to time whole is sampled by Knuth's method: follow one random branch, and multiply
/// by the number of branches passed over.
///
/// ```
/// use std::time::Duration;
/// use reinas_core::{Board, Budget, seeded_rng};
/// use reinas_threads::Engine;
///
/// let sampling = Duration::from_millis(100);
/// let outcome = reinas_count::estimate(&Board::new(24)?, &Engine::default(), sampling, &mut seeded_rng(1, 0), &Budget::unlimited())?;
/// println!("about {:.0} core-hours", outcome.into_answer()?.core_seconds / 3600.0);
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn estimate(
    board: &Board,
    engine: &Engine,
    sampling: Duration,
    rng: &mut ChaCha8Rng,
    budget: &Budget,
) -> Result<Outcome<Estimate>, Error> {
    let mut shared = Shared {
        meter: budget.start(),
        geometry: Geometry::new(board)?,
        kernel: engine.kernel().checked()?,
        threads: 1,
        expanded: AtomicU64::new(0),
    };
    let mut jobs = match Plan::all_jobs(board, &shared.meter)? {
        Ok(jobs) => jobs,
        Err(reason) => return Ok(shared.meter.stopped(reason)),
    };
    if let Ok(analysis) = reinas_completion::diagonals::analyse(board, &shared.meter) {
        shared.geometry.narrow(analysis);
    }
    jobs.shuffle(rng);
    let mut counter = Counter::new(&shared);
    let mut samples = Vec::new();
    let mut stop = None;
    let started = shared.meter.elapsed();
    for job in &jobs {
        if shared.meter.elapsed() - started >= sampling {
            break;
        }
        match sample(&shared, &mut counter, job, rng) {
            Ok(sample) => samples.push(sample),
            Err(reason) => {
                stop = Some(reason);
                break;
            }
        }
    }

    let mut estimate = None;
    if samples.is_empty() && !jobs.is_empty() {
        stop = stop.or(Some(StopReason::Time));
    } else {
        estimate = Some(extrapolate(&samples, jobs.len()));
    }
    let status = stop.map_or(Status::Counted, Status::Stopped);
    Ok(Outcome::new(
        status,
        estimate,
        Stats::default(),
        shared.meter.elapsed(),
    ))
}

fn sample(
    shared: &Shared,
    counter: &mut Counter<'_>,
    job: &Job,
    rng: &mut ChaCha8Rng,
) -> Result<Sample, StopReason> {
    let Some(mut residual) = shared.geometry.after(&job.queens) else {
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
        residual = shared.geometry.place(&residual, square);
    }
    let started = shared.meter.elapsed();
    let solutions = counter.count(&residual)?;
    Ok(Sample {
        seconds: branches * (shared.meter.elapsed() - started).as_secs_f64(),
        solutions: branches * f64::from(job.weight) * solutions as f64,
    })
}

/// Scales the samples' means up to all `jobs`.
fn extrapolate(samples: &[Sample], jobs: usize) -> Estimate {
    let taken = samples.len().max(1) as f64;
    let mut mean = Sample::default();
    for sample in samples {
        mean.seconds += sample.seconds / taken;
        mean.solutions += sample.solutions / taken;
    }
    let squares: f64 = samples
        .iter()
        .map(|sample| (sample.seconds - mean.seconds).powi(2))
        .sum();
    let standard_error = (squares / taken / (taken - 1.0).max(1.0)).sqrt();
    let margin = NORMAL_95 * standard_error;
    let jobs = jobs as f64;
    Estimate {
        core_seconds: jobs * mean.seconds,
        interval: (
            jobs * (mean.seconds - margin).max(0.0),
            jobs * (mean.seconds + margin),
        ),
        solutions: jobs * mean.solutions,
        samples: samples.len() as u64,
    }
}
