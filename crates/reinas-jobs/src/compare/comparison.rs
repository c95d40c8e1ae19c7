//! An experiment of the user's own: some requests, each on some problems.

use reinas_methods::{Error, Family, Observer, Outcome, Problem, Request, Search, Step, compare};

use reinas_statistics::Row;

/// A problem, with the columns that name it in a [`Row`].
#[derive(Clone, Debug)]
pub struct Instance<P> {
    problem: P,
    label: Row,
}

impl<P> Instance<P> {
    /// `size` is the side of its board or grid.
    pub fn new(problem: P, size: usize) -> Self {
        let mut label = Row::default();
        label.n = size;
        Self { problem, label }
    }

    /// Names it, where its size does not.
    #[must_use]
    pub fn with_name(mut self, name: &str) -> Self {
        self.label.instance =
            reinas_output::escape_csv_text(&reinas_output::escape_terminal(name)).into_owned();
        self
    }

    /// Records its blocked squares.
    #[must_use]
    pub fn with_blocks(mut self, blocks: usize) -> Self {
        self.label.blocks = blocks;
        self
    }

    /// The problem.
    pub fn problem(&self) -> &P {
        &self.problem
    }

    /// Its name, or else its size.
    pub fn title(&self) -> String {
        self.label.instance_title()
    }
}

/// One run of a [`Comparison`].
#[derive(Debug)]
#[non_exhaustive]
pub struct Measured {
    /// The places of its instance and its request in their lists.
    pub instance: usize,
    /// See [`instance`](Self::instance).
    pub request: usize,
    /// The run's number, for a local search.
    pub run: Option<u64>,
    /// How it went; the value is the count of a full enumeration. An error means that the method does
    /// not apply to this instance, on which it is not run again.
    pub outcome: Result<Outcome<u128>, Error>,
    /// The number that the outcome's `cost` stands for, where the two differ.
    pub decimal_cost: Option<String>,
}

/// Runs that are made one after the other as they are asked for, so that none competes for a core.
///
/// ```
/// use reinas_jobs::compare::{Comparison, Instance};
/// use reinas_methods::{Board, Request};
///
/// let boards = vec![Instance::new(Board::new(8)?, 8)];
/// let comparison = Comparison::new(boards, vec![Request::named("mrv")?, Request::named("tabu")?], 5)?;
/// let rows: Vec<_> = comparison.run().filter_map(|measured| comparison.row(&measured)).collect();
/// assert_eq!(rows.len(), 1 + 5);
/// # Ok::<(), reinas_methods::Error>(())
/// ```
pub struct Comparison<P: Problem> {
    instances: Vec<Instance<P>>,
    requests: Vec<Request<P>>,
    runs: u64,
    lists_all: bool,
}

impl<P: Problem> Comparison<P> {
    /// A local search is run `runs` times on each instance, and any other method once. It is an error
    /// if two requests have one label.
    pub fn new(
        instances: Vec<Instance<P>>,
        requests: Vec<Request<P>>,
        runs: u64,
    ) -> Result<Self, Error> {
        if let Some(first) = instances.first() {
            drop(compare(&first.problem, &requests, runs)?);
        }
        Ok(Self {
            instances,
            requests,
            runs,
            lists_all: false,
        })
    }

    /// Has each method list every solution instead of finding one.
    #[must_use]
    pub fn with_all_solutions(mut self, lists_all: bool) -> Self {
        self.lists_all = lists_all;
        self
    }

    /// The instances.
    pub fn instances(&self) -> &[Instance<P>] {
        &self.instances
    }

    /// The requests.
    pub fn requests(&self) -> &[Request<P>] {
        &self.requests
    }

    /// The number of runs in all.
    pub fn total_runs(&self) -> u64 {
        let on_each: u64 = self
            .requests
            .iter()
            .map(|request| self.runs_of(request))
            .sum();
        on_each.saturating_mul(self.instances.len() as u64)
    }

    fn runs_of(&self, request: &Request<P>) -> u64 {
        if request.method().family() == Family::Local {
            self.runs
        } else {
            1
        }
    }

    /// Instance by instance, then request by request.
    pub fn run(&self) -> impl Iterator<Item = Measured> {
        (0..self.instances.len()).flat_map(|instance| self.run_on(instance))
    }

    fn run_on(&self, instance: usize) -> Box<dyn Iterator<Item = Measured> + '_> {
        let problem = &self.instances[instance].problem;
        if self.lists_all {
            return Box::new(
                self.requests
                    .iter()
                    .enumerate()
                    .map(move |(index, request)| Measured {
                        instance,
                        request: index,
                        run: None,
                        decimal_cost: None,
                        outcome: request
                            .solutions(problem, ())
                            .map(|mut list| list.count_solutions()),
                    }),
            );
        }
        let runs = compare(problem, &self.requests, self.runs).expect("the labels were checked");
        Box::new(runs.map(move |compared| Measured {
            instance,
            request: compared.index,
            run: compared.run,
            decimal_cost: compared.outcome.as_ref().ok().and_then(|outcome| {
                let whole = outcome.cost?.to_string();
                problem.decimal_cost(outcome).filter(|text| *text != whole)
            }),
            outcome: compared.outcome.map(|outcome| {
                Outcome::new(outcome.status, None, outcome.stats, outcome.elapsed)
                    .with_cost(outcome.cost, outcome.bound)
            }),
        }))
    }

    /// The line of a CSV; none for a method that does not apply.
    pub fn row(&self, measured: &Measured) -> Option<Row> {
        let request = &self.requests[measured.request];
        let mut label = self.instances[measured.instance].label.clone();
        label.method = request.label();
        label.seed = request.seed();
        label.run = measured.run.unwrap_or(0);
        label.settings = request.settings();
        let mut row = Row::of_count(measured.outcome.as_ref().ok()?).labelled(&label);
        row.decimal_cost = measured.decimal_cost.clone();
        Some(row)
    }

    /// Repeats a run of a local search, and returns the evaluations after which its best cost fell,
    /// with each such cost. Watching a run slows it, so this is not the run that was timed.
    pub fn curve(&self, measured: &Measured) -> Option<Vec<(u64, i64)>> {
        let request = self.requests[measured.request]
            .clone()
            .with_run(measured.run?);
        let mut curve = Curve(Vec::new());
        let outcome = request
            .solve(&self.instances[measured.instance].problem, &mut curve)
            .ok()?;
        let (_, best) = *curve.0.last()?;
        curve
            .0
            .push((outcome.stats.evaluations, best.min(outcome.cost?)));
        Some(curve.0)
    }
}

/// An observer that keeps each new best cost, with the evaluations that it took.
struct Curve(Vec<(u64, i64)>);

impl Observer for Curve {
    fn wants_steps(&self) -> bool {
        true
    }

    fn wants_tables(&self) -> bool {
        false
    }

    fn step(&mut self, step: &Step<'_>) {
        if let Some(cost) = step.cost
            && self.0.last().is_none_or(|&(_, best)| cost < best)
        {
            self.0.push((step.stats.evaluations, cost));
        }
    }
}
