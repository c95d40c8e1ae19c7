//! Streaming a file of any length through all threads, with the answers in input order.

use anyhow::Result;
use reinas_formats::ParseError;
use reinas_formats::sudoku::{Entry, Reader};
use reinas_sudoku::Shape;

use super::answer::Answers;
use crate::context::Context;
use crate::exit::Exit;

/// 9x9 puzzles for each thread at a time: enough to keep the vector lanes full.
const SHARE: usize = 4096;
/// A puzzle that is solved by itself takes the room of this many.
const SLOW: usize = 128;

/// Answers each puzzle of `reader`. `solve` takes a slice of them; `in_lanes` says that it is fastest on many 9x9 at once.
pub(super) fn run<T>(
    context: &mut Context,
    mut reader: Reader<'_>,
    is_stream: bool,
    in_lanes: bool,
    solve: impl Fn(&[&Entry]) -> Result<Vec<T>> + Sync,
    write: impl Fn(&mut Answers, &Entry, T) -> std::io::Result<()> + Sync,
) -> Result<Exit> {
    let threads = context.engine().threads();
    let json = context.json();
    let answer = |items: &&[Result<Entry, ParseError>]| -> Result<Answers> {
        let mut answers = Answers::new(json);
        let mut results = solve(&items.iter().flatten().collect::<Vec<_>>())?.into_iter();
        for item in *items {
            match item {
                Ok(entry) => write(
                    &mut answers,
                    entry,
                    results.next().expect("each puzzle has its result"),
                )?,
                Err(error) => answers.invalid(error)?,
            }
        }
        Ok(answers)
    };
    let mut exit = Exit::Answered;
    let mut done = 0;
    let mut progress = context.progress("puzzles");
    while exit != Exit::Interrupted {
        let mut items = Vec::new();
        let mut load = 0;
        // Someone typing puzzles, or a slow producer, gets each answer without waiting for a full batch.
        while load < SHARE * threads.min(8)
            && (items.is_empty() || !is_stream || !reader.may_wait())
            && let Some(item) = reader.next()
        {
            load += if item
                .as_ref()
                .is_ok_and(|entry| !in_lanes || entry.puzzle.shape() != Shape::CLASSIC)
            {
                SLOW
            } else {
                1
            };
            items.push(item);
        }
        if items.is_empty() {
            break;
        }
        let part = if load > items.len() {
            1
        } else {
            items.len().div_ceil(threads).max(64)
        };
        let parts = context.in_parallel(&items.chunks(part).collect::<Vec<_>>(), answer);
        progress.clear();
        for note in reader.source().take_notes().iter() {
            context.note(note);
        }
        for (index, answers) in parts.into_iter().enumerate() {
            exit = exit.max(answers?.deliver_after(context, done > 0 || index > 0)?);
        }
        done += items.len() as u64;
        std::io::Write::flush(&mut context.out)?;
        progress.show(done, None, "");
        if context.is_interrupted() {
            exit = Exit::Interrupted;
        }
    }
    Ok(exit)
}
