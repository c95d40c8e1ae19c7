//! The exact solver: it finds, lists and counts solutions, and proves that there are no more.

use std::time::Duration;

use reinas_core::{Budget, Meter, Outcome, Search, Stats, Status, StopReason};
use reinas_regions::{Puzzle, Squares, Unit, verified};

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

/// Counts the solutions, up to `limit`. A limit of 2 tells whether a puzzle has exactly one.
pub fn count(puzzle: &Puzzle, limit: u64, budget: &Budget) -> Outcome<Count> {
    let mut search = solutions(puzzle, budget);
    let mut found = Count::default();
    while found.count < limit {
        let Some(stars) = search.next() else {
            found.exact = search.stop_reason().is_none();
            break;
        };
        found.count += 1;
        found.first.get_or_insert(stars);
    }
    let status = search
        .stop_reason()
        .map_or(Status::Counted, Status::Stopped);
    Outcome::new(status, Some(found), search.stats(), search.elapsed())
}

/// Lists the solutions one by one, in an order that is the same on every machine.
pub fn solutions(puzzle: &Puzzle, budget: &Budget) -> impl Search<Item = Squares> + Send + use<> {
    let open = Squares::board(puzzle.size()) - puzzle.holes() - *puzzle.crossed();
    let mut stack = vec![(Squares::EMPTY, open)];
    for given in puzzle.given().iter() {
        let star = Squares::from(given);
        stack.retain(|(_, open)| open.contains(given));
        for (stars, open) in &mut stack {
            *stars |= star;
            *open -= star.with_neighbours(puzzle.size());
        }
    }
    let units = Unit::all(puzzle.size()).map(|unit| puzzle.squares_of(unit));
    Listing {
        puzzle: puzzle.clone(),
        units: units.collect(),
        stack,
        meter: budget.start(),
        stats: Stats::default(),
        stop_reason: None,
    }
}

/// A depth-first search over pairs of the stars placed and the squares still open.
struct Listing {
    puzzle: Puzzle,
    units: Vec<Squares>,
    stack: Vec<(Squares, Squares)>,
    meter: Meter,
    stats: Stats,
    stop_reason: Option<StopReason>,
}

impl Iterator for Listing {
    type Item = Squares;

    fn next(&mut self) -> Option<Squares> {
        let wanted = self.puzzle.stars_per_unit();
        'nodes: while let Some((stars, mut open)) = self.stack.pop() {
            if let Err(reason) = self.meter.tick(self.stats.expanded, 5000) {
                self.stop_reason = Some(reason);
                self.stack.clear();
                break;
            }
            self.stats.expanded += 1;
            for &unit in &self.units {
                if (unit & stars).len() == wanted {
                    open -= unit;
                }
            }
            let mut tightest = (usize::MAX, Squares::EMPTY);
            for &unit in &self.units {
                let (placed, room) = ((unit & stars).len(), (unit & open).len());
                if placed > wanted || placed + room < wanted {
                    continue 'nodes;
                }
                if room > 0 && placed + room < tightest.0 {
                    tightest = (placed + room, unit & open);
                }
            }
            let Some(star) = tightest.1.iter().next().map(Squares::from) else {
                return Some(verified(&self.puzzle, stars));
            };
            self.stack.push((stars, open - star));
            self.stack.push((
                stars | star,
                open - star.with_neighbours(self.puzzle.size()),
            ));
        }
        None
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
