//! `reinas merge`.

use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use reinas_methods::{CountRequest, Outcome, Stats, Status};

use super::count::report;
use crate::context::Context;
use crate::print;
use reinas_jobs::Conclusion;
use reinas_jobs::{Count, Fields};
use reinas_output::plural;

/// Add up the checkpoints of a count's shards
#[derive(Args)]
#[command(after_help = "\
Examples:
  reinas merge parts
  reinas merge parts/*.ckpt --recheck 20")]
pub(crate) struct Merge {
    /// Checkpoint files, or folders of them
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// After the total, count K random jobs again, by other code where that is affordable
    #[arg(long, value_name = "K", default_value_t = 0)]
    recheck: usize,
    /// Give the total up to the board's rotations and reflections
    #[arg(long)]
    unique: bool,
}

impl Merge {
    pub(crate) fn run(self, context: &mut Context) -> Result<Conclusion> {
        let meter = context.job().limits.budget().start();
        let seed = if self.recheck > 0 {
            context.job().seed()
        } else {
            0
        };
        let read = move || reinas_cluster::Merge::read(&self.files, self.recheck, seed);
        let merge = context.in_time("reading the checkpoints", read)??;
        note_passed_over(context, merge.foreign_files(), "no checkpoint");
        note_passed_over(
            context,
            merge.unbegun_files(),
            "empty, or cut off before its first job",
        );
        let Some(total) = merge.total() else {
            print_missing(context, &merge)?;
            return Ok(Conclusion::Unfinished);
        };

        let mut job = context.job_after_reading();
        job.unique = self.unique;
        let request = job.count_request()?;
        let total = Outcome::new(
            Status::Counted,
            Some(total),
            Stats::default(),
            meter.elapsed(),
        );
        let mut count = Count::new(
            merge.board(),
            &request,
            request.conclude(merge.board(), total)?,
        );
        count.method = merge.method();
        count.jobs_done = merge.jobs_done();
        count.jobs = merge.jobs();
        let exit = report(context, &count)?;
        if self.recheck == 0 {
            return Ok(exit);
        }
        // A recheck may take hours, and outlast the job that it runs in.
        context.out.flush()?;
        Ok(exit.max(recheck(context, &merge, &request)?))
    }
}

fn note_passed_over(context: &Context, files: &[PathBuf], what: &str) {
    let Some(first) = files.first() else {
        return;
    };
    let others = match files.len() - 1 {
        0 => String::new(),
        more => format!(", and {more} more like it"),
    };
    context.note(format_args!(
        "passed over {}, which is {what}{others}",
        first.display()
    ));
}

fn print_missing(context: &mut Context, merge: &reinas_cluster::Merge) -> std::io::Result<()> {
    let missing = reinas_cluster::array_list(&merge.missing());
    if context.json() {
        return Fields::new("stopped")
            .with("reason", "incomplete")
            .with("missing", missing)
            .with("jobs_done", merge.jobs_done())
            .with("jobs", merge.jobs())
            .write_line(&mut context.out);
    }
    let detail = format!(
        "there is no total yet; {} of {} jobs are done",
        merge.jobs_done(),
        merge.jobs()
    );
    print::verdict(context, "stopped", Conclusion::Unfinished, &detail)?;
    writeln!(
        context.out,
        "missing or unfinished shards: --array={missing}"
    )
}

fn recheck(
    context: &Context,
    merge: &reinas_cluster::Merge,
    request: &CountRequest,
) -> Result<Conclusion> {
    let mut progress = context.progress("jobs");
    let rechecked = merge.recheck(request, |done, total| progress.show(done, Some(total), ""))?;
    progress.clear();
    context.note(format_args!(
        "rechecked {}, with the same counts {}",
        plural(rechecked.jobs, "job"),
        rechecked.route.in_words()
    ));
    let Some(reason) = rechecked.stopped else {
        return Ok(Conclusion::Answered);
    };
    context.note(format_args!(
        "the recheck is not complete: {}",
        reason.in_words()
    ));
    Ok(Status::Stopped(reason).into())
}
