//! The answers to some puzzles, as text.

use std::io::{Result, Write};

use reinas_core::{Outcome, Status};
use reinas_formats::ParseError;
use reinas_formats::sudoku::Entry;
use reinas_sudoku::Grid;
use reinas_sudoku::exact::Solutions;

use crate::context::Context;
use crate::exit::Exit;
use crate::json::Object;
use crate::print;

/// Gathered apart from the output, so that threads can write theirs side by side.
pub(super) struct Answers {
    json: bool,
    pub(super) text: Vec<u8>,
    pub(super) exit: Exit,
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

    /// Prints them; `follows` says that other answers have been printed before.
    pub(super) fn deliver_after(self, context: &mut Context, follows: bool) -> Result<Exit> {
        context.out.write_all(if follows && self.starts_with_grid {
            b"\n"
        } else {
            b""
        })?;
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
        seeding: Option<(u64, u64)>,
    ) -> Result<()> {
        self.exit = self.exit.max(outcome.status.into());
        let why_not = (outcome.status == Status::Infeasible).then(|| {
            entry
                .puzzle
                .clash()
                .map_or("there is no solution".into(), |clash| clash.to_string())
        });
        if self.json {
            let rows = outcome
                .value
                .as_ref()
                .map(|grid| grid.rows().collect::<Vec<_>>());
            let conflicts = outcome
                .cost
                .zip(outcome.value.as_ref())
                .map(|(fitness, grid)| {
                    if fitness == 0 {
                        0
                    } else {
                        grid.clashes().count()
                    }
                });
            let object = Object::of(&mut self.text, outcome)
                .field("line", entry.line)
                .optional("grid", rows)
                .optional("fitness", outcome.cost);
            return object
                .optional("conflicts", conflicts)
                .optional("message", why_not)
                .seeded(seeding)
                .end_with(outcome);
        }
        if !entry.style.is_one_line() {
            self.starts_with_grid |= self.text.is_empty();
            self.text.extend((!self.text.is_empty()).then_some(b'\n'));
        }
        if outcome.status != Status::Solved {
            let fitness = outcome
                .cost
                .map(|fitness| format!("this is no solution, with fitness {fitness}"));
            let details: Vec<_> = [
                outcome
                    .status
                    .stop_reason()
                    .map(|reason| print::reason(reason).into()),
                why_not,
                fitness,
            ]
            .into_iter()
            .flatten()
            .collect();
            let end = if outcome.value.is_some() && entry.style.is_one_line() {
                ": "
            } else {
                "\n"
            };
            write!(
                self.text,
                "{}: {}{end}",
                outcome.status.name(),
                details.join("; ")
            )?;
        }
        outcome
            .value
            .iter()
            .try_for_each(|grid| self.text.write_all(entry.style.format(grid).as_bytes()))
    }

    pub(super) fn count(&mut self, entry: &Entry, outcome: &Outcome<Solutions>) -> Result<()> {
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
                print::reason(reason)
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
