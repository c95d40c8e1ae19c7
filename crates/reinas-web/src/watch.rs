//! One run of a classical method, recorded for the viewer.

use reinas_formats::trace::{Subject, Trace};
use reinas_methods::{Budget, BuiltIn, Family, Outcome, Request, Search, StopReason};
use serde_json::value::RawValue;
use serde_json::{Value, json};

use crate::command::command;
use crate::problem::Problem;
use crate::question::{Question, Run};
use crate::reporter::Reporter;
use crate::{Interim, Result};

#[derive(serde::Serialize)]
struct Watched {
    #[serde(flatten)]
    summary: Value,
    /// It is JSON already, and may be megabytes long.
    trace: Box<RawValue>,
}

pub(crate) fn watch(question: &Question, run: &Run, interim: Interim<'_>) -> Result<String> {
    let problem = question.problem.read()?.problem;
    let budget = question.budget()?;
    let (verb, weights) = match &problem {
        Problem::Queens(_) => ("solve", None),
        Problem::Weights(weighted) => ("optimize", Some(&weighted.weights)),
        Problem::Sudoku(_) => ("sudoku solve", None),
    };
    let reporter = Reporter::new(interim, weights);
    let Recorded {
        outcome,
        cost,
        warning,
        trace,
        flags,
    } = match &problem {
        Problem::Queens(board) => record(board, run, budget, reporter),
        Problem::Weights(weighted) => record(weighted, run, budget, reporter),
        Problem::Sudoku(entry) => record(&entry.puzzle, run, budget, reporter),
    }?;

    let reason = outcome.status.stop_reason();
    let time_limit = question
        .time_limit()?
        .filter(|_| reason == Some(StopReason::Time));
    let summary = json!({
        "status": outcome.status.name(),
        "stopped": reason.map(StopReason::in_words),
        "cost": cost,
        "warning": warning,
        "count": outcome.value.flatten().map(|count| count.to_string()),
        "command": command(verb, &problem, &flags, time_limit),
    });
    let trace = RawValue::from_string(trace.to_json())?;
    Ok(serde_json::to_string(&Watched { summary, trace })?)
}

struct Recorded {
    /// Its value is the count of a list.
    outcome: Outcome<Option<u128>>,
    cost: Option<String>,
    warning: Option<&'static str>,
    trace: Trace,
    /// The flags that repeat the run.
    flags: String,
}

fn record<P: BuiltIn + Subject>(
    problem: &P,
    run: &Run,
    budget: Budget,
    reporter: Reporter<'_>,
) -> Result<Recorded> {
    let mut request = Request::<P>::named(&run.method)?.with_budget(budget);
    let mut flags = format!(" --method {}", request.method());
    for (name, value) in &run.options {
        request = request.with_option(name, value.trim())?;
        flags.extend(
            request
                .option(name)
                .map(|value| format!(" --{name} {value}")),
        );
    }
    if request.method().family() == Family::Local {
        let complaint = |_| format!("the seed is a whole number, 0 or more, not {:?}", run.seed);
        request = request.with_seed(run.seed.trim().parse().map_err(complaint)?);
        flags += &format!(" --seed {}", request.seed());
    }

    let mut trace = Trace::of(&request, problem)?;
    let observer = (&mut trace, reporter);
    let mut cost = None;
    let outcome = if run.all && request.method().can_list() {
        flags += " --all";
        request
            .solutions(problem, observer)?
            .count_solutions()
            .map(Some)
    } else {
        let outcome = request.solve(problem, observer)?;
        let whole = outcome.cost.map(|cost| cost.to_string());
        cost = problem.decimal_cost(&outcome).or(whole);
        outcome.map(|_| None)
    };

    trace.end(&outcome);
    Ok(Recorded {
        warning: problem.warning(outcome.status),
        outcome,
        cost,
        trace,
        flags: flags + " --trace replay.html",
    })
}
