//! Adding up the checkpoints of a count's shards, one file at a time.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use reinas_core::{Board, WideLineSet};
use reinas_methods::{CountMethod, CountRequest};

use crate::checkpoint::{Checkpoint, Contents, fingerprint};
use crate::error::Error;
use crate::files;
use crate::mixed::{self, SeenShard};
use crate::recheck::{Rechecked, Samples};

/// The most jobs that a header may claim. No plan comes near it, and it keeps a forged header from
/// taking all memory.
const MAX_JOBS: u64 = u32::MAX as u64;

/// What the checkpoints of a count add up to.
pub struct Merge {
    board: Board,
    method: CountMethod,
    shards: usize,
    jobs: u64,
    plan_fingerprint: u64,
    /// The file from which the five fields above were taken.
    first_file: PathBuf,
    seen_shards: BTreeMap<usize, SeenShard>,
    /// The checkpoints of this count that have the other method.
    strays: Vec<SeenShard>,
    seen_jobs: WideLineSet,
    seen_fingerprint: u64,
    jobs_done: u64,
    solutions: u128,
    samples: Samples,
    unbegun: Vec<PathBuf>,
    foreign: Vec<PathBuf>,
}

impl Merge {
    /// Reads checkpoint files, and folders of them. It keeps `samples` finished jobs, drawn from
    /// `seed`, for [`recheck`](Self::recheck).
    ///
    /// Files that hold no work are passed over, since their shards then count as
    /// [`missing`](Self::missing). Damage, a shard of another count and a shard that is there twice
    /// are errors. So are shards of both methods, and that error says which to count again.
    pub fn read(paths: &[impl AsRef<Path>], samples: usize, seed: u64) -> Result<Self, Error> {
        let mut merge: Option<Self> = None;
        let mut unbegun = Vec::new();
        let mut foreign = Vec::new();
        let mut first_refusal = None;
        for path in paths.iter().map(AsRef::as_ref) {
            for file in files::list(path)? {
                let refusal = match files::read(&file)? {
                    Contents::Checkpoint(checkpoint, _) => {
                        let merge = match &mut merge {
                            Some(merge) => merge,
                            None => merge.insert(Self::of(
                                &file,
                                &checkpoint,
                                Samples::new(samples, seed),
                            )?),
                        };
                        merge.add(&file, &checkpoint)?;
                        continue;
                    }
                    Contents::Unbegun(_) if file.metadata().is_ok_and(|file| file.len() == 0) => {
                        unbegun.push(file.clone());
                        Error::file(&file, "the file is empty: no job has been saved in it")
                    }
                    Contents::Unbegun(error) => {
                        unbegun.push(file.clone());
                        error.into()
                    }
                    Contents::Foreign(error) => {
                        foreign.push(file.clone());
                        error.into()
                    }
                };
                if file == path {
                    first_refusal.get_or_insert(refusal);
                }
            }
        }
        match (merge, first_refusal, paths.first()) {
            (Some(merge), ..) => Self {
                unbegun,
                foreign,
                ..merge
            }
            .checked(),
            (None, Some(refusal), _) => Err(refusal),
            (None, None, Some(folder)) => {
                Err(Error::file(folder, "there is no checkpoint in the folder"))
            }
            (None, None, None) => {
                Err(reinas_core::Error::Invalid("a merge needs a checkpoint".into()).into())
            }
        }
    }

    /// Starts an empty merge of the count that `first` belongs to.
    fn of(file: &Path, first: &Checkpoint, samples: Samples) -> Result<Self, Error> {
        if first.plan_jobs > MAX_JOBS {
            return Err(Error::file(
                file,
                "the checkpoint claims more jobs than any count has",
            ));
        }
        Ok(Self {
            board: first.board.clone(),
            method: first.method,
            shards: first.shards,
            jobs: first.plan_jobs,
            plan_fingerprint: first.plan_fingerprint,
            first_file: file.into(),
            seen_shards: BTreeMap::new(),
            strays: Vec::new(),
            seen_jobs: WideLineSet::new(first.plan_jobs as usize),
            seen_fingerprint: 0,
            jobs_done: 0,
            solutions: 0,
            samples,
            unbegun: Vec::new(),
            foreign: Vec::new(),
        })
    }

    fn add(&mut self, file: &Path, checkpoint: &Checkpoint) -> Result<(), Error> {
        let seen = SeenShard {
            shard: checkpoint.shard,
            method: checkpoint.method,
            file: file.into(),
            is_finished: checkpoint.unfinished().next().is_none(),
        };
        if (&checkpoint.board, checkpoint.shards) == (&self.board, self.shards)
            && seen.method != self.method
        {
            self.strays.push(seen);
            return Ok(());
        }
        if let Some(cause) = self.misfit(checkpoint) {
            return Err(Error::file(file, cause));
        }
        self.seen_shards.insert(checkpoint.shard, seen);
        for job in &checkpoint.jobs {
            if !self.seen_jobs.insert(job.id as usize) {
                return Err(Error::file(
                    file,
                    format!("job {} is also in another shard", job.id),
                ));
            }
            self.seen_fingerprint = self.seen_fingerprint.wrapping_add(fingerprint(job));
            if let Some(&solutions) = checkpoint.done.get(&job.id) {
                self.jobs_done += 1;
                self.samples.offer(file, job, solutions);
            }
        }
        self.solutions = self.solutions.saturating_add(checkpoint.total());
        Ok(())
    }

    /// Says why `checkpoint` cannot be added to this merge, if it cannot.
    fn misfit(&self, checkpoint: &Checkpoint) -> Option<String> {
        let first = self.first_file.display();
        if checkpoint.board != self.board {
            Some(format!(
                "this checkpoint (N={}) is of another problem than {first} (N={})",
                checkpoint.board.size(),
                self.board.size()
            ))
        } else if checkpoint.shards != self.shards {
            Some(format!(
                "this is one of {} shards, but {first} is one of {}",
                checkpoint.shards, self.shards
            ))
        } else if checkpoint.plan_jobs != self.jobs
            || checkpoint.plan_fingerprint != self.plan_fingerprint
        {
            Some(format!(
                "this checkpoint splits the count into other jobs than {first}"
            ))
        } else {
            let other = self.seen_shards.get(&checkpoint.shard)?.file.display();
            Some(format!(
                "shard {}/{} is also in {other}; give each shard once",
                checkpoint.shard, self.shards
            ))
        }
    }

    /// Checks that the shards have one method, and that they hold exactly the jobs of their plan
    /// once all are finished.
    fn checked(self) -> Result<Self, Error> {
        if let Some(stray) = self.strays.first() {
            let seen: Vec<_> = self.seen_shards.values().chain(&self.strays).collect();
            return Err(mixed::error(&seen, stray, self.shards));
        }
        let is_whole =
            self.jobs_done == self.jobs && self.seen_fingerprint == self.plan_fingerprint;
        if !is_whole && self.missing().is_empty() {
            return Err(Error::file(
                &self.first_file,
                "the shards' jobs are not the ones that their plan names",
            ));
        }
        Ok(self)
    }

    /// The board that is counted.
    pub fn board(&self) -> &Board {
        &self.board
    }

    /// The method by which it is counted.
    pub fn method(&self) -> CountMethod {
        self.method
    }

    /// The number of solutions, or `None` while a shard is [`missing`](Self::missing).
    pub fn total(&self) -> Option<u128> {
        self.missing().is_empty().then_some(self.solutions)
    }

    /// The shards that are missing or unfinished, in rising order.
    pub fn missing(&self) -> Vec<usize> {
        let is_finished = |shard: &usize| {
            self.seen_shards
                .get(shard)
                .is_some_and(|seen| seen.is_finished)
        };
        (0..self.shards)
            .filter(|shard| !is_finished(shard))
            .collect()
    }

    /// The number of jobs in all shards.
    pub fn jobs(&self) -> u64 {
        self.jobs
    }

    /// The number of jobs that are finished.
    pub fn jobs_done(&self) -> u64 {
        self.jobs_done
    }

    /// The files that were passed over because they are empty, or cut off inside their header.
    pub fn unbegun_files(&self) -> &[PathBuf] {
        &self.unbegun
    }

    /// The files that were passed over because they are no checkpoints.
    pub fn foreign_files(&self) -> &[PathBuf] {
        &self.foreign
    }

    /// Counts the sampled jobs again, by an independent [route](reinas_count::Recount) where one is
    /// affordable, to detect faulty hardware or code. A count that differs is an error that names
    /// its file. After each job, `advanced` is called with the number of jobs done and the number
    /// of all sampled jobs.
    pub fn recheck(
        &self,
        request: &CountRequest,
        advanced: impl FnMut(u64, u64) + Send,
    ) -> Result<Rechecked, Error> {
        self.samples.recheck(&self.board, request, advanced)
    }
}
