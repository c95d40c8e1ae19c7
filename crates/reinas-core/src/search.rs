//! A search that lists its solutions one by one.

use std::time::Duration;

use crate::outcome::{Outcome, Stats};
use crate::status::{Status, StopReason};

/// A search in progress: an iterator over solutions that also keeps count.
pub trait Search: Iterator {
    /// The counters so far.
    fn stats(&self) -> Stats;

    /// Once the iterator has ended: the limit that ended it, or `None` if it has seen every solution.
    fn stop_reason(&self) -> Option<StopReason>;

    /// The time since it was made.
    fn elapsed(&self) -> Duration;

    /// Runs to the next solution.
    fn first_solution(&mut self) -> Outcome<Self::Item> {
        let solution = self.next();
        let status = if solution.is_some() {
            Status::Solved
        } else {
            self.stop_reason()
                .map_or(Status::Infeasible, Status::Stopped)
        };
        Outcome::new(status, solution, self.stats(), self.elapsed())
    }

    /// Runs to the end and counts the remaining solutions.
    fn count_solutions(&mut self) -> Outcome<u128> {
        let mut count = 0;
        while self.next().is_some() {
            count += 1;
        }
        self.listed(count)
    }

    /// The outcome of a listing that has taken `count` solutions.
    fn listed(&self, count: u128) -> Outcome<u128> {
        Outcome::new(
            self.stop_reason().map_or(Status::Counted, Status::Stopped),
            Some(count),
            self.stats(),
            self.elapsed(),
        )
    }
}
