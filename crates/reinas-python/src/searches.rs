//! The calls that answer one problem.

use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::PyDict;
use reinas_formats::pages::Lesson;
use reinas_formats::placement::{Queens, Reader};
use reinas_formats::trace::{Subject, Trace};
use reinas_methods::sudoku::{self, Finding, Puzzle, RateRequest, Technique};
use reinas_methods::{
    Board, BuiltIn, CountRequest, Family, Method, Outcome, Placement, Problem as _, Request,
    Status, StopReason, Verdict, Violation, WeightedBoard,
};

use crate::callbacks::{OwnBound, Watcher};
use crate::problem::{Problem, Text, Typed};
use crate::settings::{Choice, Limits, Means, positive, warn};
use crate::{invalid, report};

/// A row of a placement takes this many bytes as an `int` in a list.
const BYTES_OF_A_ROW: u64 = 40;

/// The keywords `callback` and `trace`.
#[derive(FromPyObject)]
pub(crate) struct Watching(Option<Py<PyAny>>, bool);

#[pyfunction]
pub(crate) fn solve<'py>(
    py: Python<'py>,
    problem: &Problem,
    choice: Choice<'py>,
    limits: Limits<'py>,
    watching: Watching,
    bound: Option<Py<PyAny>>,
) -> PyResult<Bound<'py, PyDict>> {
    let search = Search {
        py,
        problem,
        means: limits.means()?,
        watching,
    };
    match &problem.0 {
        Typed::Board(board) => search.place(&choice.request(&search.means)?, board),
        Typed::Puzzle(entry) => search.fill(&choice.request(&search.means)?, &entry.puzzle),
        Typed::Weighted(weighted) => {
            let mut request = choice.request(&search.means)?;
            if let Some(function) = bound {
                let bound = OwnBound::new(function, weighted, search.means.interrupt.clone());
                request = request.with_bound(bound).map_err(invalid)?;
            }
            search.optimize(&request, weighted)
        }
    }
}

struct Search<'a, 'py> {
    py: Python<'py>,
    problem: &'a Problem,
    means: Means,
    watching: Watching,
}

impl<'py> Search<'_, 'py> {
    /// The outcome, and the fields that all problems share.
    fn run<P: Subject>(
        &self,
        request: &Request<P>,
        problem: &P,
    ) -> PyResult<(Outcome<P::Answer>, Bound<'py, PyDict>)> {
        let py = self.py;
        let method = request.method();
        let Watching(callback, wants_trace) = &self.watching;
        if callback.is_some() && method.family() == Family::Fast {
            return Err(invalid(format!(
                "the method `{method}` shows no steps; choose a classical one"
            )));
        }
        let mut trace = wants_trace
            .then(|| Trace::of(request, problem))
            .transpose()
            .map_err(invalid)?;
        let watcher = callback.as_ref().map(|function| Watcher {
            function: function.clone_ref(py),
            weights: self.problem.weights().cloned(),
            interrupt: self.means.interrupt.clone(),
        });
        let solve = || request.solve(problem, (&mut trace, watcher));
        let outcome = self.means.interrupt.run(py, solve)?.map_err(invalid)?;

        let fields = report::of_outcome(py, &outcome)?;
        fields.set_item(intern!(py, "method"), method.name())?;
        if method.family() == Family::Local {
            fields.set_item("seed", request.seed())?;
            fields.set_item("run", request.run())?;
        }
        if let Some(advice) = method.advice(outcome.status) {
            fields.set_item("advice", advice)?;
        }
        if outcome.status == Status::Infeasible {
            let clash = match &self.problem.0 {
                Typed::Puzzle(entry) => entry.clash(),
                _ => self.problem.board()?.clash().map(|clash| clash.to_string()),
            };
            fields.set_item(
                "message",
                clash.as_deref().unwrap_or("there is no solution"),
            )?;
        }
        if let Some(trace) = &mut trace {
            trace.end(&outcome);
            let title = format!("{method}: {}", outcome.status.name());
            fields.set_item(
                "replay",
                py.detach(|| (trace.to_jsonl(), trace.to_html(&title))),
            )?;
        }
        Ok((outcome, fields))
    }

    fn place(&self, request: &Request<Board>, board: &Board) -> PyResult<Bound<'py, PyDict>> {
        let py = self.py;
        let bytes = BYTES_OF_A_ROW * board.size() as u64;
        if let Err(reason) = self.means.budget.start().check_memory(bytes) {
            let fields = report::of_outcome(py, &self.means.budget.start().stopped::<()>(reason))?;
            fields.set_item("advice", "a list of so many rows does not fit the memory limit; the command line needs a tenth")?;
            return Ok(fields);
        }
        let (outcome, fields) = self.run(request, board)?;
        fields.set_item(
            intern!(py, "rows"),
            outcome.value.as_ref().map(Placement::rows),
        )?;
        fields.set_item(intern!(py, "conflicts"), outcome.cost)?;
        Ok(fields)
    }

    fn optimize(
        &self,
        request: &Request<WeightedBoard>,
        problem: &WeightedBoard,
    ) -> PyResult<Bound<'py, PyDict>> {
        let py = self.py;
        let (outcome, fields) = self.run(request, problem)?;
        fields.set_item(
            intern!(py, "rows"),
            outcome.value.as_ref().map(Placement::rows),
        )?;
        let cost = report::decimal(py, problem.format_cost(&outcome))?;
        fields.set_item(intern!(py, "cost"), cost)?;
        let bound = report::decimal(py, problem.format_bound(&outcome))?;
        fields.set_item(intern!(py, "bound"), bound)?;
        if let Some(warning) = problem.warning(outcome.status) {
            fields.set_item("message", warning)?;
            if problem.weights.is_rounded() {
                warn(py, warning, 2)?;
            }
        }
        Ok(fields)
    }

    fn fill(&self, request: &Request<Puzzle>, puzzle: &Puzzle) -> PyResult<Bound<'py, PyDict>> {
        let py = self.py;
        let (outcome, fields) = self.run(request, puzzle)?;
        if let Some(grid) = &outcome.value {
            fields.set_item(intern!(py, "grid"), report::grid(py, grid)?)?;
            if let Some(fitness) = outcome.cost {
                fields.set_item("fitness", fitness)?;
                fields.set_item("conflicts", grid.clashes().count())?;
            }
        }
        Ok(fields)
    }
}

/// `extent` is `unique` for a board, and `limit` for a puzzle.
#[pyfunction]
pub(crate) fn count<'py>(
    py: Python<'py>,
    problem: &Problem,
    extent: &Bound<'py, PyAny>,
    kernel: &str,
    limits: Limits<'py>,
) -> PyResult<Bound<'py, PyDict>> {
    let Means {
        engine,
        budget,
        interrupt,
    } = limits.means()?;
    let engine = engine.with_kernel(kernel.parse().map_err(invalid)?);
    let (outcome, is_exact) = if let Typed::Puzzle(entry) = &problem.0 {
        let request = sudoku::CountRequest::new().with_limit(positive("limit", extent)?);
        let request = request.with_engine(engine).with_budget(budget);
        let outcome = interrupt
            .run(py, || request.count(&entry.puzzle))?
            .map_err(invalid)?;
        let is_exact = outcome.answer().is_some_and(|found| found.exact);
        (outcome.map(|found| u128::from(found.count)), is_exact)
    } else {
        let board = problem.board()?;
        let request = CountRequest::new().with_unique(extent.is_truthy()?);
        let request = request.with_engine(engine).with_budget(budget);
        let outcome = interrupt
            .run(py, || request.count(board, ()))?
            .map_err(invalid)?;
        let is_exact = outcome.answer().is_some();
        (outcome, is_exact)
    };
    let fields = report::of_outcome(py, &outcome)?;
    fields.set_item(intern!(py, "count"), outcome.value)?;
    fields.set_item(intern!(py, "exact"), is_exact)?;
    Ok(fields)
}

#[derive(FromPyObject)]
pub(crate) enum Placed<'py> {
    Rows(Vec<u32>),
    Text(Text<'py>),
}

/// `pose` makes the board, or the weighted board, of a size.
#[pyfunction]
pub(crate) fn verify<'py>(
    py: Python<'py>,
    placed: Placed<'py>,
    by_row: bool,
    pose: &Bound<'py, PyAny>,
) -> PyResult<Bound<'py, PyDict>> {
    let queens = match placed {
        Placed::Rows(rows) if by_row => {
            let transposed = Placement::from(rows).transposed();
            Queens::Rows(
                transposed.ok_or_else(|| invalid("with by_row, each column must occur once"))?,
            )
        }
        Placed::Rows(rows) => Queens::Rows(rows.into()),
        Placed::Text(text) => {
            let mut source = text.source()?;
            let found: Result<Vec<_>, _> = Reader::new(&mut source).with_by_row(by_row).collect();
            let [queens] = <[_; 1]>::try_from(found.map_err(invalid)?).map_err(|all| {
                invalid(format!(
                    "{}: it holds {} placements, where one is needed",
                    source.name(),
                    all.len()
                ))
            })?;
            queens
        }
    };
    let posed = pose.call1((queens.size(),))?;
    let problem = posed.cast::<Problem>()?.get();
    let board = problem.board()?;
    let weights = problem.weights();
    let verdict = py.detach(|| match queens {
        Queens::Rows(placement) => {
            Verdict::of_placement(placement, board, weights).map_err(invalid)
        }
        Queens::Picture(picture) => Verdict::of_picture(&picture, board, weights).map_err(invalid),
        _ => Err(invalid("this form of placement is not known")),
    })?;

    let pair = |violation: &Violation| match violation {
        Violation::Attack(a, b) => Some([[a.row, a.column], [b.row, b.column]]),
        _ => None,
    };
    let fields = PyDict::new(py);
    fields.set_item(
        "status",
        if verdict.is_valid() {
            "valid"
        } else {
            "conflict"
        },
    )?;
    fields.set_item("rows", verdict.placement.as_ref().map(Placement::rows))?;
    let priced = weights.zip(verdict.placement.as_ref());
    let cost = priced.and_then(|(weights, placement)| weights.format_cost(placement));
    fields.set_item("cost", report::decimal(py, cost)?)?;
    fields.set_item("conflicts", verdict.conflicts)?;
    fields.set_item(
        "pairs",
        verdict
            .violations
            .iter()
            .filter_map(pair)
            .collect::<Vec<_>>(),
    )?;
    fields.set_item(
        "violations",
        verdict
            .violations
            .iter()
            .map(Violation::to_string)
            .collect::<Vec<_>>(),
    )?;
    fields.set_item("_problem", &posed)?;
    Ok(fields)
}

fn finding_fields<'py>(py: Python<'py>, finding: &Finding) -> PyResult<Bound<'py, PyDict>> {
    let fields = PyDict::new(py);
    fields.set_item(intern!(py, "status"), finding.status)?;
    fields.set_item(intern!(py, "reason"), finding.stopped.map(StopReason::name))?;
    fields.set_item(
        intern!(py, "rating"),
        finding.rated.map(|rated| f64::from(rated.rating)),
    )?;
    fields.set_item(
        intern!(py, "technique"),
        finding.technique.map(Technique::name),
    )?;
    fields.set_item(
        intern!(py, "exact"),
        finding.rated.map(|rated| rated.is_exact),
    )?;
    fields.set_item(intern!(py, "message"), &finding.message)?;
    Ok(fields)
}

#[pyfunction]
pub(crate) fn rate<'py>(
    py: Python<'py>,
    problem: &Problem,
    limits: Limits<'py>,
) -> PyResult<Bound<'py, PyDict>> {
    let Means {
        budget, interrupt, ..
    } = limits.means()?;
    let entry = problem.entry()?;
    let rated = interrupt.run(py, || {
        RateRequest::new().with_budget(budget).rate(&entry.puzzle)
    })?;
    finding_fields(py, &Finding::from(rated).with_clash(|| entry.clash()))
}

#[pyfunction]
pub(crate) fn explain<'py>(
    py: Python<'py>,
    problem: &Problem,
    wants_hint: bool,
    limits: Limits<'py>,
) -> PyResult<Bound<'py, PyDict>> {
    let Means {
        budget, interrupt, ..
    } = limits.means()?;
    let entry = problem.entry()?;
    let taught = interrupt.run(py, || {
        let solve = RateRequest::new()
            .with_budget(budget)
            .explain(&entry.puzzle)?;
        Ok(Lesson::new(&entry.puzzle, solve)
            .with_hint(wants_hint)
            .finished())
    })?;
    let lesson = match taught {
        Ok(lesson) => lesson,
        Err(refusal) => {
            return finding_fields(
                py,
                &Finding::from(Err(refusal)).with_clash(|| entry.clash()),
            );
        }
    };
    let fields = if lesson.is_hint() {
        let fields = PyDict::new(py);
        fields.set_item("status", "hint")?;
        fields
    } else {
        finding_fields(py, &lesson.finding())?
    };
    fields.set_item("steps", lesson.steps_to_json().to_string())?;
    fields.set_item("grid", report::grid(py, &lesson.grid())?)?;
    fields.set_item("_page", lesson.to_html("Step by step"))?;
    Ok(fields)
}

/// A method's name, description, pseudocode and source, and its options' names, help, values and defaults.
type Row = (
    &'static str,
    &'static str,
    Vec<&'static str>,
    Option<&'static str>,
    Vec<OptionRow>,
);
type OptionRow = (&'static str, &'static str, String, Option<String>);

/// The table of `queens`, `weights` or `sudoku`.
#[pyfunction]
pub(crate) fn methods(kind: &str) -> PyResult<Vec<Row>> {
    fn rows<P: BuiltIn>() -> Vec<Row> {
        let row = |method: &Method<P>| {
            let lines = method.pseudocode().iter().map(|line| line.text());
            let options = method.options().iter();
            let options = options.map(|option| {
                (
                    option.name(),
                    option.help(),
                    option.kind().to_string(),
                    option.default_text(),
                )
            });
            (
                method.name(),
                method.description(),
                lines.collect(),
                method.source(),
                options.collect(),
            )
        };
        P::methods().iter().map(row).collect()
    }
    match kind {
        "queens" => Ok(rows::<Board>()),
        "weights" => Ok(rows::<WeightedBoard>()),
        "sudoku" => Ok(rows::<Puzzle>()),
        _ => Err(invalid(format!(
            "the problems are queens, weights and sudoku, not {kind:?}"
        ))),
    }
}
