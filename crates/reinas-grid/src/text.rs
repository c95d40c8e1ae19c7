//! `Display` and `FromStr`. Each type reads back what it prints; files as people keep them are the
//! job of reinas-sudoku-files.

use std::fmt::{self, Display, Formatter, Write};
use std::str::FromStr;

use reinas_core::Error;

use crate::grid::Grid;
use crate::puzzle::Puzzle;
use crate::shape::Shape;

/// Ten digits and 26 letters.
const RADIX: u32 = 36;

/// The symbols start at `1`, but 36 digits need `0` too.
fn first_symbol(shape: Shape) -> u32 {
    u32::from(shape.size() < Shape::MAX_SIZE)
}

/// From `3x3` or `2x3`: the rows and columns of a box.
impl FromStr for Shape {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        if let Some((rows, columns)) = text.split_once(['x', 'X'])
            && let (Ok(rows), Ok(columns)) = (rows.trim().parse(), columns.trim().parse())
        {
            return Self::new(rows, columns);
        }
        Err(Error::Invalid(
            "expected ROWSxCOLUMNS, such as 3x3 or 2x3".into(),
        ))
    }
}

/// One line, with `1` to `9` and then letters for the digits and `.` for a blank. `{:#}` gives a
/// line for each row.
impl Display for Grid {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for (index, row) in self.rows().enumerate() {
            if index > 0 && f.alternate() {
                f.write_char('\n')?;
            }
            for &digit in row {
                let place = u32::from(digit).checked_sub(1);
                let symbol = place
                    .and_then(|place| char::from_digit(first_symbol(self.shape) + place, RADIX));
                f.write_char(symbol.unwrap_or('.').to_ascii_uppercase())?;
            }
        }
        Ok(())
    }
}

/// From a symbol for each cell, with the usual boxes for the size. A blank is `.` or `0`, and white
/// space is passed over.
impl FromStr for Grid {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let symbols: Vec<_> = text
            .chars()
            .filter(|symbol| !symbol.is_whitespace())
            .collect();
        let shape = Shape::for_size(symbols.len().isqrt())
            .filter(|shape| shape.cell_count() == symbols.len());
        let Some(shape) = shape else {
            return Err(Error::Invalid(format!(
                "the grid has {} cells; a 9x9 has 81",
                symbols.len()
            )));
        };
        let digit = |symbol: char| match symbol.to_digit(RADIX) {
            Some(place) => Ok((place + 1 - first_symbol(shape)) as u8),
            None if symbol == '.' => Ok(0),
            None => Err(Error::Invalid(format!(
                "{symbol:?} is neither a digit nor a blank"
            ))),
        };
        Self::new(
            shape,
            symbols.into_iter().map(digit).collect::<Result<_, _>>()?,
        )
    }
}

/// Its givens, as a [`Grid`] prints.
impl Display for Puzzle {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.givens().fmt(f)
    }
}

/// From its givens, as a [`Grid`] parses.
impl FromStr for Puzzle {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        text.parse::<Grid>().map(Self::from)
    }
}
