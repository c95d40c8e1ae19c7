//! `sudoku solve --all` and `--limit`.

use std::io::Write;

use anyhow::Result;
use reinas_formats::sudoku::Entry;
use reinas_methods::sudoku::Puzzle;
use reinas_methods::{Request, Search, Status};

use super::PuzzleFile;
use super::answer::Answers;
use crate::context::Context;
use crate::exit::Exit;
use crate::json::Object;
use crate::print;

pub(super) fn run(
    context: &mut Context,
    file: &PuzzleFile,
    request: &Request<Puzzle>,
    limit: u64,
) -> Result<Exit> {
    let mut reader = file.open(context)?;
    let mut exit = Exit::Answered;
    while exit != Exit::Interrupted
        && let Some(entry) = reader.next()
    {
        exit = exit.max(match entry {
            Ok(entry) => list(context, &entry, request, limit)?,
            Err(error) => Answers::deliver_invalid(context, &error)?,
        });
        context.out.flush()?;
    }
    context.say_how_read(reader.source());
    Ok(exit)
}

/// Prints each solution as it comes, then the totals.
fn list(
    context: &mut Context,
    entry: &Entry,
    request: &Request<Puzzle>,
    limit: u64,
) -> Result<Exit> {
    let mut solutions = request.solutions(&entry.puzzle, ())?;
    let mut count = 0;
    while count < limit
        && let Some(grid) = solutions.next()
    {
        if context.json() {
            Object::new(&mut context.out, "solved")
                .field("line", entry.line)
                .field("grid", grid.rows().collect::<Vec<_>>())
                .end()?;
        } else {
            let gap = if entry.style.is_one_line() { "" } else { "\n" };
            write!(context.out, "{}{gap}", entry.style.format(&grid))?;
        }
        count += 1;
    }

    let outcome = solutions.listed(count.into());
    let is_exact = outcome.status.stop_reason().is_none() && count < limit;
    if context.json() {
        Object::of(&mut context.out, &outcome)
            .field("line", entry.line)
            .field("count", count)
            .field("exact", is_exact)
            .optional("message", entry.clash())
            .end_with(&outcome)?;
    } else {
        let start = if is_exact { "" } else { "at least " };
        let total = format!("{start}{}", print::plural(count, "solution"));
        print::ending(context, &outcome, [total].into_iter().chain(entry.clash()))?;
    }
    let has_none = is_exact && count == 0;
    Ok(if has_none {
        Status::Infeasible
    } else {
        outcome.status
    }
    .into())
}
