//! Counting a sample of the finished jobs again.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use rand::RngExt;
use reinas_core::{Board, ChaCha8Rng, StopReason, seeded_rng};
use reinas_count::{Job, Recount, recount_jobs};
use reinas_methods::CountRequest;

use crate::error::Error;

/// The result of a [`Merge::recheck`](crate::Merge::recheck) that found no difference.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rechecked {
    /// The number of jobs that gave the same count again.
    pub jobs: u64,
    /// How they were counted.
    pub route: Recount,
    /// The limit that ended the recheck early, if one did.
    pub stopped: Option<StopReason>,
}

struct Sample {
    file: PathBuf,
    job: Job,
    solutions: u128,
}

/// A uniform sample of the jobs that it is offered, by reservoir sampling.
pub(crate) struct Samples {
    wanted: usize,
    offered: u64,
    kept: Vec<Sample>,
    rng: ChaCha8Rng,
}

impl Samples {
    pub(crate) fn new(wanted: usize, seed: u64) -> Self {
        Self {
            wanted,
            offered: 0,
            kept: Vec::new(),
            rng: seeded_rng(seed, 0),
        }
    }

    pub(crate) fn offer(&mut self, file: &Path, job: &Job, solutions: u128) {
        let sample = || Sample {
            file: file.into(),
            job: job.clone(),
            solutions,
        };
        self.offered += 1;
        if self.kept.len() < self.wanted {
            self.kept.push(sample());
        } else if let Some(kept) = self
            .kept
            .get_mut(self.rng.random_range(0..self.offered) as usize)
        {
            *kept = sample();
        }
    }

    pub(crate) fn recheck(
        &self,
        board: &Board,
        request: &CountRequest,
        mut advanced: impl FnMut(u64, u64) + Send,
    ) -> Result<Rechecked, Error> {
        let jobs: Vec<_> = self.kept.iter().map(|sample| sample.job.clone()).collect();
        let mut recounted = HashMap::new();
        let outcome = recount_jobs(
            board,
            &jobs,
            &request.engine(),
            request.budget(),
            |job, solutions| {
                recounted.insert(job.id, solutions);
                advanced(recounted.len() as u64, jobs.len() as u64);
            },
        )?;
        for Sample {
            file,
            job,
            solutions,
        } in &self.kept
        {
            if let Some(again) = recounted.get(&job.id)
                && again != solutions
            {
                return Err(Error::file(
                    file,
                    format!(
                        "job {} was saved with {solutions} solutions but has {again}; delete the file and count that shard again",
                        job.id
                    ),
                ));
            }
        }
        Ok(Rechecked {
            jobs: recounted.len() as u64,
            route: Recount::of(board, &jobs),
            stopped: outcome.status.stop_reason(),
        })
    }
}
