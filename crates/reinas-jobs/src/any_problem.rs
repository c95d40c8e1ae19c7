//! A problem whose kind is known only at run time.

use std::any::Any;
use std::sync::Arc;

use reinas_methods::{Error, Observer, Outcome, Problem, Weights};
use reinas_replay::Depict;
use reinas_replay::scene::Scene;
use reinas_replay::trace::Trace;

use crate::compare::{AnyComparison, Design};
use crate::conditions::Conditions;
use crate::description::Shown;
use crate::fields::Value;
use crate::job::Job;
use crate::kind::{Answer, Fit, Kind, Written};
use crate::list::{ListEnd, Listing};
use crate::method_summary::MethodSummary;
use crate::puzzles::AnyPuzzle;
use crate::report::Report;
use crate::solve::Solution;

/// A problem of any [`Kind`], on which the jobs that all kinds share can be run. Clones are cheap.
#[derive(Clone)]
pub struct AnyProblem(Arc<dyn ErasedKind>);

/// A [`Solution`] of any kind.
pub trait AnySolution: Report + Send {
    /// How the search ended, without its answer.
    fn outcome(&self) -> Outcome<()>;

    /// The name of the method.
    fn method(&self) -> &'static str;

    /// Its cost, as a decimal number.
    fn cost(&self) -> Option<String>;

    /// Why the answer is proved less than the method usually proves it.
    fn warning(&self) -> Option<&'static str>;

    /// The problem with this answer, for a picture.
    fn scene(&self) -> Result<Scene, Error>;
}

/// A [`Listing`] of any kind.
pub trait AnyListing: Send {
    /// Searches for the next solution, and says whether there is one.
    fn advance(&mut self) -> bool;

    /// The solution that the last call of [`advance`](Self::advance) has found.
    fn current(&self) -> Option<Value<'_>>;

    /// See [`Listing::end`].
    fn end(&self) -> ListEnd;
}

/// The runs of a local search on a problem of any kind.
pub type AnyRuns<'a> =
    Box<dyn Iterator<Item = Result<Box<dyn AnySolution + 'a>, Error>> + Send + 'a>;

impl AnyProblem {
    /// Forgets the type of `problem`.
    pub fn new(problem: impl Kind) -> Self {
        Self(Arc::new(problem))
    }

    /// The problem, if it is of the kind `K`. Jobs that only one kind has need this.
    pub fn downcast<K: Kind>(&self) -> Option<&K> {
        (self.0.as_ref() as &dyn Any).downcast_ref()
    }

    /// The jobs of a puzzle that people solve by hand, if it is one: counting, checking, rating and hints.
    pub fn as_puzzle(&self) -> Option<&dyn AnyPuzzle> {
        self.0.as_puzzle()
    }

    /// The name of its kind, as `--as` takes it.
    pub fn kind(&self) -> &'static str {
        self.0.kind()
    }

    /// The words after `reinas` in the command that solves it, with no options.
    pub fn command(&self) -> &'static str {
        let command = self.0.command();
        command
            .split_once(" --")
            .map_or(command, |(words, _)| words)
    }

    /// The number of rows of its board or grid.
    pub fn size(&self) -> usize {
        self.0.size()
    }

    /// See [`Kind::weights`].
    pub fn weights(&self) -> Option<&Weights> {
        self.0.weights()
    }

    /// See [`Kind::write`].
    pub fn write(&self) -> Written {
        self.0.write()
    }

    /// See [`Kind::with_conditions`].
    pub fn with_conditions(&self, conditions: &Conditions) -> Result<Self, Error> {
        self.0.with_conditions(conditions)
    }

    /// How it looks with the answer that holds these numbers, or as it is given.
    pub fn scene(&self, answer: Option<Vec<u32>>) -> Result<Scene, Error> {
        self.0.scene(answer)
    }

    /// See [`Job::method`].
    pub fn method(&self, job: &Job) -> Result<MethodSummary, Error> {
        self.0.method(job)
    }

    /// An empty trace for a search of `job`, to be handed to it as its observer.
    pub fn trace(&self, job: &Job) -> Result<Trace, Error> {
        self.0.trace(job)
    }

    /// See [`Job::solve`].
    pub fn solve(
        &self,
        job: &Job,
        observer: &mut dyn Observer,
    ) -> Result<Box<dyn AnySolution + '_>, Error> {
        self.0.solve(job, observer)
    }

    /// See [`Job::runs`].
    pub fn runs(&self, job: &Job, count: u64) -> Result<AnyRuns<'_>, Error> {
        self.0.runs(job, count)
    }

    /// See [`Job::list`].
    pub fn list<'a>(
        &self,
        job: &Job,
        limit: Option<u64>,
        observer: impl Observer + 'a,
    ) -> Result<Box<dyn AnyListing + 'a>, Error> {
        self.0.list(job, limit, Box::new(observer))
    }

    /// See [`Job::compare`]. It is an error if the problems are not all of one kind.
    pub fn compare(
        problems: &[(String, Self)],
        job: &Job,
        design: &Design,
    ) -> Result<AnyComparison, Error> {
        match problems.first() {
            Some((_, first)) => first.0.compare(problems, job, design),
            None => job.compare::<reinas_methods::Board>(&[], design),
        }
    }

    pub(crate) fn shown(&self, line: usize) -> Shown {
        self.0.shown(line)
    }

    pub(crate) fn fit(&self, file: &[u8]) -> Fit {
        self.0.fit(file)
    }
}

/// The functions of [`AnyProblem`], in a form that a trait object can have.
trait ErasedKind: Any + Send + Sync {
    fn as_puzzle(&self) -> Option<&dyn AnyPuzzle>;
    fn kind(&self) -> &'static str;
    fn command(&self) -> &'static str;
    fn size(&self) -> usize;
    fn weights(&self) -> Option<&Weights>;
    fn write(&self) -> Written;
    fn shown(&self, line: usize) -> Shown;
    fn fit(&self, file: &[u8]) -> Fit;
    fn with_conditions(&self, conditions: &Conditions) -> Result<AnyProblem, Error>;
    fn scene(&self, answer: Option<Vec<u32>>) -> Result<Scene, Error>;
    fn method(&self, job: &Job) -> Result<MethodSummary, Error>;
    fn trace(&self, job: &Job) -> Result<Trace, Error>;
    fn solve(
        &self,
        job: &Job,
        observer: &mut dyn Observer,
    ) -> Result<Box<dyn AnySolution + '_>, Error>;
    fn runs(&self, job: &Job, count: u64) -> Result<AnyRuns<'_>, Error>;
    fn list<'a>(
        &self,
        job: &Job,
        limit: Option<u64>,
        observer: Box<dyn Observer + 'a>,
    ) -> Result<Box<dyn AnyListing + 'a>, Error>;
    fn compare(
        &self,
        problems: &[(String, AnyProblem)],
        job: &Job,
        design: &Design,
    ) -> Result<AnyComparison, Error>;
}

impl<K: Kind> ErasedKind for K {
    fn as_puzzle(&self) -> Option<&dyn AnyPuzzle> {
        Kind::as_puzzle(self)
    }

    fn kind(&self) -> &'static str {
        K::NAMES[0]
    }

    fn command(&self) -> &'static str {
        K::COMMAND
    }

    fn size(&self) -> usize {
        self.problem().size()
    }

    fn weights(&self) -> Option<&Weights> {
        Kind::weights(self)
    }

    fn write(&self) -> Written {
        Kind::write(self)
    }

    fn shown(&self, line: usize) -> Shown {
        Shown {
            kind: K::NAMES[0],
            line: Some(line),
            description: self.description(),
        }
    }

    fn fit(&self, file: &[u8]) -> Fit {
        Kind::fit(self, file)
    }

    fn with_conditions(&self, conditions: &Conditions) -> Result<AnyProblem, Error> {
        Kind::with_conditions(self.clone(), conditions).map(AnyProblem::new)
    }

    fn scene(&self, answer: Option<Vec<u32>>) -> Result<Scene, Error> {
        let answer = answer
            .map(|numbers| self.answer_from(numbers))
            .transpose()?;
        Kind::scene(self, answer.as_ref())
    }

    fn method(&self, job: &Job) -> Result<MethodSummary, Error> {
        job.method::<K::Problem>().map(MethodSummary::from)
    }

    fn trace(&self, job: &Job) -> Result<Trace, Error> {
        Trace::of(&job.request()?, self.problem())
    }

    fn solve(
        &self,
        job: &Job,
        observer: &mut dyn Observer,
    ) -> Result<Box<dyn AnySolution + '_>, Error> {
        Ok(Box::new(job.solve(self, observer)?))
    }

    fn runs(&self, job: &Job, count: u64) -> Result<AnyRuns<'_>, Error> {
        let runs = job.runs(self, count)?;
        Ok(Box::new(runs.map(|solution| {
            Ok(Box::new(solution?) as Box<dyn AnySolution>)
        })))
    }

    fn list<'a>(
        &self,
        job: &Job,
        limit: Option<u64>,
        observer: Box<dyn Observer + 'a>,
    ) -> Result<Box<dyn AnyListing + 'a>, Error> {
        Ok(Box::new(Cursor {
            listing: job.list(self, limit, observer)?,
            current: None,
        }))
    }

    fn compare(
        &self,
        problems: &[(String, AnyProblem)],
        job: &Job,
        design: &Design,
    ) -> Result<AnyComparison, Error> {
        let typed = problems
            .iter()
            .map(|(name, problem)| Some((name.as_str(), problem.downcast::<K>()?)));
        match typed.collect::<Option<Vec<_>>>() {
            Some(typed) => job.compare(&typed, design),
            None => Err(Error::Invalid(
                "the problems of one comparison must be of one kind".into(),
            )),
        }
    }
}

impl<K: Kind> AnySolution for Solution<'_, K> {
    fn outcome(&self) -> Outcome<()> {
        let outcome = &self.outcome;
        Outcome::new(outcome.status, None, outcome.stats, outcome.elapsed)
            .with_cost(outcome.cost, outcome.bound)
    }

    fn method(&self) -> &'static str {
        self.method
    }

    fn cost(&self) -> Option<String> {
        let decimal = self.problem.problem().decimal_cost(&self.outcome);
        decimal.or(self.outcome.cost.map(|cost| cost.to_string()))
    }

    fn warning(&self) -> Option<&'static str> {
        self.problem.problem().warning(self.outcome.status)
    }

    fn scene(&self) -> Result<Scene, Error> {
        Kind::scene(self.problem, self.outcome.value.as_ref())
    }
}

/// A listing with its latest solution.
struct Cursor<'a, K: Kind> {
    listing: Listing<'a, K>,
    current: Option<Answer<K>>,
}

impl<K: Kind> AnyListing for Cursor<'_, K> {
    fn advance(&mut self) -> bool {
        self.current = self.listing.next();
        self.current.is_some()
    }

    fn current(&self) -> Option<Value<'_>> {
        self.current.as_ref().map(K::answer_value)
    }

    fn end(&self) -> ListEnd {
        self.listing.end()
    }
}
