//! From keywords to requests. The values come as Python objects, so that a wrong one gets our message.

use std::hash::{BuildHasher, RandomState};
use std::sync::LazyLock;
use std::time::{Duration, SystemTime};

use pyo3::prelude::*;
use pyo3::types::PyDict;
use reinas_methods::{Budget, BuiltIn, Engine, Request};

use crate::interrupt::Interrupt;
use crate::invalid;

/// Asked once, since the answer takes longer than most searches.
static DEFAULT_MEMORY: LazyLock<Option<u64>> =
    LazyLock::new(reinas_experiments::default_memory_limit);

/// A count or an index; NumPy's integers serve too.
pub(crate) fn whole<T: TryFrom<u64>>(name: &str, value: &Bound<'_, PyAny>) -> PyResult<T> {
    let number = value
        .extract::<u64>()
        .ok()
        .and_then(|number| number.try_into().ok());
    number.ok_or_else(|| {
        invalid(format!(
            "{name} is a whole number, 0 or more, not {}",
            shown(value)
        ))
    })
}

/// [`whole`] for a number that may not be 0.
pub(crate) fn positive(name: &str, value: &Bound<'_, PyAny>) -> PyResult<u64> {
    let number = value.extract().ok().filter(|&number| number > 0);
    number.ok_or_else(|| {
        let value = shown(value);
        invalid(format!("{name} is a whole number, 1 or more, not {value}"))
    })
}

/// Warns the caller of the public function, which is `depth` Python frames up.
pub(crate) fn warn(py: Python<'_>, message: &str, depth: u32) -> PyResult<()> {
    let category = py.get_type::<pyo3::exceptions::PyUserWarning>();
    let warnings = py.import("warnings")?;
    warnings
        .call_method1("warn", (message, category, depth))
        .map(drop)
}

/// Its `repr`, made short.
pub(crate) fn shown(value: &Bound<'_, PyAny>) -> String {
    const MOST_SHOWN: usize = 40;
    format!("{value:?}").chars().take(MOST_SHOWN).collect()
}

/// `threads`, `time_limit` and `memory_limit`, as Python hands them over.
#[derive(FromPyObject)]
pub(crate) struct Limits<'py>(
    Bound<'py, PyAny>,
    Option<Bound<'py, PyAny>>,
    Option<Bound<'py, PyAny>>,
);

/// What one call may use.
pub(crate) struct Means {
    pub(crate) engine: Engine,
    pub(crate) budget: Budget,
    pub(crate) interrupt: Interrupt,
}

impl Limits<'_> {
    pub(crate) fn means(&self) -> PyResult<Means> {
        let Self(threads, time_limit, memory_limit) = self;
        let interrupt = Interrupt::default();
        let mut budget = Budget::unlimited().with_cancel(interrupt.flag.clone());
        if let Some(limit) = time_limit {
            let seconds = limit.extract().unwrap_or(f64::NAN);
            if seconds != f64::INFINITY {
                let complaint = |_| {
                    invalid(format!(
                        "time_limit is a number of seconds, not {}",
                        shown(limit)
                    ))
                };
                budget = budget.with_time(Duration::try_from_secs_f64(seconds).map_err(complaint)?);
            }
        }
        let bytes = match memory_limit {
            Some(mib) => Some(whole::<u64>("memory_limit", mib)?.saturating_mul(1 << 20)),
            None => *DEFAULT_MEMORY,
        };
        if let Some(bytes) = bytes {
            budget = budget.with_memory(bytes);
        }
        let engine = Engine::default().with_threads(whole("threads", threads)?);
        Ok(Means {
            engine: engine.checked().map_err(invalid)?,
            budget,
            interrupt,
        })
    }
}

/// `method`, its options as text, `seed` and `run`.
#[derive(FromPyObject)]
pub(crate) struct Choice<'py>(
    Bound<'py, PyAny>,
    Bound<'py, PyDict>,
    Option<Bound<'py, PyAny>>,
    Bound<'py, PyAny>,
);

impl Choice<'_> {
    pub(crate) fn request<P: BuiltIn>(&self, means: &Means) -> PyResult<Request<P>> {
        let Self(method, options, seed, run) = self;
        let mut request = Request::<P>::named(&method.str()?.to_cow()?).map_err(invalid)?;
        for (name, value) in options {
            request = request
                .with_option(&name.to_string(), value)
                .map_err(invalid)?;
        }
        let is_local = request.method().family() == reinas_methods::Family::Local;
        let seed = match seed {
            None if !is_local => 0,
            seed => seed_or_drawn(seed.as_ref())?,
        };
        let number = whole("run", run)?;
        if number > 0 && !is_local {
            warn(
                run.py(),
                "run has no effect, since the method is no local search",
                2,
            )?;
        }
        Ok(request
            .with_seed(seed)
            .with_run(number)
            .with_engine(means.engine)
            .with_budget(means.budget.clone()))
    }
}

/// The workers of a fork share the hasher's keys, but not their process id or their moment.
pub(crate) fn seed_or_drawn(seed: Option<&Bound<'_, PyAny>>) -> PyResult<u64> {
    match seed {
        Some(seed) => whole("seed", seed),
        // As on the command line, it is short enough to type.
        None => Ok(RandomState::new().hash_one((std::process::id(), SystemTime::now())) >> 32),
    }
}
