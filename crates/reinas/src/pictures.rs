//! `--svg`, `--trace`, `--tree` and `--log`: checked before the search, written after it.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use reinas_jobs::{Job, Kind, Recording};
use reinas_methods::{Error, Observer, Outcome, Placement, Step};
use reinas_replay::svg;
use reinas_replay::trace::{Log, Subject, Trace};

use crate::context::{Context, Stream};
use crate::output_file::{Output, is_named_as_page};

#[derive(Args)]
pub(crate) struct PictureArguments {
    /// Draw the result; - is standard output
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    /// Record a classical method's steps: FILE.jsonl for programs, FILE.html to replay
    #[arg(long, value_name = "FILE")]
    trace: Option<PathBuf>,
    /// Print a classical method's steps as they come, with a local search's board and cost matrix
    #[arg(long, conflicts_with = "json")]
    pub(crate) log: bool,
}

/// Whoever wants a search's steps.
#[derive(Default)]
pub(crate) struct Recorders {
    trace: Option<Trace>,
    log: Option<Log<Stream>>,
    /// Set to be told the first state of a local search.
    pub(crate) wants_start: bool,
    pub(crate) start: Option<Placement>,
}

impl Observer for Recorders {
    fn wants_steps(&self) -> bool {
        self.wants_start
            || self.log.is_some()
            || self.trace.as_ref().is_some_and(Trace::wants_steps)
    }

    fn wants_details(&self) -> bool {
        self.trace.as_ref().is_some_and(Trace::wants_details)
    }

    fn step(&mut self, step: &Step<'_>) {
        if std::mem::take(&mut self.wants_start) {
            self.start = Some(step.state.into());
        }
        if let Some(trace) = self.trace.as_mut().filter(|trace| trace.wants_steps()) {
            trace.step(step);
        }
        if let Some(log) = &mut self.log {
            log.step(step);
        }
    }
}

pub(crate) struct Pictures {
    svg: Option<Output>,
    trace_file: Option<Output>,
    is_trace_a_page: bool,
    tree: Option<Output>,
    pub(crate) recorders: Recorders,
}

impl PictureArguments {
    pub(crate) fn any(&self) -> bool {
        self.svg.is_some() || self.trace.is_some() || self.log
    }

    /// Opens the files for a search of `job` on `problem`.
    pub(crate) fn open<K: Kind>(
        &self,
        context: &mut Context,
        tree: Option<&PathBuf>,
        job: &Job,
        problem: &K,
    ) -> Result<Pictures> {
        let problem = problem.problem();
        let family = job.method::<K::Problem>()?.family();
        let recordings = [
            self.log.then_some(Recording::Log),
            self.svg.as_ref().map(|_| Recording::Picture),
            self.trace.as_ref().map(|_| Recording::Trace),
            tree.map(|_| Recording::Tree),
        ];
        for recording in recordings.into_iter().flatten() {
            recording.check(family, problem.side())?;
        }
        let wants_trace = self.trace.is_some() || tree.is_some();
        Ok(Pictures {
            svg: Output::for_svg(context, self.svg.as_ref())?,
            trace_file: Output::for_trace(context, self.trace.as_ref())?,
            is_trace_a_page: self.trace.as_deref().is_some_and(is_named_as_page),
            tree: Output::for_svg(context, tree)?,
            recorders: Recorders {
                trace: wants_trace
                    .then(|| Trace::of(&job.request()?, problem))
                    .transpose()?,
                log: self
                    .log
                    .then(|| problem.log(context.unbuffered_out(), job.limits.cancel.clone())),
                ..Recorders::default()
            },
        })
    }
}

impl Pictures {
    pub(crate) fn write<T>(
        self,
        context: &mut Context,
        title: &str,
        outcome: &Outcome<T>,
        picture: impl FnOnce() -> Result<String, Error>,
    ) -> Result<()> {
        if let Some(file) = self.svg {
            file.write(context, picture()?)?;
        }
        let Some(mut trace) = self.recorders.trace else {
            return Ok(());
        };
        trace.end(outcome);
        if trace.is_truncated() {
            context.note(format_args!(
                "the trace holds only the start of the search (at most {} steps)",
                Trace::MAX_STEPS
            ));
        }
        if let Some(file) = self.trace_file {
            let text = if self.is_trace_a_page {
                trace.to_html(title)
            } else {
                trace.to_jsonl()
            };
            file.write(context, text)?;
        }
        if let Some(file) = self.tree {
            file.write(context, svg::tree(title, &trace))?;
        }
        Ok(())
    }
}
