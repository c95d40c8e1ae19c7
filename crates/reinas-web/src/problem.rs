//! From what the visitor has clicked or pasted to a typed problem.

use reinas_formats::Source;
use reinas_formats::sudoku::{Entry, Options, Reader, Style};
use reinas_formats::weights;
use reinas_methods::sudoku::{MinimalRequest, Rating};
use reinas_methods::{Board, Error, WeightedBoard, Weights, seeded_rng};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::Result;

/// The most that a count takes.
const LARGEST_BOARD: usize = 32;
/// Two digits are easy to add up in one's head.
const EXAMPLE_WEIGHTS: std::ops::RangeInclusive<i64> = 1..=99;

/// Past singles, so that hints and searches have something to show, and short of long chains.
const EXAMPLE_RATINGS: std::ops::RangeInclusive<Rating> =
    Rating::from_tenths(26)..=Rating::from_tenths(44);

#[derive(Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Kind {
    #[default]
    Queens,
    Weights,
    Sudoku,
}

/// A problem as the page states it. An empty string means that nothing was chosen.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(crate) struct Stated {
    kind: Kind,
    size: usize,
    queens: Vec<(usize, usize)>,
    blocked: Vec<(usize, usize)>,
    text: String,
    format: String,
    decimal: String,
    #[serde(rename = "box")]
    shape: String,
    /// Which of the text's problems is meant, from 0.
    index: usize,
    maximize: bool,
}

pub(crate) enum Problem {
    Queens(Board),
    Weights(WeightedBoard),
    Sudoku(Entry),
}

/// A problem, and what there is to say of its text.
pub(crate) struct Read {
    pub(crate) problem: Problem,
    /// The number of problems in the text.
    pub(crate) count: usize,
    pub(crate) notes: Vec<String>,
}

impl Stated {
    pub(crate) fn read(&self) -> Result<Read> {
        match self.kind {
            Kind::Queens => self.read_board(),
            Kind::Weights => self.read_weights(),
            Kind::Sudoku => self.read_puzzle(),
        }
    }

    fn read_board(&self) -> Result<Read> {
        Error::check_limit("N in the playground", self.size, LARGEST_BOARD)?;
        let mut board = Board::new(self.size)?;
        for &queen in &self.queens {
            board.add_queen(queen.into())?;
        }
        for &square in &self.blocked {
            board.block(square.into())?;
        }
        Ok(Read {
            problem: Problem::Queens(board),
            count: 1,
            notes: Vec::new(),
        })
    }

    fn read_weights(&self) -> Result<Read> {
        let mark = match self.decimal.as_str() {
            "" => None,
            name => Some(name.parse()?),
        };
        let mut source = self.source()?;
        let entries = weights::read_all(&mut source, mark)?;
        let count = entries.len();
        let weights = self.pick(entries)?.weights;
        Ok(Read {
            problem: Problem::Weights(WeightedBoard::from(weights).with_maximize(self.maximize)),
            count,
            notes: source.take_notes(),
        })
    }

    fn read_puzzle(&self) -> Result<Read> {
        let mut options = Options::default();
        if !self.shape.is_empty() {
            options.shape = Some(self.shape.parse()?);
        }
        let mut reader = Reader::new(self.source()?, options);
        let entries: Vec<_> = reader.by_ref().collect::<std::result::Result<_, _>>()?;
        Ok(Read {
            count: entries.len(),
            problem: Problem::Sudoku(self.pick(entries)?),
            notes: reader.source().take_notes(),
        })
    }

    fn source(&self) -> Result<Source<'_>> {
        let source = Source::new("the text", self.text.as_bytes());
        Ok(match self.format.as_str() {
            "" => source,
            format => source.with_format(format.parse()?),
        })
    }

    fn pick<T>(&self, problems: Vec<T>) -> Result<T> {
        let count = problems.len();
        let missing = || {
            format!(
                "the text has no problem number {}, only {count}",
                self.index.saturating_add(1)
            )
        };
        Ok(problems.into_iter().nth(self.index).ok_or_else(missing)?)
    }

    /// The text of a random problem of this kind.
    pub(crate) fn example(&self, seed: u64) -> Result<Value> {
        let text = match self.kind {
            Kind::Sudoku => {
                let mut puzzles = MinimalRequest::new()
                    .with_ratings(EXAMPLE_RATINGS)
                    .with_seed(seed)
                    .puzzles()?;
                let puzzle = puzzles.next().ok_or("no puzzle was made")??.into_answer()?;
                Style::table().format(puzzle.givens())
            }
            _ => weights::to_csv(&Weights::random(
                self.size,
                EXAMPLE_WEIGHTS,
                &mut seeded_rng(seed, 0),
            )?),
        };
        Ok(json!({"text": text}))
    }
}
