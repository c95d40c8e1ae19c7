//! A puzzle with its place in a file and the way in which it was written.

use reinas_core::Square;
use reinas_grid::{Puzzle, Violation, cell_name};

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
}

impl Entry {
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
        Self {
            puzzle,
            line: 1,
            style: Style::table(),
        }
    }
}
