//! Several methods on several problems, as the rows of the studies' CSVs.

use std::sync::Arc;

use pyo3::prelude::*;
use reinas_jobs::AnyProblem;
use reinas_jobs::compare::Design;
use reinas_methods::{Error, WeightedBoard};
use reinas_statistics::summary::Summary;
use serde_json::{Value, json};

use crate::callbacks::OwnBound;
use crate::problem::Problem;
use crate::settings::{Call, Limits};
use crate::values::{invalid, positive, whole_or_none};

/// The keywords `methods`, `vary` with the fixed options, `runs`, `all`, and `bound` if it is a function.
#[derive(FromPyObject)]
pub(crate) struct DesignKeywords<'py>(
    Vec<String>,
    Vec<(String, Vec<String>)>,
    Bound<'py, PyAny>,
    bool,
    Option<Py<PyAny>>,
);

/// The rows in JSON, a table in HTML for each problem, and warnings such as why a method was left out.
type Compared = (String, String, Vec<String>);

#[pyfunction]
pub(crate) fn compare<'py>(
    py: Python<'py>,
    problems: Vec<(String, Bound<'py, Problem>)>,
    keywords: DesignKeywords<'py>,
    seed: &Bound<'py, PyAny>,
    limits: Limits<'py>,
) -> PyResult<Compared> {
    let problems: Vec<_> = problems
        .into_iter()
        .map(|(name, problem)| (name, problem.get().0.clone()))
        .collect();
    let mut call = Call::new(&limits)?;
    call.job.seed = whole_or_none("seed", seed)?;
    let DesignKeywords(methods, varied, runs, lists_all, bound) = keywords;
    let mut design = Design::default();
    (design.methods, design.varied) = (methods, varied);
    (design.runs, design.lists_all) = (positive("runs", &runs)?, lists_all);

    // A function sees the weights of one table, so with one each problem is a comparison of its own.
    let groups = problems.chunks(if bound.is_some() {
        1
    } else {
        problems.len().max(1)
    });
    let (mut rows, mut tables) = (Vec::new(), String::new());
    for group in groups {
        if let Some(function) = &bound {
            let weighted = group[0].1.downcast::<WeightedBoard>();
            let weighted = weighted
                .ok_or_else(|| invalid("a function as the bound goes with a weight table"))?;
            call.job.bound = Some(Arc::new(OwnBound::new(
                function.clone_ref(py),
                weighted,
                call.interrupt.clone(),
            )));
        }
        call.run(py, |job| {
            let comparison = AnyProblem::compare(group, job, &design)?;
            let mut summaries = vec![Summary::default(); group.len()];
            for run in comparison.run() {
                summaries[run.problem].add(&run.row.method, &run.row);
                let mut fields = json!(run.row);
                if run.row.decimal_cost.is_some() {
                    fields["cost"] = run.row.real_cost().into();
                }
                rows.push(fields);
            }
            for (title, summary) in comparison.titles.iter().zip(summaries) {
                tables += &summary.of_methods(title, |cost| cost.to_string()).to_html();
            }
            Ok::<_, Error>(())
        })?;
    }
    Ok((Value::from(rows).to_string(), tables, call.take_warnings()))
}
