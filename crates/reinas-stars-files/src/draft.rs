//! A puzzle that has been read, but whose number of stars is not yet settled.

use reinas_output::plural;
use reinas_regions::{Puzzle, Squares};
use reinas_tables::ParseError;
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;

use crate::entry::{Entry, Options};
use crate::grid::TINY;

const NOT_REGIONS: &str = "equal numbers hardly ever touch here, so they are not taken for regions; if they are, say --stars";

/// A puzzle with what the file says beside it.
pub(crate) struct Draft {
    pub(crate) puzzle: Puzzle,
    pub(crate) line: usize,
    /// The number of stars for each unit, if the file states it.
    pub(crate) stars: Option<usize>,
    pub(crate) answer: Option<Squares>,
}

impl Draft {
    pub(crate) fn new(puzzle: Puzzle, line: usize) -> Self {
        Self {
            puzzle,
            line,
            stars: None,
            answer: None,
        }
    }

    pub(crate) fn error(&self, cause: impl ToString) -> ParseError {
        ParseError::at(self.line, cause)
    }

    /// Takes a number of stars that the file states. It is an error if it has stated another.
    pub(crate) fn with_stars(mut self, stars: usize) -> Result<Self> {
        match self.stars.replace(stars) {
            Some(other) if other != stars => Err(self.error(format!(
                "the file gives this puzzle both {other} and {stars} as its number of stars"
            ))),
            _ => Ok(self),
        }
    }

    /// It is an error unless the puzzle has the `size` that the file states.
    pub(crate) fn check_size(&self, size: usize) -> Result<()> {
        match self.puzzle.size() {
            own if own == size => Ok(()),
            own => Err(self.error(format!(
                "the board is said to be {size}x{size}, but it is {own}x{own}"
            ))),
        }
    }

    /// Adds given stars and crosses to those that the puzzle has.
    pub(crate) fn with_marks(self, stars: Squares, crosses: Squares) -> Result<Self> {
        let (puzzle, line) = (self.puzzle, self.line);
        let (stars, crosses) = (stars | *puzzle.given(), crosses | *puzzle.crossed());
        let marked = puzzle
            .with_given(stars)
            .and_then(|puzzle| puzzle.with_crossed(crosses));
        let puzzle = marked.map_err(|cause| ParseError::at(line, cause))?;
        Ok(Self { puzzle, ..self })
    }

    /// Settles the number of stars: it is the user's, or else the file's, or else 1.
    pub(crate) fn settle(self, options: &Options, reading: &mut Reading) -> Result<Entry> {
        match (options.stars, self.stars) {
            (None, None) if is_scattered(&self.puzzle) => return Err(self.error(NOT_REGIONS)),
            (None, None) => reading
                .remark("1 star is taken for each row, column and region; for more, say --stars"),
            (Some(wanted), Some(stated)) if wanted != stated => reading.remark(format!(
                "--stars {wanted} overrules the file's {}",
                plural(stated, "star")
            )),
            _ => {}
        }
        let stars = options.stars.or(self.stars).unwrap_or(1);
        let puzzle = self.puzzle.with_stars_per_unit(stars);
        Ok(Entry {
            puzzle: puzzle.map_err(|cause| ParseError::at(self.line, cause))?,
            line: self.line,
            answer: self.answer,
        })
    }
}

/// Whether the labels are numbers or blanks, and the squares of at most one label share a side. A
/// Sudoku or a table of distances may also have N symbols in N rows, and this tells them from a
/// board with regions.
fn is_scattered(puzzle: &Puzzle) -> bool {
    let is_number = |region| {
        let name = puzzle.region_name(region);
        matches!(name, "." | "_") || name.parse::<f64>().is_ok()
    };
    if puzzle.size() <= TINY || !(is_number(0) || is_number(1)) {
        return false;
    }
    let (regions, size) = (puzzle.regions(), puzzle.size());
    let (mut seen, mut repeated, mut joined) = (0_u32, 0_u32, 0_u32);
    for (row, labels) in regions.chunks(size).enumerate() {
        for (column, label) in labels.iter().enumerate() {
            let bit = label.map_or(0, |region| 1 << region);
            let joins_left = column > 0 && labels[column - 1] == *label;
            let joins_above = row > 0 && regions[(row - 1) * size + column] == *label;
            repeated |= seen & bit;
            seen |= bit;
            joined |= bit * u32::from(joins_left | joins_above);
        }
    }
    joined.count_ones() <= 1 && 2 * repeated.count_ones() as usize > size + 1
}
