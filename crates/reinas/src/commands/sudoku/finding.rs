//! What `rate` and `explain` print of a whole puzzle.

use std::io::Write;

use reinas_methods::sudoku::{Finding, Technique};
use reinas_methods::{Status, StopReason};

use crate::exit::Exit;
use crate::json::Object;

pub(super) fn exit(finding: &Finding) -> Exit {
    match (finding.stopped, finding.rated) {
        (Some(reason), _) => Status::Stopped(reason).into(),
        (None, Some(_)) => Exit::Answered,
        (None, None) => Exit::NoSolution,
    }
}

/// For the puzzle that starts on `line`.
pub(super) fn object<'a>(finding: &Finding, line: usize, out: &'a mut dyn Write) -> Object<'a> {
    Object::new(out, finding.status)
        .optional("reason", finding.stopped.map(StopReason::name))
        .field("line", line)
        .number(
            "rating",
            finding.rated.map(|rated| rated.rating.to_string()),
        )
        .optional("technique", finding.technique.map(Technique::name))
        .optional("exact", finding.rated.map(|rated| rated.is_exact))
        .optional("message", finding.message.as_ref())
}
