//! The calls on one puzzle that people solve by hand, whatever its kind.

use pyo3::prelude::*;
use reinas_jobs::Report;
use reinas_jobs::puzzles::{Explained, Extent, PuzzleRating};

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

/// Takes the steps of `problem`: all, or with `next` those of one hint.
fn explanation<'a>(
    py: Python<'_>,
    problem: &'a Problem,
    (next, options): Question,
    limits: &Limits<'_>,
) -> PyResult<Result<Explained<'a>, Box<PuzzleRating>>> {
    let (mut call, puzzle) = (Call::new(limits)?, problem.puzzle()?);
    call.job.options = options;
    let extent = if next { Extent::Hint } else { Extent::Whole };
    call.run(py, |job| {
        let begun = puzzle.explanation(job, extent);
        begun.map(|explained| explained.map(Explained::finished))
    })
}

/// The keyword `next`, and the options of an explanation as text.
type Question = (bool, Vec<(String, String)>);

#[pyfunction]
pub(crate) fn explain<'py>(
    py: Python<'py>,
    problem: &Problem,
    question: Question,
    limits: Limits<'py>,
) -> Dictionary<'py> {
    match explanation(py, problem, question, &limits)? {
        Ok(explained) => dictionary(py, &explained.fields()),
        Err(refusal) => dictionary(py, &refusal.fields()),
    }
}

/// The web page of what [`explain`] gives, unless the puzzle is refused.
#[pyfunction]
pub(crate) fn lesson_page(
    py: Python<'_>,
    problem: &Problem,
    question: Question,
    limits: Limits<'_>,
) -> PyResult<Option<String>> {
    let explained = explanation(py, problem, question, &limits)?;
    Ok(explained
        .ok()
        .map(|explained| explained.lesson.to_html("Step by step")))
}
