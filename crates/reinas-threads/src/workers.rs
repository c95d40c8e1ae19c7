//! A pool of threads that lives as long as one search.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread::JoinHandle;
use std::time::Duration;

use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};
use reinas_core::{Error, polling};

use crate::engine::Engine;

/// Workers get the usual stack size of a main thread, so that any search that fits there fits on
/// them.
const STACK_BYTES: usize = 8 << 20;
/// Items are dealt out in at least this many parts, since their costs may differ a thousandfold.
const PARTS: usize = 256;

/// A thread that waits for the pool calls its poll this often.
const BETWEEN_POLLS: Duration = Duration::from_millis(20);

/// The threads of an [`Engine`]. With one thread there is no pool: all work runs on the caller's,
/// as it must in a browser and should after a fork. Dropping it waits until its threads have ended.
#[derive(Debug)]
pub struct Workers {
    pool: Option<ThreadPool>,
    threads: Vec<JoinHandle<()>>,
}

/// Dropping a pool only asks its threads to end, and a process that forks or unloads a library
/// needs them gone.
impl Drop for Workers {
    fn drop(&mut self) {
        self.pool = None;
        for thread in self.threads.drain(..) {
            // A panic of the work has already been passed on to its caller.
            let _ = thread.join();
        }
    }
}

impl Workers {
    /// Checks the engine's settings and starts its threads.
    pub fn start(engine: &Engine) -> Result<Self, Error> {
        let count = engine.checked()?.threads();
        let mut workers = Self {
            pool: None,
            threads: Vec::new(),
        };
        if count == 1 {
            return Ok(workers);
        }
        let pool = ThreadPoolBuilder::new()
            .num_threads(count)
            .spawn_handler(|worker| {
                let thread = std::thread::Builder::new().stack_size(STACK_BYTES);
                workers.threads.push(thread.spawn(|| worker.run())?);
                Ok(())
            })
            .build()
            .map_err(|error| Error::Invalid(format!("cannot start {count} threads: {error}")))?;
        workers.pool = Some(pool);
        Ok(workers)
    }

    /// The number of threads.
    pub fn threads(&self) -> usize {
        self.pool
            .as_ref()
            .map_or(1, ThreadPool::current_num_threads)
    }

    /// Applies `work` to each item in parallel, and returns the results in the order of the items.
    pub fn map<I: Sync, T: Send>(&self, items: &[I], work: impl Fn(&I) -> T + Sync) -> Vec<T> {
        match &self.pool {
            Some(pool) if items.len() > 1 => {
                let longest_part = 1 + items.len() / PARTS;
                wait_for(pool, || {
                    items
                        .par_iter()
                        .with_max_len(longest_part)
                        .map(&work)
                        .collect()
                })
            }
            _ => items.iter().map(work).collect(),
        }
    }

    /// Runs `work` once on each thread, and returns all the results.
    #[doc(hidden)]
    pub fn on_each<T: Send>(&self, work: impl Fn() -> T + Sync) -> Vec<T> {
        match &self.pool {
            Some(pool) => wait_for(pool, || pool.broadcast(|_| work())),
            None => vec![work()],
        }
    }

    /// Runs `work` on one of the threads. From there it can hand out further work without waking a
    /// thread outside the pool.
    #[doc(hidden)]
    pub fn on_one<T: Send>(&self, work: impl FnOnce() -> T + Send) -> T {
        match &self.pool {
            Some(pool) => wait_for(pool, work),
            None => work(),
        }
    }

    /// The pool, for a search that spawns its own tasks; there is none with one thread.
    #[doc(hidden)]
    pub fn pool(&self) -> Option<&ThreadPool> {
        self.pool.as_ref()
    }
}

/// Runs `work` in `pool` and waits for it. If this thread has a poll set (see [`polling`]), it goes
/// on calling the poll in the meantime.
fn wait_for<T: Send>(pool: &ThreadPool, work: impl FnOnce() -> T + Send) -> T {
    if !polling::poll() {
        return pool.install(work);
    }
    let (sender, receiver) = mpsc::channel();
    let result = pool.in_place_scope(|scope| {
        scope.spawn(move |_| drop(sender.send(work())));
        loop {
            match receiver.recv_timeout(BETWEEN_POLLS) {
                Err(RecvTimeoutError::Timeout) => polling::poll(),
                ended => return ended,
            };
        }
    });
    result.expect("the scope passes on a panic of the work")
}
