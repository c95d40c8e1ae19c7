//! A tree search for queens as a method.

use std::time::Duration;

use reinas_core::{Board, Placement, Search, Stats, StopReason};
use reinas_exact::classical::{Queens, QueensTreeSearch};

use crate::method::Method;
use crate::solutions::Solutions;

pub(super) fn row(search: &'static QueensTreeSearch) -> Method<Board> {
    Method::described_tree_search(&search.description, |board: Board, call| {
        // The open squares take a byte for each column before the search can check its own memory.
        if let Err(reason) = call.budget.start().check_memory(board.size() as u64) {
            return Ok(Solutions::new(StoppedBeforeStart(reason)));
        }
        let queens = Queens::owning(board);
        (search.list)(queens, &call.settings, &call.budget, call.observer)
            .map(Solutions::from_boxed)
    })
}

/// A search that a limit has stopped before its first step.
struct StoppedBeforeStart(StopReason);

impl Iterator for StoppedBeforeStart {
    type Item = Placement;

    fn next(&mut self) -> Option<Placement> {
        None
    }
}

impl Search for StoppedBeforeStart {
    fn stats(&self) -> Stats {
        Stats::default()
    }

    fn stop_reason(&self) -> Option<StopReason> {
        Some(self.0)
    }

    fn elapsed(&self) -> Duration {
        Duration::ZERO
    }
}
