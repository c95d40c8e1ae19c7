//! Python functions that a search calls: one that watches its steps, and one that is its bound.

use std::sync::{Arc, OnceLock};

use pyo3::exceptions::PyStopIteration;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyRange};
use reinas_methods::{LineSet, Observer, Step, WeightedBoard, Weights};

use crate::interrupt::Interrupt;
use crate::report;
use crate::values::{invalid, shown};

/// Hands each step to a function, as a dictionary.
pub(crate) struct Watcher {
    pub(crate) function: Py<PyAny>,
    pub(crate) weights: Option<Weights>,
    pub(crate) interrupt: Interrupt,
}

impl Watcher {
    fn call(&self, py: Python<'_>, step: &Step<'_>) -> PyResult<()> {
        let details = step.details;
        let domains: Vec<Vec<_>> = details
            .domains
            .iter()
            .map(|domain| domain.iter().collect())
            .collect();
        let population: Vec<_> = details
            .population
            .iter()
            .map(|member| &member.rows)
            .collect();
        let digits: Vec<_> = step.digits.iter().copied().map(u32::from).collect();
        let fields = PyDict::new(py);
        fields.set_item("kind", step.kind.name())?;
        fields.set_item("state", step.state)?;
        fields.set_item("stats", report::counters(py, &step.stats)?)?;
        fields.set_item("cost", report::cost(py, self.weights.as_ref(), step.cost)?)?;
        fields.set_item("best", report::cost(py, self.weights.as_ref(), step.best)?)?;
        fields.set_item("table", step.table)?;
        fields.set_item("cells", step.cells)?;
        fields.set_item("digits", digits)?;
        fields.set_item("domains", domains)?;
        fields.set_item("temperature", details.temperature)?;
        fields.set_item("population", population)?;
        self.function.call1(py, (fields,)).map(drop)
    }
}

impl Observer for Watcher {
    fn wants_steps(&self) -> bool {
        !self.interrupt.flag.is_cancelled()
    }

    fn wants_details(&self) -> bool {
        true
    }

    fn step(&mut self, step: &Step<'_>) {
        Python::attach(|py| match self.call(py, step) {
            Ok(()) => {}
            Err(exception) if exception.is_instance_of::<PyStopIteration>(py) => {
                self.interrupt.flag.cancel()
            }
            Err(exception) => self.interrupt.raise(exception),
        });
    }
}

/// What a bound sees of a board whose first columns have queens.
///
/// Weights and costs are the user's own, whether the least or the greatest sum is wanted.
#[pyclass(frozen, module = "reinas")]
pub(crate) struct State {
    /// The row of each queen so far.
    #[pyo3(get)]
    rows: Vec<u32>,
    /// The sum of their weights.
    #[pyo3(get)]
    cost: f64,
    free_rows: LineSet,
    /// The safe rows of each column. A column that has its queen has none.
    safe_rows: Vec<LineSet>,
    /// The weights, row by row.
    weights: Arc<[Vec<f64>]>,
}

#[pymethods]
impl State {
    /// The columns that have no queen yet.
    #[getter]
    fn remaining_columns<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyRange>> {
        PyRange::new(py, self.rows.len() as isize, self.weights.len() as isize)
    }

    /// The rows that have no queen yet.
    #[getter]
    fn free_rows(&self) -> Vec<usize> {
        self.free_rows.iter().collect()
    }

    /// The rows of a remaining column that no queen attacks, and where a queen may stand.
    fn safe_rows(&self, column: i64) -> PyResult<Vec<usize>> {
        let column = self.line(column)?;
        let is_allowed = |&row: &usize| self.weights[row][column].is_finite();
        Ok(self.safe_rows[column].iter().filter(is_allowed).collect())
    }

    /// The weight of a square. Where no queen may stand it is infinitely bad.
    fn weight(&self, row: i64, column: i64) -> PyResult<f64> {
        Ok(self.weights[self.line(row)?][self.line(column)?])
    }

    fn __repr__(&self) -> String {
        format!("State(rows={:?}, cost={})", self.rows, self.cost)
    }
}

impl State {
    fn line(&self, line: i64) -> PyResult<usize> {
        let size = self.weights.len();
        let on_board = usize::try_from(line).ok().filter(|&line| line < size);
        on_board.ok_or_else(|| invalid(format!("{line} is off the {size}x{size} board")))
    }
}

/// A function as the bound of best-first search.
pub(crate) struct OwnBound {
    function: Py<PyAny>,
    weights: Weights,
    /// The solver always minimises; this turns its costs into the user's, and back.
    sign: i64,
    table: OnceLock<Arc<[Vec<f64>]>>,
    interrupt: Interrupt,
}

impl OwnBound {
    pub(crate) fn new(function: Py<PyAny>, problem: &WeightedBoard, interrupt: Interrupt) -> Self {
        Self {
            function,
            weights: problem.weights.clone(),
            sign: if problem.maximize { -1 } else { 1 },
            table: OnceLock::new(),
            interrupt,
        }
    }

    fn for_python(&self, state: &reinas_methods::State<'_>) -> State {
        let size = self.weights.size();
        let users = |cost: i64| self.weights.to_float(self.sign * cost);
        let weight = |row, column| {
            state
                .weight(row, column)
                .map_or(self.sign as f64 * f64::INFINITY, users)
        };
        let table = || {
            (0..size)
                .map(|row| (0..size).map(|column| weight(row, column)).collect())
                .collect()
        };
        let mut safe_rows = vec![LineSet::EMPTY; state.rows().len()];
        safe_rows.extend(
            state
                .remaining_columns()
                .map(|column| state.safe_rows(column)),
        );
        State {
            rows: state.rows().into(),
            cost: users(state.cost()),
            free_rows: state.free_rows(),
            safe_rows,
            weights: self.table.get_or_init(table).clone(),
        }
    }

    fn call(&self, py: Python<'_>, state: State) -> PyResult<Option<i64>> {
        let returned = self.function.bind(py).call1((state,))?;
        let bound = match returned.extract::<Option<f64>>() {
            Ok(None) => return Ok(None),
            Ok(Some(bound)) if !bound.is_nan() => bound,
            _ => {
                return Err(invalid(format!(
                    "a bound is a number, or None for a dead end, not {}",
                    shown(&returned)
                )));
            }
        };
        let scaled = self.sign as f64 * bound * 10_f64.powi(self.weights.decimals() as i32);
        // A sum of N floats may be too high by N roundings. Costs are whole, so the nearest is safe.
        let slack = scaled.abs() * f64::EPSILON * self.weights.size() as f64;
        let held = self.weights.pack((scaled - slack).round() as i128);
        Ok((scaled < f64::INFINITY).then_some(held.max(i64::MIN / 2)))
    }
}

impl reinas_methods::Bound for OwnBound {
    fn bound(&self, state: &reinas_methods::State<'_>) -> Option<i64> {
        if self.interrupt.flag.is_cancelled() {
            // The search is over. This keeps the state open, so that nothing seems proved.
            return Some(i64::MIN / 2);
        }
        let called = Python::attach(|py| self.call(py, self.for_python(state)));
        called.unwrap_or_else(|exception| {
            self.interrupt.raise(exception);
            None
        })
    }
}
