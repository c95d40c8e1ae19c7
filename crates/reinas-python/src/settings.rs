//! From keywords to a job, and running that job.

use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use pyo3::exceptions::PyUserWarning;
use pyo3::prelude::*;
use pyo3::types::PyDict;
use reinas_jobs::{Job, Note, Unused, in_python_words};

use crate::interrupt::Interrupt;
use crate::values::{invalid, shown, whole, whole_or_none};

/// The keywords `threads`, `time_limit` and `memory_limit`.
#[derive(FromPyObject)]
pub(crate) struct Limits<'py>(Bound<'py, PyAny>, Bound<'py, PyAny>, Bound<'py, PyAny>);

/// The keywords `method`, its options as text, `seed` and `run`.
#[derive(FromPyObject)]
pub(crate) struct Choice<'py>(
    Bound<'py, PyAny>,
    Bound<'py, PyDict>,
    Bound<'py, PyAny>,
    Bound<'py, PyAny>,
);

/// The job of one call from Python, with what carries its exceptions and warnings back.
pub(crate) struct Call {
    pub(crate) job: Job,
    pub(crate) interrupt: Interrupt,
    warnings: Arc<Mutex<Vec<String>>>,
}

impl Call {
    pub(crate) fn new(Limits(threads, time_limit, memory_limit): &Limits<'_>) -> PyResult<Self> {
        let mut call = Self {
            job: Job::default(),
            interrupt: Interrupt::default(),
            warnings: Arc::default(),
        };
        let limits = &mut call.job.limits;
        limits.cancel = call.interrupt.flag.clone();
        limits.time = duration(time_limit)?;
        limits.memory_mib = whole_or_none("memory_limit", memory_limit)?;
        limits.threads = whole("threads", threads)?;
        limits.engine().checked().map_err(invalid)?;
        call.job.unused = Unused::Warn;
        let warnings = call.warnings.clone();
        call.job.listener = Some(Arc::new(move |note| {
            // A seed that was drawn is in the result.
            if let Note::Warning(warning) = note {
                warnings
                    .lock()
                    .unwrap_or_else(PoisonError::into_inner)
                    .push(warning);
            }
        }));
        Ok(call)
    }

    pub(crate) fn with_choice(
        mut self,
        Choice(method, options, seed, run): &Choice<'_>,
    ) -> PyResult<Self> {
        self.job.method = Some(method.str()?.to_cow()?.into_owned());
        self.job.options = options
            .iter()
            .map(|(name, value)| (name.to_string(), value.to_string()))
            .collect();
        self.job.seed = whole_or_none("seed", seed)?;
        self.job.run = Some(whole("run", run)?).filter(|&run| run > 0);
        Ok(self)
    }

    /// Does `work` without the GIL. Its error becomes a `ValueError`.
    pub(crate) fn run<T: Send, E: Send + ToString>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&Job) -> Result<T, E> + Send,
    ) -> PyResult<T> {
        self.interrupt.run(py, || work(&self.job))?.map_err(invalid)
    }

    /// The warnings since the last such call, each once.
    pub(crate) fn take_warnings(&self) -> Vec<String> {
        let mut warnings =
            std::mem::take(&mut *self.warnings.lock().unwrap_or_else(PoisonError::into_inner));
        warnings.dedup();
        warnings
            .iter()
            .map(|warning| in_python_words(warning))
            .collect()
    }

    /// Issues the warnings of the job, and `further`, to the caller of the public function.
    pub(crate) fn warn(&self, py: Python<'_>, further: Option<&str>) -> PyResult<()> {
        /// The public function calls this module through one helper.
        const FRAMES_UP: u32 = 3;
        for warning in self
            .take_warnings()
            .iter()
            .map(String::as_str)
            .chain(further)
        {
            py.import("warnings")?
                .call_method1("warn", (warning, py.get_type::<PyUserWarning>(), FRAMES_UP))?;
        }
        Ok(())
    }
}

fn duration(limit: &Bound<'_, PyAny>) -> PyResult<Option<Duration>> {
    let seconds = if limit.is_none() {
        f64::INFINITY
    } else {
        limit.extract().unwrap_or(f64::NAN)
    };
    match Duration::try_from_secs_f64(seconds) {
        Ok(duration) => Ok(Some(duration)),
        Err(_) if seconds == f64::INFINITY => Ok(None),
        Err(_) => Err(invalid(format!(
            "time_limit is a number of seconds, not {}",
            shown(limit)
        ))),
    }
}
