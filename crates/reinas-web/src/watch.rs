//! One run of a classical method, recorded for the viewer.

use reinas_jobs::{Job, MethodSummary, Report};
use reinas_methods::{Family, StopReason};
use serde_json::value::RawValue;
use serde_json::{Value, json};

use crate::command::command;
use crate::question::{Question, Run};
use crate::reply::{Interim, Result};
use crate::reporter::Reporter;

#[derive(serde::Serialize)]
struct Watched {
    #[serde(flatten)]
    summary: Value,
    /// The trace is JSON already, and may be megabytes long.
    trace: Box<RawValue>,
}

pub(crate) fn watch(question: &Question, run: &Run, interim: Interim<'_>) -> Result<String> {
    let problem = question.problem.read()?.problem;
    let mut job = question.job()?;
    job.method = Some(run.method.clone());
    job.options = run
        .options
        .iter()
        .map(|(name, value)| (name.clone(), value.trim().into()))
        .collect();
    let method = problem.method(&job)?;
    if method.family == Family::Local {
        let complaint = |_| format!("the seed is a whole number, 0 or more, not {:?}", run.seed);
        job.seed = Some(run.seed.trim().parse().map_err(complaint)?);
    }
    let mut trace = problem.trace(&job)?;
    let mut flags = flags(&job, &method)?;
    let mut observer = (&mut trace, Reporter::new(interim, problem.weights()));
    let (outcome, mut summary) = if run.all && method.can_list {
        flags += " --all";
        let mut listing = problem.list(&job, None, observer)?;
        while listing.advance() {}
        let end = listing.end();
        let summary = json!({"report": end.fields().to_json(), "cost": null, "warning": null, "count": end.count.to_string()});
        (end.outcome.map(drop), summary)
    } else {
        let solution = problem.solve(&job, &mut observer)?;
        let summary = json!({"report": solution.fields().to_json(), "cost": solution.cost(), "warning": solution.warning(), "count": null});
        (solution.outcome(), summary)
    };
    trace.end(&outcome);

    let reason = outcome.status.stop_reason();
    let time_limit = job.limits.time.filter(|_| reason == Some(StopReason::Time));
    flags += " --trace replay.html";
    summary["status"] = outcome.status.name().into();
    summary["stopped"] = reason.map(StopReason::in_words).into();
    summary["command"] = command(problem.command(), &problem, &flags, time_limit).into();
    let trace = RawValue::from_string(trace.to_json())?;
    Ok(serde_json::to_string(&Watched { summary, trace })?)
}

/// The flags that repeat `job`. Each value is written anew, so that no typed text reaches a shell.
fn flags(job: &Job, method: &MethodSummary) -> Result<String> {
    let mut flags = format!(" --method {}", method.name);
    for (name, text) in &job.options {
        for option in method.options.iter().filter(|option| option.name() == name) {
            flags += &format!(" --{name} {}", option.parse(text)?);
        }
    }
    flags.extend(job.seed.map(|seed| format!(" --seed {seed}")));
    Ok(flags)
}
