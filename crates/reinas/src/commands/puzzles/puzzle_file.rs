//! The file of a puzzle's command, and the ways to go through its puzzles.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Result, bail};
use clap::Args;
use reinas_jobs::puzzles::{Arrival, Batches, PuzzleKind, Puzzles, Task};
use reinas_jobs::{Conclusion, Job};
use reinas_tables::Source;

use super::page::{Form, Page};
use super::syntax::PuzzleSyntax;
use crate::arguments::InputArguments;
use crate::context::Context;

/// Answers that come faster than this are written together, since a write takes longer than a check.
const BETWEEN_FLUSHES: Duration = Duration::from_millis(20);

#[derive(Args)]
pub(crate) struct PuzzleFile<S: PuzzleSyntax> {
    #[arg(help = S::HELP.file)]
    pub(crate) file: PathBuf,
    #[command(flatten)]
    pub(crate) input: InputArguments,
    #[command(flatten)]
    reading: S,
}

impl<S: PuzzleSyntax> PuzzleFile<S> {
    pub(crate) fn open(&self, context: &Context) -> Result<Puzzles<'static, S::Kind>> {
        self.read(context, self.input.open(context, &self.file)?)
    }

    /// Opens the file as one of attempts at `puzzles`, which may be none.
    pub(crate) fn open_attempts(
        &self,
        context: &Context,
        puzzles: Vec<S::Kind>,
    ) -> Result<Puzzles<'static, S::Kind>> {
        let (source, options) = (
            self.input.open(context, &self.file)?,
            self.reading.options(),
        );
        start_reading(context, source, move |source| {
            S::Kind::read_attempts(source, &options, &puzzles)
        })
    }

    /// The puzzles of `source`.
    pub(crate) fn read(
        &self,
        context: &Context,
        source: Source<'static>,
    ) -> Result<Puzzles<'static, S::Kind>> {
        let options = self.reading.options();
        start_reading(context, source, move |source| {
            S::Kind::read_each(source, &options)
        })
    }

    /// The file's only puzzle. `takers` names what needs there to be just one, with its verb.
    pub(crate) fn only(&self, context: &Context, takers: &str) -> Result<S::Kind> {
        let mut reader = self.open(context)?;
        let entries = reader.by_ref().take(2).collect::<Result<Vec<_>, _>>()?;
        let Ok([entry]) = <[_; 1]>::try_from(entries) else {
            bail!(
                "{}: {takers} a file with one puzzle",
                reader.source().name()
            )
        };
        context.say_how_read(reader.source());
        Ok(entry)
    }

    pub(crate) fn arrival(&self) -> Arrival {
        if self.file.is_file() && self.file != Path::new("-") {
            Arrival::AtOnce
        } else {
            Arrival::Gradually
        }
    }

    /// A pipe may keep the reader waiting, and then only the signal's own action can end the program.
    pub(crate) fn job(&self, context: &Context) -> Job {
        match self.arrival() {
            Arrival::AtOnce => context.stoppable_job(),
            Arrival::Gradually => context.job(),
        }
    }

    /// Runs `task` on the puzzles in batches, on all threads.
    pub(crate) fn answer_in_batches<T: Task<S::Kind>>(
        &self,
        context: &mut Context,
        task: T,
        as_text: impl for<'e> Fn(&mut Page, &T::Report<'e>) -> std::io::Result<()> + Sync,
    ) -> Result<(Conclusion, Batches<'static, S::Kind, T>)> {
        let form = Form::of(context);
        let mut batches = Batches::new(&context.job(), task, self.open(context)?, self.arrival())?;
        let mut progress = context.progress("puzzles");
        let mut conclusion = Conclusion::Answered;
        let mut has_printed = false;
        while conclusion != Conclusion::Interrupted
            && let Some(pages) = batches.next(|page: &mut Page, report| match report {
                Ok(report) => page.add(form, &report, &as_text),
                Err(error) => page.add_invalid(form, error),
            })
        {
            progress.clear();
            for page in pages {
                let page = page?;
                if std::mem::replace(&mut has_printed, true) && page.starts_with_grid {
                    writeln!(context.out)?;
                }
                conclusion = conclusion.max(page.print(context)?);
            }
            context.out.flush()?;
            progress.show(batches.done(), None, "");
            if context.is_interrupted() {
                conclusion = Conclusion::Interrupted;
            }
        }
        progress.clear();
        context.say_how_read(batches.puzzles.source());
        Ok((conclusion, batches))
    }
}

/// Hands each puzzle to `answer`, one after the other, and reports those that cannot be read.
/// `answer` also gets the number of the puzzle, from 0. Returns how many there were.
pub(crate) fn answer_each<K>(
    puzzles: &mut Puzzles<'_, K>,
    context: &mut Context,
    mut answer: impl FnMut(&mut Context, usize, &K) -> Result<Conclusion>,
) -> Result<(Conclusion, usize)> {
    let mut conclusion = Conclusion::Answered;
    let mut taken = 0;
    let mut flushed = Instant::now();
    while conclusion != Conclusion::Interrupted
        && let Some(entry) = puzzles.next()
    {
        conclusion = conclusion.max(match entry {
            Ok(entry) => answer(context, taken, &entry)?,
            Err(error) => {
                let mut page = Page::default();
                page.add_invalid(Form::of(context), &error);
                page.print(context)?
            }
        });
        taken += 1;
        if puzzles.may_wait() || flushed.elapsed() > BETWEEN_FLUSHES {
            context.out.flush()?;
            flushed = Instant::now();
        }
    }
    context.say_how_read(puzzles.source());
    Ok((conclusion, taken))
}

/// The slow start of the reading is held to the time limit.
fn start_reading<K: PuzzleKind>(
    context: &Context,
    source: Source<'static>,
    start: impl FnOnce(Source<'static>) -> Puzzles<'static, K> + Send + 'static,
) -> Result<Puzzles<'static, K>> {
    let doing = format!("reading {}", source.name());
    context.in_time(&doing, move || start(source))
}
