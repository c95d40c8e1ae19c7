//! `reinas sudoku canonical`.

use std::io::Write;

use anyhow::Result;
use clap::Args;
use reinas_jobs::Conclusion;
use reinas_jobs::puzzles::Batches;
use reinas_jobs::sudoku::{CanonicalForm, CanonicalTask};
use reinas_methods::sudoku::Classes;
use reinas_tables::ParseError;

use super::written_lines::WrittenLines;
use crate::arguments::SudokuArguments;
use crate::commands::puzzles::{Form, Page, PuzzleFile};
use crate::context::Context;

/// Give the least form of each 9x9 puzzle, which two puzzles share exactly if they are equivalent
#[derive(Args)]
#[command(after_help = "\
Examples:
  reinas sudoku canonical puzzles.txt
  cat train.txt test.txt | reinas sudoku canonical - --unique | wc -l")]
pub(crate) struct Canonical {
    /// Print only the first puzzle of each class of equivalent ones, as it was written
    #[arg(long)]
    unique: bool,
    #[command(flatten)]
    puzzles: PuzzleFile<SudokuArguments>,
}

type Reports = Vec<Result<CanonicalForm, ParseError>>;

impl Canonical {
    pub(super) fn run(self, context: &mut Context) -> Result<Conclusion> {
        let mut written = WrittenLines::default();
        let source = match self.unique {
            true => context.open_through(&self.puzzles.file, |input| written.copying(input))?,
            false => context.open(&self.puzzles.file)?,
        };
        let name = source.name().to_owned();
        let puzzles = self
            .puzzles
            .read(context, self.puzzles.input.prepare(source))?;
        let mut batches = Batches::new(
            &context.job(),
            CanonicalTask,
            puzzles,
            self.puzzles.arrival(),
        )?;
        let (mut classes, mut conclusion) = (Classes::default(), Conclusion::Answered);
        let mut progress = context.progress("puzzles");
        while let Some(parts) =
            batches.next(|all: &mut Reports, report| all.push(report.map_err(Clone::clone)))
        {
            let mut page = Page::default();
            for report in parts
                .into_iter()
                .collect::<Result<Vec<_>, _>>()?
                .into_iter()
                .flatten()
            {
                let checked = report.and_then(|form| match form.cells {
                    Ok(cells) => Ok((cells, form)),
                    Err(cause) => Err(ParseError::new(&name, cause).on_line(form.entry.line)),
                });
                match checked {
                    Err(error) => page.add_invalid(Form::of(context), &error),
                    Ok((cells, form)) if self.unique => {
                        let line = written.take(&form.entry);
                        if classes.insert(&cells) {
                            page.add(Form::of(context), &form, |page, form| {
                                print_as_written(page, form, line)
                            });
                        }
                    }
                    Ok((cells, form)) => page.add(Form::of(context), &form, |page, _| {
                        page.text.extend(cells.map(|digit| b'0' + digit));
                        writeln!(page.text)
                    }),
                }
            }
            progress.clear();
            conclusion = conclusion.max(page.print(context)?);
            context.out.flush()?;
            progress.show(batches.done(), None, "");
        }
        progress.clear();
        context.say_how_read(batches.puzzles.source());
        if self.unique {
            context.note(format_args!("kept {} of {}", classes.len(), batches.done()));
        }
        Ok(conclusion)
    }
}

/// Prints the `line` of a list, with all its columns, or else the puzzle in its own symbols and layout.
fn print_as_written(
    page: &mut Page,
    form: &CanonicalForm,
    line: Option<String>,
) -> std::io::Result<()> {
    let (style, grid) = (&form.entry.style, form.entry.puzzle.givens());
    let gap = if style.is_one_line() { "" } else { "\n" };
    page.text
        .write_all(line.unwrap_or_else(|| style.format(grid) + gap).as_bytes())
}
