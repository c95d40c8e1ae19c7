//! A Sudoku, with the symbols and the layout that it was written in.

use std::ops::RangeInclusive;

use reinas_methods::sudoku::{Grid, MinimalRequest, Puzzle, Rating, Shape};
use reinas_methods::{Error, Outcome, Status};
use reinas_replay::scene::Scene;
use reinas_sudoku_files::{Entry, Options, Reader, Style};
use reinas_tables::{ParseError, Source};

use super::sudoku_description::marks_as_line;
use crate::description::Description;
use crate::fields::{Fields, Value};
use crate::kind::{Fit, Kind, Written, with_lent_source};
use crate::puzzles::AnyPuzzle;
use crate::read_options::ReadOptions;

/// An example needs more than singles, so that hints and searches have something to show, but no long chains.
const EXAMPLE_RATINGS: RangeInclusive<Rating> = Rating::from_tenths(26)..=Rating::from_tenths(44);

impl Kind for Entry {
    type Problem = Puzzle;

    const NAMES: &'static [&'static str] = &["sudoku"];
    const NOUN: &'static str = "a Sudoku";
    const COMMAND: &'static str = "sudoku solve";
    const ANSWER_FIELD: &'static str = "grid";

    fn problem(&self) -> &Puzzle {
        &self.puzzle
    }

    fn read(
        source: &mut Source<'_>,
        options: &ReadOptions,
    ) -> Result<Vec<(usize, Self)>, ParseError> {
        with_lent_source(source, |source| {
            let mut reader = Reader::new(source, options.puzzle.clone());
            let entries = reader
                .by_ref()
                .map(|entry| entry.map(|entry| (entry.line, entry)));
            (entries.collect(), reader.into_source())
        })
    }

    fn write(&self) -> Written {
        let shape = self.puzzle.shape();
        let written = match self.puzzle.marks() {
            Some(marks) => Written::from(marks_as_line(shape, marks)),
            None => Written::from(Style::table().format(self.puzzle.givens())),
        };
        let written = match Shape::for_size(shape.size()) == Some(shape) {
            true => written,
            false => written.with_arguments(&format!("--box {shape}")),
        };
        // Past 9x9, a puzzle that lacks some digit does not tell its symbols.
        match shape.size() > Shape::CLASSIC.size() && self.puzzle.marks().is_none() {
            true => written.with_arguments("--alphabet numbers"),
            false => written,
        }
    }

    fn description(&self) -> Box<dyn Description> {
        Box::new(self.puzzle.clone())
    }

    /// An example is always 9x9, since smaller puzzles are never hard enough.
    fn example(_: usize, seed: u64) -> Result<Self, Error> {
        let mut puzzles = MinimalRequest::new()
            .with_ratings(EXAMPLE_RATINGS)
            .with_seed(seed)
            .puzzles()?;
        let outcome = puzzles
            .next()
            .unwrap_or(Err(Error::NoAnswer(Status::Stuck)))?;
        Ok(outcome.into_answer()?.into())
    }

    fn answer_value(answer: &Grid) -> Value<'_> {
        Value::Grid(answer.cells())
    }

    fn answer_from(&self, cells: Vec<u32>) -> Result<Grid, Error> {
        let digits = cells
            .into_iter()
            .map(|digit| digit.try_into().unwrap_or(u8::MAX));
        Grid::new(self.puzzle.shape(), digits.collect())
    }

    fn add_cost<'a>(&self, outcome: &Outcome<Grid>, fields: Fields<'a>) -> Fields<'a> {
        let conflicts = match (outcome.cost, &outcome.value) {
            (Some(0), Some(_)) => Some(0),
            (Some(_), Some(grid)) => Some(grid.clashes().count()),
            _ => None,
        };
        fields
            .with_some("fitness", outcome.cost)
            .with_some("conflicts", conflicts)
    }

    fn clash(&self) -> Option<String> {
        Entry::clash(self)
    }

    fn scene(&self, answer: Option<&Grid>) -> Result<Scene, Error> {
        Ok(Scene::of_sudoku(&self.puzzle, answer, &self.style))
    }

    /// A table of small numbers is a puzzle if it has blanks and no clash. One with nothing but dots
    /// could just as well be an empty board.
    fn fit(&self, file: &[u8]) -> Fit {
        let cells = self.puzzle.givens().cells();
        if self.puzzle.clash().is_some() || !cells.contains(&0) {
            Fit::Unlikely
        } else if cells.iter().any(|&digit| digit > 0) || file.contains(&b'0') {
            Fit::Likely
        } else {
            Fit::Possible
        }
    }

    fn is_plainly_in(source: Source<'_>) -> bool {
        let has_givens =
            |entry: &Entry| entry.puzzle.givens().cells().iter().any(|&digit| digit > 1);
        Reader::new(source, Options::default()).all(|entry| {
            entry.is_ok_and(|entry| entry.puzzle.clash().is_none() && has_givens(&entry))
        })
    }

    fn as_puzzle(&self) -> Option<&dyn AnyPuzzle> {
        Some(self)
    }

    fn line(&self) -> Option<usize> {
        Some(self.line)
    }
}
