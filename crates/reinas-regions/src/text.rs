//! The plainest text of a puzzle, for programs and tests. reinas-stars-files reads all other forms.

use std::fmt;
use std::str::FromStr;

use reinas_core::{Error, Square};

use crate::puzzle::Puzzle;

/// The symbol of a hole.
const HOLE: char = '@';

/// The name of a square for people, who count from 1: `r2c7` is in row 2 and column 7.
pub fn square_name(square: Square) -> String {
    format!("r{}c{}", square.row + 1, square.column + 1)
}

/// Reads a symbol for each square, row by row, with `@` for a hole. White space is skipped. The
/// puzzle has one star for each unit, and its regions are called by their symbols.
impl FromStr for Puzzle {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let symbols = text.chars().filter(|symbol| !symbol.is_whitespace());
        let labels = symbols.map(|symbol| Some(symbol).filter(|&symbol| symbol != HOLE));
        let puzzle = Self::new(labels.clone(), 1)?;
        let mut names = Vec::new();
        for (symbol, region) in labels.flatten().zip(puzzle.regions().iter().flatten()) {
            if usize::from(*region) == names.len() {
                names.push(symbol.into());
            }
        }
        puzzle.with_region_names(names)
    }
}

/// Writes the regions as the letters from A, all on one line. `{:#}` gives a line for each row.
impl fmt::Display for Puzzle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lettered = self.clone().without_region_names();
        for square in self.squares() {
            if f.alternate() && square.column == 0 && square.row > 0 {
                writeln!(f)?;
            }
            match self.region_of(square) {
                Some(region) => f.write_str(lettered.region_name(region))?,
                None => write!(f, "{HOLE}")?,
            }
        }
        Ok(())
    }
}
