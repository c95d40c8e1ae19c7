//! `reinas sudoku explain`.

use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use reinas_jobs::sudoku::{Entry, Extent, Style};
use reinas_jobs::{Conclusion, Report};
use reinas_replay::pages::Lesson;

use super::puzzle_file::PuzzleFile;
use crate::arguments::title_of;
use crate::context::Context;
use crate::output_file::Output;

/// Solve a puzzle step by step as a person would, with the reason for each step
#[derive(Args)]
#[command(after_help = "\
Examples:
  reinas sudoku explain puzzle.txt
  reinas sudoku explain puzzle.txt --next
  reinas sudoku explain puzzle.txt --trace steps.html")]
pub(crate) struct Explain {
    /// Give one hint: the way to the next digit, or the next step if the file has pencil marks
    #[arg(long)]
    next: bool,
    /// Write a page that shows each step on the grid, with its candidates
    #[arg(long, value_name = "FILE.html")]
    trace: Option<PathBuf>,
    #[command(flatten)]
    puzzles: PuzzleFile,
}

impl Explain {
    pub(super) fn run(self, context: &mut Context) -> Result<Conclusion> {
        if self.trace.is_some() {
            let entry = self.puzzles.only(context, "--trace takes")?;
            let page = Output::for_page(context, self.trace.as_ref())?;
            return self.explain(context, &entry, page);
        }
        let explain = |context: &mut Context, number, entry: &Entry| {
            if number > 0 && !context.json() {
                writeln!(context.out)?;
            }
            self.explain(context, entry, None)
        };
        Ok(PuzzleFile::answer_each(&mut self.puzzles.open(context)?, context, explain)?.0)
    }

    fn explain(
        &self,
        context: &mut Context,
        entry: &Entry,
        page: Option<Output>,
    ) -> Result<Conclusion> {
        let extent = if self.next {
            Extent::Hint
        } else {
            Extent::Whole
        };
        let mut explained = match self.puzzles.job(context).explain(entry, extent) {
            Ok(explained) => explained,
            Err(refusal) => {
                return context.report(&refusal, |context| {
                    writeln!(context.out, "{}", refusal.finding)
                });
            }
        };
        if context.json() {
            explained = explained.finished();
            explained.fields().write_line(&mut context.out)?;
        } else {
            self.introduce(context, entry)?;
            print_steps(context, &mut explained.lesson)?;
        }
        if let Some(page) = page {
            let title = format!("{}, step by step", title_of(&self.puzzles.file));
            page.write(context, explained.lesson.to_html(&title))?;
        }
        Ok(explained.conclusion())
    }

    fn introduce(&self, context: &mut Context, entry: &Entry) -> Result<()> {
        let digits = 1..=entry.puzzle.shape().size() as u8;
        let symbols = digits.map(|digit| (digit.to_string(), entry.style.symbol(digit)));
        let key: Vec<_> = symbols
            .filter(|(number, symbol)| number != symbol)
            .map(|(number, symbol)| format!("{number} is {symbol}"))
            .collect();
        if !key.is_empty() {
            writeln!(
                context.out,
                "Digits are written as numbers: {}.",
                key.join(", ")
            )?;
        }
        if !self.next {
            writeln!(
                context.out,
                "{}",
                Style::table().format(entry.puzzle.givens())
            )?;
        }
        Ok(())
    }
}

/// Each step is printed as it is found, since a hard one may take a while.
fn print_steps(context: &mut Context, lesson: &mut Lesson) -> std::io::Result<()> {
    let mut number = 0;
    while let Some(step) = lesson.advance() {
        number += 1;
        writeln!(
            context.out,
            "{number}. {} ({}): {}",
            step.technique(),
            step.rating(),
            step.sentence()
        )?;
    }
    if lesson.is_hint() {
        return Ok(());
    }
    let grid = Style::table().format(&lesson.grid());
    writeln!(context.out, "\n{grid}{}", lesson.ending())
}
