//! A board with regions, as in the daily Queens game and in Star Battle.

use reinas_methods::stars::{self, Puzzle, Squares, violations};
use reinas_methods::{Error, Square};
use reinas_output::plural;
use reinas_stars_files::{Entry, Options, Reader, to_csv, to_line, to_text};
use reinas_tables::{ParseError, Source};

use crate::conditions::Conditions;
use crate::description::{Description, Notation, squares_value};
use crate::fields::{Fields, Value};
use crate::kind::{Fit, Kind, SMALLEST_TO_TELL, Written, with_lent_source};
use crate::puzzles::AnyPuzzle;
use crate::read_options::ReadOptions;

/// An example of this size or more has two stars in each unit, as published puzzles mostly do.
const SMALLEST_WITH_TWO_STARS: usize = 10;

/// A file that says what it holds does so within this many bytes, or within its first board.
const LENGTH_OF_A_START: usize = 1 << 12;

impl Kind for Entry {
    type Problem = Puzzle;

    const NAMES: &'static [&'static str] = &["stars"];
    const NOUN: &'static str = "a board with regions";
    const COMMAND: &'static str = "stars solve";
    const ANSWER_FIELD: &'static str = "stars";

    fn problem(&self) -> &Puzzle {
        &self.puzzle
    }

    fn read(
        source: &mut Source<'_>,
        options: &ReadOptions,
    ) -> Result<Vec<(usize, Self)>, ParseError> {
        with_lent_source(source, |source| {
            let mut reader = Reader::new(source, options.regions.clone());
            let entries = reader
                .by_ref()
                .map(|entry| entry.map(|entry| (entry.line, entry)));
            (entries.collect(), reader.into_source())
        })
    }

    fn write(&self) -> Written {
        to_text(&self.puzzle.clone().without_region_names()).into()
    }

    fn description(&self) -> Box<dyn Description> {
        Box::new(self.puzzle.clone())
    }

    fn example(size: usize, seed: u64) -> Result<Self, Error> {
        let stars_per_unit = if size < SMALLEST_WITH_TWO_STARS { 1 } else { 2 };
        Ok(stars::generate(size, stars_per_unit, seed)?.puzzle.into())
    }

    fn answer_value(stars: &Squares) -> Value<'_> {
        squares_value(stars.iter())
    }

    fn answer_from(&self, numbers: Vec<u32>) -> Result<Squares, Error> {
        let square = |pair: &[u32]| Square::new(pair[0] as usize, pair[1] as usize);
        on_board(&self.puzzle, numbers.chunks_exact(2).map(square))
    }

    fn clash(&self) -> Option<String> {
        let mut broken = violations(&self.puzzle, self.puzzle.given()).into_iter();
        Some(
            broken
                .find(|rule| !rule.is_shortage())?
                .describe(&self.puzzle),
        )
    }

    /// A given queen is a given star here, and a blocked square is one that is crossed out.
    fn with_conditions(mut self, conditions: &Conditions) -> Result<Self, Error> {
        conditions.refuse_maximize()?;
        if conditions.board.is_some() {
            return Err(Conditions::misplaced_squares());
        }
        let given =
            *self.puzzle.given() | on_board(&self.puzzle, conditions.queens.iter().copied())?;
        let crossed =
            *self.puzzle.crossed() | on_board(&self.puzzle, conditions.blocked.iter().copied())?;
        self.puzzle = self.puzzle.with_given(given)?.with_crossed(crossed)?;
        Ok(self)
    }

    /// Regions that are numbers could as well be weights, unless the file says what they are. A grid
    /// in which only one label stands beside itself could be a Sudoku with its blanks.
    fn fit(&self, file: &[u8]) -> Fit {
        let (puzzle, size) = (&self.puzzle, self.puzzle.size());
        let is_word = |region| {
            !puzzle
                .region_name(region)
                .contains(|symbol: char| symbol.is_ascii_digit())
        };
        let pairs = puzzle.regions().chunks(size).flat_map(|row| row.windows(2));
        let mut doubled = pairs.filter_map(|pair| pair[0].filter(|_| pair[0] == pair[1]));
        let first = doubled.next();
        let has_two_doubled = doubled.any(|region| Some(region) != first);
        let start =
            String::from_utf8_lossy(&file[..file.len().min(LENGTH_OF_A_START)]).to_lowercase();
        let is_named = start.contains("regions") || start.contains("stars");
        match size >= SMALLEST_TO_TELL && has_two_doubled {
            true if is_named || (0..size).all(is_word) => Fit::Likely,
            true => Fit::Possible,
            false => Fit::LastResort,
        }
    }

    fn is_plainly_in(source: Source<'_>) -> bool {
        Reader::new(source, Options::default())
            .all(|entry| entry.is_ok_and(|entry| entry.fit(&[]) == Fit::Likely))
    }

    fn as_puzzle(&self) -> Option<&dyn AnyPuzzle> {
        Some(self)
    }

    fn line(&self) -> Option<usize> {
        Some(self.line)
    }
}

/// `squares` as a set. It is an error if one is off the board of `puzzle`.
fn on_board(puzzle: &Puzzle, squares: impl Iterator<Item = Square>) -> Result<Squares, Error> {
    let size = puzzle.size();
    let checked = |square: Square| match square.row.max(square.column) < size {
        true => Ok(square),
        false => Err(Error::OffBoard { square, size }),
    };
    squares.map(checked).collect()
}

impl Description for Puzzle {
    fn summary(&self) -> String {
        let marks = [
            (self.holes().len(), "hole"),
            (self.given().len(), "given star"),
            (self.crossed().len(), "crossed-out square"),
        ];
        let that_occur = marks.into_iter().filter(|&(count, _)| count > 0);
        let marks: String = that_occur
            .map(|(count, noun)| format!(", {}", plural(count, noun)))
            .collect();
        let (size, stars) = (self.size(), plural(self.stars_per_unit(), "star"));
        format!("a board of {size}x{size} with regions, {stars} in each{marks}")
    }

    fn add_fields<'a>(&'a self, fields: Fields<'a>) -> Fields<'a> {
        let rows: Vec<_> = self.regions().chunks(self.size()).collect();
        let if_any =
            |squares: &Squares| (!squares.is_empty()).then(|| squares_value(squares.iter()));
        fields
            .with("size", self.size())
            .with("stars_per_unit", self.stars_per_unit())
            .with("regions", serde_json::json!(rows))
            .with_some("given", if_any(self.given()))
            .with_some("crossed", if_any(self.crossed()))
    }

    fn write(&self, notation: Notation) -> Option<String> {
        Some(match notation {
            Notation::Line => to_line(self, None),
            Notation::Csv => to_csv(self),
            _ => to_text(self),
        })
    }

    fn options(&self, _: Notation) -> String {
        format!("--stars {}", self.stars_per_unit())
    }
}
