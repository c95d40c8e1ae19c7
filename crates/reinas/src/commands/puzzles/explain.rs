//! The command `explain` of a kind of puzzle.

use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use reinas_jobs::puzzles::{AnyPuzzle, Extent, Lesson};
use reinas_jobs::{Conclusion, Report};

use super::puzzle_file::{PuzzleFile, answer_each};
use super::syntax::PuzzleSyntax;
use crate::arguments::{Lessons, OptionsOf, title_of};
use crate::context::Context;
use crate::output_file::Output;

#[derive(Args)]
pub(crate) struct Explain<S: PuzzleSyntax> {
    #[arg(long, help = S::HELP.hint)]
    next: bool,
    /// Write a page that draws each step
    #[arg(long, value_name = "FILE.html")]
    trace: Option<PathBuf>,
    #[command(flatten)]
    options: OptionsOf<Lessons<S::Kind>>,
    #[command(flatten)]
    puzzles: PuzzleFile<S>,
}

impl<S: PuzzleSyntax> Explain<S> {
    pub(super) fn run(self, context: &mut Context) -> Result<Conclusion> {
        if self.trace.is_some() {
            let entry = self.puzzles.only(context, "--trace takes")?;
            let page = Output::for_page(context, self.trace.as_ref())?;
            return self.explain(context, &entry, page);
        }
        let explain = |context: &mut Context, number, entry: &S::Kind| {
            if number > 0 && !context.json() {
                writeln!(context.out)?;
            }
            self.explain(context, entry, None)
        };
        Ok(answer_each(&mut self.puzzles.open(context)?, context, explain)?.0)
    }

    fn explain(
        &self,
        context: &mut Context,
        entry: &S::Kind,
        page: Option<Output>,
    ) -> Result<Conclusion> {
        let extent = if self.next {
            Extent::Hint
        } else {
            Extent::Whole
        };
        let job = self.options.add_to(self.puzzles.job(context));
        let mut explained = match entry.explanation(&job, extent)? {
            Ok(explained) => explained,
            Err(refusal) => {
                return context.report(&*refusal, |context| writeln!(context.out, "{refusal}"));
            }
        };
        if context.json() {
            explained = explained.finished();
            explained.fields().write_line(&mut context.out)?;
        } else {
            print_steps(context, &mut *explained.lesson)?;
        }
        if let Some(page) = page {
            let title = format!("{}, step by step", title_of(&self.puzzles.file));
            page.write(context, explained.lesson.to_html(&title))?;
        }
        Ok(explained.conclusion())
    }
}

/// Each step is printed as it is found, since a hard one may take a while.
fn print_steps(context: &mut Context, lesson: &mut dyn Lesson) -> std::io::Result<()> {
    write!(context.out, "{}", lesson.opening())?;
    for (number, step) in (1..).zip(std::iter::from_fn(|| lesson.advance())) {
        writeln!(context.out, "{number}. {step}")?;
    }
    match lesson.is_hint() {
        true => Ok(()),
        false => writeln!(context.out, "\n{}", lesson.closing()),
    }
}
