//! What can be asked of each puzzle of a list: a solution, a count or a rating.

use std::time::Duration;

use reinas_methods::sudoku::{Count, CountRequest, Finding, Puzzle, RateRequest, Technique};
use reinas_methods::{Error, Outcome, Request, Status};
use reinas_sudoku_files::Entry;

use crate::fields::{Fields, Value};
use crate::job::Job;
use crate::report::{Conclusion, Report};
use crate::solve::Solution;

/// A second solution is looked for this long. A 9x9 takes microseconds, but a 36x36 may take hours.
const SECOND_SOLUTION: Duration = Duration::from_millis(400);

/// One question that is put to many puzzles. A task uses one thread, and the caller shares the puzzles out.
pub trait Task: Sync {
    /// The report on one puzzle.
    type Report<'a>: Report;

    /// Whether it is fastest on many 9x9 puzzles at once.
    fn is_faster_in_batches(&self) -> bool {
        true
    }

    /// A report for each of `entries`, in order.
    fn answer_all<'a>(&self, entries: &[&'a Entry]) -> Result<Vec<Self::Report<'a>>, Error>;

    /// The report on one puzzle.
    fn answer<'a>(&self, entry: &'a Entry) -> Result<Self::Report<'a>, Error> {
        Ok(self.answer_all(&[entry])?.remove(0))
    }
}

fn puzzles_of<'a>(entries: &[&'a Entry]) -> Vec<&'a Puzzle> {
    entries.iter().map(|entry| &entry.puzzle).collect()
}

/// Solves each puzzle by the job's method.
pub struct SolvingTask(pub(super) Request<Puzzle>);

impl SolvingTask {
    /// It is an error if the job's method or options are not Sudoku's.
    pub fn new(job: &Job) -> Result<Self, Error> {
        Ok(Self(job.request()?.with_threads(1)))
    }
}

impl Task for SolvingTask {
    type Report<'a> = Solution<'a, Entry>;

    fn is_faster_in_batches(&self) -> bool {
        self.0.method().has_batch()
    }

    fn answer_all<'a>(&self, entries: &[&'a Entry]) -> Result<Vec<Solution<'a, Entry>>, Error> {
        let outcomes = entries.iter().zip(self.0.solve_many(&puzzles_of(entries))?);
        Ok(outcomes
            .map(|(&entry, outcome)| Solution::new(entry, &self.0, outcome))
            .collect())
    }
}

/// Counts each puzzle's solutions.
pub struct CountingTask(pub(super) CountRequest);

impl CountingTask {
    /// Counting stops at `limit` solutions. The job may have the option `kernel`.
    pub fn new(job: &Job, limit: u64) -> Result<Self, Error> {
        let request = CountRequest::new()
            .with_limit(limit)
            .with_engine(job.engine()?.with_threads(1));
        Ok(Self(request.with_budget(job.limits.budget())))
    }
}

impl Task for CountingTask {
    type Report<'a> = PuzzleCount;

    fn answer_all(&self, entries: &[&Entry]) -> Result<Vec<PuzzleCount>, Error> {
        let report = |(entry, outcome): (&&Entry, Outcome<Count>)| {
            let (count, is_exact) = outcome
                .value
                .as_ref()
                .map_or((0, false), |found| (found.count, found.exact));
            PuzzleCount {
                outcome: outcome.map(drop),
                count,
                is_exact,
                line: entry.line,
            }
        };
        Ok(entries
            .iter()
            .zip(self.0.count_many(&puzzles_of(entries))?)
            .map(report)
            .collect())
    }
}

/// The report on the number of a puzzle's solutions.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PuzzleCount {
    /// How the search ended.
    pub outcome: Outcome<()>,
    /// The solutions that were found.
    pub count: u64,
    /// Whether those are all that there are.
    pub is_exact: bool,
    line: usize,
}

impl Report for PuzzleCount {
    fn conclusion(&self) -> Conclusion {
        self.outcome.status.into()
    }

    fn fields(&self) -> Fields<'_> {
        Fields::of(&self.outcome)
            .with("line", self.line)
            .with("count", self.count)
            .with("exact", self.is_exact)
            .with_effort(&self.outcome)
    }
}

/// Rates each puzzle.
pub struct RatingTask(pub(super) RateRequest);

impl RatingTask {
    /// Only the job's limits matter.
    pub fn new(job: &Job) -> Self {
        Self(RateRequest::new().with_budget(job.limits.budget()))
    }
}

impl Task for RatingTask {
    type Report<'a> = PuzzleRating;

    fn answer_all(&self, entries: &[&Entry]) -> Result<Vec<PuzzleRating>, Error> {
        Ok(entries
            .iter()
            .map(|entry| PuzzleRating::new(entry, self.0.rate(&entry.puzzle).into()))
            .collect())
    }
}

/// The report on how hard a puzzle is for people.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PuzzleRating {
    /// The rating, or why there is none.
    pub finding: Finding,
    line: usize,
}

impl PuzzleRating {
    pub(super) fn new(entry: &Entry, finding: Finding) -> Self {
        Self {
            finding: finding.with_clash(|| entry.clash()),
            line: entry.line,
        }
    }

    /// The fields, which own all that they hold.
    pub(super) fn owned_fields(&self) -> Fields<'static> {
        let Finding {
            status,
            rated,
            technique,
            stopped,
            message,
            ..
        } = &self.finding;
        Fields::new(status)
            .with_reason(*stopped)
            .with("line", self.line)
            .with_some(
                "rating",
                rated.map(|rated| Value::Real(rated.rating.into())),
            )
            .with_some("technique", technique.map(Technique::name))
            .with_some("exact", rated.map(|rated| rated.is_exact))
            .with_some("message", message.clone())
    }
}

impl Report for PuzzleRating {
    fn conclusion(&self) -> Conclusion {
        match (self.finding.stopped, self.finding.rated) {
            (Some(reason), _) => Status::Stopped(reason).into(),
            (None, Some(_)) => Conclusion::Answered,
            (None, None) => Conclusion::NoSolution,
        }
    }

    fn fields(&self) -> Fields<'_> {
        self.owned_fields()
    }
}

/// What a short look has shown of the solutions of a puzzle that has one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Uniqueness {
    /// It has no other.
    Unique,
    /// It has others.
    Several,
    /// The time was too short to tell.
    Unknown,
}

impl Job {
    /// Looks for a second solution of `puzzle`, for a fraction of a second.
    pub fn uniqueness(&self, puzzle: &Puzzle) -> Result<Uniqueness, Error> {
        let time = SECOND_SOLUTION.min(self.limits.time.unwrap_or(SECOND_SOLUTION));
        let outcome = CountRequest::new()
            .with_budget(self.limits.budget().with_time(time))
            .count(puzzle)?;
        Ok(match outcome.answer().map(|found| found.count) {
            Some(2..) => Uniqueness::Several,
            Some(_) => Uniqueness::Unique,
            None => Uniqueness::Unknown,
        })
    }
}
