//! Recording a classical method's steps, as JSON lines or as a page that replays them.

use reinas_core::{Board, Observer, Square, Stats, Step, StepKind, Weights};
use reinas_sudoku::Puzzle;
use serde_json::{Map, Value, json};

use crate::escape_markup;

mod log;

pub use log::Log;

/// The most numbers kept, over all states and tables.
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
}

/// An [`Observer`] that keeps the first steps of a search.
pub struct Trace {
    header: Value,
    /// For writing costs with their decimal point.
    weights: Option<Weights>,
    events: Vec<Event>,
    numbers: usize,
    truncated: bool,
}

impl Trace {
    /// The most steps kept.
    pub const MAX_STEPS: usize = 20_000;
    /// The largest board that a replay draws.
    pub const MAX_BOARD_SIZE: usize = 64;

    /// For `method`, by its command-line name, on a board and optionally its weights.
    pub fn of_queens(method: &str, board: &Board, weights: Option<&Weights>) -> Self {
        let pair = |square: Square| [square.row, square.column];
        let table = weights.map(|weights| {
            let row = |row| {
                (0..weights.size())
                    .map(|column| {
                        weights
                            .get(Square::new(row, column))
                            .map(|weight| weights.format(weight))
                    })
                    .collect::<Vec<_>>()
            };
            (0..weights.size()).map(row).collect::<Vec<_>>()
        });
        let (queens, blocked): (Vec<_>, Vec<_>) = (
            board.queens().map(pair).collect(),
            board.blocked().map(pair).collect(),
        );
        let decimals = weights.map_or(0, Weights::decimals);
        Self::new(
            json!({"problem": "queens", "method": method, "size": board.size(), "queens": queens, "blocked": blocked, "weights": table, "decimals": decimals}),
            weights,
        )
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
        Self::new(
            json!({"problem": "sudoku", "method": method, "size": shape.size(), "box": [shape.box_rows(), shape.box_columns()], "givens": puzzle.givens().cells()}),
            None,
        )
    }

    fn new(header: Value, weights: Option<&Weights>) -> Self {
        Self {
            header,
            weights: weights.cloned(),
            events: Vec::new(),
            numbers: 0,
            truncated: false,
        }
    }

    /// Whether the search went on past the last step kept.
    pub fn is_truncated(&self) -> bool {
        self.truncated
    }

    pub(crate) fn events(&self) -> &[Event] {
        &self.events
    }

    pub(crate) fn format_cost(&self, cost: i64) -> String {
        self.weights
            .as_ref()
            .map_or_else(|| cost.to_string(), |weights| weights.format(cost))
    }

    fn lines(&self) -> impl Iterator<Item = String> {
        let mut header = self.header.clone();
        header["kind"] = "header".into();
        header["steps"] = self.events.len().into();
        header["truncated"] = self.truncated.into();
        let line = |event: &Event| {
            let stats: Map<_, _> = event
                .stats
                .named()
                .filter(|&(name, count)| count > 0 && name != "peak_bytes")
                .map(|(name, count)| (name.into(), count.into()))
                .collect();
            let mut line = json!({"kind": event.kind.name(), "state": event.state, "stats": stats});
            let details = [
                ("cost", json!(event.cost)),
                ("best", json!(event.best)),
                ("table", json!(event.table)),
                ("cells", json!(event.cells)),
                ("digits", json!(event.digits)),
            ];
            for (name, value) in details
                .into_iter()
                .filter(|(_, value)| !value.is_null() && *value != json!([]))
            {
                line[name] = value;
            }
            line.to_string()
        };
        [header.to_string()]
            .into_iter()
            .chain(self.events.iter().map(line))
    }

    /// A header line, then a line for each step.
    pub fn to_jsonl(&self) -> String {
        self.lines().map(|line| line + "\n").collect()
    }

    /// A self-contained page that replays the steps.
    pub fn to_html(&self, title: &str) -> String {
        let title = escape_markup(title);
        let style = include_str!("replay.css");
        let script = include_str!("replay.js");
        let data = self
            .lines()
            .collect::<Vec<_>>()
            .join(",\n")
            .replace('<', "\\u003c");
        format!(
            include_str!("replay.html"),
            title = title,
            style = style,
            data = data,
            script = script
        )
    }
}

impl Observer for Trace {
    fn wants_steps(&self) -> bool {
        !self.truncated
    }

    fn step(&mut self, step: &Step<'_>) {
        self.numbers += step.state.len() + step.table.len();
        self.truncated = self.events.len() == Self::MAX_STEPS || self.numbers > MAX_NUMBERS;
        if !self.truncated {
            let Step {
                kind,
                stats,
                cost,
                best,
                ..
            } = *step;
            self.events.push(Event {
                kind,
                stats,
                cost,
                best,
                state: step.state.into(),
                table: step.table.into(),
                cells: step.cells.into(),
                digits: step.digits.into(),
            });
        }
    }
}
