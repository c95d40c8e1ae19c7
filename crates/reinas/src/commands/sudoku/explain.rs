use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use reinas_formats::pages::Lesson;
use reinas_formats::sudoku::{Entry, Style};
use reinas_methods::sudoku::RateRequest;

use super::PuzzleFile;
use super::answer::Answers;
use super::finding;
use crate::arguments::title_of;
use crate::context::Context;
use crate::exit::Exit;
use crate::json::Object;
use crate::pictures::Output;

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
    pub(super) fn run(self, context: &mut Context) -> Result<Exit> {
        if self.trace.is_some() {
            let entry = self.puzzles.only(context, "--trace takes")?;
            let page = Output::for_page(context, self.trace.as_ref())?;
            return self.explain(context, &entry, page);
        }
        let mut reader = self.puzzles.open(context)?;
        let mut exit = Exit::Answered;
        for (index, entry) in reader.by_ref().enumerate() {
            if index > 0 && !context.json() {
                writeln!(context.out)?;
            }
            exit = exit.max(match entry {
                Ok(entry) => self.explain(context, &entry, None)?,
                Err(error) => Answers::deliver_invalid(context, &error)?,
            });
            context.out.flush()?;
            if exit == Exit::Interrupted {
                break;
            }
        }
        context.say_how_read(reader.source());
        Ok(exit)
    }

    fn explain(&self, context: &mut Context, entry: &Entry, page: Option<Output>) -> Result<Exit> {
        let request = RateRequest::new().with_budget(self.puzzles.budget(context));
        let solve = match request.explain(&entry.puzzle) {
            Ok(solve) => solve,
            Err(refusal) => {
                let mut answers = Answers::new(context.json());
                answers.rating(entry, Err(refusal))?;
                return Ok(answers.deliver(context)?);
            }
        };
        let mut lesson = Lesson::new(&entry.puzzle, solve).with_hint(self.next);
        if context.json() {
            lesson = lesson.finished();
            print_json(context, entry, &lesson)?;
        } else {
            self.introduce(context, entry)?;
            print_steps(context, &mut lesson)?;
        }
        if let Some(page) = page {
            let title = format!("{}, step by step", title_of(&self.puzzles.file));
            page.write(context, lesson.to_html(&title))?;
        }
        Ok(if lesson.is_hint() {
            Exit::Answered
        } else {
            finding::exit(&lesson.finding())
        })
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

fn print_json(context: &mut Context, entry: &Entry, lesson: &Lesson) -> std::io::Result<()> {
    let object = if lesson.is_hint() {
        Object::new(&mut context.out, "hint").field("line", entry.line)
    } else {
        finding::object(&lesson.finding(), entry.line, &mut context.out)
    };
    object
        .field("steps", lesson.steps_to_json())
        .field("grid", lesson.grid().rows().collect::<Vec<_>>())
        .end()
}
