//! The calls that answer one problem.

use std::sync::Arc;

use pyo3::prelude::*;
use pyo3::types::PyDict;
use reinas_jobs::reading::Placements;
use reinas_jobs::{
    AnyProblem, AnySolution, Fields, Kinds, MethodSummary, Recording, Report, Verifier,
};
use reinas_methods::{Board, Placement, StopReason, WeightedBoard};
use reinas_queens_files::placement::Queens;
use reinas_replay::svg;

use crate::callbacks::{OwnBound, Watcher};
use crate::problem::{ConditionKeywords, Problem, Text};
use crate::report::dictionary;
use crate::settings::{Call, Choice, Limits};
use crate::values::{invalid, positive};

pub(crate) type Dictionary<'py> = PyResult<Bound<'py, PyDict>>;

/// A row of a placement takes this many bytes as an `int` in a list.
const BYTES_OF_A_ROW: u64 = 40;

/// The keywords `callback`, `trace` and `tree`.
#[derive(FromPyObject)]
pub(crate) struct Watching(Option<Py<PyAny>>, bool, bool);

#[pyfunction]
pub(crate) fn solve<'py>(
    py: Python<'py>,
    problem: &Problem,
    choice: Choice<'py>,
    limits: Limits<'py>,
    watching: Watching,
    bound: Option<Py<PyAny>>,
) -> Dictionary<'py> {
    let problem = &problem.0;
    let mut call = Call::new(&limits)?.with_choice(&choice)?;
    if let Some((function, weighted)) = bound.zip(problem.downcast::<WeightedBoard>()) {
        call.job.bound = Some(Arc::new(OwnBound::new(
            function,
            weighted,
            call.interrupt.clone(),
        )));
    }
    if let Some(refusal) = refuse_long_lists(&call, problem, 1) {
        return dictionary(py, &refusal);
    }
    let Watching(callback, wants_trace, wants_tree) = watching;
    // A callback has no limit on the size, since nothing is drawn for it.
    let recordings = [
        (callback.is_some(), Recording::Log, 0),
        (wants_trace, Recording::Trace, problem.size()),
        (wants_tree, Recording::Tree, problem.size()),
    ];
    for (_, recording, size) in recordings.into_iter().filter(|&(is_wanted, ..)| is_wanted) {
        recording
            .check(problem.method(&call.job).map_err(invalid)?.family, size)
            .map_err(invalid)?;
    }
    let mut trace = (wants_trace || wants_tree)
        .then(|| problem.trace(&call.job))
        .transpose()
        .map_err(invalid)?;
    let watcher = callback.map(|function| Watcher {
        function,
        weights: problem.weights().cloned(),
        interrupt: call.interrupt.clone(),
    });
    let solution = call.run(py, |job| problem.solve(job, &mut (&mut trace, watcher)))?;
    let is_rounded = problem
        .weights()
        .is_some_and(|weights| weights.is_rounded());
    call.warn(py, solution.warning().filter(|_| is_rounded))?;

    let fields = solution_fields(py, &*solution)?;
    if let Some(trace) = &mut trace {
        let outcome = solution.outcome();
        trace.end(&outcome);
        let title = format!("{}: {}", solution.method(), outcome.status.name());
        fields.set_item(
            "replay",
            wants_trace.then(|| py.detach(|| (trace.to_jsonl(), trace.to_html(&title)))),
        )?;
        fields.set_item("tree", wants_tree.then(|| svg::tree(&title, trace)))?;
    }
    Ok(fields)
}

fn solution_fields<'py>(py: Python<'py>, solution: &dyn AnySolution) -> Dictionary<'py> {
    dictionary(py, &solution.fields().with("method", solution.method()))
}

/// A search may fit the memory although `count` of its answers, as lists of Python, do not.
fn refuse_long_lists(call: &Call, problem: &AnyProblem, count: u64) -> Option<Fields<'static>> {
    let bytes = (BYTES_OF_A_ROW * problem.downcast::<Board>()?.size() as u64).saturating_mul(count);
    call.job.limits.budget().start().check_memory(bytes).err()?;
    let advice =
        "a list of so many rows does not fit the memory limit; the command line needs a tenth";
    Some(
        Fields::new("stopped")
            .with_reason(Some(StopReason::Memory))
            .with("advice", advice),
    )
}

#[pyfunction]
pub(crate) fn runs<'py>(
    py: Python<'py>,
    problem: &Problem,
    choice: Choice<'py>,
    limits: Limits<'py>,
    count: &Bound<'py, PyAny>,
) -> PyResult<Vec<Bound<'py, PyDict>>> {
    let call = Call::new(&limits)?.with_choice(&choice)?;
    let count = positive("runs", count)?;
    if refuse_long_lists(&call, &problem.0, count).is_some() {
        return Err(invalid(
            "the results of so many runs do not fit memory_limit",
        ));
    }
    let solutions = call.run(py, |job| {
        let runs = problem.0.runs(job, count)?;
        runs.take_while(|_| !job.limits.cancel.is_cancelled())
            .collect::<Result<Vec<_>, _>>()
    })?;
    solutions
        .iter()
        .map(|solution| solution_fields(py, &**solution))
        .collect()
}

#[pyfunction]
pub(crate) fn count<'py>(
    py: Python<'py>,
    problem: &Problem,
    unique: bool,
    method: String,
    kernel: String,
    limits: Limits<'py>,
) -> Dictionary<'py> {
    let mut call = Call::new(&limits)?;
    call.job.options.push(("kernel".into(), kernel));
    call.job.method = Some(method);
    call.job.unique = unique;
    let board = problem.board()?;
    dictionary(py, &call.run(py, |job| job.count(board, ()))?.fields())
}

#[derive(FromPyObject)]
pub(crate) enum Placed<'py> {
    Rows(Vec<u32>),
    Text(Text<'py>),
}

#[pyfunction]
pub(crate) fn verify<'py>(
    py: Python<'py>,
    placed: Placed<'py>,
    by_row: bool,
    keywords: ConditionKeywords<'py>,
    weights: Option<&Problem>,
) -> Dictionary<'py> {
    let queens = match placed {
        Placed::Rows(rows) if by_row => {
            let transposed = Placement::from(rows).transposed();
            Queens::Rows(
                transposed.ok_or_else(|| invalid("with by_row, each column must occur once"))?,
            )
        }
        Placed::Rows(rows) => Queens::Rows(rows.into()),
        Placed::Text(text) => {
            let (mut source, _) = text.open(&[])?;
            let found: Result<Vec<_>, _> =
                Placements::new(&mut source).with_by_row(by_row).collect();
            let found = found.map_err(invalid)?;
            let complaint = |all: Vec<_>| {
                invalid(format!(
                    "{}: it holds {} placements, where one is needed",
                    source.name(),
                    all.len()
                ))
            };
            let [queens] = <[_; 1]>::try_from(found).map_err(complaint)?;
            queens
        }
    };
    let conditions = keywords.conditions()?;
    let weights = weights.and_then(|problem| problem.0.weights());
    let checked = py
        .detach(|| Verifier::new(conditions, weights.cloned())?.verify(queens))
        .map_err(invalid)?;
    let fields = dictionary(py, &checked.fields())?;
    let board = checked.verdict.board;
    let drawn = match weights {
        Some(weights) => AnyProblem::new(
            WeightedBoard::from(weights.clone())
                .with_board(board)
                .map_err(invalid)?,
        ),
        None => AnyProblem::new(board),
    };
    fields.set_item("_problem", Problem(drawn))?;
    Ok(fields)
}

/// A method's name, description, pseudocode and source, and its options' names, help, values and defaults.
type MethodRow = (
    &'static str,
    &'static str,
    Vec<&'static str>,
    Option<&'static str>,
    Vec<OptionRow>,
);
type OptionRow = (&'static str, &'static str, String, Option<String>);

/// The methods of the kind that has this name.
#[pyfunction]
pub(crate) fn methods(kind: &str) -> PyResult<Vec<MethodRow>> {
    let row = |method: MethodSummary| {
        let options = method.options.iter().map(|option| {
            (
                option.name(),
                option.help(),
                option.kind().to_string(),
                option.default_text(),
            )
        });
        (
            method.name,
            method.description,
            method.pseudocode,
            method.source,
            options.collect(),
        )
    };
    let methods = Kinds::built_in().get(kind).map_err(invalid)?.methods;
    Ok(methods().into_iter().map(row).collect())
}
