//! A board with a weight on each square.

use std::ops::RangeInclusive;

use reinas_methods::{Error, Outcome, Placement, WeightedBoard, Weights, seeded_rng};
use reinas_queens_files::weights;
use reinas_tables::{Format, ParseError, Source};

use crate::conditions::Conditions;
use crate::description::{Description, Notation, aligned, comma_separated};
use crate::fields::{Fields, Value};
use crate::kind::{Fit, Kind, SMALLEST_TO_TELL, Written};
use crate::read_options::ReadOptions;

/// Numbers of two digits are easy to add up in one's head.
const EXAMPLE_WEIGHTS: RangeInclusive<i64> = 1..=99;

impl Kind for WeightedBoard {
    type Problem = Self;

    const NAMES: &'static [&'static str] = &["weights"];
    const NOUN: &'static str = "a table of weights";
    const COMMAND: &'static str = "optimize";
    const ANSWER_FIELD: &'static str = "rows";

    fn problem(&self) -> &Self {
        self
    }

    fn read(
        source: &mut Source<'_>,
        options: &ReadOptions,
    ) -> Result<Vec<(usize, Self)>, ParseError> {
        let entries = weights::read_all(source, options.decimal)?;
        Ok(entries
            .into_iter()
            .map(|entry| (entry.line, entry.weights.into()))
            .collect())
    }

    fn write(&self) -> Written {
        let mut written = Written::from(weights::to_exact_csv(&self.weights))
            .with_arguments("--format plain --decimal point");
        if self.maximize {
            written = written.with_arguments("--maximize");
        }
        written
    }

    fn description(&self) -> Box<dyn Description> {
        Box::new(self.weights.clone())
    }

    fn example(size: usize, seed: u64) -> Result<Self, Error> {
        Ok(Weights::random(size, EXAMPLE_WEIGHTS, &mut seeded_rng(seed, 0))?.into())
    }

    fn answer_value(answer: &Placement) -> Value<'_> {
        answer.into()
    }

    fn answer_from(&self, rows: Vec<u32>) -> Result<Placement, Error> {
        Ok(rows.into())
    }

    fn add_cost<'a>(&self, outcome: &Outcome<Placement>, fields: Fields<'a>) -> Fields<'a> {
        fields
            .with_some("cost", self.format_cost(outcome).map(Value::Decimal))
            .with_some("bound", self.format_bound(outcome).map(Value::Decimal))
    }

    fn clash(&self) -> Option<String> {
        Kind::clash(&self.board)
    }

    fn with_conditions(self, conditions: &Conditions) -> Result<Self, Error> {
        let board = conditions.to_board(Some(self.weights.size()))?;
        self.with_maximize(conditions.maximize).with_board(board)
    }

    fn fit(&self, _: &[u8]) -> Fit {
        Fit::Usual
    }

    /// A Sudoku or a list of placements with one typo is a table of small numbers too, so it takes
    /// many numbers that neither could hold.
    fn is_plainly_in(mut source: Source<'_>) -> bool {
        let has_large_numbers = |weights: &Weights| {
            let size = weights.size();
            let cells =
                (0..size * size).filter_map(|cell| weights.get((cell / size, cell % size).into()));
            let mut large = cells.filter(|weight| !(-1..=size as i64).contains(weight));
            size >= SMALLEST_TO_TELL && large.nth(size / 2).is_some()
        };
        source
            .reading
            .formats
            .retain(|&format| format != Format::Grid);
        weights::read_all_even_sudoku(&mut source, None).is_ok_and(|entries| {
            entries
                .iter()
                .all(|entry| has_large_numbers(&entry.weights))
        })
    }

    fn blocks(&self) -> usize {
        self.board.blocked().len()
    }

    fn weights(&self) -> Option<&Weights> {
        Some(&self.weights)
    }
}

impl Description for Weights {
    fn summary(&self) -> String {
        format!("a table of {0}x{0} weights", self.size())
    }

    fn add_fields<'a>(&'a self, fields: Fields<'a>) -> Fields<'a> {
        fields
            .with("size", self.size())
            .with("weights", Value::WrittenJson(as_lists(self)))
    }

    fn write(&self, notation: Notation) -> Option<String> {
        let cells = || {
            format!("{self:#}")
                .split_whitespace()
                .map(String::from)
                .collect::<Vec<_>>()
        };
        Some(match notation {
            Notation::Line => as_lists(self) + "\n",
            Notation::Csv => comma_separated(&cells(), self.size()),
            _ => aligned(&cells(), self.size()),
        })
    }

    fn options(&self, _: Notation) -> String {
        "--format plain --decimal point".into()
    }
}

/// The weights as JSON with a list for each row, and `"x"` on a forbidden square.
fn as_lists(weights: &Weights) -> String {
    let rows = weights::to_exact_csv(weights).replace('x', "\"x\"");
    format!("[[{}]]", rows.trim_end().replace('\n', "],["))
}
