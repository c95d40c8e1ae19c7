//! Recording a classical method's steps, as JSON lines or as a page that replays them.

mod lines;
mod log;
mod sentences;
pub(crate) mod story;
mod subject;

use reinas_core::{
    Board, CodeLine, Details, Error, Observer, Outcome, Square, Stats, Status, Step, StepKind,
    Weights,
};
use reinas_methods::{Family, Request};
use reinas_sudoku::{Puzzle, Shape};
use serde_json::{Value, json};

use crate::viewer;
pub use log::Log;
pub use subject::Subject;

/// The most numbers kept over all states and tables, and again over all details: some 10 MB of text.
const MAX_NUMBERS: usize = 4_000_000;

pub(crate) struct Event {
    pub(crate) kind: StepKind,
    pub(crate) state: Vec<u32>,
    pub(crate) cost: Option<i64>,
    best: Option<i64>,
    stats: Stats,
    table: Vec<i64>,
    pub(crate) cells: Vec<usize>,
    digits: Vec<u8>,
    pub(crate) details: Details,
}

/// An [`Observer`] that keeps the first steps of a search, and tells what happened in each and why.
///
/// ```
/// use reinas_formats::trace::Trace;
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
    header: Value,
    size: usize,
    /// That of a Sudoku.
    shape: Option<Shape>,
    /// For writing costs with their decimal point.
    weights: Option<Weights>,
    pseudocode: &'static [CodeLine],
    events: Vec<Event>,
    numbers: usize,
    numbers_in_details: usize,
    /// How many of the events have their details.
    detailed: usize,
    truncated: bool,
    outcome: Option<Outcome<()>>,
}

impl Trace {
    /// The most steps kept.
    pub const MAX_STEPS: usize = 20_000;
    /// The largest board that a replay draws.
    pub const MAX_BOARD_SIZE: usize = 64;

    /// For a run of `request` on `problem`, with the method's pseudocode. It is an error if the
    /// method shows no steps, or the board is too large to draw.
    pub fn of<P: Subject>(request: &Request<P>, problem: &P) -> Result<Self, Error> {
        let method = request.method();
        if method.family() == Family::Fast {
            return Err(Error::Invalid(format!(
                "the method `{method}` shows no steps; choose a classical one"
            )));
        }
        Error::check_limit("N for a trace", problem.side(), Self::MAX_BOARD_SIZE)?;
        let mut trace = problem.trace(method.name());
        trace.pseudocode = method.pseudocode();
        trace.header["label"] = request.label().into();
        trace.header["description"] = method.description().into();
        trace.header["source"] = method.source().into();
        trace.header["settings"] = request.settings().into();
        Ok(trace)
    }

    /// For `method`, by its command-line name, on a board and optionally its weights.
    pub fn of_queens(method: &str, board: &Board, weights: Option<&Weights>) -> Self {
        let pair = |square: Square| [square.row, square.column];
        let table = weights.map(|weights| {
            let written = |square| weights.get(square).map(|weight| weights.format(weight));
            let row = |row| -> Vec<_> {
                (0..weights.size())
                    .map(|column| written(Square::new(row, column)))
                    .collect()
            };
            (0..weights.size()).map(row).collect::<Vec<_>>()
        });
        let header = json!({
            "problem": "queens",
            "method": method,
            "size": board.size(),
            "queens": board.queens().map(pair).collect::<Vec<_>>(),
            "blocked": board.blocked().map(pair).collect::<Vec<_>>(),
            "weights": table,
            "decimals": weights.map_or(0, Weights::decimals),
        });
        Self {
            weights: weights.cloned(),
            ..Self::new(header, board.size())
        }
    }

    /// Says whether the search wants the greatest sum of weights, which turns the order of its open list.
    #[must_use]
    pub fn with_maximize(mut self, maximize: bool) -> Self {
        self.header["maximize"] = maximize.into();
        self
    }

    /// For `method` on a puzzle.
    pub fn of_sudoku(method: &str, puzzle: &Puzzle) -> Self {
        let shape = puzzle.shape();
        let header = json!({
            "problem": "sudoku",
            "method": method,
            "size": shape.size(),
            "box": [shape.box_rows(), shape.box_columns()],
            "givens": puzzle.givens().cells(),
        });
        Self {
            shape: Some(shape),
            ..Self::new(header, shape.size())
        }
    }

    fn new(header: Value, size: usize) -> Self {
        Self {
            header,
            size,
            shape: None,
            weights: None,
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

    /// Whether the search would have gone on after the last step kept.
    fn is_unfinished(&self) -> bool {
        let is_stopped = |outcome: &Outcome<()>| matches!(outcome.status, Status::Stopped(_));
        self.truncated || self.outcome.as_ref().is_some_and(is_stopped)
    }

    pub(crate) fn events(&self) -> &[Event] {
        &self.events
    }

    pub(crate) fn format_cost(&self, cost: i64) -> String {
        self.weights
            .as_ref()
            .map_or_else(|| cost.to_string(), |weights| weights.format(cost))
    }

    /// A cost as JSON: the number that it stands for, times ten to the header's `decimals`.
    fn scaled_cost(&self, cost: Option<i64>) -> Value {
        let (Some(weights), Some(cost)) = (&self.weights, cost) else {
            return json!(cost);
        };
        let scaled = weights.unpack(cost);
        i64::try_from(scaled).map_or(json!(scaled as f64), Value::from)
    }

    /// A header line, then a line for each step.
    pub fn to_jsonl(&self) -> String {
        let lines = lines::of(self, self.events.len());
        lines.map(|line| line + "\n").collect()
    }

    /// The same lines as one JSON list, as far as the steps have their details: what a replay shows.
    #[doc(hidden)]
    pub fn to_json(&self) -> String {
        let lines: Vec<_> = lines::of(self, self.detailed).collect();
        format!("[{}]", lines.join(",\n"))
    }

    /// A self-contained page that replays the steps.
    pub fn to_html(&self, title: &str) -> String {
        viewer::replay_page(title, &self.to_json())
    }

    /// `details`, while there is room for them.
    fn keep(&mut self, details: &Details) -> Details {
        // A member also has its cost and up to two parents.
        let members = details.population.len() * (self.size + 3);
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
