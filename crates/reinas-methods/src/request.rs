//! A method with its options, limits and seed, ready to be run on any problem of its kind.

use std::borrow::Borrow;
use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use reinas_core::options::{Declaration, Settings, Value};
use reinas_core::{Budget, ChaCha8Rng, Error, Observer, Outcome, seeded_rng};
use reinas_exact::branch_and_bound::Bound;
use reinas_threads::Engine;

use crate::batches::{BATCH_LENGTH, in_batches};
use crate::call::{Call, SharedBound};
use crate::method::{Family, Method};
use crate::problem::Problem;
use crate::runs::Runs;
use crate::solutions::Solutions;
use crate::table::BuiltIn;

/// A method with its options, limits and seed, ready to be run on any problem of its kind. It owns
/// all of them, and runs as often as it is asked to, with the same result.
///
/// The last argument of a call is its [`Observer`]; `()` watches nothing.
///
/// ```
/// use reinas_methods::{Board, Request};
///
/// let request = Request::named("iddfs")?.with_option("depth-limit", 8)?;
/// let worker = std::thread::spawn(move || request.solve(&Board::new(8)?, ()));
/// assert_eq!(worker.join().unwrap()?.into_answer()?.to_string(), "0 4 7 5 2 6 1 3");
/// # Ok::<(), reinas_methods::Error>(())
/// ```
#[derive(Clone)]
pub struct Request<P: Problem> {
    method: Method<P>,
    settings: Settings,
    own_bound: Option<SharedBound>,
    label: Option<String>,
    engine: Engine,
    budget: Budget,
    seed: u64,
    run: u64,
}

impl<P: BuiltIn> Request<P> {
    /// Makes a request for `auto`, the best solver that there is.
    pub fn new() -> Self {
        Self::named("auto").expect("every built-in table has `auto`")
    }

    /// Makes a request for the built-in method of this name.
    pub fn named(method: &str) -> Result<Self, Error> {
        P::methods().get(method).map(Self::of)
    }
}

impl<P: Problem> Request<P> {
    /// Makes a request for `method`, with its defaults, all cores, no limit and seed 0.
    pub fn of(method: &Method<P>) -> Self {
        Self {
            method: method.clone(),
            settings: Settings::new(method.options.clone()),
            own_bound: None,
            label: None,
            engine: Engine::default(),
            budget: Budget::unlimited(),
            seed: 0,
            run: 0,
        }
    }

    /// Sets an option to a number or a name. It is an error if the method does not take either.
    pub fn with_option(mut self, name: &str, value: impl ToString) -> Result<Self, Error> {
        self.declaration(name)?;
        self.settings = self.settings.with(name, value)?;
        if name == "bound" {
            self.own_bound = None;
        }
        Ok(self)
    }

    /// Sets the option `bound` to a bound of your own. If it is not optimistic and so loses the
    /// optimum, the outcome is only `Solved` or `Stuck`, and its `bound` is the true optimum.
    pub fn with_bound(mut self, bound: impl Bound + Send + Sync + 'static) -> Result<Self, Error> {
        self.declaration("bound")?;
        self.settings.reset("bound");
        self.own_bound = Some(Arc::new(bound));
        Ok(self)
    }

    /// Limits each run.
    #[must_use]
    pub fn with_budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }

    /// Sets the threads and the kernel.
    #[must_use]
    pub fn with_engine(mut self, engine: Engine) -> Self {
        self.engine = engine;
        self
    }

    /// Uses this many threads; 0 means one for each core.
    #[must_use]
    pub fn with_threads(mut self, threads: usize) -> Self {
        self.engine = self.engine.with_threads(threads);
        self
    }

    /// Sets the seed, as `--seed` does.
    #[must_use]
    pub fn with_seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// Makes [`solve`](Self::solve) repeat this one of the seed's [`runs`](Self::runs), not the first.
    #[must_use]
    pub fn with_run(mut self, run: u64) -> Self {
        self.run = run;
        self
    }

    /// Sets the label that comparisons show for the request.
    #[must_use]
    pub fn with_label(mut self, label: impl Into<String>) -> Self {
        self.label = Some(label.into());
        self
    }

    /// The method that the request runs.
    pub fn method(&self) -> &Method<P> {
        &self.method
    }

    /// The seed of its random numbers.
    pub fn seed(&self) -> u64 {
        self.seed
    }

    /// The number of the run that [`solve`](Self::solve) makes.
    pub fn run(&self) -> u64 {
        self.run
    }

    /// The value that an option has been given, or else its default.
    pub fn option(&self, name: &str) -> Option<&Value> {
        self.settings.value(name)
    }

    /// The label that comparisons show. Unless one is set, it is the method with the options that
    /// were given, as in `best-first simple` or `kick restarts=0`.
    pub fn label(&self) -> String {
        if let Some(label) = &self.label {
            return label.clone();
        }
        let mut label = self.method.name().to_owned();
        for (name, value) in self.settings.given() {
            label += &match value {
                Value::Choice(choice) => format!(" {choice}"),
                number => format!(" {name}={number}"),
            };
        }
        if self.own_bound.is_some() {
            label += " own bound";
        }
        label
    }

    /// Every option of the method with its value, as in `restarts=0 max-steps=default sideways=100`.
    /// `default` stands for one that the method works out for itself.
    pub fn settings(&self) -> String {
        let setting = |option: &Declaration| match self.option(option.name()) {
            _ if option.name() == "bound" && self.own_bound.is_some() => "bound=own".into(),
            Some(value) => format!("{}={value}", option.name()),
            None => format!("{}=default", option.name()),
        };
        self.method
            .options()
            .iter()
            .map(setting)
            .collect::<Vec<_>>()
            .join(" ")
    }

    /// Answers one problem.
    pub fn solve(&self, problem: &P, observer: impl Observer) -> Result<Outcome<P::Answer>, Error> {
        self.method
            .solve(problem, &mut self.call(self.run, observer))
    }

    /// Runs [`solve`](Self::solve) with random numbers from `rng` in place of the seed's.
    #[doc(hidden)]
    pub fn solve_with_rng(
        &self,
        problem: &P,
        rng: &mut ChaCha8Rng,
        observer: impl Observer,
    ) -> Result<Outcome<P::Answer>, Error> {
        let mut call = self.call(self.run, observer);
        call.rng.clone_from(rng);
        let outcome = self.method.solve(problem, &mut call);
        *rng = call.rng;
        outcome
    }

    /// Answers each problem, on all threads, in order. Each has the whole budget, and gets the
    /// answer that it would get alone.
    ///
    /// ```
    /// use reinas_methods::{Board, Request};
    ///
    /// let boards = [Board::new(3)?, Board::new(4)?];
    /// let outcomes = Request::<Board>::named("dfs")?.solve_many(&boards)?;
    /// assert_eq!(outcomes[0].status.name(), "infeasible");
    /// assert_eq!(outcomes[1].status.name(), "solved");
    /// # Ok::<(), reinas_methods::Error>(())
    /// ```
    pub fn solve_many(
        &self,
        problems: &[impl Borrow<P>],
    ) -> Result<Vec<Outcome<P::Answer>>, Error> {
        let length = if self.method.has_batch() {
            BATCH_LENGTH
        } else {
            1
        };
        in_batches(problems, length, self.engine, |batch, engine| {
            self.method.solve_batch(batch, || Call {
                engine,
                ..self.call(self.run, ())
            })
        })
    }

    /// Lists every solution, each found as it is asked for. It is an error if the method cannot list them.
    pub fn solutions<'a>(
        &self,
        problem: &P,
        observer: impl Observer + 'a,
    ) -> Result<Solutions<'a, P::Answer>, Error> {
        self.solutions_with_rng(problem, &seeded_rng(self.seed, self.run), observer)
    }

    /// Runs [`solutions`](Self::solutions) with random numbers from `rng` in place of the seed's.
    #[doc(hidden)]
    pub fn solutions_with_rng<'a>(
        &self,
        problem: &P,
        rng: &ChaCha8Rng,
        observer: impl Observer + 'a,
    ) -> Result<Solutions<'a, P::Answer>, Error> {
        let call = Call {
            rng: rng.clone(),
            ..self.call(self.run, observer)
        };
        self.method.list(problem, call)
    }

    /// Makes independent runs of a local search, on all threads. Run `k` draws from stream `k` of the
    /// seed, so the outcomes do not depend on the threads.
    ///
    /// ```
    /// use reinas_methods::{Board, Request};
    ///
    /// let request = Request::named("hill-climbing")?.with_option("restarts", 0)?.with_seed(1);
    /// let outcomes = request.runs(&Board::new(8)?, 0..1000)?.collect::<Result<Vec<_>, _>>()?;
    /// let solved = outcomes.iter().filter(|outcome| outcome.answer().is_some()).count();
    /// assert!((920..970).contains(&solved));
    /// # Ok::<(), reinas_methods::Error>(())
    /// ```
    pub fn runs(&self, problem: &P, runs: Range<u64>) -> Result<Runs<P::Answer>, Error> {
        if self.method.family() != Family::Local {
            return Err(Error::Invalid(format!(
                "the method `{}` is no local search, so its runs would all be alike",
                self.method
            )));
        }
        let answer_length = problem.answer_length();
        let request = self.clone().with_threads(1);
        let problem = problem.clone();
        Runs::new(runs, answer_length, &self.engine, move |run| {
            request.method.solve(&problem, &mut request.call(run, ()))
        })
    }

    fn declaration(&self, name: &str) -> Result<&Declaration, Error> {
        self.settings.declaration(name).ok_or_else(|| {
            let names: Vec<_> = self
                .method
                .options()
                .iter()
                .map(Declaration::name)
                .collect();
            let taken = if names.is_empty() {
                "none".into()
            } else {
                names.join(", ")
            };
            Error::Invalid(format!(
                "the method `{}` has no option {name:?}; it takes {taken}",
                self.method
            ))
        })
    }

    fn call<'a>(&self, run: u64, observer: impl Observer + 'a) -> Call<'a> {
        Call {
            budget: self.budget.clone(),
            rng: seeded_rng(self.seed, run),
            observer: Box::new(observer),
            settings: self.settings.clone(),
            engine: self.engine,
            own_bound: self.own_bound.clone(),
        }
    }
}

impl<P: BuiltIn> Default for Request<P> {
    fn default() -> Self {
        Self::new()
    }
}

impl<P: Problem> From<&Method<P>> for Request<P> {
    fn from(method: &Method<P>) -> Self {
        Self::of(method)
    }
}

/// Makes a request from the name of a built-in method.
impl<P: BuiltIn> std::str::FromStr for Request<P> {
    type Err = Error;

    fn from_str(method: &str) -> Result<Self, Error> {
        Self::named(method)
    }
}

impl<P: Problem> fmt::Debug for Request<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Request")
            .field("label", &self.label())
            .field("seed", &self.seed)
            .field("run", &self.run)
            .finish_non_exhaustive()
    }
}
