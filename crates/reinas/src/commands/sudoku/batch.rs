//! Streaming a file of any length through all threads, with the answers in input order.

use std::io::Write;

use anyhow::Result;
use reinas_formats::ParseError;
use reinas_formats::sudoku::Entry;
use reinas_methods::sudoku::{Puzzle, Shape};
use reinas_methods::{Error, Workers};

use super::PuzzleFile;
use super::answer::Answers;
use super::entries::Entries;
use crate::context::Context;
use crate::exit::Exit;

/// 9x9 puzzles for each thread at a time: enough to keep the vector lanes full.
const SHARE: usize = 1024;
/// More threads than this share the same number of puzzles, so that memory stays small.
const MOST_SHARES: usize = 8;
/// A puzzle that is solved by itself takes the room of this many.
const SLOW: usize = 32;
/// Fewer 9x9 puzzles are not worth another thread.
const SMALLEST_PART: usize = 64;

type Item = Result<Entry, ParseError>;

pub(super) struct Batch {
    reader: Entries,
    is_stream: bool,
    /// Whether the solver is fastest on many 9x9 puzzles at once.
    in_lanes: bool,
    done: u64,
    first: Option<Puzzle>,
}

impl Batch {
    pub(super) fn open(context: &Context, file: &PuzzleFile, in_lanes: bool) -> Result<Self> {
        Ok(Self {
            reader: file.open(context)?,
            is_stream: file.is_stream(),
            in_lanes,
            done: 0,
            first: None,
        })
    }

    /// The puzzle, if the file has turned out to hold just one.
    pub(super) fn only_puzzle(&self) -> Option<&Puzzle> {
        self.first.as_ref().filter(|_| self.done == 1)
    }

    /// Answers each puzzle: `solve` takes a slice of them, and `write` one with its result.
    pub(super) fn answer<T>(
        &mut self,
        context: &mut Context,
        solve: impl Fn(&[&Puzzle]) -> Result<Vec<T>, Error> + Sync,
        write: impl Fn(&mut Answers, &Entry, T) -> std::io::Result<()> + Sync,
    ) -> Result<Exit> {
        let json = context.json();
        let answer_part = |items: &&[Item]| -> Result<Answers> {
            let puzzles: Vec<_> = items.iter().flatten().map(|entry| &entry.puzzle).collect();
            let mut results = solve(&puzzles)?.into_iter();
            let mut answers = Answers::new(json);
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

        let workers = Workers::start(&context.engine())?;
        let mut exit = Exit::Answered;
        let mut progress = context.progress("puzzles");
        while exit != Exit::Interrupted {
            let items = self.next_items(workers.threads());
            if items.is_empty() {
                break;
            }
            let mut part_length = items.len().div_ceil(workers.threads()).max(SMALLEST_PART);
            if items.iter().any(|item| self.is_slow(item)) {
                part_length = 1;
            }
            let parts = workers.map(&items.chunks(part_length).collect::<Vec<_>>(), answer_part);
            progress.clear();
            for (index, answers) in parts.into_iter().enumerate() {
                exit = exit.max(answers?.deliver_after(context, self.done > 0 || index > 0)?);
            }
            if let (0, Ok(entry)) = (self.done, &items[0]) {
                self.first = Some(entry.puzzle.clone());
            }
            self.done += items.len() as u64;
            context.out.flush()?;
            progress.show(self.done, None, "");
            if context.is_interrupted() {
                exit = Exit::Interrupted;
            }
        }
        progress.clear();
        context.say_how_read(self.reader.source());
        Ok(exit)
    }

    fn is_slow(&self, item: &Item) -> bool {
        item.as_ref()
            .is_ok_and(|entry| !self.in_lanes || entry.puzzle.shape() != Shape::CLASSIC)
    }

    fn next_items(&mut self, threads: usize) -> Vec<Item> {
        let mut items = Vec::new();
        let mut load = 0;
        while load < SHARE * threads.min(MOST_SHARES)
            && let Some(item) = self.reader.next()
        {
            load += if self.is_slow(&item) { SLOW } else { 1 };
            items.push(item);
            // Someone typing puzzles, or a slow producer, gets each answer without waiting for a full batch.
            if self.is_stream && self.reader.may_wait() {
                break;
            }
        }
        items
    }
}
