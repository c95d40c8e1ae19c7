//! The exact solver: it finds, lists and counts solutions, and proves that there are no more.
//!
//! It has two engines. Boards of up to 11x11 with one star in each unit go to a depth-first search
//! on bitboards (`small`). All others go to a search that learns from its conflicts (`learning`),
//! whose deductions come from covers with 2x2 blocks (`covers`) and from counting regions against
//! bands of lines (`bands`).

mod activity;
mod analysis;
mod bands;
mod blocks;
mod covers;
mod facts;
mod layout;
mod learning;
mod listing;
mod network;
mod nogoods;
mod rules;
mod small;
mod trail;

use reinas_core::{Budget, Outcome, Search, Status};
use reinas_regions::{Puzzle, Squares};

use listing::Listing;

/// What a count found.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Count {
    /// The number of solutions, up to the limit.
    pub count: u64,
    /// Whether that is all of them. It is false once the limit is reached.
    pub exact: bool,
    /// The first one found, verified.
    pub first: Option<Squares>,
}

/// Finds one solution, or proves that there is none.
pub fn solve(puzzle: &Puzzle, budget: &Budget) -> Outcome<Squares> {
    solutions(puzzle, budget).first_solution()
}

/// Counts the solutions, up to `limit`, which is taken to be at least 1. A limit of 2 tells whether
/// a puzzle has exactly one. A count that the budget stops keeps what it has found.
pub fn count(puzzle: &Puzzle, limit: u64, budget: &Budget) -> Outcome<Count> {
    let limit = limit.max(1);
    let mut listing = Listing::new(puzzle, budget);
    let first = listing.next();
    let count = first.map_or(0, |_| 1 + listing.pass(limit - 1));
    let stop_reason = listing.stop_reason();
    let exact = stop_reason.is_none() && count < limit;
    let status = stop_reason.map_or(Status::Counted, Status::Stopped);
    let found = Count {
        count,
        exact,
        first,
    };
    Outcome::new(status, Some(found), listing.stats(), listing.elapsed())
}

/// Lists the solutions one by one, in an order that is the same on every machine. The memory that
/// it needs does not grow with their number.
pub fn solutions(puzzle: &Puzzle, budget: &Budget) -> impl Search<Item = Squares> + Send + use<> {
    Listing::new(puzzle, budget)
}
