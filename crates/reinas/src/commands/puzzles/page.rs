//! The printed answers to some puzzles.

use std::io::{Result, Write};

use reinas_jobs::{Conclusion, Report};
use reinas_tables::ParseError;

use crate::context::Context;

/// Answers that are gathered apart from the output, so that threads can write theirs side by side.
#[derive(Default)]
pub(crate) struct Page {
    pub(crate) text: Vec<u8>,
    conclusion: Option<Conclusion>,
    /// The lines for standard error.
    errors: Vec<String>,
    /// Whether the first answer is a grid, which a blank line sets off from an earlier one.
    pub(crate) starts_with_grid: bool,
}

/// How reports are printed.
#[derive(Clone, Copy)]
pub(crate) enum Form {
    Json,
    Text,
}

impl Form {
    pub(crate) fn of(context: &Context) -> Self {
        if context.json() {
            Self::Json
        } else {
            Self::Text
        }
    }
}

impl Page {
    /// Adds `report` as JSON, or else by `as_text`.
    pub(crate) fn add<R: Report>(
        &mut self,
        form: Form,
        report: &R,
        as_text: impl FnOnce(&mut Self, &R) -> Result<()>,
    ) {
        self.conclusion = self.conclusion.max(Some(report.conclusion()));
        let written = match form {
            Form::Json => report.fields().write_line(&mut self.text),
            Form::Text => as_text(self, report),
        };
        written.expect("a vector takes any write");
    }

    /// Adds a line in the place of a puzzle that could not be read.
    pub(crate) fn add_invalid(&mut self, form: Form, error: &ParseError) {
        self.errors.push(error.to_string());
        self.add(form, error, |page, error| {
            writeln!(page.text, "invalid: {error}")
        });
    }

    pub(crate) fn print(self, context: &mut Context) -> Result<Conclusion> {
        context.out.write_all(&self.text)?;
        for error in self.errors {
            let _ = writeln!(std::io::stderr(), "error: {error}");
        }
        Ok(self.conclusion.unwrap_or(Conclusion::Answered))
    }
}
