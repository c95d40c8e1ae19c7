//! Reports as dictionaries, with the fields of the command line's JSON.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyList, PyTuple};
use reinas_jobs::{Fields, Value, in_python_words};
use reinas_methods::{Stats, Weights};

/// The fields but for `line`, since a call has just one problem.
pub(crate) fn dictionary<'py>(
    py: Python<'py>,
    fields: &Fields<'_>,
) -> PyResult<Bound<'py, PyDict>> {
    let dictionary = PyDict::new(py);
    for (name, value) in fields.iter() {
        match (name, value) {
            ("line", _) => {}
            ("advice", Value::Text(advice)) => {
                dictionary.set_item(name, in_python_words(advice))?
            }
            _ => dictionary.set_item(name, object(py, value)?)?,
        }
    }
    Ok(dictionary)
}

pub(crate) fn object<'py>(py: Python<'py>, value: &Value<'_>) -> PyResult<Bound<'py, PyAny>> {
    match value {
        Value::Flag(flag) => flag.into_bound_py_any(py),
        Value::Whole(number) => number.into_bound_py_any(py),
        Value::Real(number) => number.into_bound_py_any(py),
        Value::Decimal(text) => decimal(py, text),
        Value::Text(text) => text.as_ref().into_bound_py_any(py),
        Value::Rows(placement) => placement.rows().into_bound_py_any(py),
        Value::Grid(cells) => {
            let rows = cells
                .chunks(cells.len().isqrt().max(1))
                .map(|row| PyList::new(py, row));
            rows.collect::<PyResult<Vec<_>>>()?.into_bound_py_any(py)
        }
        Value::Counters(stats) => Ok(counters(py, stats)?.into_any()),
        Value::Json(serde_json::Value::Array(list)) if list.is_empty() => {
            Ok(PyList::empty(py).into_any())
        }
        Value::WrittenJson(text) => py.import("json")?.call_method1("loads", (text,)),
        Value::Json(json) => py
            .import("json")?
            .call_method1("loads", (json.to_string(),)),
    }
}

/// The counters, in the order of `reinas.Stats`.
pub(crate) fn counters<'py>(py: Python<'py>, stats: &Stats) -> PyResult<Bound<'py, PyTuple>> {
    let counts: Vec<_> = stats.named().map(|(_, count)| count).collect();
    PyTuple::new(py, counts)
}

/// A cost is an `int`, unless the weights have decimals.
pub(crate) fn cost<'py>(
    py: Python<'py>,
    weights: Option<&Weights>,
    cost: Option<i64>,
) -> PyResult<Bound<'py, PyAny>> {
    match (weights, cost) {
        (Some(weights), Some(cost)) => decimal(py, &weights.format(cost)),
        _ => cost.into_bound_py_any(py),
    }
}

/// A `float` for a text with a decimal point, and else an `int`.
pub(crate) fn decimal<'py>(py: Python<'py>, text: &str) -> PyResult<Bound<'py, PyAny>> {
    match text.parse::<i128>() {
        Ok(whole) => whole.into_bound_py_any(py),
        Err(_) => text.parse::<f64>()?.into_bound_py_any(py),
    }
}
