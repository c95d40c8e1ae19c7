use std::fs::File;
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result, anyhow, bail};
use clap::Args;
use reinas_core::{Kernel, Outcome, Stats, Status, seeded_rng};
use reinas_exact::count::count_jobs;
use reinas_formats::checkpoint::Checkpoint;

use super::count::{Part, report, up_to_symmetry};
use crate::cluster::Shards;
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
    /// Count K random jobs again with the portable kernel, against faulty hardware
    #[arg(long, value_name = "K", default_value_t = 0)]
    recheck: usize,
    /// Give the total up to the board's rotations and reflections
    #[arg(long)]
    unique: bool,
}

impl Merge {
    pub(crate) fn run(self, context: &mut Context) -> Result<Exit> {
        let meter = context.limits().start();
        let mut rng = seeded_rng(if self.recheck > 0 { context.seed() } else { 0 }, 0);
        let mut shards = None;
        for path in self
            .files
            .iter()
            .map(|path| checkpoints_at(context, path))
            .collect::<Result<Vec<_>>>()?
            .concat()
        {
            let name = path.display().to_string();
            let (checkpoint, _) = Checkpoint::read(&name, open(&path)?)?;
            let shards = match &mut shards {
                Some(shards) => shards,
                none => none.insert(Shards::of(&name, &checkpoint)?),
            };
            shards.add(&name, &checkpoint, self.recheck, &mut rng)?;
        }
        let shards = shards.ok_or_else(|| {
            anyhow!(
                "{}: there is no checkpoint in the folder",
                self.files[0].display()
            )
        })?;
        if let Some(lacking) = shards.lacking()? {
            if context.json() {
                let object = Object::new(&mut context.out, "stopped")
                    .field("reason", "incomplete")
                    .field("missing", lacking);
                object
                    .field("jobs_done", shards.jobs_done)
                    .field("jobs", shards.jobs)
                    .end()?;
            } else {
                print::verdict(
                    context,
                    "stopped",
                    false,
                    &format!(
                        "there is no total yet; {} of {} jobs are done",
                        shards.jobs_done, shards.jobs
                    ),
                )?;
                writeln!(
                    context.out,
                    "missing or unfinished shards: --array={lacking}"
                )?;
            }
            return Ok(Exit::Unfinished);
        }

        let status = recheck(context, &shards)?;
        let mut outcome = Outcome::new(
            status,
            (status == Status::Counted).then_some(shards.total),
            Stats::default(),
            meter.elapsed(),
        );
        if self.unique {
            outcome = up_to_symmetry(context, &shards.board, outcome)?;
        }
        report(
            context,
            &shards.board,
            &outcome,
            self.unique,
            &Part {
                shard: None,
                jobs_done: shards.jobs_done,
                jobs: shards.jobs,
            },
        )
    }
}

fn open(path: &Path) -> Result<Box<dyn BufRead>> {
    if path == Path::new("-") {
        return Ok(Box::new(std::io::stdin().lock()));
    }
    Ok(Box::new(BufReader::new(File::open(path).with_context(
        || format!("{}: cannot open", path.display()),
    )?)))
}

/// `path` itself; or, in a folder, the files that end in `.ckpt` or begin like a checkpoint. Logs often lie beside them.
fn checkpoints_at(context: &Context, path: &Path) -> Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(vec![path.into()]);
    }
    let listed = std::fs::read_dir(path).and_then(|entries| {
        entries
            .map(|entry| Ok(entry?.path()))
            .collect::<std::io::Result<Vec<_>>>()
    });
    let mut files: Vec<_> = listed
        .with_context(|| format!("{}: cannot list", path.display()))?
        .into_iter()
        .filter(|file| file.is_file())
        .collect();
    files.sort();
    let begins_like_one = |file: &Path| {
        open(file).is_ok_and(|mut input| {
            input
                .fill_buf()
                .is_ok_and(|start| start.starts_with(b"reinas-"))
        })
    };
    let (checkpoints, others): (Vec<_>, Vec<_>) = files.into_iter().partition(|file| {
        file.extension()
            .is_some_and(|extension| extension == "ckpt")
            || begins_like_one(file)
    });
    if let Some(first) = others.first() {
        context.note(format_args!(
            "passed over {} that are no checkpoints, such as {}",
            print::plural(others.len(), "file"),
            first.display()
        ));
    }
    Ok(checkpoints)
}

fn recheck(context: &Context, shards: &Shards) -> Result<Status> {
    if shards.samples.is_empty() {
        return Ok(Status::Counted);
    }
    let (jobs, engine): (Vec<_>, _) = (
        shards
            .samples
            .iter()
            .map(|sample| sample.1.clone())
            .collect(),
        context.engine().with_kernel(Kernel::Portable),
    );
    let mut recounted = std::collections::HashMap::new();
    let mut progress = context.progress("jobs");
    let outcome = count_jobs(
        &shards.board,
        &jobs,
        &engine,
        &context.budget(),
        |job, solutions| {
            recounted.insert(job.id, solutions);
            progress.show(recounted.len() as u64, Some(jobs.len() as u64), "");
        },
    )?;
    progress.clear();
    for (file, job, saved) in &shards.samples {
        if let Some(again) = recounted.get(&job.id).filter(|&again| again != saved) {
            bail!(
                "{file}: job {} was saved with {saved} solutions but has {again}; delete the file and count that shard again",
                job.id
            );
        }
    }
    context.note(format_args!(
        "rechecked {}, with the same counts",
        print::plural(recounted.len(), "job")
    ));
    Ok(outcome.status)
}
