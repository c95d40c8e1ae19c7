//! Streaming a file of any length through all threads, with the answers in the order of the puzzles.

use reinas_methods::{Error, Workers};
use reinas_tables::ParseError;

use super::kind::PuzzleKind;
use super::stream::Puzzles;
use super::tasks::Task;
use crate::job::Job;

/// Each thread takes this many quick puzzles at a time, which is enough to keep the vector lanes full.
pub(crate) const SHARE: usize = 1024;
/// More threads than this share the same number of puzzles, so that the memory stays small.
const MOST_SHARES: usize = 8;
/// A puzzle that is solved by itself takes the room of this many in a batch.
const ROOM_OF_A_SLOW_PUZZLE: usize = 32;
/// Fewer quick puzzles than this are not worth another thread.
const SMALLEST_PART: usize = 64;

type Item<K> = Result<K, ParseError>;

/// How the puzzles of a source come in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrival {
    /// They are all there, as in a file.
    AtOnce,
    /// They may come slowly, as from a pipe or a keyboard. None then waits for a full batch.
    Gradually,
}

/// A [`Task`] that is run on the puzzles of a file, a batch at a time.
pub struct Batches<'a, K, T> {
    /// The puzzles that are still to come.
    pub puzzles: Puzzles<'a, K>,
    task: T,
    arrival: Arrival,
    workers: Workers,
    done: u64,
    first: Option<K>,
}

impl<'a, K: PuzzleKind, T: Task<K>> Batches<'a, K, T> {
    /// Starts the threads of `job`.
    pub fn new(
        job: &Job,
        task: T,
        puzzles: Puzzles<'a, K>,
        arrival: Arrival,
    ) -> Result<Self, Error> {
        let workers = Workers::start(&job.limits.engine())?;
        Ok(Self {
            puzzles,
            task,
            arrival,
            workers,
            done: 0,
            first: None,
        })
    }

    /// The number of puzzles that have been answered.
    pub fn done(&self) -> u64 {
        self.done
    }

    /// The puzzle, if just one has been answered.
    pub fn only_puzzle(&self) -> Option<&K> {
        self.first.as_ref().filter(|_| self.done == 1)
    }

    /// Answers the next batch, or returns none at the end. Each thread hands its reports to `present`
    /// with a `Page` of its own, because printing takes as long as solving. The pages come back in order.
    pub fn next<Page: Default + Send>(
        &mut self,
        present: impl for<'e> Fn(&mut Page, Result<T::Report<'e>, &'e ParseError>) + Sync,
    ) -> Option<Vec<Result<Page, Error>>> {
        let items = self.take_items();
        if let (0, Ok(puzzle)) = (self.done, items.first()?) {
            self.first = Some(puzzle.clone());
        }
        self.done += items.len() as u64;
        let part_length = match items.iter().any(|item| self.is_slow(item)) {
            true => 1,
            false => items
                .len()
                .div_ceil(self.workers.threads())
                .max(SMALLEST_PART),
        };
        let task = &self.task;
        let answer_part = |items: &&[Item<K>]| {
            let mut reports = task
                .answer_all(&items.iter().flatten().collect::<Vec<_>>())?
                .into_iter();
            let mut page = Page::default();
            for item in *items {
                present(
                    &mut page,
                    item.as_ref()
                        .map(|_| reports.next().expect("each puzzle has its report")),
                );
            }
            Ok(page)
        };
        Some(
            self.workers
                .map(&items.chunks(part_length).collect::<Vec<_>>(), answer_part),
        )
    }

    fn is_slow(&self, item: &Item<K>) -> bool {
        item.as_ref()
            .is_ok_and(|puzzle| !self.task.is_faster_in_batches() || !puzzle.is_quick())
    }

    fn take_items(&mut self) -> Vec<Item<K>> {
        let mut items = Vec::new();
        let mut room = SHARE * self.workers.threads().min(MOST_SHARES);
        while room > 0
            && let Some(item) = self.puzzles.next()
        {
            room = room.saturating_sub(if self.is_slow(&item) {
                ROOM_OF_A_SLOW_PUZZLE
            } else {
                1
            });
            items.push(item);
            if self.arrival == Arrival::Gradually && self.puzzles.may_wait() {
                break;
            }
        }
        items
    }
}
