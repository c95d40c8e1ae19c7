//! Counting one shard, from where its checkpoint stands.

use std::fs::File;
use std::io::{BufReader, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::str::FromStr;

use reinas_core::{Board, Meter, Outcome, StopReason};
use reinas_count::{JobProgress, Plan};
use reinas_methods::CountRequest;

use crate::checkpoint::{Checkpoint, Contents};
use crate::error::Error;
use crate::journal::Journal;
use crate::lock::{self, Opened};

const CANNOT_WRITE: &str = "cannot write the checkpoint";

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

/// A checkpoint to go on from, or the limit that ended planning.
type Planned = Result<Checkpoint, StopReason>;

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

    /// Counts the unfinished jobs of this shard. If the checkpoint cannot be written, the request's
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
        let mut file = None;
        let planned = match &self.checkpoint {
            Some(path) => self.open(path, board, &meter, &mut tell, &mut file)?,
            None => Checkpoint::within(board, self.index, self.shards, &meter)?,
        };
        match planned {
            Ok(checkpoint) => self.finish(&checkpoint, file, request, &meter, tell),
            Err(reason) => {
                let outcome = request.conclude(board, meter.stopped(reason).with_value(0))?;
                Ok(Tally {
                    outcome,
                    jobs_done: 0,
                    jobs: 0,
                })
            }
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
        let jobs = checkpoint.jobs.len() as u64;
        let jobs_done = checkpoint.done.len() as u64;
        let jobs_begun = checkpoint.cursors.len() as u64;
        if jobs_done + jobs_begun > 0 {
            tell(Event::Resumed {
                jobs_done,
                jobs_begun,
                jobs,
            });
        }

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
            jobs_done: jobs_done + done,
            jobs,
        })
    }

    /// Locks the checkpoint, reads or starts it, and leaves it in `opened`, ready for records.
    fn open(
        &self,
        path: &Path,
        board: &Board,
        meter: &Meter,
        tell: &mut impl FnMut(Event),
        opened: &mut Option<File>,
    ) -> Result<Planned, Error> {
        let existed = path.symlink_metadata().is_ok();
        let file = match lock::open(path).map_err(Error::io(path, CANNOT_WRITE))? {
            Opened::Exclusive(file) => file,
            Opened::Unguarded(file) => {
                tell(Event::Unguarded);
                file
            }
            Opened::InUse => {
                return Err(Error::file(
                    path,
                    "another process is using this checkpoint",
                ));
            }
        };
        if !path.is_file() {
            return Err(Error::file(path, "a checkpoint must be an ordinary file"));
        }
        let planned = match Contents::read(&path.display().to_string(), BufReader::new(&file))? {
            Contents::Checkpoint(saved, sound) => {
                self.check_problem(path, &saved, board)?;
                file.set_len(sound).map_err(Error::io(path, CANNOT_WRITE))?;
                Ok(Ok(*saved))
            }
            Contents::Unbegun(torn) => self.begin(path, &file, board, meter, torn.into()),
            Contents::Foreign(error) => Err(error.into()),
        };
        if matches!(planned, Ok(Ok(_))) {
            *opened = Some(file);
        } else if !existed {
            drop(file);
            let _ = std::fs::remove_file(path);
        }
        planned
    }

    /// Writes the header into a file that is empty, or was cut off inside this very header.
    fn begin(
        &self,
        path: &Path,
        mut file: &File,
        board: &Board,
        meter: &Meter,
        torn: Error,
    ) -> Result<Planned, Error> {
        let planned = Checkpoint::within(board, self.index, self.shards, meter)?;
        let Ok(fresh) = &planned else {
            return Ok(planned);
        };
        let header = fresh.header();
        let mut found = Vec::new();
        file.rewind()
            .and_then(|()| file.take(header.len() as u64 + 1).read_to_end(&mut found))
            .map_err(Error::io(path, "cannot read"))?;
        let is_own = header
            .bytes()
            .zip(&found)
            .all(|(own, &byte)| byte == own || byte == 0);
        if !is_own || found.len() > header.len() {
            return Err(torn);
        }
        file.rewind()
            .and_then(|()| file.write_all(header.as_bytes()))
            .and_then(|()| file.sync_all())
            .map_err(Error::io(path, CANNOT_WRITE))?;
        Ok(planned)
    }

    fn check_problem(&self, path: &Path, saved: &Checkpoint, board: &Board) -> Result<(), Error> {
        if saved.board == *board && saved.shard == self.index && saved.shards == self.shards {
            return Ok(());
        }
        let size = saved.board.size();
        let other_squares = size == board.size() && saved.board != *board;
        let detail = if other_squares {
            " with other queens or blocks"
        } else {
            ""
        };
        Err(Error::file(
            path,
            format!(
                "the checkpoint is of another problem (N={size}{detail}, shard {}/{})",
                saved.shard, saved.shards
            ),
        ))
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
