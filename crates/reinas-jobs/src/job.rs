//! What a client asks for, and how that becomes a request to a method.

use std::fmt;
use std::hash::{BuildHasher, RandomState};
use std::sync::{Arc, OnceLock};

use reinas_methods::{
    Bound, BuiltIn, Engine, Error, Family, Method, Problem, Request, Square, State,
};

use crate::limits::Limits;

/// How problems are to be worked on: by which method, with which options, limits and seed.
///
/// Its functions are the things that can be done, such as [`solve`](Self::solve),
/// [`list`](Self::list) and [`count`](Self::count). Clones share a seed that was drawn.
#[derive(Clone, Default)]
#[non_exhaustive]
pub struct Job {
    /// The name of the method. With none, the first of the kind's table is taken, which is `auto`.
    pub method: Option<String>,
    /// The options of the method by name, each with its value as the user wrote it.
    pub options: Vec<(String, String)>,
    /// A bound of the caller's own, for the methods that have the option `bound`.
    pub bound: Option<Arc<dyn Bound + Send + Sync>>,
    /// Whether a count takes solutions that are rotations or reflections of each other as one.
    pub unique: bool,
    /// The threads, time and memory that it may use.
    pub limits: Limits,
    /// The seed. With none, one is drawn when it is first needed.
    pub seed: Option<u64>,
    /// Which of the seed's runs a local search repeats. With none, it is run 0.
    pub run: Option<u64>,
    /// What becomes of a setting that the method has no use for.
    pub unused: Unused,
    /// Who is told the remarks that are no part of a report.
    pub listener: Option<Arc<dyn Fn(Note) + Send + Sync>>,
    drawn_seed: Arc<OnceLock<u64>>,
}

/// What becomes of a setting that is harmless but has no effect. The shell has always refused such
/// a setting and Python has always warned of it, and programs rely on both.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Unused {
    /// The job ends with an error.
    #[default]
    Refuse,
    /// The job goes on after a [`Note::Warning`].
    Warn,
}

/// A remark that a job makes on its way.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Note {
    /// No seed was given, and this one has been drawn.
    DrewSeed(u64),
    /// The result is not quite what was asked for.
    Warning(String),
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::DrewSeed(seed) => write!(f, "drew --seed {seed}"),
            Self::Warning(text) => f.write_str(text),
        }
    }
}

/// The seed and the number of the run, which together repeat the result of a local search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Seeding {
    /// The seed.
    pub seed: u64,
    /// The number of the run, from 0.
    pub run: u64,
}

impl Seeding {
    /// The seeding of `request`, or none if its method is no local search.
    pub(crate) fn of<P: Problem>(request: &Request<P>) -> Option<Self> {
        let seeding = Self {
            seed: request.seed(),
            run: request.run(),
        };
        (request.method().family() == Family::Local).then_some(seeding)
    }
}

impl Job {
    /// The seed that was given, or else one that is drawn once and told to the listener.
    pub fn seed(&self) -> u64 {
        let draw = || {
            let seed = random_seed();
            self.tell(Note::DrewSeed(seed));
            seed
        };
        self.seed
            .unwrap_or_else(|| *self.drawn_seed.get_or_init(draw))
    }

    pub(crate) fn tell(&self, note: Note) {
        if let Some(listener) = &self.listener {
            listener(note);
        }
    }

    /// The job's method for problems of the type `P`. It is an error if there is no such method, or
    /// if it does not take one of the options.
    pub fn method<P: BuiltIn>(&self) -> Result<&'static Method<P>, Error> {
        let table = P::methods();
        let method = match (&self.method, table.iter().next()) {
            (None, Some(first)) => first,
            (name, _) => table.get(name.as_deref().unwrap_or("auto"))?,
        };
        for (option, _) in self
            .options
            .iter()
            .filter(|(option, _)| !method.takes(option))
        {
            let owners: Vec<_> = table
                .iter()
                .filter(|other| other.takes(option))
                .map(Method::name)
                .collect();
            if !owners.is_empty() {
                let owners = owners.join(", ");
                return Err(Error::Invalid(format!(
                    "the method `{method}` has no option `{option}`; --{option} belongs to --method {owners}"
                )));
            }
        }
        Ok(method)
    }

    /// The job as a request to its method. Only a local search has a seed drawn for it, so that any
    /// other method answers the same each time unless a seed is given.
    pub fn request<P: BuiltIn>(&self) -> Result<Request<P>, Error> {
        let method = self.method::<P>()?;
        let mut request = Request::of(method);
        for (option, value) in &self.options {
            request = request.with_option(option, value)?;
        }
        if let Some(bound) = &self.bound {
            request = request.with_bound(SharedBound(bound.clone()))?;
        }
        let seed = match (method.family(), self.run, self.unused) {
            (Family::Local, ..) => self.seed(),
            (_, Some(_), Unused::Refuse) => return Err(only_for_local_searches(method)),
            (_, Some(_), Unused::Warn) => {
                self.tell(Note::Warning(
                    "--run has no effect, since the method is no local search".into(),
                ));
                self.seed.unwrap_or(0)
            }
            (_, None, _) => self.seed.unwrap_or(0),
        };
        let request = request.with_seed(seed).with_run(self.run.unwrap_or(0));
        Ok(request
            .with_engine(self.limits.engine())
            .with_budget(self.limits.budget()))
    }

    /// The threads and the option `kernel`, for work that has no table of methods.
    pub fn engine(&self) -> Result<Engine, Error> {
        let kernel = self.options.iter().find(|(option, _)| option == "kernel");
        let kernel = kernel.map_or("auto", |(_, name)| name).parse()?;
        self.limits.engine().with_kernel(kernel).checked()
    }
}

pub(crate) fn only_for_local_searches<P: Problem>(method: &Method<P>) -> Error {
    Error::Invalid(format!(
        "--runs and --run belong to the local searches, not to --method {method}"
    ))
}

/// A seed that is short enough to retype, and exact in any JSON reader.
fn random_seed() -> u64 {
    // The workers of a fork share the hasher's keys, but not their process id or their moment.
    #[cfg(not(target_arch = "wasm32"))]
    let own = (std::process::id(), std::time::SystemTime::now());
    #[cfg(target_arch = "wasm32")]
    let own = "a browser has neither";
    RandomState::new().hash_one(own) >> 32
}

/// Lends one bound to any number of requests.
pub(crate) struct SharedBound(pub(crate) Arc<dyn Bound + Send + Sync>);

impl Bound for SharedBound {
    fn bound(&self, state: &State<'_>) -> Option<i64> {
        self.0.bound(state)
    }

    fn squares_summed(&self, state: &State<'_>) -> Vec<Square> {
        self.0.squares_summed(state)
    }
}
