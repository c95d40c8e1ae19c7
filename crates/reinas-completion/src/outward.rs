//! Listing the solutions of a large open board, outwards from one that is known.
//!
//! From an open board of hundreds of columns, the complete search alone may never reach a solution.
//! So the list starts with `first`, goes on with the solutions that differ from it only in the last
//! 16 free columns, then the last 32, and so on to all. The construction would be a poor `first`: no
//! other solution shares most of its queens.

use std::time::Duration;

use reinas_core::{Board, Meter, Observer, Outcome, Placement, Search, Square, Stats, StopReason};
use reinas_threads::Engine;

use crate::search::Completions;

/// The first round releases this many columns. They are searched in milliseconds, and usually hold
/// further solutions.
const FIRST_RELEASED: usize = 16;
/// Roughly the memory that a given queen takes in a board and in the checks on it.
const BYTES_PER_GIVEN_QUEEN: u64 = 400;
/// Giving this many queens takes under a millisecond.
const QUEENS_BETWEEN_CHECKS: usize = 1 << 12;

/// The solutions of a large open board, those nearest to a known one first.
pub struct OutwardList<O> {
    board: Board,
    first: Placement,
    engine: Engine,
    meter: Meter,
    stage: Stage<O>,
    /// The present round holds the queens of `first` in this many columns from the left.
    held: usize,
    /// The round before held this many, and has listed every solution that agrees with them.
    held_before: usize,
    /// How many columns without a given queen are no longer held.
    released: usize,
    /// The counters of the rounds that are over.
    stats: Stats,
}

enum Stage<O> {
    /// `first` has not been handed out.
    Fresh(O),
    BetweenRounds(O),
    InRound(Box<Completions<Board, O>>),
    Ended(Option<StopReason>),
}

impl<O: Observer> OutwardList<O> {
    /// Starts the list with the solution in `found`, the outcome of a search for one solution of
    /// `board`. If that search found none, the list is empty and stops for the same reason.
    pub fn new(
        found: Outcome<Placement>,
        board: Board,
        engine: Engine,
        meter: Meter,
        observer: O,
    ) -> Self {
        let (stage, stats) = match found.value {
            Some(_) => (Stage::Fresh(observer), Stats::default()),
            None => (Stage::Ended(found.status.stop_reason()), found.stats),
        };
        Self {
            held: board.size(),
            held_before: board.size(),
            released: 0,
            first: found.value.unwrap_or_default(),
            board,
            engine,
            meter,
            stage,
            stats,
        }
    }

    /// Doubles the number of released columns, and starts a search of them.
    fn next_round(&mut self, observer: O) -> Stage<O> {
        if self.held == 0 {
            return Stage::Ended(None);
        }
        let more = self.released.max(FIRST_RELEASED);
        let is_free = |&column: &usize| {
            !self
                .board
                .has_queen(Square::new(self.first.rows()[column] as usize, column))
        };
        self.held_before = self.held;
        self.held = (0..self.held)
            .rev()
            .filter(is_free)
            .nth(more - 1)
            .unwrap_or(0);
        self.released += more;
        match self.narrowed_board() {
            Ok(board) => {
                let budget = self.meter.remaining(self.stats.expanded);
                let round = Completions::new(board, &self.engine, &budget, observer);
                Stage::InRound(Box::new(round.expect("the engine has been checked")))
            }
            Err(reason) => Stage::Ended(Some(reason)),
        }
    }

    /// The board with the held queens of `first` added as given queens.
    fn narrowed_board(&self) -> Result<Board, StopReason> {
        self.meter
            .check_memory(BYTES_PER_GIVEN_QUEEN * self.board.size() as u64)?;
        let mut board = self.board.clone();
        for queen in self.first.squares().take(self.held) {
            if queen.column.is_multiple_of(QUEENS_BETWEEN_CHECKS) {
                self.meter.check(0)?;
            }
            board
                .add_queen(queen)
                .expect("a solution's queens are on its board");
        }
        Ok(board)
    }

    /// Whether no earlier round has listed `solution`.
    fn is_new(&self, solution: &Placement) -> bool {
        let newly_released = self.held..self.held_before;
        solution.rows()[newly_released.clone()] != self.first.rows()[newly_released]
    }
}

impl<O: Observer> Iterator for OutwardList<O> {
    type Item = Placement;

    fn next(&mut self) -> Option<Placement> {
        loop {
            self.stage = match std::mem::replace(&mut self.stage, Stage::Ended(None)) {
                Stage::Fresh(observer) => {
                    self.stage = Stage::BetweenRounds(observer);
                    return Some(self.first.clone());
                }
                Stage::BetweenRounds(observer) => self.next_round(observer),
                Stage::InRound(mut round) => {
                    if let Some(solution) = round.find(|solution| self.is_new(solution)) {
                        self.stage = Stage::InRound(round);
                        return Some(solution);
                    }
                    self.stats.absorb(&round.stats());
                    match round.stop_reason() {
                        Some(reason) => Stage::Ended(Some(reason)),
                        None => Stage::BetweenRounds(round.into_observer()),
                    }
                }
                ended @ Stage::Ended(_) => {
                    self.stage = ended;
                    return None;
                }
            };
        }
    }
}

impl<O: Observer> Search for OutwardList<O> {
    fn stats(&self) -> Stats {
        let mut stats = self.stats;
        if let Stage::InRound(round) = &self.stage {
            stats.absorb(&round.stats());
        }
        stats
    }

    fn stop_reason(&self) -> Option<StopReason> {
        if let Stage::Ended(reason) = self.stage {
            reason
        } else {
            None
        }
    }

    fn elapsed(&self) -> Duration {
        self.meter.elapsed()
    }
}
