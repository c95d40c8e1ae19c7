use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use reinas_formats::pages::Lesson;
use reinas_formats::sudoku::{Entry, Style};
use reinas_methods::sudoku::{Candidate, Explanation, RateRequest, Shape, Step};
use serde_json::{Value, json};

use super::PuzzleFile;
use super::answer::Answers;
use super::finding::Finding;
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
        let mut solve = match request.explain(&entry.puzzle) {
            Ok(solve) => solve,
            Err(refusal) => {
                let mut answers = Answers::new(context.json());
                answers.rating(entry, Err(refusal))?;
                return Ok(answers.deliver(context)?);
            }
        };
        let mut lesson = Lesson::new(solve.grid(), solve.marks());
        if !context.json() {
            self.introduce(context, entry)?;
        }
        let (steps, is_hint) = self.take_steps(context, entry, &mut solve)?;
        let finding = Finding::of(entry, Ok(solve.rated()));
        let ending = match (is_hint, solve.rated().is_exact) {
            (true, _) => "That was the hint.".into(),
            (false, true) => format!("solved: rating {}", finding.text),
            (false, false) => finding.text.clone(),
        };

        if context.json() {
            let object = if is_hint {
                Object::new(&mut context.out, "hint").field("line", entry.line)
            } else {
                finding.object(&mut context.out)
            };
            let steps: Vec<_> = steps
                .iter()
                .map(|step| to_json(step, entry.puzzle.shape()))
                .collect();
            object
                .field("steps", steps)
                .field("grid", solve.grid().rows().collect::<Vec<_>>())
                .end()?;
        } else if !is_hint {
            writeln!(
                context.out,
                "\n{}{ending}",
                Style::table().format(&solve.grid())
            )?;
        }
        if let Some(page) = page {
            steps.iter().for_each(|step| lesson.add(step));
            let title = format!("{}, step by step", title_of(&self.puzzles.file));
            page.write(context, lesson.to_html(&title, &ending))?;
        }
        Ok(if is_hint {
            Exit::Answered
        } else {
            finding.exit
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

    /// The steps, printed as they come unless JSON is wanted, and whether they ended as a hint.
    fn take_steps(
        &self,
        context: &mut Context,
        entry: &Entry,
        solve: &mut Explanation,
    ) -> Result<(Vec<Step>, bool)> {
        let mut steps = Vec::new();
        for (number, step) in (1..).zip(solve) {
            if !context.json() {
                writeln!(
                    context.out,
                    "{number}. {} ({}): {}",
                    step.technique(),
                    step.rating(),
                    step.sentence()
                )?;
            }
            // A grid with no pencil marks cannot record a strike, so that alone would be the same hint for ever.
            let moves_on = step.places().is_some() || entry.puzzle.marks().is_some();
            steps.push(step);
            if self.next && moves_on {
                return Ok((steps, true));
            }
        }
        Ok((steps, false))
    }
}

fn to_json(step: &Step, shape: Shape) -> Value {
    let square = |cell: usize| [shape.square(cell).row, shape.square(cell).column];
    let candidate = |candidate: &Candidate| {
        let [row, column] = square(candidate.cell);
        json!({"row": row, "column": column, "digit": candidate.digit})
    };
    let list = |candidates: &[Candidate]| candidates.iter().map(candidate).collect::<Vec<_>>();
    json!({
        "technique": step.technique().name(),
        "rating": f64::from(step.rating()),
        "sentence": step.sentence(),
        "places": list(step.places().as_slice()),
        "strikes": list(step.strikes()),
        "cells": step.cells().iter().copied().map(square).collect::<Vec<_>>(),
        "candidates": list(step.candidates()),
    })
}
