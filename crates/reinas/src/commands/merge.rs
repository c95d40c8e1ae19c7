use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use reinas_methods::{CountRequest, Outcome, Stats, Status};

use super::count::{Part, report};
use crate::context::Context;
use crate::exit::Exit;
use crate::json::Object;
use crate::print;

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
    /// After the total, count K random jobs again with the portable kernel, against faulty hardware
    #[arg(long, value_name = "K", default_value_t = 0)]
    recheck: usize,
    /// Give the total up to the board's rotations and reflections
    #[arg(long)]
    unique: bool,
}

impl Merge {
    pub(crate) fn run(self, context: &mut Context) -> Result<Exit> {
        let meter = context.limits().start();
        let seed = if self.recheck > 0 { context.seed() } else { 0 };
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
            return Ok(Exit::Unfinished);
        };

        let request = CountRequest::new()
            .with_engine(context.engine())
            .with_unique(self.unique)
            .with_budget(context.budget_after_reading());
        let total = Outcome::new(
            Status::Counted,
            Some(total),
            Stats::default(),
            meter.elapsed(),
        );
        let outcome = request.conclude(merge.board(), total)?;
        let part = Part {
            shard: None,
            jobs_done: merge.jobs_done(),
            jobs: merge.jobs(),
        };
        let exit = report(context, merge.board(), &outcome, self.unique, &part)?;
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
    // As `sbatch --array` takes them.
    let range = |shards: &[usize]| match shards {
        [first, .., last] => format!("{first}-{last}"),
        _ => shards[0].to_string(),
    };
    let missing = merge.missing();
    let ranges: Vec<_> = missing.chunk_by(|a, b| a + 1 == *b).map(range).collect();
    let missing = ranges.join(",");
    if context.json() {
        return Object::new(&mut context.out, "stopped")
            .field("reason", "incomplete")
            .field("missing", missing)
            .field("jobs_done", merge.jobs_done())
            .field("jobs", merge.jobs())
            .end();
    }
    let detail = format!(
        "there is no total yet; {} of {} jobs are done",
        merge.jobs_done(),
        merge.jobs()
    );
    print::verdict(context, "stopped", false, &detail)?;
    writeln!(
        context.out,
        "missing or unfinished shards: --array={missing}"
    )
}

fn recheck(
    context: &Context,
    merge: &reinas_cluster::Merge,
    request: &CountRequest,
) -> Result<Exit> {
    let mut progress = context.progress("jobs");
    let rechecked = merge.recheck(request, |done, total| progress.show(done, Some(total), ""))?;
    progress.clear();
    context.note(format_args!(
        "rechecked {}, with the same counts",
        print::plural(rechecked.jobs, "job")
    ));
    let Some(reason) = rechecked.stopped else {
        return Ok(Exit::Answered);
    };
    context.note(format_args!(
        "the recheck is not complete: {}",
        reason.in_words()
    ));
    Ok(Status::Stopped(reason).into())
}
