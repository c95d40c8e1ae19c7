//! `reinas count`.

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::Args;
use clap::builder::PossibleValuesParser;
use reinas_cluster::{Event, Shard};
use reinas_jobs::{Conclusion, Estimation, Job};
use reinas_methods::{Board, CountMethod, Status};
use reinas_output::plural;
use reinas_statistics::duration;

use crate::arguments::{BoardArguments, InputArguments, KernelArgument};
use crate::context::Context;
use crate::print;
use crate::progress::Watcher;

/// Count the solutions
#[derive(Args)]
#[command(after_help = "\
Examples:
  reinas count 16
  reinas count 12 --unique
  reinas count 22 --estimate
  reinas count 22 --shard 7/100 --checkpoint parts/7.ckpt")]
pub(crate) struct Count {
    /// The size of the board, unless --board gives it; at most 32, not counting given queens
    n: Option<usize>,
    /// Count up to the board's rotations and reflections
    #[arg(long)]
    unique: bool,
    /// How to count: light and dark queens apart, or upper and lower halves [default: auto, the faster]
    #[arg(long, value_name = "NAME", value_parser = PossibleValuesParser::new(CountMethod::ALL.iter().map(|method| method.name())))]
    method: Option<String>,
    #[command(flatten)]
    board: BoardArguments,
    #[command(flatten)]
    input: InputArguments,
    #[command(flatten)]
    kernel: KernelArgument,
    /// Count only part I of K, with I from 0; `reinas merge` adds up the parts' checkpoints
    #[arg(long, value_name = "I/K")]
    shard: Option<Shard>,
    /// Save the work here, and go on from what the file holds
    #[arg(long, value_name = "FILE")]
    checkpoint: Option<PathBuf>,
    /// Sample for a few seconds and predict the core-hours, instead of counting
    #[arg(long, conflicts_with_all = ["shard", "checkpoint"])]
    estimate: bool,
}

impl Count {
    pub(crate) fn run(self, context: &mut Context) -> Result<Conclusion> {
        let board = self.board.read_as(context, &self.input)?.to_board(self.n)?;
        let mut job = self.kernel.add_to(context.job_after_reading());
        job.unique = self.unique;
        job.method.clone_from(&self.method);
        if self.estimate {
            let estimation = job.estimate(&board)?;
            return context.report(&estimation, |context| print_estimate(context, &estimation));
        }
        let count = if self.shard.is_some() || self.checkpoint.is_some() {
            self.count_shard(context, &job, &board)?
        } else {
            job.count(
                &board,
                Watcher {
                    progress: context.progress("jobs"),
                    weights: None,
                },
            )?
        };
        report(context, &count)
    }

    fn count_shard(
        self,
        context: &Context,
        job: &Job,
        board: &Board,
    ) -> Result<reinas_jobs::Count> {
        let mut shard = self.shard.clone().unwrap_or_else(Shard::whole);
        // Nothing can tell that such a shard is added to shards of the other method.
        let is_unchecked = self.checkpoint.is_none() && self.method.is_none();
        if let Some(path) = self.checkpoint {
            ensure!(
                path.as_os_str() != "-",
                "a checkpoint must be an ordinary file, not standard output"
            );
            shard = shard.with_checkpoint(path);
        }
        let request = job.count_request()?;
        let notes = context.notes();
        let mut progress = context.progress("jobs");
        let tally = shard.count(board, &request, |event| match event {
            Event::Unguarded => notes.say("this file system has no locks, so see to it that no other count uses the checkpoint"),
            Event::Follows(method) => notes.say(format_args!("counting by {method}, since this count was begun that way")),
            Event::Resumed { jobs_done, jobs_begun, jobs } => {
                notes.say(format_args!("resuming: {jobs_done} of {jobs} jobs are done, and {jobs_begun} begun"));
            }
            Event::Advanced { done, total } => progress.show(done, Some(total), ""),
            _ => {}
        })?;
        if is_unchecked && shard.shards() > 1 && tally.method == CountMethod::Colours {
            progress.clear();
            notes.say("this shard is counted by colours; to add it to shards of a release that had no --method, use --method halves");
        }
        let mut count = reinas_jobs::Count::new(board, &request, tally.outcome);
        count.method = tally.method;
        count.shard = self.shard.map(|shard| (shard.index(), shard.shards()));
        count.jobs_done = tally.jobs_done;
        count.jobs = tally.jobs;
        Ok(count)
    }
}

pub(super) fn report(context: &mut Context, count: &reinas_jobs::Count) -> Result<Conclusion> {
    let is_finished = count.outcome.status == Status::Counted;
    let mut details = Vec::new();
    if let Some(solutions) = count.outcome.value {
        let start = if is_finished { "" } else { "at least " };
        let end = if count.is_unique {
            " up to symmetry"
        } else {
            ""
        };
        details.push(format!("{start}{}{end}", plural(solutions, "solution")));
    }
    if let Some((shard, shards)) = count.shard.filter(|_| count.is_partial()) {
        details.push(format!(
            "this is only a part, shard {shard}/{shards}: `reinas merge` adds up the checkpoints"
        ));
    }
    match count.jobs {
        _ if is_finished => {}
        0 => details.push("the jobs were still being planned".into()),
        jobs => details.push(format!("{} of {jobs} jobs are done", count.jobs_done)),
    }
    details.extend(count.message.clone());
    context.report(count, |context| {
        print::ending(context, &count.outcome, details)
    })
}

fn print_estimate(context: &mut Context, estimation: &Estimation) -> std::io::Result<()> {
    let Some((estimate, [hours, low, high])) = estimation.estimate().zip(estimation.core_hours())
    else {
        return print::ending(context, &estimation.outcome, []);
    };
    let engine = estimation.engine;
    // These places give three significant digits.
    let places = (2.0 - hours.max(1e-9).log10().floor()).max(0.0) as usize;
    let detail =
        format!("{hours:.places$} core-hours (95% interval {low:.places$} to {high:.places$})");
    print::verdict(context, "estimated", Conclusion::Answered, &detail)?;
    let time = duration(estimate.core_seconds / engine.threads() as f64);
    let threads = plural(engine.threads(), "thread");
    writeln!(
        context.out,
        "that is {time} on {threads} of this CPU, by {} with the {} kernel",
        estimation.method,
        engine.kernel()
    )?;
    writeln!(
        context.out,
        "about {:.2e} solutions, from {} samples",
        estimate.solutions, estimate.samples
    )
}
