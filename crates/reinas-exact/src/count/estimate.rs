//! Predicting the cost of a count from a sample.

use std::sync::atomic::AtomicU64;
use std::time::{Duration, Instant};

use rand::seq::{IteratorRandom, SliceRandom};
use reinas_core::{Board, Budget, ChaCha8Rng, Error, Outcome, Stats, Status, StopReason};

use super::layout::MAX_LINES;
use super::residual::Geometry;
use super::{Counter, Job, Plan};
use crate::Engine;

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

/// Times random parts of the count of `board` on one thread, for about `sampling` or until the budget ends.
///
/// A job too long to time whole is sampled by Knuth's method: follow one random branch, and multiply by the number
/// of branches passed over.
pub fn estimate(
    board: &Board,
    engine: &Engine,
    sampling: Duration,
    rng: &mut ChaCha8Rng,
    budget: &Budget,
) -> Result<Outcome<Estimate>, Error> {
    let meter = budget.start();
    let expanded = AtomicU64::new(0);
    let geometry = Geometry::new(board)?;
    let mut jobs = Plan::new(board, 1)?.jobs(0);
    jobs.shuffle(rng);
    let mut counter = Counter::new(&geometry, engine.kernel().checked()?, &meter, &expanded, 1);
    let mut samples = Vec::new();
    let mut stop = None;
    let started = Instant::now();
    for job in jobs.iter().take_while(|_| started.elapsed() < sampling) {
        match sample(&mut counter, job, rng) {
            Ok(sample) => samples.push(sample),
            Err(reason) => {
                stop = Some(reason);
                break;
            }
        }
    }
    let taken = samples.len() as f64;
    let all = jobs.len() as f64;
    let mean = |part: &dyn Fn(&(f64, f64)) -> f64| {
        samples.iter().fold(0.0, |sum, sample| sum + part(sample)) / taken.max(1.0)
    };
    let seconds = mean(&|sample| sample.0);
    let margin =
        1.96 * (mean(&|sample| (sample.0 - seconds).powi(2)) / (taken - 1.0).max(1.0)).sqrt();
    let estimate = (taken > 0.0 || jobs.is_empty()).then(|| Estimate {
        core_seconds: all * seconds,
        interval: (all * (seconds - margin).max(0.0), all * (seconds + margin)),
        solutions: all * mean(&|sample| sample.1),
        samples: samples.len() as u64,
    });
    let status = stop
        .or(estimate.is_none().then_some(StopReason::Time))
        .map_or(Status::Counted, Status::Stopped);
    Ok(Outcome::new(
        status,
        estimate,
        Stats::default(),
        meter.elapsed(),
    ))
}

/// An unbiased guess at the seconds and the weighted solutions of `job`.
fn sample(
    counter: &mut Counter<'_>,
    job: &Job,
    rng: &mut ChaCha8Rng,
) -> Result<(f64, f64), StopReason> {
    let mut residual = counter.geometry.after(&job.queens);
    let mut branches = 1.0;
    while let Some(parent) = residual.filter(|parent| parent.rows.len() > MAX_LINES)
        && let Some(line) = parent.tightest_row()
    {
        branches *= parent.squares_of(line).count() as f64;
        residual = parent
            .squares_of(line)
            .choose(rng)
            .map(|cell| counter.geometry.place(&parent, cell));
    }
    let started = Instant::now();
    let solutions = residual.map_or(Ok(0), |residual| counter.count(&residual))?;
    Ok((
        branches * started.elapsed().as_secs_f64(),
        branches * f64::from(job.weight) * solutions as f64,
    ))
}
