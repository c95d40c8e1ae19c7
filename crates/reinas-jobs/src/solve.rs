//! Solving one problem, once or in many runs.

use reinas_methods::{Error, Family, Observer, Outcome, Problem, Request, Runs, Status};

use crate::fields::Fields;
use crate::job::{Job, Seeding, only_for_local_searches};
use crate::kind::{Answer, Kind};
use crate::report::{Conclusion, Report};

/// The report of one search: its answer, or why there is none.
#[non_exhaustive]
pub struct Solution<'a, K: Kind> {
    /// The problem.
    pub problem: &'a K,
    /// How the search ended.
    pub outcome: Outcome<<K::Problem as Problem>::Answer>,
    /// The name of the method.
    pub method: &'static str,
    /// What repeats the result, if the method is a local search.
    pub seeding: Option<Seeding>,
    /// What the user can do about a limit that ended the search.
    pub advice: Option<&'static str>,
    /// The line on which the problem starts, if the report is to say that.
    pub line: Option<usize>,
}

impl<'a, K: Kind> Solution<'a, K> {
    pub(crate) fn new(
        problem: &'a K,
        request: &Request<K::Problem>,
        outcome: Outcome<Answer<K>>,
    ) -> Self {
        Self {
            problem,
            method: request.method().name(),
            seeding: Seeding::of(request),
            advice: request.method().advice(outcome.status),
            line: problem.line(),
            outcome,
        }
    }

    /// Why there is no solution, or why the answer is proved less than usual.
    pub fn message(&self) -> Option<String> {
        match self.outcome.status {
            Status::Infeasible => Some(
                self.problem
                    .clash()
                    .unwrap_or("there is no solution".into()),
            ),
            status => self.problem.problem().warning(status).map(String::from),
        }
    }
}

impl<K: Kind> Report for Solution<'_, K> {
    fn conclusion(&self) -> Conclusion {
        self.outcome.status.into()
    }

    fn fields(&self) -> Fields<'_> {
        let answer = self.outcome.value.as_ref().map(K::answer_value);
        let fields = Fields::of(&self.outcome)
            .with_some("line", self.line)
            .with_some(K::ANSWER_FIELD, answer);
        self.problem
            .add_cost(&self.outcome, fields)
            .with_some("message", self.message())
            .with_some("advice", self.advice)
            .with_seeding(self.seeding)
            .with_effort(&self.outcome)
    }
}

/// Independent runs of a local search, which are made on all threads and handed out in order.
pub struct SolutionRuns<'a, K: Kind> {
    problem: &'a K,
    request: Request<K::Problem>,
    runs: Runs<Answer<K>>,
    next_run: u64,
}

impl<K: Kind> SolutionRuns<'_, K> {
    /// Whether the next run has still to be made, which is a good moment to flush what was printed.
    pub fn may_wait(&self) -> bool {
        self.runs.may_wait()
    }
}

impl<'a, K: Kind> Iterator for SolutionRuns<'a, K> {
    type Item = Result<Solution<'a, K>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let outcome = self.runs.next()?;
        let seeding = Some(Seeding {
            seed: self.request.seed(),
            run: self.next_run,
        });
        self.next_run += 1;
        Some(outcome.map(|outcome| Solution {
            seeding,
            ..Solution::new(self.problem, &self.request, outcome)
        }))
    }
}

impl Job {
    /// The most runs of one job. They are enough for a success rate to three decimals.
    pub const MAX_RUNS: u64 = 10_000_000;

    /// Searches for one solution of `problem`, or for the best one if it has weights.
    pub fn solve<'a, K: Kind>(
        &self,
        problem: &'a K,
        observer: impl Observer,
    ) -> Result<Solution<'a, K>, Error> {
        let request = self.request()?;
        let outcome = request.solve(problem.problem(), observer)?;
        Ok(Solution::new(problem, &request, outcome))
    }

    /// Makes `count` runs on `problem`. It is an error if the method is no local search.
    pub fn runs<'a, K: Kind>(
        &self,
        problem: &'a K,
        count: u64,
    ) -> Result<SolutionRuns<'a, K>, Error> {
        let request = self.request::<K::Problem>()?;
        if request.method().family() != Family::Local {
            return Err(only_for_local_searches(request.method()));
        }
        Self::check_runs(count)?;
        let runs = request.runs(problem.problem(), 0..count)?;
        Ok(SolutionRuns {
            problem,
            request,
            runs,
            next_run: 0,
        })
    }

    pub(crate) fn check_runs(count: u64) -> Result<(), Error> {
        Error::check_limit(
            "the number of runs",
            count.try_into().unwrap_or(usize::MAX),
            Self::MAX_RUNS as usize,
        )
    }
}
