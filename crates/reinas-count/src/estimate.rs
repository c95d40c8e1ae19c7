//! Predicting the cost of a count from a sample.

use std::time::Duration;

use rand::seq::SliceRandom;
use reinas_core::{Board, Budget, ChaCha8Rng, Error, Outcome, Stats, Status, StopReason};
use reinas_threads::Engine;

use crate::method::CountMethod;
use crate::plan::Plan;
use crate::residual::Geometry;
use crate::tracker::{Sample, Shared};
use crate::{colours, halves};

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

/// Times random parts of the count of `board` by the faster method on one thread, for about
/// `sampling` or until the budget ends.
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
    estimate_by(CountMethod::Auto, board, engine, sampling, rng, budget)
}

/// Like [`estimate`], for a method of the caller's choice.
pub fn estimate_by(
    method: CountMethod,
    board: &Board,
    engine: &Engine,
    sampling: Duration,
    rng: &mut ChaCha8Rng,
    budget: &Budget,
) -> Result<Outcome<Estimate>, Error> {
    engine.kernel().checked()?;
    let method = method.for_board(board);
    let shared = Shared::new(&engine.with_threads(1), budget);
    let mut jobs = match Plan::all_jobs(method, board, &shared.meter)? {
        Ok(jobs) => jobs,
        Err(reason) => return Ok(shared.meter.stopped(reason)),
    };
    Ok(if method == CountMethod::Colours {
        let strata = colours::Strata::new(board)?;
        let mut sampler = colours::Sampler::new(&shared, &strata, &jobs, rng);
        take_samples(&shared, sampler.row_sets(), sampling, |turn| {
            sampler.sample(turn, rng)
        })
    } else {
        let mut geometry = Geometry::new(board)?;
        geometry.narrow(board, &shared.meter);
        jobs.shuffle(rng);
        let mut counter = halves::Counter::new(&shared, &geometry);
        take_samples(&shared, jobs.len(), sampling, |turn| {
            counter.sample(&jobs[turn], rng)
        })
    })
}

/// Samples the `parts` of a count in turn, until all are taken or the time is up.
fn take_samples(
    shared: &Shared,
    parts: usize,
    sampling: Duration,
    mut sample: impl FnMut(usize) -> Result<Sample, StopReason>,
) -> Outcome<Estimate> {
    let mut samples = Vec::new();
    let mut stop = None;
    let started = shared.meter.elapsed();
    while samples.len() < parts && stop.is_none() && shared.meter.elapsed() - started < sampling {
        match sample(samples.len()) {
            Ok(sample) => samples.push(sample),
            Err(reason) => stop = Some(reason),
        }
    }
    let mut estimate = None;
    if samples.is_empty() && parts > 0 {
        stop = stop.or(Some(StopReason::Time));
    } else {
        estimate = Some(extrapolate(&samples, parts));
    }
    let status = stop.map_or(Status::Counted, Status::Stopped);
    Outcome::new(status, estimate, Stats::default(), shared.meter.elapsed())
}

/// Scales the samples' means up to all `parts`.
fn extrapolate(samples: &[Sample], parts: usize) -> Estimate {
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
    let parts = parts as f64;
    Estimate {
        core_seconds: parts * mean.seconds,
        interval: (
            parts * (mean.seconds - margin).max(0.0),
            parts * (mean.seconds + margin),
        ),
        solutions: parts * mean.solutions,
        samples: samples.len() as u64,
    }
}
