//! Solutions that are found as Python asks for them.

use std::sync::{Mutex, MutexGuard};

use pyo3::IntoPyObjectExt;
use pyo3::exceptions::{PyRuntimeError, PyTimeoutError};
use pyo3::prelude::*;
use pyo3::types::PyTuple;
use reinas_methods::sudoku::Grid;
use reinas_methods::{Placement, Search, Solutions, StopReason};

use crate::interrupt::Interrupt;
use crate::problem::{Problem, Typed};
use crate::settings::{Choice, Limits};
use crate::{invalid, report};

enum Lazy {
    Placements(Solutions<'static, Placement>),
    Grids(Solutions<'static, Grid>),
}

#[pyclass(frozen, module = "reinas._native")]
pub(crate) struct Listing {
    search: Mutex<Lazy>,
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
    ) -> PyResult<Self> {
        let means = limits.means()?;
        // On a large board, this already searches for the first solution.
        let search = if let Typed::Puzzle(entry) = &problem.0 {
            let request = choice.request(&means)?;
            means
                .interrupt
                .run(py, || request.solutions(&entry.puzzle, ()))?
                .map(Lazy::Grids)
        } else {
            let request = choice.request(&means)?;
            let board = problem.board()?;
            means
                .interrupt
                .run(py, || request.solutions(board, ()))?
                .map(Lazy::Placements)
        };
        Ok(Self {
            search: Mutex::new(search.map_err(invalid)?),
            interrupt: means.interrupt,
        })
    }

    /// The next solution; none once all have been listed.
    fn take<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyAny>>> {
        match &mut *self.lock()? {
            Lazy::Placements(search) => self
                .advance(py, search)?
                .map(|placement| placement.rows().into_bound_py_any(py)),
            Lazy::Grids(search) => self
                .advance(py, search)?
                .map(|grid| Ok(report::grid(py, &grid)?.into_any())),
        }
        .transpose()
    }

    fn counters<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        match &*self.lock()? {
            Lazy::Placements(search) => report::counters(py, &search.stats()),
            Lazy::Grids(search) => report::counters(py, &search.stats()),
        }
    }
}

impl Listing {
    /// Waiting for another thread while holding the GIL could deadlock, so this refuses as generators do.
    fn lock(&self) -> PyResult<MutexGuard<'_, Lazy>> {
        self.search
            .try_lock()
            .map_err(|_| invalid("the search is already running"))
    }

    /// A list that a limit has cut short must not look whole, so that is an exception.
    fn advance<T: Send>(
        &self,
        py: Python<'_>,
        search: &mut Solutions<'static, T>,
    ) -> PyResult<Option<T>> {
        let solution = self.interrupt.run(py, || search.next())?;
        let Some(reason) = search.stop_reason().filter(|_| solution.is_none()) else {
            return Ok(solution);
        };
        let message = format!("the list is not complete: {}", reason.in_words());
        Err(match reason {
            StopReason::Time => PyTimeoutError::new_err(message),
            _ => PyRuntimeError::new_err(message),
        })
    }
}
