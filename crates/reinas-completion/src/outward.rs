//! Listing the solutions of a large open board, outwards from one that is known.
//!
//! From an open board of hundreds of columns, the complete search alone may never reach a solution.
//! So the list starts with `first`, goes on with the solutions that differ from it only in the last
//! 16 free columns, then the last 32, and so on to all. The construction would be a poor `first`: no
//! other solution shares most of its queens.

use std::time::Duration;

use reinas_core::Search;
use reinas_core::{Board, Meter, Observer, Outcome, Placement, Square, Stats, StopReason};
use reinas_threads::Engine;

use crate::search::Completions;

/// So many columns are searched in milliseconds, and mostly hold further solutions.
const FIRST_RELEASED: usize = 16;
/// Roughly what a given queen takes in a board and in the checks on it.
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
    /// The free columns that are not held.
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
    /// `found` is the search for the first solution; if that was stopped, so is the list.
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

    /// Doubles the free columns that are released, and searches them.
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

#[cfg(test)]
mod tests {
    use reinas_core::{Budget, Status, seeded_rng};

    use super::*;

    #[test]
    fn listing_around_a_solution_gives_every_solution_once() {
        let engine = Engine::default();
        let budget = Budget::unlimited();
        for (size, blocks) in [(9, 5), (18, 190), (22, 330), (36, 1030)] {
            let board = Board::random_blocked(size, blocks, &mut seeded_rng(7, 0)).unwrap();
            let mut expected: Vec<_> = Completions::new(&board, &engine, &budget, ())
                .unwrap()
                .collect();
            assert!(expected.len() > 1, "N={size}");
            let first = Some(expected[expected.len() / 2].clone());
            let first = Outcome::new(Status::Solved, first, Stats::default(), Duration::ZERO);
            let mut around = OutwardList::new(first, board, engine, budget.start(), ());
            let mut found: Vec<_> = around.by_ref().collect();
            assert_eq!(around.stop_reason(), None);
            expected.sort();
            found.sort();
            assert_eq!(found, expected);
        }
    }
}
