//! The answers to some puzzles, as text.

use std::io::{Result, Write};

use reinas_formats::ParseError;
use reinas_formats::sudoku::Entry;
use reinas_methods::sudoku::{Count, Finding, Grid, Rated, Refusal};
use reinas_methods::{Outcome, Status};

use super::finding;
use crate::context::Context;
use crate::exit::Exit;
use crate::json::{Object, Seeding};

/// Gathered apart from the output, so that threads can write theirs side by side.
pub(super) struct Answers {
    json: bool,
    text: Vec<u8>,
    exit: Exit,
    errors: Vec<String>,
    /// Whether the first answer is a grid, which a blank line sets off from an earlier one.
    starts_with_grid: bool,
}

impl Answers {
    pub(super) fn new(json: bool) -> Self {
        Self {
            json,
            text: Vec::new(),
            exit: Exit::Answered,
            errors: Vec::new(),
            starts_with_grid: false,
        }
    }

    pub(super) fn deliver(self, context: &mut Context) -> Result<Exit> {
        self.deliver_after(context, false)
    }

    pub(super) fn deliver_invalid(context: &mut Context, error: &ParseError) -> Result<Exit> {
        let mut answers = Self::new(context.json());
        answers.invalid(error)?;
        answers.deliver(context)
    }

    /// Prints them; `follows` says that other answers have been printed before.
    pub(super) fn deliver_after(self, context: &mut Context, follows: bool) -> Result<Exit> {
        if follows && self.starts_with_grid {
            context.out.write_all(b"\n")?;
        }
        context.out.write_all(&self.text)?;
        for error in self.errors {
            let _ = writeln!(std::io::stderr(), "error: {error}");
        }
        Ok(self.exit)
    }

    pub(super) fn invalid(&mut self, error: &ParseError) -> Result<()> {
        self.exit = self.exit.max(Exit::Invalid);
        self.errors.push(error.to_string());
        if self.json {
            Object::new(&mut self.text, "invalid")
                .optional("line", error.line)
                .field("error", error.to_string())
                .end()
        } else {
            writeln!(self.text, "invalid: {error}")
        }
    }

    pub(super) fn solution(
        &mut self,
        entry: &Entry,
        outcome: &Outcome<Grid>,
        seeding: Option<Seeding>,
    ) -> Result<()> {
        self.exit = self.exit.max(outcome.status.into());
        let mut why_not = None;
        if outcome.status == Status::Infeasible {
            why_not = Some(entry.clash().unwrap_or("there is no solution".into()));
        }
        if !self.json {
            return self.solution_as_text(entry, outcome, why_not);
        }
        let grid = outcome.value.as_ref();
        let conflicts = match (outcome.cost, grid) {
            (Some(0), Some(_)) => Some(0),
            (Some(_), Some(grid)) => Some(grid.clashes().count()),
            _ => None,
        };
        Object::of(&mut self.text, outcome)
            .field("line", entry.line)
            .optional("grid", grid.map(|grid| grid.rows().collect::<Vec<_>>()))
            .optional("fitness", outcome.cost)
            .optional("conflicts", conflicts)
            .optional("message", why_not)
            .seeded(seeding)
            .end_with(outcome)
    }

    fn solution_as_text(
        &mut self,
        entry: &Entry,
        outcome: &Outcome<Grid>,
        why_not: Option<String>,
    ) -> Result<()> {
        if !entry.style.is_one_line() {
            if self.text.is_empty() {
                self.starts_with_grid = true;
            } else {
                self.text.push(b'\n');
            }
        }
        if outcome.status != Status::Solved {
            let mut details = Vec::new();
            details.extend(
                outcome
                    .status
                    .stop_reason()
                    .map(|reason| reason.in_words().into()),
            );
            details.extend(why_not);
            details.extend(
                outcome
                    .cost
                    .map(|fitness| format!("this is no solution, with fitness {fitness}")),
            );
            let shares_the_line = outcome.value.is_some() && entry.style.is_one_line();
            let end = if shares_the_line { ": " } else { "\n" };
            write!(
                self.text,
                "{}: {}{end}",
                outcome.status.name(),
                details.join("; ")
            )?;
        }
        if let Some(grid) = &outcome.value {
            self.text.write_all(entry.style.format(grid).as_bytes())?;
        }
        Ok(())
    }

    pub(super) fn rating(
        &mut self,
        entry: &Entry,
        rated: std::result::Result<Rated, Refusal>,
    ) -> Result<()> {
        let finding = Finding::from(rated).with_clash(|| entry.clash());
        self.exit = self.exit.max(finding::exit(&finding));
        if self.json {
            finding::object(&finding, entry.line, &mut self.text).end()
        } else {
            writeln!(self.text, "{finding}")
        }
    }

    pub(super) fn count(&mut self, entry: &Entry, outcome: &Outcome<Count>) -> Result<()> {
        self.exit = self.exit.max(outcome.status.into());
        let (count, is_exact) = outcome
            .value
            .as_ref()
            .map_or((0, false), |found| (found.count, found.exact));
        if self.json {
            return Object::of(&mut self.text, outcome)
                .field("line", entry.line)
                .field("count", count)
                .field("exact", is_exact)
                .end_with(outcome);
        }
        match (outcome.status.stop_reason(), count, is_exact) {
            (Some(reason), ..) => writeln!(
                self.text,
                "stopped: {}; at least {count}",
                reason.in_words()
            ),
            (_, 0, _) => self.text.write_all(b"none\n"),
            (_, 1, true) => self.text.write_all(b"one\n"),
            (_, 1, false) => self.text.write_all(b"at least one\n"),
            _ => writeln!(
                self.text,
                "many: {}{count}",
                if is_exact { "" } else { "at least " }
            ),
        }
    }
}
