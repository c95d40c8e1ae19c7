//! `--runs`: a line of JSON for each run of a local search, or a row of a summary.

use std::io::Write;

use anyhow::Result;
use reinas_jobs::{Conclusion, Job, Kind, Report};
use reinas_statistics::Row;
use reinas_statistics::summary::Summary;

use crate::context::Context;

/// Makes `count` runs on `problem`, and adds them to `summary` under `name` unless they print as
/// JSON. A run that fails is a result like any other, so only an interrupt changes the conclusion.
pub(crate) fn make<K: Kind>(
    context: &mut Context,
    job: &Job,
    problem: &K,
    count: u64,
    name: &str,
    summary: &mut Summary,
) -> Result<Conclusion> {
    let mut runs = job.runs(problem, count)?;
    let mut progress = context.progress("done");
    let mut done = 0;
    while let Some(solution) = runs.next() {
        progress.clear();
        let solution = solution?;
        if solution.conclusion() == Conclusion::Interrupted {
            return Ok(Conclusion::Interrupted);
        }
        context.report(&solution, |_| {
            summary.add(name, &Row::of(&solution.outcome));
            Ok(())
        })?;
        done += 1;
        if runs.may_wait() {
            context.out.flush()?;
            progress.show(done, Some(count), "");
        }
    }
    Ok(Conclusion::Answered)
}
