//! A puzzle with its place in a file and the way in which it was written.

use reinas_core::Square;
use reinas_grid::{Grid, Puzzle, Violation, cell_name};
use reinas_tables::ParseError;
use reinas_tables::error::Result;

use crate::style::Style;

/// One puzzle of a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Entry {
    /// The puzzle.
    pub puzzle: Puzzle,
    /// The line on which the puzzle starts, from 1.
    pub line: usize,
    /// How the puzzle was written, so that its solution can be written in the same way.
    pub style: Style,
    /// The solution or the player's attempt that the file holds beside the puzzle, if
    /// [`Options::reads_answers`](crate::Options::reads_answers) is set. Nobody has checked it.
    pub answer: Option<Box<Grid>>,
}

impl Entry {
    #[inline]
    pub(crate) fn new(puzzle: impl Into<Puzzle>, line: usize, style: Style) -> Self {
        Self {
            puzzle: puzzle.into(),
            line,
            style,
            answer: None,
        }
    }

    /// Whether the puzzle has no blank.
    pub(crate) fn is_full(&self) -> bool {
        !self.puzzle.givens().cells().contains(&0)
    }

    /// The same entry with the grid of `answer` beside it.
    pub(crate) fn with_answer(self, answer: Result<Self>) -> Result<Self> {
        let answer = answer.map_err(|mut error| {
            error.cause = format!(
                "in the solution, {}",
                error.cause.replace("the puzzle has", "there are")
            );
            error
        })?;
        let grid = Grid::new(self.puzzle.shape(), answer.puzzle.givens().cells().into());
        let grid = grid.map_err(|_| {
            ParseError::at(answer.line, "the solution has another size than its puzzle")
        })?;
        Ok(Self {
            answer: Some(Box::new(grid)),
            ..self
        })
    }

    /// The first two givens that clash, as a player would say it and in the file's own symbols:
    /// "two 1s in row 1, at r1c1 and r1c2".
    pub fn clash(&self) -> Option<String> {
        let Violation::Clash(a, b) = self.puzzle.clash()? else {
            return None;
        };
        Some(self.clash_between(a, b))
    }

    /// Describes the clash between the cells `a` and `b`, as [`clash`](Self::clash) does.
    #[doc(hidden)]
    pub fn clash_between(&self, a: Square, b: Square) -> String {
        let shape = self.puzzle.shape();
        let unit = match () {
            () if a.row == b.row => format!("row {}", a.row + 1),
            () if a.column == b.column => format!("column {}", a.column + 1),
            () => format!("box {}", shape.box_of(a) + 1),
        };
        let symbol = self
            .style
            .symbol(self.puzzle.givens().cells()[a.row * shape.size() + a.column]);
        format!(
            "two {symbol}s in {unit}, at {} and {}",
            cell_name(a),
            cell_name(b)
        )
    }
}

/// A puzzle that comes from no file, written as a table of numbers.
impl From<Puzzle> for Entry {
    fn from(puzzle: Puzzle) -> Self {
        Self::new(puzzle, 1, Style::table())
    }
}
