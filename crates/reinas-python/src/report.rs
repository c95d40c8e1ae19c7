//! Outcomes as dictionaries, with the names of the command line's JSON.

use pyo3::prelude::*;
use pyo3::types::{PyDict, PyList, PyTuple};
use pyo3::{IntoPyObjectExt, intern};
use reinas_methods::sudoku::Grid;
use reinas_methods::{Outcome, Stats, Weights};

/// The status, the reason, the counters and the time.
pub(crate) fn of_outcome<'py, T>(
    py: Python<'py>,
    outcome: &Outcome<T>,
) -> PyResult<Bound<'py, PyDict>> {
    let fields = PyDict::new(py);
    fields.set_item(intern!(py, "status"), outcome.status.name())?;
    if let Some(reason) = outcome.status.stop_reason() {
        fields.set_item(intern!(py, "reason"), reason.name())?;
    }
    fields.set_item(intern!(py, "stats"), counters(py, &outcome.stats)?)?;
    fields.set_item(intern!(py, "seconds"), outcome.elapsed.as_secs_f64())?;
    Ok(fields)
}

/// In the order of `reinas.Stats`.
pub(crate) fn counters<'py>(py: Python<'py>, stats: &Stats) -> PyResult<Bound<'py, PyTuple>> {
    let counts: Vec<_> = stats.named().map(|(_, count)| count).collect();
    PyTuple::new(py, counts)
}

/// An `int`, unless the weights have decimals.
pub(crate) fn cost<'py>(
    py: Python<'py>,
    weights: Option<&Weights>,
    cost: Option<i64>,
) -> PyResult<Bound<'py, PyAny>> {
    match (weights, cost) {
        (Some(weights), Some(cost)) => decimal(py, Some(weights.format(cost))),
        _ => cost.into_bound_py_any(py),
    }
}

/// A `float` for a text with a decimal point, and else an `int`.
pub(crate) fn decimal(py: Python<'_>, text: Option<String>) -> PyResult<Bound<'_, PyAny>> {
    match text.as_deref().map(|text| (text.parse::<i128>(), text)) {
        Some((Ok(whole), _)) => whole.into_bound_py_any(py),
        Some((_, text)) => text.parse::<f64>()?.into_bound_py_any(py),
        None => Ok(py.None().into_bound(py)),
    }
}

/// A list for each row.
pub(crate) fn grid<'py>(py: Python<'py>, grid: &Grid) -> PyResult<Bound<'py, PyList>> {
    let rows = grid.rows().map(|row| PyList::new(py, row));
    PyList::new(py, rows.collect::<PyResult<Vec<_>>>()?)
}
