//! What `rate` and `explain` say of a whole puzzle.

use std::io::Write;

use reinas_formats::sudoku::Entry;
use reinas_methods::sudoku::{Rated, Refusal, Technique};
use reinas_methods::{Status, StopReason};

use crate::exit::Exit;
use crate::json::Object;
use crate::print;

pub(super) struct Finding {
    pub(super) exit: Exit,
    /// The line for people.
    pub(super) text: String,
    status: &'static str,
    line: usize,
    rated: Option<Rated>,
    stopped: Option<StopReason>,
}

impl Finding {
    pub(super) fn of(entry: &Entry, rated: Result<Rated, Refusal>) -> Self {
        let stopped = match rated {
            Ok(rated) => rated.stopped,
            Err(Refusal::Stopped(reason)) => Some(reason),
            Err(_) => None,
        };
        let (status, text) = match (rated, stopped) {
            (Ok(rated), Some(reason)) => (
                "stopped",
                format!(
                    "stopped: {}; at least {}",
                    print::reason(reason),
                    rated.rating
                ),
            ),
            (Err(_), Some(reason)) => ("stopped", format!("stopped: {}", print::reason(reason))),
            (Ok(rated), None) if rated.is_exact => {
                let technique = rated
                    .technique
                    .map_or("(the grid is full)", Technique::name);
                ("rated", format!("{} {technique}", rated.rating))
            }
            (Ok(rated), None) => (
                "at-least",
                format!("at least {}: beyond our techniques", rated.rating),
            ),
            (Err(Refusal::SeveralSolutions), None) => (
                "ambiguous",
                format!("ambiguous: {}", Refusal::SeveralSolutions),
            ),
            (Err(refusal), None) => (
                "infeasible",
                format!(
                    "infeasible: {}",
                    entry.clash().unwrap_or(refusal.to_string())
                ),
            ),
        };
        let exit = match (rated, stopped) {
            (_, Some(reason)) => Status::Stopped(reason).into(),
            (Ok(_), None) => Exit::Answered,
            (Err(_), None) => Exit::NoSolution,
        };
        Self {
            exit,
            text,
            status,
            line: entry.line,
            rated: rated.ok(),
            stopped,
        }
    }

    pub(super) fn object<'a>(&self, out: &'a mut dyn Write) -> Object<'a> {
        let exact = self.rated.filter(|rated| rated.is_exact);
        let message = self.text.split_once(": ").map(|(_, message)| message);
        Object::new(out, self.status)
            .optional("reason", self.stopped.map(StopReason::name))
            .field("line", self.line)
            .number("rating", self.rated.map(|rated| rated.rating.to_string()))
            .optional(
                "technique",
                exact.and_then(|rated| rated.technique).map(Technique::name),
            )
            .optional("exact", self.rated.map(|rated| rated.is_exact))
            .optional("message", message)
    }
}
