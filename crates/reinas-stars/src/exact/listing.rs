//! A search in progress, with the engine that suits its puzzle.

use std::time::Duration;

use reinas_core::{Budget, Kernel, Meter, Search, Stats, StopReason};
use reinas_regions::{Puzzle, Squares, verified};
use reinas_simd::{Task, Vectors, dispatch};

use super::learning::LearningSearch;
use super::small::{self, SmallSearch};

/// The bitboard search hands a puzzle over to the learning one if it has found no solution in this
/// many nodes. It cannot count regions against lines, so a few boards would take it far longer.
const PATIENCE: u64 = 1000;

#[allow(
    clippy::large_enum_variant,
    reason = "the small searches are too quick to wait for an allocation"
)]
enum Engine {
    Narrow(SmallSearch<u64>),
    Wide(SmallSearch<u128>),
    Learning(Box<LearningSearch>),
}

pub(super) struct Listing {
    puzzle: Puzzle,
    engine: Engine,
    meter: Meter,
    stats: Stats,
    stop_reason: Option<StopReason>,
    /// The number of nodes at which the bitboard search gives up.
    patience: u64,
}

impl Listing {
    pub(super) fn new(puzzle: &Puzzle, budget: &Budget) -> Self {
        let meter = budget.start();
        let engine = match (puzzle.stars_per_unit(), puzzle.size()) {
            (1, ..=8) => Engine::Narrow(SmallSearch::new(puzzle)),
            (1, ..=small::MAX_SIZE) => Engine::Wide(SmallSearch::new(puzzle)),
            _ => Engine::Learning(Box::new(LearningSearch::new(puzzle))),
        };
        Self {
            puzzle: puzzle.clone(),
            engine,
            meter,
            stats: Stats::default(),
            stop_reason: None,
            patience: PATIENCE,
        }
    }

    /// Passes over the next `limit` solutions without looking at them, and returns how many there were.
    pub(super) fn pass(&mut self, limit: u64) -> u64 {
        dispatch(
            Kernel::default(),
            Pass {
                listing: self,
                limit,
            },
        )
    }

    /// Runs to the next solution, and says whether there was one.
    #[inline(always)]
    fn advance(&mut self) -> Result<bool, StopReason> {
        let Self { meter, stats, .. } = self;
        loop {
            let answer = match &mut self.engine {
                Engine::Narrow(search) => search.advance(meter, stats, self.patience)?,
                Engine::Wide(search) => search.advance(meter, stats, self.patience)?,
                Engine::Learning(search) => return search.advance(meter, stats),
            };
            if let Some(is_solved) = answer {
                // Another engine would list the same solutions again.
                self.patience = u64::MAX;
                return Ok(is_solved);
            }
            self.engine = Engine::Learning(Box::new(LearningSearch::new(&self.puzzle)));
        }
    }
}

/// The searches use no vectors. They are a task so that they are compiled with the instructions
/// that count and find bits, where the CPU has them.
struct Pass<'a> {
    listing: &'a mut Listing,
    limit: u64,
}

impl Task for Pass<'_> {
    type Output = u64;

    #[inline(always)]
    fn run<V: Vectors>(self, _: V) -> u64 {
        let Self { listing, limit } = self;
        let mut count = 0;
        while count < limit && listing.stop_reason.is_none() {
            match listing.advance() {
                Ok(true) => count += 1,
                Ok(false) => break,
                Err(reason) => listing.stop_reason = Some(reason),
            }
        }
        count
    }
}

impl Iterator for Listing {
    type Item = Squares;

    fn next(&mut self) -> Option<Squares> {
        (self.pass(1) == 1).then(|| {
            let stars = match &self.engine {
                Engine::Narrow(search) => search.stars(),
                Engine::Wide(search) => search.stars(),
                Engine::Learning(search) => search.stars(),
            };
            verified(&self.puzzle, stars)
        })
    }
}

impl Search for Listing {
    fn stats(&self) -> Stats {
        self.stats
    }

    fn stop_reason(&self) -> Option<StopReason> {
        self.stop_reason
    }

    fn elapsed(&self) -> Duration {
        self.meter.elapsed()
    }
}
