//! Several methods on several problems, as the rows of the studies' CSVs.

use pyo3::prelude::*;
use reinas_experiments::summary::Summary;
use reinas_experiments::{Comparison, Instance};
use reinas_methods::{BuiltIn, Family, Request};
use serde_json::{Value, json};

use crate::invalid;
use crate::problem::{Problem, Typed};
use crate::settings::{Limits, Means, positive, seed_or_drawn};

/// The keywords `methods`, `vary` with the fixed options, `runs` and `all`.
#[derive(FromPyObject)]
pub(crate) struct Design<'py>(
    Vec<String>,
    Vec<(String, Vec<String>)>,
    Bound<'py, PyAny>,
    bool,
);

/// The rows in JSON, a table in HTML for each problem, and warnings such as why a method was left out.
type Compared = (String, String, Vec<String>);

#[pyfunction]
pub(crate) fn compare<'py>(
    py: Python<'py>,
    problems: Vec<(String, Bound<'py, Problem>)>,
    design: Design<'py>,
    seed: Option<Bound<'py, PyAny>>,
    limits: Limits<'py>,
) -> PyResult<Compared> {
    let mut boards = Vec::new();
    let mut weighted = Vec::new();
    let mut puzzles = Vec::new();
    for (name, problem) in &problems {
        let problem = problem.get();
        let size = problem.size();
        let blocks = problem.board().map_or(0, |board| board.blocked().len());
        match problem.0.clone() {
            Typed::Board(board) => boards.push(
                Instance::new(board, size)
                    .with_name(name)
                    .with_blocks(blocks),
            ),
            Typed::Weighted(board) => weighted.push(
                Instance::new(board, size)
                    .with_name(name)
                    .with_blocks(blocks),
            ),
            Typed::Puzzle(entry) => puzzles.push(Instance::new(entry.puzzle, size).with_name(name)),
        }
    }
    let study = Study {
        py,
        means: limits.means()?,
        seed: seed_or_drawn(seed.as_ref())?,
        design,
    };
    match (boards.len(), weighted.len(), puzzles.len()) {
        (_, 0, 0) => study.run(boards),
        (0, _, 0) => study.run(weighted),
        (0, 0, _) => study.run(puzzles),
        _ => Err(invalid(
            "the problems of one comparison must be of one kind",
        )),
    }
}

struct Study<'py> {
    py: Python<'py>,
    means: Means,
    seed: u64,
    design: Design<'py>,
}

impl Study<'_> {
    fn requests<P: BuiltIn>(&self) -> PyResult<Vec<Request<P>>> {
        let Design(methods, settings, _, lists_all) = &self.design;
        let names: Vec<_> = methods.iter().map(String::as_str).collect();
        let settings: Vec<_> = settings
            .iter()
            .map(|(option, values)| (option.as_str(), values.iter().map(String::as_str).collect()))
            .collect();
        let mut requests = P::methods().varied(&names, &settings).map_err(invalid)?;
        if *lists_all && names.is_empty() {
            requests.retain(|request| request.method().can_list());
        }
        let equip = |request: Request<P>| {
            let is_local = request.method().family() == Family::Local;
            request
                .with_seed(if is_local { self.seed } else { 0 })
                .with_engine(self.means.engine)
                .with_budget(self.means.budget.clone())
        };
        Ok(requests.into_iter().map(equip).collect())
    }

    fn run<P: BuiltIn>(&self, instances: Vec<Instance<P>>) -> PyResult<Compared> {
        let Design(_, _, runs, lists_all) = &self.design;
        let comparison = Comparison::new(instances, self.requests()?, positive("runs", runs)?)
            .map_err(invalid)?;
        let comparison = comparison.with_all_solutions(*lists_all);
        let flag = &self.means.interrupt.flag;
        self.means.interrupt.run(self.py, || {
            let instances = comparison.instances();
            let mut summaries = vec![Summary::default(); instances.len()];
            let mut rows = Vec::new();
            let mut warnings = Vec::new();
            for measured in comparison.run().take_while(|_| !flag.is_cancelled()) {
                let instance = &instances[measured.instance];
                if let Err(cause) = &measured.outcome {
                    let label = comparison.requests()[measured.request].label();
                    warnings.push(format!(
                        "{label} is left out on {}: {cause}",
                        instance.title()
                    ));
                }
                let Some(row) = comparison.row(&measured) else {
                    continue;
                };
                summaries[measured.instance].add(&row.method, &row);
                let mut fields = json!(row);
                if row.decimal_cost.is_some() {
                    fields["cost"] = row.real_cost().into();
                }
                let status = measured.outcome.as_ref().ok().map(|outcome| outcome.status);
                if let Some(warning) = status.and_then(|status| instance.problem().warning(status))
                {
                    warnings.push(format!("{} on {}: {warning}", row.method, instance.title()));
                }
                rows.push(fields);
            }
            let table = |(instance, summary): (&Instance<P>, &Summary)| {
                let written = |cost: i64| cost.to_string();
                summary.of_methods(&instance.title(), written).to_html()
            };
            let tables = instances.iter().zip(&summaries).map(table).collect();
            (Value::from(rows).to_string(), tables, warnings)
        })
    }
}
