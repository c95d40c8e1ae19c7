//! The list of a request's puzzles: made a share at a time on each thread, and handed out in order.

use std::collections::{HashSet, VecDeque};
use std::hash::{DefaultHasher, Hasher};

use reinas_core::{Error, Meter, Outcome, Stats, Status, StopReason};
use reinas_sudoku::{Puzzle, Shape};
use reinas_threads::Workers;

use super::{FIRST_STREAM_OF_SPARE_GIVENS, MinimalRequest};

/// The puzzles of a [`MinimalRequest`], made on all threads as they are asked for.
///
/// The list ends with one stopped outcome: at a limit, or with [`StopReason::Steps`] when so many
/// puzzles in a row did not fit or were not new that the request is given up.
pub struct MinimalPuzzles {
    request: MinimalRequest,
    workers: Workers,
    tried: u64,
    misses: u64,
    /// The number of puzzles that are still to be made and left out.
    to_skip: u64,
    waiting: VecDeque<Option<Puzzle>>,
    /// Hashes suffice: two that collide only cost a puzzle.
    seen: HashSet<u64>,
    has_ended: bool,
}

impl MinimalPuzzles {
    pub(super) fn start(request: &MinimalRequest) -> Result<Self, Error> {
        // From 9x9 on there are so many puzzles that none is ever drawn twice.
        let keeps_all = request.shape.size() >= Shape::CLASSIC.size() && !request.has_filter();
        let jump = if keeps_all {
            request.skip.min(FIRST_STREAM_OF_SPARE_GIVENS)
        } else {
            0
        };
        Ok(Self {
            to_skip: request.skip - jump,
            workers: Workers::start(&request.engine.checked()?)?,
            request: request.clone(),
            tried: jump,
            misses: 0,
            waiting: VecDeque::new(),
            seen: HashSet::new(),
            has_ended: false,
        })
    }

    /// Does what [`Iterator::next`] does, but first calls `before_waiting`, with the number of puzzles tried so
    /// far, each time that it has to make more.
    #[doc(hidden)]
    pub fn next_with(
        &mut self,
        mut before_waiting: impl FnMut(u64),
    ) -> Option<Result<Outcome<Puzzle>, Error>> {
        if self.has_ended {
            return None;
        }
        let meter = self.request.budget.start();
        let found = self.find(&meter, &mut before_waiting);
        self.has_ended = !matches!(found, Ok(Ok(_)));
        Some(found.map(|found| match found {
            Ok(puzzle) => Outcome::new(
                Status::Solved,
                Some(puzzle),
                Stats::default(),
                meter.elapsed(),
            ),
            Err(reason) => meter.stopped(reason),
        }))
    }

    fn find(
        &mut self,
        meter: &Meter,
        before_waiting: &mut dyn FnMut(u64),
    ) -> Result<Result<Puzzle, StopReason>, Error> {
        let (_, patience) = self.request.pace();
        while self.misses < patience {
            if self.waiting.is_empty() {
                before_waiting(self.tried);
                if let Err(reason) = self.make_more(meter)? {
                    return Ok(Err(reason));
                }
            }
            if let Some(puzzle) = self.waiting.pop_front().flatten()
                && self.seen.insert(hash(&puzzle))
            {
                self.misses = 0;
                match self.to_skip.checked_sub(1) {
                    Some(fewer) => self.to_skip = fewer,
                    None => return Ok(Ok(puzzle)),
                }
                continue;
            }
            self.misses += 1;
        }
        Ok(Err(StopReason::Steps))
    }

    fn make_more(&mut self, meter: &Meter) -> Result<Result<(), StopReason>, Error> {
        let request = &self.request;
        let (share, _) = request.pace();
        let starts: Vec<_> = (0..self.workers.threads() as u64)
            .map(|thread| self.tried + thread * share)
            .collect();
        let budget = meter.remaining(0);
        for made in self.workers.map(&starts, |&start| {
            request.make(start..start + share, &budget)
        }) {
            let made = made?;
            self.tried += made.puzzles.len() as u64;
            self.waiting.extend(made.puzzles);
            match made.stopped {
                // What was made in time is still handed out.
                Some(_) if self.waiting.iter().any(Option::is_some) => break,
                Some(reason) => return Ok(Err(reason)),
                None => {}
            }
        }
        Ok(Ok(()))
    }
}

fn hash(puzzle: &Puzzle) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(puzzle.givens().cells());
    hasher.finish()
}

impl Iterator for MinimalPuzzles {
    type Item = Result<Outcome<Puzzle>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_with(|_| {})
    }
}
