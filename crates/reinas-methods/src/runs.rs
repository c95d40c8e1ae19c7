//! Numbered runs, made a batch at a time on all threads and handed out in order.

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};

use reinas_core::{Error, Outcome};
use reinas_threads::{Engine, Workers};

/// A thread's share of a batch holds about this many numbers, so that large answers come soon.
const NUMBERS_IN_A_SHARE: usize = 4096;
/// A share holds at most this many runs, which is enough to even out their lengths.
const RUNS_IN_A_SHARE: usize = 256;

type Made<T> = Result<Outcome<T>, Error>;

/// The outcomes of numbered runs, in order. They are made as they are asked for, a batch at a time
/// on all threads. It owns all that it needs, and can be sent to another thread.
pub struct Runs<T> {
    make: Box<dyn Fn(u64) -> Made<T> + Send + Sync>,
    workers: Workers,
    batch_length: usize,
    /// Whether a caller will probably want no run after this one, so that the batch should end there.
    ends_batch: fn(&Made<T>) -> bool,
    /// The runs that are not made yet.
    waiting: Range<u64>,
    ready: VecDeque<Made<T>>,
}

impl<T: Send> Runs<T> {
    pub(crate) fn new(
        runs: Range<u64>,
        answer_length: usize,
        engine: &Engine,
        make: impl Fn(u64) -> Made<T> + Send + Sync + 'static,
    ) -> Result<Self, Error> {
        let is_single = runs.clone().nth(1).is_none();
        let workers = Workers::start(&if is_single {
            engine.with_threads(1)
        } else {
            *engine
        })?;
        let share = (NUMBERS_IN_A_SHARE / answer_length.max(1)).clamp(1, RUNS_IN_A_SHARE);
        Ok(Self {
            make: Box::new(make),
            batch_length: workers.threads() * share,
            ends_batch: Result::is_err,
            workers,
            waiting: runs,
            ready: VecDeque::new(),
        })
    }

    /// Hands out a run with no answer at once, instead of first making the rest of its batch.
    pub(crate) fn prompt_at_failure(mut self) -> Self {
        self.ends_batch = |made| !made.as_ref().is_ok_and(|made| made.status.is_answer());
        self
    }

    /// Whether the next outcome has still to be made: a good moment to flush what was printed.
    #[doc(hidden)]
    pub fn may_wait(&self) -> bool {
        self.ready.is_empty()
    }
}

impl<T: Send> Iterator for Runs<T> {
    type Item = Result<Outcome<T>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.ready.is_empty() {
            let batch: Vec<_> = self.waiting.clone().take(self.batch_length).collect();
            let (make, ends_batch) = (&self.make, self.ends_batch);
            let first_failure = AtomicU64::new(u64::MAX);
            let made = self.workers.map(&batch, |&run| {
                let made = (run <= first_failure.load(Ordering::Relaxed)).then(|| make(run))?;
                if ends_batch(&made) {
                    first_failure.fetch_min(run, Ordering::Relaxed);
                }
                Some(made)
            });
            self.ready = made.into_iter().map_while(|made| made).collect();
            self.waiting.start += self.ready.len() as u64;
        }
        self.ready.pop_front()
    }
}
