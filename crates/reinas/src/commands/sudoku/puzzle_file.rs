//! The file of a Sudoku command, and the ways to go through its puzzles.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::Args;
use reinas_jobs::sudoku::{Arrival, Batches, Entry, Puzzles, Task};
use reinas_jobs::{Conclusion, Job, ReadOptions};
use reinas_tables::Source;

use super::page::{Form, Page};
use crate::arguments::{InputArguments, PuzzleArguments};
use crate::context::Context;

#[derive(Args)]
pub(super) struct PuzzleFile {
    /// Puzzles as lines, grids, CSV, JSON, XML, a workbook or pencil marks
    pub(super) file: PathBuf,
    #[command(flatten)]
    input: InputArguments,
    #[command(flatten)]
    puzzle: PuzzleArguments,
}

impl PuzzleFile {
    pub(super) fn open(&self, context: &Context) -> Result<Puzzles<'static>> {
        self.read(context, self.input.open(context, &self.file)?)
    }

    /// Opens the file so that each puzzle comes with the solution or the attempt beside it.
    pub(super) fn open_with_answers(&self, context: &Context) -> Result<Puzzles<'static>> {
        let mut options = self.puzzle.options();
        options.puzzle.reads_answers = true;
        start_reading(context, self.input.open(context, &self.file)?, options)
    }

    /// The puzzles of `source`.
    pub(super) fn read(
        &self,
        context: &Context,
        source: Source<'static>,
    ) -> Result<Puzzles<'static>> {
        start_reading(context, source, self.puzzle.options())
    }

    /// The file's only puzzle. `takers` names what needs there to be just one, with its verb.
    pub(super) fn only(&self, context: &Context, takers: &str) -> Result<Entry> {
        let mut reader = self.open(context)?;
        let entries = reader.by_ref().take(2).collect::<Result<Vec<_>, _>>()?;
        let Ok([entry]) = <[Entry; 1]>::try_from(entries) else {
            bail!(
                "{}: {takers} a file with one puzzle",
                reader.source().name()
            )
        };
        context.say_how_read(reader.source());
        Ok(entry)
    }

    fn arrival(&self) -> Arrival {
        if self.file.is_file() && self.file != Path::new("-") {
            Arrival::AtOnce
        } else {
            Arrival::Gradually
        }
    }

    /// A pipe may keep the reader waiting, and then only the signal's own action can end the program.
    pub(super) fn job(&self, context: &Context) -> Job {
        match self.arrival() {
            Arrival::AtOnce => context.stoppable_job(),
            Arrival::Gradually => context.job(),
        }
    }

    /// Hands each puzzle to `answer`, one after the other, and reports those that cannot be read.
    /// `answer` also gets the number of the puzzle, from 0. Returns how many there were.
    pub(super) fn answer_each(
        puzzles: &mut Puzzles<'_>,
        context: &mut Context,
        mut answer: impl FnMut(&mut Context, usize, &Entry) -> Result<Conclusion>,
    ) -> Result<(Conclusion, usize)> {
        let mut conclusion = Conclusion::Answered;
        let mut taken = 0;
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
            context.out.flush()?;
        }
        context.say_how_read(puzzles.source());
        Ok((conclusion, taken))
    }

    /// Runs `task` on the puzzles in batches, on all threads.
    pub(super) fn answer_in_batches<T: Task>(
        &self,
        context: &mut Context,
        task: T,
        as_text: impl for<'e> Fn(&mut Page, &T::Report<'e>) -> std::io::Result<()> + Sync,
    ) -> Result<(Conclusion, Batches<'static, T>)> {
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

/// The slow start of the reading is held to the time limit.
fn start_reading(
    context: &Context,
    source: Source<'static>,
    options: ReadOptions,
) -> Result<Puzzles<'static>> {
    let doing = format!("reading {}", source.name());
    context.in_time(&doing, move || Puzzles::read(source, &options))
}
