//! Counting one shard, from where its checkpoint stands.

use std::fs::File;
use std::path::PathBuf;
use std::str::FromStr;

use reinas_core::{Board, Meter, Outcome};
use reinas_count::{CountMethod, JobProgress, Plan};
use reinas_methods::CountRequest;

use crate::checkpoint::Checkpoint;
use crate::error::Error;
use crate::journal::Journal;
use crate::opening::{CANNOT_WRITE, Opening};

/// Either method counts a board of this size in milliseconds. Its shards therefore keep to halves,
/// with which they add up with those of any release.
const LARGEST_IN_AN_INSTANT: usize = 12;

/// One part of a count, and where its work is saved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Shard {
    index: usize,
    shards: usize,
    checkpoint: Option<PathBuf>,
}

/// How far a count has got.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Tally {
    /// The solutions of the finished jobs, earlier runs included.
    pub outcome: Outcome<u128>,
    /// The method of the count, which is never [`CountMethod::Auto`].
    pub method: CountMethod,
    /// The number of jobs that are finished.
    pub jobs_done: u64,
    /// The number of jobs in the shard, or 0 if the count was stopped while they were being
    /// planned.
    pub jobs: u64,
}

/// What [`Shard::count`] tells its caller while it runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// The file system has no locks, so nothing keeps a second count from the same checkpoint.
    Unguarded,
    /// The shard is counted by this method, although the request leaves the choice open and would
    /// have chosen the other. Its checkpoint, or one of the same count beside it, was begun so.
    Follows(CountMethod),
    /// The checkpoint holds work already.
    Resumed {
        /// The number of jobs that are finished.
        jobs_done: u64,
        /// The number of jobs that are begun, and go on from their saved position.
        jobs_begun: u64,
        /// The number of jobs in the shard.
        jobs: u64,
    },
    /// Another job is finished.
    Advanced {
        /// The number of jobs that this run has finished.
        done: u64,
        /// The number of jobs that were unfinished when this run started.
        total: u64,
    },
}

impl Shard {
    /// Part `index`, from 0, of a count in `shards` parts.
    pub fn new(index: usize, shards: usize) -> Result<Self, Error> {
        if index >= shards || shards > Plan::MAX_SHARDS {
            return Err(Self::malformed());
        }
        Ok(Self {
            index,
            shards,
            checkpoint: None,
        })
    }

    /// A count in one piece.
    pub fn whole() -> Self {
        Self {
            index: 0,
            shards: 1,
            checkpoint: None,
        }
    }

    fn malformed() -> Error {
        let expected = format!(
            "expected I/K, with I from 0 to K-1 and K at most {}",
            Plan::MAX_SHARDS
        );
        reinas_core::Error::Invalid(expected).into()
    }

    /// Saves work in this file, and goes on from what it holds. A file that is refused is left
    /// untouched.
    #[must_use]
    pub fn with_checkpoint(mut self, path: impl Into<PathBuf>) -> Self {
        self.checkpoint = Some(path.into());
        self
    }

    /// The number of this shard, from 0.
    pub fn index(&self) -> usize {
        self.index
    }

    /// The number of parts.
    pub fn shards(&self) -> usize {
        self.shards
    }

    /// Counts the unfinished jobs of this shard.
    ///
    /// Shards add up only if they have the same method. So unless the request names one, a new
    /// checkpoint takes the method of the same count's checkpoints in its folder.
    ///
    /// If the checkpoint cannot be written, the request's
    /// [`CancelFlag`](reinas_core::CancelFlag) is raised and the result is an error.
    pub fn count(
        &self,
        board: &Board,
        request: &CountRequest,
        mut tell: impl FnMut(Event) + Send,
    ) -> Result<Tally, Error> {
        if request.is_unique() && self.shards > 1 {
            let cause = "a shard has no count up to symmetry; count the shards without --unique, then use `reinas merge --unique`";
            return Err(reinas_core::Error::Invalid(cause.into()).into());
        }
        let meter = request.budget().start();
        let usual = match request.method() {
            CountMethod::Auto if board.size() <= LARGEST_IN_AN_INSTANT => CountMethod::Halves,
            method => method.for_board(board),
        };
        let planned = match &self.checkpoint {
            Some(path) => {
                let opening = Opening {
                    path,
                    board,
                    shard: self.index,
                    shards: self.shards,
                    named: request.method(),
                    usual,
                    meter: &meter,
                };
                let opened = opening.open(|| tell(Event::Unguarded))?;
                opened.map(|(checkpoint, file)| (checkpoint, Some(file)))
            }
            None => Checkpoint::by_within(usual, board, self.index, self.shards, &meter)?
                .map(|checkpoint| (checkpoint, None)),
        };
        match planned {
            Ok((checkpoint, file)) => {
                tell_start(&checkpoint, usual, &mut tell);
                self.finish(&checkpoint, file, request, &meter, tell)
            }
            Err(reason) => Ok(Tally {
                outcome: request.conclude(board, meter.stopped(reason).with_value(0))?,
                method: usual,
                jobs_done: 0,
                jobs: 0,
            }),
        }
    }

    /// Counts the jobs that `checkpoint` lacks, and records them in `file` if there is one.
    fn finish(
        &self,
        checkpoint: &Checkpoint,
        file: Option<File>,
        request: &CountRequest,
        meter: &Meter,
        mut tell: impl FnMut(Event) + Send,
    ) -> Result<Tally, Error> {
        let board = &checkpoint.board;
        let journal = file.map(|file| Journal::start(file, request.budget().cancel_flag().clone()));
        let unfinished: Vec<_> = checkpoint.unfinished().cloned().collect();
        let mut done = 0;
        let counted = request.clone().with_budget(meter.remaining(0)).count_jobs(
            board,
            &unfinished,
            &checkpoint.cursors,
            |job, progress| {
                if let Some(journal) = &journal {
                    journal.append(checkpoint, job.id, progress);
                }
                if let JobProgress::Finished(_) = progress {
                    done += 1;
                    tell(Event::Advanced {
                        done,
                        total: unfinished.len() as u64,
                    });
                }
            },
        );
        if let (Some(journal), Some(path)) = (journal, &self.checkpoint) {
            let action = format!("{CANNOT_WRITE} (what it holds is safe; run again to go on)");
            journal.close().map_err(Error::io(path, &action))?;
        }
        let mut outcome = counted?.map(|total| total.saturating_add(checkpoint.total()));
        outcome.elapsed = meter.elapsed();
        Ok(Tally {
            outcome: request.conclude(board, outcome)?,
            method: checkpoint.method,
            jobs_done: checkpoint.done.len() as u64 + done,
            jobs: checkpoint.jobs.len() as u64,
        })
    }
}

/// Tells of the work that `checkpoint` holds, and of its method unless that is the `usual` one.
fn tell_start(checkpoint: &Checkpoint, usual: CountMethod, mut tell: impl FnMut(Event)) {
    let (jobs_done, jobs_begun) = (
        checkpoint.done.len() as u64,
        checkpoint.cursors.len() as u64,
    );
    if jobs_done + jobs_begun > 0 {
        tell(Event::Resumed {
            jobs_done,
            jobs_begun,
            jobs: checkpoint.jobs.len() as u64,
        });
    }
    if checkpoint.method != usual {
        tell(Event::Follows(checkpoint.method));
    }
}

/// Parses `I/K`, which is shard I of K.
impl FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let number = |part: &str| part.trim().parse().map_err(|_| Self::malformed());
        let (index, shards) = text.split_once('/').ok_or_else(Self::malformed)?;
        Self::new(number(index)?, number(shards)?)
    }
}
