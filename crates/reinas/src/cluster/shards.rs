//! The checkpoints of a count's shards, taken one at a time.

use std::collections::BTreeMap;

use anyhow::{Result, bail, ensure};
use rand::RngExt;
use reinas_core::{Board, ChaCha8Rng, WideLineSet};
use reinas_exact::count::Job;
use reinas_formats::checkpoint::{Checkpoint, fingerprint};

/// Far more than any plan has; it keeps a forged header from claiming all memory.
const MAX_JOBS: u64 = 1 << 32;

/// A finished job that may be counted again: its file, itself, and its saved solutions.
pub(crate) type Sample = (String, Job, u128);

pub(crate) struct Shards {
    pub(crate) board: Board,
    pub(crate) total: u128,
    pub(crate) jobs: u64,
    pub(crate) jobs_done: u64,
    pub(crate) samples: Vec<Sample>,
    count: usize,
    plan_fingerprint: u64,
    first_file: String,
    /// Each shard seen: its file, and whether it is finished.
    files: BTreeMap<usize, (String, bool)>,
    seen_jobs: WideLineSet,
    seen_fingerprint: u64,
}

impl Shards {
    /// None yet, of the count that `first` belongs to.
    pub(crate) fn of(name: &str, first: &Checkpoint) -> Result<Self> {
        ensure!(
            first.plan_jobs <= MAX_JOBS,
            "{name}: the checkpoint claims more jobs than any count has"
        );
        Ok(Self {
            board: first.board.clone(),
            total: 0,
            jobs: first.plan_jobs,
            jobs_done: 0,
            samples: Vec::new(),
            count: first.shards,
            plan_fingerprint: first.plan_fingerprint,
            first_file: name.into(),
            files: BTreeMap::new(),
            seen_jobs: WideLineSet::new(first.plan_jobs as usize),
            seen_fingerprint: 0,
        })
    }

    /// Adds a shard, and keeps a uniform sample of `wanted` finished jobs.
    pub(crate) fn add(
        &mut self,
        name: &str,
        shard: &Checkpoint,
        wanted: usize,
        rng: &mut ChaCha8Rng,
    ) -> Result<()> {
        let first = &self.first_file;
        ensure!(
            shard.board == self.board,
            "{name}: this checkpoint (N={}) is of another problem than {first} (N={})",
            shard.board.size(),
            self.board.size()
        );
        ensure!(
            shard.shards == self.count,
            "{name}: this is one of {} shards, but {first} is one of {}",
            shard.shards,
            self.count
        );
        ensure!(
            (shard.plan_jobs, shard.plan_fingerprint) == (self.jobs, self.plan_fingerprint),
            "{name}: this checkpoint splits the count into other jobs than {first}"
        );
        if let Some((other, _)) = self.files.insert(
            shard.shard,
            (name.into(), shard.unfinished().next().is_none()),
        ) {
            bail!(
                "{name}: shard {}/{} is also in {other}; give each shard once",
                shard.shard,
                self.count
            );
        }
        for job in &shard.jobs {
            ensure!(
                self.seen_jobs.insert(job.id as usize),
                "{name}: job {} is also in another shard",
                job.id
            );
            self.seen_fingerprint = self.seen_fingerprint.wrapping_add(fingerprint(job));
            let Some(&solutions) = shard.done.get(&job.id) else {
                continue;
            };
            self.jobs_done += 1;
            if self.samples.len() < wanted {
                self.samples.push((name.into(), job.clone(), solutions));
            } else if let Some(sample) = self
                .samples
                .get_mut(rng.random_range(0..self.jobs_done) as usize)
            {
                *sample = (name.into(), job.clone(), solutions);
            }
        }
        self.total = self.total.saturating_add(shard.total());
        Ok(())
    }

    /// The shards that are missing or unfinished, as `sbatch --array` takes them; none once every job is there exactly once.
    pub(crate) fn lacking(&self) -> Result<Option<String>> {
        let lacking: Vec<_> = (0..self.count)
            .filter(|shard| !self.files.get(shard).is_some_and(|file| file.1))
            .collect();
        let is_whole =
            (self.jobs_done, self.seen_fingerprint) == (self.jobs, self.plan_fingerprint);
        ensure!(
            is_whole || !lacking.is_empty(),
            "{}: the shards' jobs are not the ones that their plan names",
            self.first_file
        );
        let range = |run: &[usize]| {
            if let [first, .., last] = run {
                format!("{first}-{last}")
            } else {
                run[0].to_string()
            }
        };
        Ok((!lacking.is_empty()).then(|| {
            lacking
                .chunk_by(|a, b| a + 1 == *b)
                .map(range)
                .collect::<Vec<_>>()
                .join(",")
        }))
    }
}
