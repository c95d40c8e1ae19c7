//! Watching a search: its steps and its progress.

use crate::details::Details;
use crate::outcome::Stats;

/// Watches a search. Pass `()` to watch nothing, at no cost.
pub trait Observer: Send {
    /// Whether to call [`step`](Self::step). A solver asks before it builds one.
    fn wants_steps(&self) -> bool {
        false
    }

    /// Whether steps should hold their `table`, which may take longer to fill than the step itself.
    fn wants_tables(&self) -> bool {
        true
    }

    /// Whether steps should hold their `details`, which take longer still.
    fn wants_details(&self) -> bool {
        false
    }

    /// Receives one step of a classical method.
    fn step(&mut self, _step: &Step<'_>) {}

    /// Hears how far a long search has come.
    fn progress(&mut self, _progress: &Progress) {}
}

impl Observer for () {}

/// An observer that may be absent.
impl<O: Observer> Observer for Option<O> {
    fn wants_steps(&self) -> bool {
        self.as_ref().is_some_and(O::wants_steps)
    }

    fn wants_tables(&self) -> bool {
        self.as_ref().is_some_and(O::wants_tables)
    }

    fn wants_details(&self) -> bool {
        self.as_ref().is_some_and(O::wants_details)
    }

    fn step(&mut self, step: &Step<'_>) {
        if let Some(observer) = self {
            observer.step(step);
        }
    }

    fn progress(&mut self, progress: &Progress) {
        if let Some(observer) = self {
            observer.progress(progress);
        }
    }
}

/// Two observers at once. Each gets steps for as long as it wants them.
impl<A: Observer, B: Observer> Observer for (A, B) {
    fn wants_steps(&self) -> bool {
        self.0.wants_steps() || self.1.wants_steps()
    }

    fn wants_tables(&self) -> bool {
        let first = self.0.wants_steps() && self.0.wants_tables();
        let second = self.1.wants_steps() && self.1.wants_tables();
        first || second
    }

    fn wants_details(&self) -> bool {
        self.0.wants_details() || self.1.wants_details()
    }

    fn step(&mut self, step: &Step<'_>) {
        if self.0.wants_steps() {
            self.0.step(step);
        }
        if self.1.wants_steps() {
            self.1.step(step);
        }
    }

    fn progress(&mut self, progress: &Progress) {
        self.0.progress(progress);
        self.1.progress(progress);
    }
}

impl<O: Observer + ?Sized> Observer for &mut O {
    fn wants_details(&self) -> bool {
        (**self).wants_details()
    }
    fn wants_steps(&self) -> bool {
        (**self).wants_steps()
    }

    fn wants_tables(&self) -> bool {
        (**self).wants_tables()
    }

    fn step(&mut self, step: &Step<'_>) {
        (**self).step(step);
    }

    fn progress(&mut self, progress: &Progress) {
        (**self).progress(progress);
    }
}

impl Observer for Box<dyn Observer + '_> {
    fn wants_details(&self) -> bool {
        (**self).wants_details()
    }
    fn wants_steps(&self) -> bool {
        (**self).wants_steps()
    }

    fn wants_tables(&self) -> bool {
        (**self).wants_tables()
    }

    fn step(&mut self, step: &Step<'_>) {
        (**self).step(step);
    }

    fn progress(&mut self, progress: &Progress) {
        (**self).progress(progress);
    }
}

/// What happened in a [`Step`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum StepKind {
    /// A state was taken off the open list, or entered.
    Expand,
    /// A child was put on the open list.
    Generate,
    /// A child was dropped by a bound or an emptied domain.
    Prune,
    /// A complete state was reached.
    Solution,
    /// A local search began, or began again.
    Start,
    /// A local search moved.
    Move,
    /// A local search made a random move to shake itself loose.
    Kick,
}

impl StepKind {
    /// The lower-case name used in traces.
    pub fn name(self) -> &'static str {
        match self {
            Self::Expand => "expand",
            Self::Generate => "generate",
            Self::Prune => "prune",
            Self::Solution => "solution",
            Self::Start => "start",
            Self::Move => "move",
            Self::Kick => "kick",
        }
    }
}

/// One step of a search, borrowed from the solver.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Step<'a> {
    /// What happened.
    pub kind: StepKind,
    /// The rows of the columns filled so far, or a Sudoku's cells row by row.
    pub state: &'a [u32],
    /// The counters so far.
    pub stats: Stats,
    /// The state's bound or cost.
    pub cost: Option<i64>,
    /// The best cost so far.
    pub best: Option<i64>,
    /// The costs that drive the method, row by row: the cost matrix, or a block's table of `cells` by `digits`.
    pub table: &'a [i64],
    /// The Sudoku cells that the step worked on. For a search that takes a board's columns in any
    /// order, the column of each row in `state`.
    pub cells: &'a [usize],
    /// The digits that those cells share out.
    pub digits: &'a [u8],
    /// Why the step was taken.
    pub details: &'a Details,
}

impl<'a> Step<'a> {
    /// Makes a step with no costs.
    pub fn new(kind: StepKind, state: &'a [u32], stats: Stats) -> Self {
        Self {
            kind,
            state,
            stats,
            cost: None,
            best: None,
            table: &[],
            cells: &[],
            digits: &[],
            details: Details::NONE,
        }
    }

    /// Sets the details.
    #[must_use]
    pub fn with_details(self, details: &'a Details) -> Self {
        Self { details, ..self }
    }

    /// Sets the state's cost and the best so far.
    #[must_use]
    pub fn with_cost(self, cost: Option<i64>, best: Option<i64>) -> Self {
        Self { cost, best, ..self }
    }

    /// Sets the table and, for a Sudoku, its headings.
    #[must_use]
    pub fn with_table(self, table: &'a [i64], cells: &'a [usize], digits: &'a [u8]) -> Self {
        Self {
            table,
            cells,
            digits,
            ..self
        }
    }
}

/// How far a search has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The states, steps or jobs done.
    pub done: u64,
    /// How many there are in all, where that is known.
    pub total: Option<u64>,
    /// The best cost so far.
    pub best: Option<i64>,
    /// A cost that no solution beats.
    pub bound: Option<i64>,
}

impl Progress {
    /// Reports that `done` of `total` are done.
    pub fn new(done: u64, total: Option<u64>) -> Self {
        Self {
            done,
            total,
            best: None,
            bound: None,
        }
    }

    /// Sets the best cost and the bound.
    #[must_use]
    pub fn with_cost(self, best: Option<i64>, bound: Option<i64>) -> Self {
        Self {
            best,
            bound,
            ..self
        }
    }
}
