//! The calls on one puzzle that people solve by hand, whatever its kind.

use pyo3::prelude::*;
use reinas_jobs::Report;
use reinas_jobs::puzzles::{Explained, Extent};

use crate::problem::Problem;
use crate::report::dictionary;
use crate::searches::Dictionary;
use crate::settings::{Call, Limits};
use crate::values::positive;

#[pyfunction]
pub(crate) fn count_puzzle<'py>(
    py: Python<'py>,
    problem: &Problem,
    limit: &Bound<'py, PyAny>,
    kernel: String,
    limits: Limits<'py>,
) -> Dictionary<'py> {
    let mut call = Call::new(&limits)?;
    call.job.options.push(("kernel".into(), kernel));
    let (puzzle, limit) = (problem.puzzle()?, positive("limit", limit)?);
    dictionary(py, &call.run(py, |job| puzzle.count(job, limit))?.fields())
}

/// Checks `attempt`, which has started from `puzzle` if that is given.
#[pyfunction]
pub(crate) fn check<'py>(
    py: Python<'py>,
    attempt: &Problem,
    puzzle: Option<&Problem>,
    limits: Limits<'py>,
) -> Dictionary<'py> {
    let (attempt, puzzle) = (attempt.puzzle()?, puzzle.map(Problem::puzzle).transpose()?);
    let checked = Call::new(&limits)?.run(py, |job| attempt.check(job, puzzle))?;
    dictionary(py, &checked.fields())
}

#[pyfunction]
pub(crate) fn rate<'py>(
    py: Python<'py>,
    problem: &Problem,
    limits: Limits<'py>,
) -> Dictionary<'py> {
    let (call, puzzle) = (Call::new(&limits)?, problem.puzzle()?);
    dictionary(
        py,
        &call
            .interrupt
            .run(py, || puzzle.rating(&call.job))?
            .fields(),
    )
}

#[pyfunction]
pub(crate) fn explain<'py>(
    py: Python<'py>,
    problem: &Problem,
    next: bool,
    limits: Limits<'py>,
) -> Dictionary<'py> {
    let (call, puzzle) = (Call::new(&limits)?, problem.puzzle()?);
    let extent = if next { Extent::Hint } else { Extent::Whole };
    let explain = || {
        puzzle
            .explanation(&call.job, extent)
            .map(Explained::finished)
    };
    match call.interrupt.run(py, explain)? {
        Ok(explained) => {
            let page = explained.lesson.to_html("Step by step");
            dictionary(py, &explained.fields().with("_page", page))
        }
        Err(refusal) => dictionary(py, &refusal.fields()),
    }
}
