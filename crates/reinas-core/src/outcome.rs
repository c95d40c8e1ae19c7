//! What a solver returns: its answer, how it ended, and its counters.

use std::time::Duration;

use crate::error::Error;
use crate::status::Status;

/// The counters of a search. A method leaves those that it has no use for at 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(default)
)]
#[non_exhaustive]
pub struct Stats {
    /// The number of states taken off the open list or entered.
    pub expanded: u64,
    /// The number of children made.
    pub generated: u64,
    /// The number of children dropped by a bound or an emptied domain.
    pub pruned: u64,
    /// The open list's largest length before a removal.
    pub max_open: u64,
    /// The open list's peak memory.
    pub peak_bytes: u64,
    /// The number of steps of a local search.
    pub steps: u64,
    /// The number of fresh starts after the first.
    pub restarts: u64,
    /// The number of random moves made to shake a search loose.
    pub kicks: u64,
    /// The number of states or moves whose cost was computed.
    pub evaluations: u64,
}

impl Stats {
    /// Every counter with its name in JSON and CSV.
    pub fn named(&self) -> impl Iterator<Item = (&'static str, u64)> + use<> {
        [
            ("expanded", self.expanded),
            ("generated", self.generated),
            ("pruned", self.pruned),
            ("max_open", self.max_open),
            ("peak_bytes", self.peak_bytes),
            ("steps", self.steps),
            ("restarts", self.restarts),
            ("kicks", self.kicks),
            ("evaluations", self.evaluations),
        ]
        .into_iter()
    }

    /// Records the open list's present length and memory.
    #[inline]
    pub fn note_open(&mut self, length: usize, bytes: usize) {
        self.max_open = self.max_open.max(length as u64);
        self.peak_bytes = self.peak_bytes.max(bytes as u64);
    }

    /// Adds another search's counters; peaks take the larger.
    pub fn absorb(&mut self, other: &Self) {
        self.expanded += other.expanded;
        self.generated += other.generated;
        self.pruned += other.pruned;
        self.max_open = self.max_open.max(other.max_open);
        self.peak_bytes = self.peak_bytes.max(other.peak_bytes);
        self.steps += other.steps;
        self.restarts += other.restarts;
        self.kicks += other.kicks;
        self.evaluations += other.evaluations;
    }
}

/// What a solver returns.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Outcome<T> {
    /// Why the search ended. Read this before trusting `value`.
    pub status: Status,
    /// The answer. A search that was stopped leaves its best so far here, and one that is stuck its last state.
    pub value: Option<T>,
    /// The cost of `value`: its weight, or a local search's conflicts.
    pub cost: Option<i64>,
    /// For an optimiser, a cost that no solution beats.
    pub bound: Option<i64>,
    /// The counters of the search.
    pub stats: Stats,
    /// The wall-clock time.
    pub elapsed: Duration,
}

impl<T> Outcome<T> {
    /// An outcome with no cost and no bound.
    pub fn new(status: Status, value: Option<T>, stats: Stats, elapsed: Duration) -> Self {
        Self {
            status,
            value,
            cost: None,
            bound: None,
            stats,
            elapsed,
        }
    }

    /// Sets the value.
    #[must_use]
    pub fn with_value(mut self, value: T) -> Self {
        self.value = Some(value);
        self
    }

    /// Sets the cost and the bound.
    #[must_use]
    pub fn with_cost(self, cost: Option<i64>, bound: Option<i64>) -> Self {
        Self {
            cost,
            bound,
            ..self
        }
    }

    /// The value, only where the search answered: solved, optimal or counted.
    pub fn answer(&self) -> Option<&T> {
        self.value.as_ref().filter(|_| self.status.is_answer())
    }

    /// The [`answer`](Self::answer), or an error that says how the search ended instead.
    pub fn into_answer(self) -> Result<T, Error> {
        match self.value {
            Some(value) if self.status.is_answer() => Ok(value),
            _ => Err(Error::NoAnswer(self.status)),
        }
    }

    /// Changes the value, and keeps the rest of the outcome.
    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Outcome<U> {
        let Self {
            status,
            value,
            cost,
            bound,
            stats,
            elapsed,
        } = self;
        Outcome {
            status,
            value: value.map(change),
            cost,
            bound,
            stats,
            elapsed,
        }
    }
}
