//! The observer that keeps the steps of a search.

use reinas_core::{Board, CodeLine, Details, Observer, Outcome, Status, Step, Weights};
use reinas_grid::Puzzle;
use serde_json::{Value, json};

use super::event::Event;
use super::layouts::{Notation, notation_of};
use crate::depict::Setting;

/// The most numbers kept over all states and tables, and again over all details: some 10 MB of text.
const MAX_NUMBERS: usize = 4_000_000;

/// An [`Observer`] that keeps the first steps of a search, and tells what happened in each and why.
///
/// ```
/// use reinas_replay::trace::Trace;
/// use reinas_methods::{Board, Request};
///
/// let board = Board::new(4)?;
/// let request = Request::named("forward-checking")?;
/// let mut trace = Trace::of(&request, &board)?;
/// let outcome = request.solve(&board, &mut trace)?;
/// trace.end(&outcome);
/// assert!(trace.to_html("Four queens").contains("column 2 dies"));
/// # Ok::<(), reinas_methods::Error>(())
/// ```
pub struct Trace {
    pub(super) header: Value,
    setting: Setting,
    pub(super) pseudocode: &'static [CodeLine],
    pub(super) events: Vec<Event>,
    numbers: usize,
    numbers_in_details: usize,
    /// How many of the events have their details.
    pub(super) detailed: usize,
    pub(super) truncated: bool,
    pub(super) outcome: Option<Outcome<()>>,
}

impl Trace {
    /// The most steps kept.
    pub const MAX_STEPS: usize = 20_000;
    /// The largest board that a replay draws.
    pub const MAX_BOARD_SIZE: usize = 64;

    /// For `method`, by its command-line name, on a board and optionally its weights.
    pub fn of_queens(method: &str, board: &Board, weights: Option<&Weights>) -> Self {
        Self::new(method, Setting::of_queens(board, weights))
    }

    /// Says whether the search wants the greatest sum of weights, which turns the order of its open list.
    #[must_use]
    pub fn with_maximize(mut self, maximize: bool) -> Self {
        self.header["maximize"] = maximize.into();
        self
    }

    /// For `method` on a puzzle.
    pub fn of_sudoku(method: &str, puzzle: &Puzzle) -> Self {
        Self::new(method, Setting::of_sudoku(puzzle))
    }

    pub(super) fn new(method: &str, setting: Setting) -> Self {
        Self {
            header: header(method, &setting),
            setting,
            pseudocode: &[],
            events: Vec::new(),
            numbers: 0,
            numbers_in_details: 0,
            detailed: 0,
            truncated: false,
            outcome: None,
        }
    }

    /// Says how the search ended, for the last frame of the replay.
    pub fn end<T>(&mut self, outcome: &Outcome<T>) {
        let ending = Outcome::new(outcome.status, None, outcome.stats, outcome.elapsed);
        self.outcome = Some(ending.with_cost(outcome.cost, outcome.bound));
    }

    /// Whether the search went on past the last step kept.
    pub fn is_truncated(&self) -> bool {
        self.truncated
    }

    /// Whether the search has taken more than so many `steps`.
    pub(super) fn goes_on_after(&self, steps: usize) -> bool {
        self.truncated || steps < self.events.len()
    }

    /// Whether the search would have gone on after the last step kept.
    pub(super) fn is_unfinished(&self) -> bool {
        let is_stopped = |outcome: &Outcome<()>| matches!(outcome.status, Status::Stopped(_));
        self.truncated || self.outcome.as_ref().is_some_and(is_stopped)
    }

    pub(super) fn notation(&self) -> Box<dyn Notation + '_> {
        notation_of(&self.setting)
    }

    /// The weights, if there are any. They put the decimal point into a cost.
    pub(super) fn weights(&self) -> Option<&Weights> {
        self.setting.weights.as_ref()
    }

    pub(crate) fn events(&self) -> &[Event] {
        &self.events
    }

    pub(crate) fn format_cost(&self, cost: i64) -> String {
        self.weights()
            .map_or_else(|| cost.to_string(), |weights| weights.format(cost))
    }

    /// A cost as JSON: the number that it stands for, times ten to the header's `decimals`.
    pub(super) fn scaled_cost(&self, cost: Option<i64>) -> Value {
        let (Some(weights), Some(cost)) = (self.weights(), cost) else {
            return json!(cost);
        };
        let scaled = weights.unpack(cost);
        i64::try_from(scaled).map_or(json!(scaled as f64), Value::from)
    }

    /// A copy of `details` while there is room for it, and empty details from then on.
    fn keep(&mut self, details: &Details) -> Details {
        // A member also has its cost and up to two parents.
        let members = details.population.len() * (self.setting.size() + 3);
        let values: usize = details.domains.iter().map(|domain| 1 + domain.len()).sum();
        let spanned = details
            .branch
            .as_ref()
            .map_or(0, |branch| branch.cells.len());
        self.numbers_in_details += members + values + spanned + 2 * details.tabu.len();
        if self.numbers_in_details > MAX_NUMBERS {
            return Details::default();
        }
        self.detailed += 1;
        details.clone()
    }
}

/// The header of a trace of `method`, as far as the problem decides it.
fn header(method: &str, setting: &Setting) -> Value {
    let mut header = json!({"problem": setting.name, "method": method, "size": setting.size()});
    for (name, value) in &setting.fields {
        header[name] = value.clone();
    }
    notation_of(setting).add_to_header(&mut header);
    header["scene"] = json!(setting.scene);
    header
}

impl Observer for Trace {
    fn wants_steps(&self) -> bool {
        !self.truncated
    }

    fn wants_details(&self) -> bool {
        !self.truncated && self.numbers_in_details <= MAX_NUMBERS
    }

    fn step(&mut self, step: &Step<'_>) {
        self.numbers += step.state.len() + step.table.len();
        self.truncated = self.events.len() == Self::MAX_STEPS || self.numbers > MAX_NUMBERS;
        if self.truncated {
            return;
        }
        let details = self.keep(step.details);
        self.events.push(Event {
            kind: step.kind,
            state: step.state.into(),
            cost: step.cost,
            best: step.best,
            stats: step.stats,
            table: step.table.into(),
            cells: step.cells.into(),
            digits: step.digits.into(),
            details,
        });
    }
}
