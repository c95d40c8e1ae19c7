//! Counting the solutions of a board, and estimating what that would cost.

use std::time::Duration;

use reinas_methods::{
    Board, CountMethod, CountRequest, Engine, Error, Estimate, Observer, Outcome, Progress, Status,
};

use crate::fields::Fields;
use crate::job::Job;
use crate::kind::Kind;
use crate::report::{Conclusion, Report};

/// An estimate samples for this long, which is enough for hundreds of samples at any N.
const SAMPLING: Duration = Duration::from_secs(4);
const SECONDS_IN_AN_HOUR: f64 = 3600.0;

/// The report of a count. A count is split into parts, which its fields call jobs.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Count {
    /// How the count ended. If it was stopped, the value is a lower bound.
    pub outcome: Outcome<u128>,
    /// The method of the count, which is never [`CountMethod::Auto`].
    pub method: CountMethod,
    /// Whether solutions that are rotations or reflections of each other count as one.
    pub is_unique: bool,
    /// The number of the shard that was counted, and the number of shards.
    pub shard: Option<(usize, usize)>,
    /// The parts that are finished.
    pub jobs_done: u64,
    /// All parts, or 0 if the count was stopped before it knew.
    pub jobs: u64,
    /// The given queens that attack each other, if any do.
    pub message: Option<String>,
}

impl Count {
    /// The report of a count of `board` that `request` has made, with no shard and no parts.
    pub fn new(board: &Board, request: &CountRequest, outcome: Outcome<u128>) -> Self {
        Self {
            outcome,
            method: request.method().for_board(board),
            is_unique: request.is_unique(),
            shard: None,
            jobs_done: 0,
            jobs: 0,
            message: Kind::clash(board),
        }
    }

    /// Whether it covers only one of several shards.
    pub fn is_partial(&self) -> bool {
        self.shard.is_some_and(|(_, shards)| shards > 1)
    }
}

impl Report for Count {
    fn conclusion(&self) -> Conclusion {
        self.outcome.status.into()
    }

    fn fields(&self) -> Fields<'_> {
        let mut fields = Fields::of(&self.outcome)
            .with_count(self.outcome.value)
            .with(
                "exact",
                self.outcome.status == Status::Counted && !self.is_partial(),
            )
            .with("unique", self.is_unique)
            .with("method", self.method.name());
        if let Some((shard, shards)) = self.shard {
            fields = fields
                .with("partial", self.is_partial())
                .with("shard", shard)
                .with("shards", shards);
        }
        fields
            .with("jobs_done", self.jobs_done)
            .with("jobs", self.jobs)
            .with_some("message", self.message.as_deref())
            .with_effort(&self.outcome)
    }
}

/// The report of an estimate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Estimation {
    /// How the sampling ended.
    pub outcome: Outcome<Estimate>,
    /// The method that was timed.
    pub method: CountMethod,
    /// The threads and the kernel that were timed.
    pub engine: Engine,
    seed: u64,
}

impl Estimation {
    /// The estimate. A time limit only shortens the sample, but an interrupt leaves none.
    pub fn estimate(&self) -> Option<&Estimate> {
        let is_interrupted = Conclusion::from(self.outcome.status) == Conclusion::Interrupted;
        self.outcome.value.as_ref().filter(|_| !is_interrupted)
    }

    /// The core-hours that the count would take, and the two ends of their 95% interval.
    pub fn core_hours(&self) -> Option<[f64; 3]> {
        let estimate = self.estimate()?;
        Some(
            [
                estimate.core_seconds,
                estimate.interval.0,
                estimate.interval.1,
            ]
            .map(|seconds| seconds / SECONDS_IN_AN_HOUR),
        )
    }
}

impl Report for Estimation {
    fn conclusion(&self) -> Conclusion {
        self.estimate()
            .map_or(self.outcome.status.into(), |_| Conclusion::Answered)
    }

    fn fields(&self) -> Fields<'_> {
        let Some((estimate, [hours, low, high])) = self.estimate().zip(self.core_hours()) else {
            return Fields::of(&self.outcome).with_effort(&self.outcome);
        };
        Fields::new("estimated")
            .with("core_hours", hours)
            .with("core_hours_interval", serde_json::json!([low, high]))
            .with("solutions", estimate.solutions)
            .with("samples", estimate.samples)
            .with("method", self.method.name())
            .with("kernel", self.engine.kernel().name())
            .with("seed", self.seed)
            .with_effort(&self.outcome)
    }
}

/// An observer that keeps the last progress.
#[derive(Default)]
struct PartsDone {
    done: u64,
    total: u64,
}

impl Observer for PartsDone {
    fn progress(&mut self, progress: &Progress) {
        (self.done, self.total) = (progress.done, progress.total.unwrap_or(0));
    }
}

impl Job {
    /// The job as a request to count, for `reinas-cluster`.
    pub fn count_request(&self) -> Result<CountRequest, Error> {
        Ok(CountRequest::new()
            .with_method(self.method.as_deref().unwrap_or("auto").parse()?)
            .with_unique(self.unique)
            .with_engine(self.engine()?)
            .with_budget(self.limits.budget()))
    }

    /// Counts the solutions of `board`. It takes the methods of [`CountMethod`] and the option
    /// `kernel`.
    pub fn count(&self, board: &Board, observer: impl Observer) -> Result<Count, Error> {
        let request = self.count_request()?;
        let mut parts = PartsDone::default();
        let outcome = request.count(board, (&mut parts, observer))?;
        Ok(Count {
            jobs_done: parts.done,
            jobs: parts.total,
            ..Count::new(board, &request, outcome)
        })
    }

    /// Samples for a few seconds, and predicts the cost of counting `board`.
    pub fn estimate(&self, board: &Board) -> Result<Estimation, Error> {
        let (request, seed) = (self.count_request()?, self.seed());
        Ok(Estimation {
            outcome: request.estimate(board, SAMPLING, seed)?,
            method: request.method().for_board(board),
            engine: request.engine(),
            seed,
        })
    }
}
