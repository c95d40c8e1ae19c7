use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Result, bail};
use clap::Args;
use reinas_core::{Board, Outcome, Status, seeded_rng};
use reinas_exact::Engine;
use reinas_exact::count::{Plan, count_jobs, estimate, unique_from_total};
use reinas_experiments::duration;
use reinas_formats::checkpoint::Checkpoint;

use crate::arguments::{BoardArguments, KernelArgument, pair};
use crate::cluster::Journal;
use crate::context::Context;
use crate::exit::Exit;
use crate::json::Object;
use crate::print;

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
    kernel: KernelArgument,
    /// Count only part I of K, with I from 0; `reinas merge` adds up the parts' checkpoints
    #[arg(long, value_name = "I/K", value_parser = shard)]
    shard: Option<(usize, usize)>,
    /// Save finished jobs here, and go on from what the file holds
    #[arg(long, value_name = "FILE")]
    checkpoint: Option<PathBuf>,
    /// Sample for a few seconds and predict the core-hours, instead of counting
    #[arg(long, conflicts_with_all = ["shard", "checkpoint"])]
    estimate: bool,
}

fn shard(text: &str) -> Result<(usize, usize), String> {
    let is_shard = |&(shard, shards): &(usize, usize)| shard < shards && shards <= Plan::MAX_SHARDS;
    pair(text, &['/']).filter(is_shard).ok_or_else(|| {
        format!(
            "expected I/K, with I from 0 to K-1 and K at most {}",
            Plan::MAX_SHARDS
        )
    })
}

impl Count {
    pub(crate) fn run(self, context: &mut Context) -> Result<Exit> {
        let board = self.board.load(context, self.n)?;
        let engine = self.kernel.engine(context)?;
        let (shard, shards) = self.shard.unwrap_or((0, 1));
        if self.estimate {
            return predict(context, &board, &engine);
        } else if self.unique && shards > 1 {
            bail!(
                "a shard has no count up to symmetry; count the shards without --unique, then use `reinas merge --unique`"
            );
        }
        let meter = context.budget().start();
        let (checkpoint, journal) = match &self.checkpoint {
            Some(path) => Journal::open(path, &board, shard, shards, context.interrupt_flag())
                .map(|(checkpoint, journal)| (checkpoint, Some(journal)))?,
            None => (Checkpoint::new(&board, shard, shards)?, None),
        };
        if !checkpoint.done.is_empty() {
            context.note(format_args!(
                "resuming: {} of {} jobs are done",
                checkpoint.done.len(),
                checkpoint.jobs.len()
            ));
        }

        let jobs: Vec<_> = checkpoint.unfinished().cloned().collect();
        let mut progress = context.progress("jobs");
        let mut done = 0;
        let mut outcome = count_jobs(
            &board,
            &jobs,
            &engine,
            &meter.remaining(0),
            |job, solutions| {
                for journal in journal.iter() {
                    journal.append(checkpoint.record(job.id, solutions));
                }
                done += 1;
                progress.show(done, Some(jobs.len() as u64), "");
            },
        )?
        .map(|total| total.saturating_add(checkpoint.total()));
        progress.clear();
        journal.map_or(Ok(()), Journal::close)?;
        if self.unique {
            outcome = up_to_symmetry(context, &board, outcome)?;
        }
        outcome.elapsed = meter.elapsed();
        let part = Part {
            shard: self.shard,
            jobs_done: checkpoint.done.len() as u64 + done,
            jobs: checkpoint.jobs.len() as u64,
        };
        report(context, &board, &outcome, self.unique, &part)
    }
}

/// Turns a finished total into the count up to symmetry. An unfinished one says nothing about that.
pub(super) fn up_to_symmetry(
    context: &Context,
    board: &Board,
    mut outcome: Outcome<u128>,
) -> Result<Outcome<u128>> {
    if let Some(total) = outcome
        .value
        .take()
        .filter(|_| outcome.status == Status::Counted)
    {
        let unique = unique_from_total(board, total, &context.budget())?;
        outcome.status = unique.status;
        outcome.value = unique.value;
    }
    Ok(outcome)
}

/// How much of a count a result covers.
pub(super) struct Part {
    pub(super) shard: Option<(usize, usize)>,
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
    let is_part = part.shard.is_some_and(|(_, shards)| shards > 1);
    let clash = board.clash().map(|clash| clash.to_string());
    if context.json() {
        let object = Object::of(&mut context.out, outcome)
            .optional("count", outcome.value)
            .field("exact", is_finished && !is_part)
            .field("unique", unique);
        let object = part
            .shard
            .into_iter()
            .fold(object, |object, (shard, shards)| {
                object
                    .field("partial", is_part)
                    .field("shard", shard)
                    .field("shards", shards)
            });
        object
            .field("jobs_done", part.jobs_done)
            .field("jobs", part.jobs)
            .optional("message", clash)
            .end_with(outcome)?;
    } else {
        let start = if is_finished { "" } else { "at least " };
        let end = if unique { " up to symmetry" } else { "" };
        let total = outcome
            .value
            .map(|count| format!("{start}{}{end}", print::plural(count, "solution")));
        let shard = part.shard.filter(|_| is_part).map(|(shard, shards)| {
            format!("this is only a part, shard {shard}/{shards}: `reinas merge` adds up the checkpoints")
        });
        let jobs =
            (!is_finished).then(|| format!("{} of {} jobs are done", part.jobs_done, part.jobs));
        print::ending(
            context,
            outcome,
            [total, shard, jobs, clash].into_iter().flatten(),
        )?;
    }
    Ok(outcome.status.into())
}

fn predict(context: &mut Context, board: &Board, engine: &Engine) -> Result<Exit> {
    let seed = context.seed();
    let outcome = estimate(
        board,
        engine,
        SAMPLING,
        &mut seeded_rng(seed, 0),
        &context.budget(),
    )?;
    // A time limit only shortens the sample.
    let Some(found) = outcome
        .value
        .filter(|_| Exit::from(outcome.status) != Exit::Interrupted)
    else {
        if context.json() {
            Object::of(&mut context.out, &outcome).end_with(&outcome)
        } else {
            print::ending(context, &outcome, [])
        }?;
        return Ok(outcome.status.into());
    };
    let [hours, low, high] =
        [found.core_seconds, found.interval.0, found.interval.1].map(|seconds| seconds / 3600.0);
    if context.json() {
        let object = Object::new(&mut context.out, "estimated")
            .field("core_hours", hours)
            .field("core_hours_interval", [low, high]);
        let object = object
            .field("solutions", found.solutions)
            .field("samples", found.samples)
            .field("kernel", engine.kernel().name());
        object.field("seed", seed).end_with(&outcome)?;
    } else {
        let digits = (2.0 - hours.max(1e-9).log10().floor()).max(0.0) as usize;
        print::verdict(
            context,
            "estimated",
            true,
            &format!(
                "{hours:.digits$} core-hours (95% interval {low:.digits$} to {high:.digits$})"
            ),
        )?;
        let threads = engine.threads();
        let time = duration(found.core_seconds / engine.threads() as f64);
        writeln!(
            context.out,
            "that is {time} on {} of this CPU, with the {} kernel",
            print::plural(threads, "thread"),
            engine.kernel()
        )?;
        writeln!(
            context.out,
            "about {:.2e} solutions, from {} samples",
            found.solutions, found.samples
        )?;
    }
    Ok(Exit::Answered)
}
