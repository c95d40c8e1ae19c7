//! Solutions that are found as Python asks for them.

use std::sync::{Mutex, MutexGuard};

use pyo3::exceptions::{PyRuntimeError, PyTimeoutError};
use pyo3::prelude::*;
use pyo3::types::PyTuple;
use reinas_jobs::AnyListing;
use reinas_methods::StopReason;

use crate::interrupt::Interrupt;
use crate::problem::Problem;
use crate::report;
use crate::settings::{Call, Choice, Limits};
use crate::values::{invalid, whole_or_none};

#[pyclass(frozen, module = "reinas._native")]
pub(crate) struct Listing {
    listing: Mutex<Box<dyn AnyListing>>,
    interrupt: Interrupt,
}

#[pymethods]
impl Listing {
    #[new]
    fn new(
        py: Python<'_>,
        problem: &Problem,
        choice: Choice<'_>,
        limits: Limits<'_>,
        limit: &Bound<'_, PyAny>,
    ) -> PyResult<Self> {
        let limit = whole_or_none("limit", limit)?;
        let call = Call::new(&limits)?.with_choice(&choice)?;
        // On a large board, this already searches for the first solution.
        let listing = call.run(py, |job| problem.0.list(job, limit, ()))?;
        Ok(Self {
            listing: Mutex::new(listing),
            interrupt: call.interrupt,
        })
    }

    /// The next solution, or none once all have been listed. A list that a limit has cut short must
    /// not look whole, so that is an exception.
    fn take<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyAny>>> {
        let listing = &mut **self.lock()?;
        self.interrupt.run(py, || listing.advance())?;
        if let Some(solution) = listing.current() {
            return report::object(py, &solution).map(Some);
        }
        let Some(reason) = listing.end().outcome.status.stop_reason() else {
            return Ok(None);
        };
        let message = format!("the list is not complete: {}", reason.in_words());
        Err(match reason {
            StopReason::Time => PyTimeoutError::new_err(message),
            _ => PyRuntimeError::new_err(message),
        })
    }

    fn counters<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        report::counters(py, &self.lock()?.end().outcome.stats)
    }

    /// The number of solutions that have been taken.
    fn taken(&self) -> PyResult<u64> {
        Ok(self.lock()?.end().count)
    }
}

impl Listing {
    /// Waiting for another thread while holding the GIL could deadlock, so this refuses as generators do.
    fn lock(&self) -> PyResult<MutexGuard<'_, Box<dyn AnyListing>>> {
        self.listing
            .try_lock()
            .map_err(|_| invalid("the search is already running"))
    }
}
