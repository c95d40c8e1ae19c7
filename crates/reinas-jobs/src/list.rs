//! Listing the solutions of one problem.

use reinas_methods::{BuiltIn, Error, Method, Observer, Outcome, Problem, Search, Solutions};

use crate::fields::Fields;
use crate::job::Job;
use crate::kind::{Answer, Kind};
use crate::report::{Conclusion, Report};

/// Solutions that are found as they are asked for.
pub struct Listing<'a, K: Kind> {
    solutions: Solutions<'a, Answer<K>>,
    method: &'static Method<K::Problem>,
    limit: u64,
    listed: u64,
    line: Option<usize>,
    clash: Option<String>,
}

impl<K: Kind> Iterator for Listing<'_, K> {
    type Item = <K::Problem as Problem>::Answer;

    fn next(&mut self) -> Option<Self::Item> {
        if self.listed == self.limit {
            return None;
        }
        self.solutions.next().inspect(|_| self.listed += 1)
    }
}

impl<K: Kind> Listing<'_, K> {
    /// The fields of one of its solutions.
    pub fn fields_of<'s>(&self, solution: &'s <K::Problem as Problem>::Answer) -> Fields<'s> {
        Fields::new("solved")
            .with_some("line", self.line)
            .with(K::ANSWER_FIELD, K::answer_value(solution))
    }

    /// The totals so far. They are final once the list has no next solution.
    pub fn end(&self) -> ListEnd {
        let outcome = self.solutions.listed(self.listed.into());
        ListEnd {
            count: self.listed,
            is_exact: outcome.status.stop_reason().is_none() && self.listed < self.limit,
            line: self.line,
            message: self
                .solutions
                .error()
                .map(|error| error.to_string())
                .or(self.clash.clone()),
            advice: self.method.advice(outcome.status),
            outcome,
        }
    }
}

/// The report that ends a list.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ListEnd {
    /// How the search ended.
    pub outcome: Outcome<u128>,
    /// The number of solutions that were listed.
    pub count: u64,
    /// Whether those are all that there are.
    pub is_exact: bool,
    /// The givens that clash, or what was wrong with a solution that a faulty method has listed.
    pub message: Option<String>,
    /// What the user can do about a limit that ended the search.
    pub advice: Option<&'static str>,
    line: Option<usize>,
}

impl Report for ListEnd {
    fn conclusion(&self) -> Conclusion {
        self.outcome.status.into()
    }

    fn fields(&self) -> Fields<'_> {
        Fields::of(&self.outcome)
            .with_some("line", self.line)
            .with_count(Some(self.count.into()))
            .with("exact", self.is_exact)
            .with_some("message", self.message.as_deref())
            .with_some("advice", self.advice)
            .with_effort(&self.outcome)
    }
}

impl Job {
    /// The job's method, which must be able to list solutions.
    pub fn listing_method<P: BuiltIn>(&self) -> Result<&'static Method<P>, Error> {
        match self.method::<P>()? {
            method if method.can_list() => Ok(method),
            method => Err(Error::Invalid(format!(
                "the method `{method}` does not list solutions; lists belong to the tree searches"
            ))),
        }
    }

    /// Lists every solution of `problem`, or the first `limit`.
    pub fn list<'a, K: Kind>(
        &self,
        problem: &K,
        limit: Option<u64>,
        observer: impl Observer + 'a,
    ) -> Result<Listing<'a, K>, Error> {
        Ok(Listing {
            method: self.listing_method()?,
            solutions: self.request()?.solutions(problem.problem(), observer)?,
            limit: limit.unwrap_or(u64::MAX),
            listed: 0,
            line: problem.line(),
            clash: problem.clash(),
        })
    }
}
