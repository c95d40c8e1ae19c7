//! Holding work that never looks at a clock, such as parsing a file, to the time limit and to Ctrl-C.
//!
//! The work runs on a thread of its own. If it overruns, the command reports that and ends, which
//! ends the thread too. So no parser or verifier has to be told of the limit.

use std::fmt;
use std::io::Read;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

use anyhow::Result;
use reinas_methods::{CancelFlag, StopReason};

/// The work may outlast the limit by this much, so that a small file is always read whole.
const GRACE: Duration = Duration::from_millis(200);
const BETWEEN_CHECKS: Duration = Duration::from_millis(10);
/// The work may be this many results ahead of their printing.
const RESULTS_AHEAD: usize = 256;
/// The usual size of a main thread's stack.
const STACK_BYTES: usize = 8 << 20;

/// The error of work that was given up.
#[derive(Debug)]
pub(crate) struct Overrun {
    pub(crate) reason: StopReason,
    pub(crate) doing: String,
}

impl fmt::Display for Overrun {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} while {}", self.reason.in_words(), self.doing)
    }
}

impl std::error::Error for Overrun {}

/// Whether the program is waiting for another one to write to its pipe. That time is not counted.
#[derive(Clone, Default)]
pub(crate) struct Waiting(Arc<AtomicBool>);

/// A pipe that says when it is being waited for.
pub(crate) struct Pipe<R>(pub(crate) R, pub(crate) Waiting);

impl<R: Read> Read for Pipe<R> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let Self(pipe, Waiting(is_waiting)) = self;
        is_waiting.store(true, Ordering::Relaxed);
        let read = pipe.read(buffer);
        is_waiting.store(false, Ordering::Relaxed);
        read
    }
}

/// What may end some work, and how much of the time limit it has used.
pub(crate) struct Deadline {
    pub(crate) limit: Option<Duration>,
    pub(crate) interrupted: Option<CancelFlag>,
    pub(crate) waiting: Waiting,
    pub(crate) spent: Duration,
}

impl Deadline {
    /// Hands each result that `work` sends to `take`. `doing` names the work, as in "reading x.csv".
    /// The time that `take` needs, for printing, is not counted.
    pub(crate) fn stream<T: Send + 'static>(
        &mut self,
        doing: &str,
        work: impl FnOnce(&mut dyn FnMut(T) -> Result<()>) -> Result<()> + Send + 'static,
        mut take: impl FnMut(T) -> Result<()>,
    ) -> Result<()> {
        if self.limit.is_none() && self.interrupted.is_none() {
            return work(&mut take);
        }
        let (sender, receiver) = mpsc::sync_channel(RESULTS_AHEAD);
        let mut send = move |result| {
            let sent = sender.send(result);
            sent.map_err(|_| anyhow::anyhow!("the command has ended"))
        };
        let worker = std::thread::Builder::new()
            .stack_size(STACK_BYTES)
            .spawn(move || work(&mut send))?;
        loop {
            let started = Instant::now();
            let received = receiver.recv_timeout(BETWEEN_CHECKS);
            if !self.waiting.0.load(Ordering::Relaxed) {
                self.spent += started.elapsed();
            }
            match received {
                Ok(result) => take(result)?,
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => {
                    return worker
                        .join()
                        .unwrap_or_else(|panic| std::panic::resume_unwind(panic));
                }
            }
            if let Some(reason) = self.stop_reason() {
                let doing = doing.into();
                return Err(Overrun { reason, doing }.into());
            }
        }
    }

    fn stop_reason(&self) -> Option<StopReason> {
        let is_late = |limit: Duration| self.spent > limit.saturating_add(GRACE);
        if self
            .interrupted
            .as_ref()
            .is_some_and(CancelFlag::is_cancelled)
        {
            Some(StopReason::Cancelled)
        } else {
            self.limit.is_some_and(is_late).then_some(StopReason::Time)
        }
    }
}
