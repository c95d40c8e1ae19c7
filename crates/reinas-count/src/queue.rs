//! Handing the jobs of a count to the threads.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock};

use reinas_core::{Error, Outcome, Stats, Status};
use reinas_threads::{Engine, Workers};

use crate::cursor::{Cursor, JobProgress};
use crate::job::Job;
use crate::tracker::{JobCounter, Shared};

/// The jobs that are to be counted. Those that are begun come first, so that a count that is often
/// stopped still finishes some.
pub(crate) struct Queue<'a> {
    begun: Vec<&'a Job>,
    fresh: Vec<&'a Job>,
    cursors: &'a BTreeMap<u64, Cursor>,
}

impl<'a> Queue<'a> {
    pub(crate) fn new(jobs: &'a [Job], cursors: &'a BTreeMap<u64, Cursor>) -> Self {
        let (begun, fresh) = jobs.iter().partition(|job| cursors.contains_key(&job.id));
        Self {
            begun,
            fresh,
            cursors,
        }
    }

    /// Refuses a cursor that no count of its job can have reached.
    pub(crate) fn check_cursors(
        &self,
        is_place_in: impl Fn(&Job, &Cursor) -> bool,
    ) -> Result<(), Error> {
        for job in &self.begun {
            let cursor = &self.cursors[&job.id];
            // 32 free lines hold fewer solutions than 32!, which is below 2^118.
            if cursor.solutions >> 118 != 0 || !is_place_in(job, cursor) {
                let id = job.id;
                return Err(Error::Invalid(format!(
                    "job {id} has a cursor that is no place in it"
                )));
            }
        }
        Ok(())
    }

    fn job_of_turn(&self, turn: usize) -> Option<&'a Job> {
        match turn.checked_sub(self.begun.len()) {
            None => Some(self.begun[turn]),
            Some(turn) => scattered(&self.fresh, turn),
        }
    }

    /// Has each thread make a counter and take the job of the next turn, until no job is left or a
    /// limit is reached. The callbacks are trait objects, so that this is compiled only once.
    pub(crate) fn run<'c>(
        &self,
        shared: &Shared,
        engine: &Engine,
        new_counter: &(dyn Fn() -> Box<dyn JobCounter + 'c> + Sync),
        report: &mut (dyn FnMut(&Job, JobProgress<'_>) + Send),
    ) -> Result<Outcome<u128>, Error> {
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
        let peaks = Workers::start(engine)?.on_each(|| {
            let mut counter = new_counter();
            while let Some(job) = self.job_of_turn(turns.fetch_add(1, Relaxed)) {
                let start = self.cursors.get(&job.id).unwrap_or(&from_the_start);
                let save = |cursor: &Cursor| tell(job, JobProgress::Reached(cursor));
                match counter.count_job(job, start, &save) {
                    Ok(solutions) => tell(job, JobProgress::Finished(solutions)),
                    Err(reason) => {
                        stop.get_or_init(|| reason);
                        break;
                    }
                }
            }
            counter.bytes()
        });

        let mut stats = Stats::default();
        stats.expanded = shared.expanded.load(Relaxed);
        stats.peak_bytes = peaks.iter().sum();
        let (total, _) = tally.into_inner().expect("no thread panics with the tally");
        let status = stop.into_inner().map_or(Status::Counted, Status::Stopped);
        Ok(Outcome::new(
            status,
            Some(total),
            stats,
            shared.meter.elapsed(),
        ))
    }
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
