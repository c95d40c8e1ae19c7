use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use clap::Args;
use reinas_cluster::{Event, Shard};
use reinas_experiments::duration;
use reinas_methods::{Board, CountRequest, Engine, Estimate, Outcome, Status};

use crate::arguments::{BoardArguments, InputArguments, KernelArgument};
use crate::context::Context;
use crate::exit::Exit;
use crate::json::Object;
use crate::print;

/// Long enough for hundreds of samples at any N.
const SAMPLING: Duration = Duration::from_secs(4);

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
    pub(crate) fn run(self, context: &mut Context) -> Result<Exit> {
        let board = self.board.load_as(context, self.n, &self.input)?;
        let request = CountRequest::new()
            .with_engine(self.kernel.engine(context)?)
            .with_unique(self.unique)
            .with_budget(context.budget_after_reading());
        if self.estimate {
            return predict(context, &board, &request);
        }
        let mut shard = self.shard.clone().unwrap_or_else(Shard::whole);
        if let Some(path) = self.checkpoint {
            anyhow::ensure!(
                path.as_os_str() != "-",
                "a checkpoint must be an ordinary file, not standard output"
            );
            shard = shard.with_checkpoint(path);
        }
        let notes = context.notes();
        let mut progress = context.progress("jobs");
        let tally = shard.count(&board, &request, |event| match event {
            Event::Unguarded => notes.say("this file system has no locks, so see to it that no other count uses the checkpoint"),
            Event::Resumed { jobs_done, jobs_begun, jobs } => {
                notes.say(format_args!("resuming: {jobs_done} of {jobs} jobs are done, and {jobs_begun} begun"));
            }
            Event::Advanced { done, total } => progress.show(done, Some(total), ""),
            _ => {}
        })?;
        progress.clear();
        let part = Part {
            shard: self.shard,
            jobs_done: tally.jobs_done,
            jobs: tally.jobs,
        };
        report(context, &board, &tally.outcome, self.unique, &part)
    }
}

/// How much of a count a result covers.
pub(super) struct Part {
    pub(super) shard: Option<Shard>,
    pub(super) jobs_done: u64,
    pub(super) jobs: u64,
}

pub(super) fn report(
    context: &mut Context,
    board: &Board,
    outcome: &Outcome<u128>,
    unique: bool,
    part: &Part,
) -> Result<Exit> {
    let is_finished = outcome.status == Status::Counted;
    let is_part = part.shard.as_ref().is_some_and(|shard| shard.shards() > 1);
    let clash = board.clash().map(|clash| clash.to_string());
    if context.json() {
        let mut object = Object::of(&mut context.out, outcome)
            .count(outcome.value)
            .field("exact", is_finished && !is_part)
            .field("unique", unique);
        if let Some(shard) = &part.shard {
            object = object
                .field("partial", is_part)
                .field("shard", shard.index())
                .field("shards", shard.shards());
        }
        object
            .field("jobs_done", part.jobs_done)
            .field("jobs", part.jobs)
            .optional("message", clash)
            .end_with(outcome)?;
        return Ok(outcome.status.into());
    }

    let mut details = Vec::new();
    if let Some(count) = outcome.value {
        let start = if is_finished { "" } else { "at least " };
        let end = if unique { " up to symmetry" } else { "" };
        details.push(format!("{start}{}{end}", print::plural(count, "solution")));
    }
    if let Some(shard) = part.shard.as_ref().filter(|_| is_part) {
        details.push(format!(
            "this is only a part, shard {}/{}: `reinas merge` adds up the checkpoints",
            shard.index(),
            shard.shards()
        ));
    }
    match part.jobs {
        _ if is_finished => {}
        0 => details.push("the jobs were still being planned".into()),
        jobs => details.push(format!("{} of {jobs} jobs are done", part.jobs_done)),
    }
    details.extend(clash);
    print::ending(context, outcome, details)?;
    Ok(outcome.status.into())
}

fn predict(context: &mut Context, board: &Board, request: &CountRequest) -> Result<Exit> {
    let outcome = request.estimate(board, SAMPLING, context.seed())?;
    let exit = Exit::from(outcome.status);
    match outcome.value {
        // A time limit only shortens the sample.
        Some(estimate) if exit != Exit::Interrupted => {
            print_estimate(context, &estimate, &outcome, request.engine())?;
            return Ok(Exit::Answered);
        }
        _ if context.json() => Object::of(&mut context.out, &outcome).end_with(&outcome)?,
        _ => print::ending(context, &outcome, [])?,
    }
    Ok(exit)
}

fn print_estimate(
    context: &mut Context,
    estimate: &Estimate,
    outcome: &Outcome<Estimate>,
    engine: Engine,
) -> std::io::Result<()> {
    const SECONDS_IN_AN_HOUR: f64 = 3600.0;
    let hours = estimate.core_seconds / SECONDS_IN_AN_HOUR;
    let low = estimate.interval.0 / SECONDS_IN_AN_HOUR;
    let high = estimate.interval.1 / SECONDS_IN_AN_HOUR;
    if context.json() {
        let seed = context.seed();
        return Object::new(&mut context.out, "estimated")
            .field("core_hours", hours)
            .field("core_hours_interval", [low, high])
            .field("solutions", estimate.solutions)
            .field("samples", estimate.samples)
            .field("kernel", engine.kernel().name())
            .field("seed", seed)
            .end_with(outcome);
    }
    // Three significant digits.
    let places = (2.0 - hours.max(1e-9).log10().floor()).max(0.0) as usize;
    let detail =
        format!("{hours:.places$} core-hours (95% interval {low:.places$} to {high:.places$})");
    print::verdict(context, "estimated", true, &detail)?;
    let time = duration(estimate.core_seconds / engine.threads() as f64);
    let threads = print::plural(engine.threads(), "thread");
    writeln!(
        context.out,
        "that is {time} on {threads} of this CPU, with the {} kernel",
        engine.kernel()
    )?;
    writeln!(
        context.out,
        "about {:.2e} solutions, from {} samples",
        estimate.solutions, estimate.samples
    )
}
