//! Which methods a comparison runs, and with which settings.

use std::time::Duration;

use reinas_methods::{BuiltIn, Error, Family, Request};
use reinas_replay::Depict;

use super::any_comparison::AnyComparison;
use super::comparison::{Comparison, Instance};
use crate::job::{Job, SharedBound, Unused};
use crate::kind::Kind;

/// The time limit that clients give each run unless they are told another. It is long enough to tell
/// methods apart, and short enough to wait for a dozen that do not finish.
pub const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(2);

/// What a comparison adds to a [`Job`]. The job's options go to every method that takes them.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Design {
    /// The names of the methods. With none, all are run.
    pub methods: Vec<String>,
    /// Options with several values. Each method that has the option is run with each value.
    pub varied: Vec<(String, Vec<String>)>,
    /// How often each local search is run on each problem.
    pub runs: u64,
    /// Whether each method lists every solution instead of finding one.
    pub lists_all: bool,
}

/// Every method, once, for one solution.
impl Default for Design {
    fn default() -> Self {
        Self {
            methods: Vec::new(),
            varied: Vec::new(),
            runs: 1,
            lists_all: false,
        }
    }
}

impl Job {
    /// Sets up a comparison on `problems`, each with its name. An empty name stands for its size.
    pub fn compare<K: Kind>(
        &self,
        problems: &[(&str, &K)],
        design: &Design,
    ) -> Result<AnyComparison, Error> {
        Self::check_runs(design.runs)?;
        let instance = |&(name, problem): &(&str, &K)| {
            Instance::new(problem.problem().clone(), problem.problem().size())
                .with_name(name)
                .with_blocks(problem.blocks())
        };
        let mut requests = self.varied_requests::<K::Problem>(design)?;
        if design.lists_all {
            self.keep_those_that_list(&mut requests, design, K::NOUN)?;
        }
        let equip = |request: Request<K::Problem>| {
            let is_local = request.method().family() == Family::Local;
            let request = request.with_seed(if is_local { self.seed() } else { 0 });
            request
                .with_engine(self.limits.engine())
                .with_budget(self.limits.budget())
        };
        let requests = requests.into_iter().map(equip).collect();
        let comparison = Comparison::new(
            problems.iter().map(instance).collect(),
            requests,
            design.runs,
        )?;
        Ok(AnyComparison::new(
            comparison.with_all_solutions(design.lists_all),
            self.clone(),
        ))
    }

    /// A request for each method and setting. The job's own bound is added beside the named bounds.
    fn varied_requests<P: BuiltIn>(&self, design: &Design) -> Result<Vec<Request<P>>, Error> {
        let names: Vec<_> = design.methods.iter().map(String::as_str).collect();
        let fixed = self
            .options
            .iter()
            .map(|(option, value)| (option.as_str(), vec![value.as_str()]));
        let varied = design
            .varied
            .iter()
            .map(|(option, values)| (option.as_str(), values.iter().map(String::as_str).collect()));
        let mut requests = P::methods().varied(&names, &fixed.chain(varied).collect::<Vec<_>>())?;
        let Some(bound) = &self.bound else {
            return Ok(requests);
        };
        let is_compared = |name| {
            requests
                .iter()
                .any(|request| request.method().name() == name)
        };
        let takers: Vec<_> = P::methods()
            .iter()
            .filter(|method| method.takes("bound") && is_compared(method.name()))
            .collect();
        if takers.is_empty() {
            return Err(Error::Invalid(
                "none of these methods has the option `bound`".into(),
            ));
        }
        for method in takers {
            requests.push(Request::of(method).with_bound(SharedBound(bound.clone()))?);
        }
        Ok(requests)
    }

    fn keep_those_that_list<P: BuiltIn>(
        &self,
        requests: &mut Vec<Request<P>>,
        design: &Design,
        noun: &str,
    ) -> Result<(), Error> {
        let can_list = |request: &Request<P>| request.method().can_list();
        if design.methods.is_empty() {
            requests.retain(can_list);
        }
        // A method that only draws a warning stays in the list, and is left out when its turn comes.
        let may_go_on = self.unused == Unused::Warn && requests.iter().any(can_list);
        match requests.iter().find(|request| !can_list(request)) {
            Some(other) if !may_go_on => Err(Error::Invalid(format!(
                "--all belongs to the tree searches, not to --method {}",
                other.method()
            ))),
            None if requests.is_empty() => Err(Error::Invalid(format!(
                "no method lists the solutions of {noun}, so --all does not apply"
            ))),
            _ => Ok(()),
        }
    }
}
