//! A board with given queens and blocked squares.

use reinas_methods::{Board, Error, Placement, Square, seeded_rng};
use reinas_output::plural;
use reinas_queens_files::board;
use reinas_tables::{ParseError, Source};

use crate::conditions::Conditions;
use crate::description::{Description, Notation, board_as, squares_value};
use crate::fields::{Fields, Value};
use crate::kind::{Kind, SMALLEST_TO_TELL, Written};
use crate::read_options::ReadOptions;

impl Kind for Board {
    type Problem = Self;

    const NAMES: &'static [&'static str] = &["board", "queens"];
    const NOUN: &'static str = "a board";
    const COMMAND: &'static str = "solve --board";
    const ANSWER_FIELD: &'static str = "rows";

    fn problem(&self) -> &Self {
        self
    }

    fn read(source: &mut Source<'_>, _: &ReadOptions) -> Result<Vec<(usize, Self)>, ParseError> {
        board::read_all(source)
    }

    fn write(&self) -> Written {
        let mut written = Written {
            text: board::to_picture(self, None),
            arguments: vec![self.size().to_string()],
        };
        for Square { row, column } in self.queens() {
            written = written.with_arguments(&format!("--queen {row},{column}"));
        }
        match self.blocked().len() {
            0 => written,
            _ => written.with_arguments("--board -"),
        }
    }

    fn description(&self) -> Box<dyn Description> {
        Box::new(self.clone())
    }

    /// With a quarter of its squares blocked, a board usually still has solutions.
    fn example(size: usize, seed: u64) -> Result<Self, Error> {
        Self::random_blocked(
            size,
            size.saturating_mul(size) / 4,
            &mut seeded_rng(seed, 0),
        )
    }

    fn answer_value(answer: &Placement) -> Value<'_> {
        answer.into()
    }

    fn answer_from(&self, rows: Vec<u32>) -> Result<Placement, Error> {
        Ok(rows.into())
    }

    fn clash(&self) -> Option<String> {
        Board::clash(self).map(|clash| clash.to_string())
    }

    fn with_conditions(self, conditions: &Conditions) -> Result<Self, Error> {
        conditions.refuse_maximize()?;
        match conditions.board {
            None => conditions.add_squares(self),
            Some(_) if self.is_constrained() => Err(Conditions::misplaced_squares()),
            Some(_) => conditions.to_board(Some(self.size())),
        }
    }

    /// A board with all its queens is taken for a placement instead.
    fn is_plainly_in(mut source: Source<'_>) -> bool {
        board::read(&mut source).is_ok_and(|board| {
            board.size() >= SMALLEST_TO_TELL
                && board.is_constrained()
                && board.queens().len() != board.size()
        })
    }

    fn blocks(&self) -> usize {
        self.blocked().len()
    }
}

impl Description for Board {
    fn summary(&self) -> String {
        let (queens, blocked) = (
            plural(self.queens().len(), "queen"),
            plural(self.blocked().len(), "blocked square"),
        );
        format!(
            "a board of {0}x{0} with {queens} and {blocked}",
            self.size()
        )
    }

    fn add_fields<'a>(&'a self, fields: Fields<'a>) -> Fields<'a> {
        fields
            .with("size", self.size())
            .with("queens", squares_value(self.queens()))
            .with("blocked", squares_value(self.blocked()))
    }

    fn write(&self, notation: Notation) -> Option<String> {
        board_as(self, notation)
    }
}
