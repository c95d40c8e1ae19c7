//! Splitting a count into jobs.

use reinas_core::{Board, Budget, Error, Meter, StopReason};

use crate::colours::RowSetJobs;
use crate::halves::QueenJobs;
use crate::job::{self, Job, Origin};
use crate::method::CountMethod;

/// The jobs of a count. They depend on the board, the method and the number of shards alone, never
/// on the hardware.
///
/// ```
/// use reinas_core::{Board, Budget};
/// use reinas_threads::Engine;
/// use reinas_count::{CountMethod, Plan, count_jobs};
///
/// let board = Board::new(10)?;
/// let plan = Plan::by(CountMethod::Auto, &board, 3)?;
/// let mut total = 0;
/// for shard in 0..3 {
///     let part = count_jobs(&board, &plan.shard(shard)?, &Engine::default(), &Budget::unlimited(), |_, _| {})?;
///     total += part.into_answer()?;
/// }
/// assert_eq!(total, 724);
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub struct Plan {
    board_hash: u64,
    shards: usize,
    jobs: Jobs,
}

enum Jobs {
    Halves(Box<QueenJobs>),
    Colours(Box<RowSetJobs>),
}

impl Plan {
    /// The most shards that a plan may have.
    pub const MAX_SHARDS: usize = 100_000;

    /// Plans the count of `board` by halves in `shards` parts, so that each job is a set of queens.
    /// [`by`](Self::by) can choose the faster method.
    pub fn new(board: &Board, shards: usize) -> Result<Self, Error> {
        Self::by(CountMethod::Halves, board, shards)
    }

    /// Plans the count of `board` by `method` in `shards` parts.
    pub fn by(method: CountMethod, board: &Board, shards: usize) -> Result<Self, Error> {
        let plan = Self::by_within(method, board, shards, &Budget::unlimited().start())?;
        Ok(plan.expect("there is no limit"))
    }

    /// Like [`by`](Self::by), but stops if `meter` runs out. The largest plans take seconds.
    #[doc(hidden)]
    pub fn by_within(
        method: CountMethod,
        board: &Board,
        shards: usize,
        meter: &Meter,
    ) -> Result<Result<Self, StopReason>, Error> {
        Error::check_limit("the number of shards", shards, Self::MAX_SHARDS)?;
        if shards == 0 {
            return Err(Error::Invalid("a count needs at least one shard".into()));
        }
        let jobs = match method.for_board(board) {
            CountMethod::Colours => {
                RowSetJobs::new(board, shards, meter)?.map(|jobs| Jobs::Colours(Box::new(jobs)))
            }
            _ => QueenJobs::new(board, shards, meter)?.map(|jobs| Jobs::Halves(Box::new(jobs))),
        };
        let board_hash = job::hash_of(board);
        Ok(jobs.map(|jobs| Self {
            board_hash,
            shards,
            jobs,
        }))
    }

    /// All jobs of the plan that has a single shard.
    pub(crate) fn all_jobs(
        method: CountMethod,
        board: &Board,
        meter: &Meter,
    ) -> Result<Result<Vec<Job>, StopReason>, Error> {
        Ok(Self::by_within(method, board, 1, meter)?.and_then(|plan| {
            let mut jobs = Vec::new();
            plan.for_each_job_within(meter, |job| jobs.push(job.clone()))?;
            Ok(jobs)
        }))
    }

    /// The method that the jobs are counted by, which is never [`CountMethod::Auto`].
    pub fn method(&self) -> CountMethod {
        match self.jobs {
            Jobs::Halves(_) => CountMethod::Halves,
            Jobs::Colours(_) => CountMethod::Colours,
        }
    }

    /// The number of jobs in all shards.
    pub fn job_count(&self) -> u64 {
        match &self.jobs {
            Jobs::Halves(jobs) => jobs.job_count,
            Jobs::Colours(jobs) => jobs.job_count,
        }
    }

    /// The jobs of one shard: those whose `id` leaves the remainder `shard`. Dealing them in turn
    /// evens out the work. It is an error if the plan has no such shard.
    pub fn shard(&self, shard: usize) -> Result<Vec<Job>, Error> {
        Error::check_limit("the shard's number", shard, self.shards - 1)?;
        let mut jobs = Vec::new();
        self.for_each_job(|job| {
            if job.id % self.shards as u64 == shard as u64 {
                jobs.push(job.clone());
            }
        });
        Ok(jobs)
    }

    /// Like [`shard`](Self::shard), for a shard that is known to exist.
    ///
    /// # Panics
    ///
    /// If the plan has no such shard.
    pub fn jobs(&self, shard: usize) -> Vec<Job> {
        self.shard(shard).unwrap_or_else(|error| panic!("{error}"))
    }

    /// Shows every job of every shard to `visit`, in order, without holding them all.
    pub fn for_each_job(&self, visit: impl FnMut(&Job)) {
        self.for_each_job_within(&Budget::unlimited().start(), visit)
            .expect("there is no limit");
    }

    /// Like [`for_each_job`](Self::for_each_job), but stops if `meter` runs out of time or is
    /// cancelled.
    #[doc(hidden)]
    pub fn for_each_job_within(
        &self,
        meter: &Meter,
        mut visit: impl FnMut(&Job),
    ) -> Result<(), StopReason> {
        let mut job = Job::new(0, 1, Vec::new());
        let origin = |grain| {
            Some(Origin {
                board: self.board_hash,
                grain,
            })
        };
        match &self.jobs {
            Jobs::Halves(jobs) => {
                job.origin = origin([jobs.extra_queens, 0]);
                jobs.visit(meter, &mut |queens, weight| {
                    job.weight = weight;
                    queens.clone_into(&mut job.queens);
                    visit(&job);
                    job.id += 1;
                })
            }
            Jobs::Colours(jobs) => {
                job.origin = origin(jobs.sides);
                jobs.visit(meter, &mut |row_sets| {
                    job.row_sets = Some(row_sets);
                    visit(&job);
                    job.id += 1;
                })
            }
        }
    }
}
