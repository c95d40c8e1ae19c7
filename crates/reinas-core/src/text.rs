//! `Display` and `FromStr`. Each type reads back what it prints; files as people keep them are the
//! job of reinas-queens-files.

use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

use crate::board::Board;
use crate::error::Error;
use crate::kernel::Kernel;
use crate::observer::StepKind;
use crate::outcome::Stats;
use crate::placement::Placement;
use crate::square::Square;
use crate::status::{Status, StopReason};
use crate::weights::{Decimal, Weights, weights};

fn expected(what: &str, found: &str) -> Error {
    Error::Invalid(format!("expected {what}, found {found:?}"))
}

/// The items of a list that has commas, or else spaces, between them.
fn items(list: &str) -> Vec<&str> {
    if list.contains(',') {
        list.split(',').map(str::trim).collect()
    } else {
        list.split_whitespace().collect()
    }
}

fn filled_lines(text: &str) -> Vec<&str> {
    text.lines()
        .filter(|line| !line.trim().is_empty())
        .collect()
}

/// Writes a line for each row, with spaces between its cells and no line break at the end.
fn write_table<T: Display>(
    f: &mut Formatter<'_>,
    size: usize,
    cell: impl Fn(Square) -> T,
) -> fmt::Result {
    for row in 0..size {
        for column in 0..size {
            let gap = match (row, column) {
                (0, 0) => "",
                (_, 0) => "\n",
                _ => " ",
            };
            write!(f, "{gap}{}", cell(Square::new(row, column)))?;
        }
    }
    Ok(())
}

/// From `3,1` or `(3,1)`: the row, then the column.
impl FromStr for Square {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let pair = items(text.trim().trim_start_matches('(').trim_end_matches(')'));
        if let [row, column] = pair[..]
            && let (Ok(row), Ok(column)) = (row.parse(), column.parse())
        {
            return Ok(Self::new(row, column));
        }
        Err(expected("ROW,COL, both counted from 0, such as 3,1", text))
    }
}

/// The rows, apart by spaces.
impl Display for Placement {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for (column, row) in self.rows().iter().enumerate() {
            let gap = if column == 0 { "" } else { " " };
            write!(f, "{gap}{row}")?;
        }
        Ok(())
    }
}

/// From `2 0 3 1`, `2,0,3,1` or `[2, 0, 3, 1]`.
impl FromStr for Placement {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let list = text.trim().trim_start_matches('[').trim_end_matches(']');
        let row = |item: &str| {
            item.parse::<u32>()
                .map_err(|_| expected("a row's number", item))
        };
        items(list).into_iter().map(row).collect()
    }
}

/// A picture: `Q` for a given queen, `x` for a blocked square and `.` for the rest.
impl Display for Board {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_table(f, self.size(), |square| {
            if self.has_queen(square) {
                'Q'
            } else if self.is_blocked(square) {
                'x'
            } else {
                '.'
            }
        })
    }
}

/// From a picture of `Q`, `x` and `.`, with or without spaces.
impl FromStr for Board {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let lines = filled_lines(text);
        let mut board = Self::new(lines.len())?;
        for (row, line) in lines.iter().enumerate() {
            let symbols = || line.chars().filter(|symbol| !symbol.is_whitespace());
            Error::check_size("a row of the picture", symbols().count(), lines.len())?;
            for (column, symbol) in symbols().enumerate() {
                match symbol {
                    'Q' => board.add_queen(Square::new(row, column))?,
                    'x' => board.block(Square::new(row, column))?,
                    '.' => {}
                    _ => return Err(expected("Q, x or .", &symbol.to_string())),
                }
            }
        }
        Ok(board)
    }
}

/// A line for each row, with `x` on forbidden squares. With `{:#}`, a table that
/// [is rounded](Weights::is_rounded) has its weights as they were given.
impl Display for Weights {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let wants_given = f.alternate();
        write_table(f, self.size(), |square| {
            let text = if wants_given {
                self.format_as_given(square)
            } else {
                self.get(square).map(|weight| self.format(weight))
            };
            text.unwrap_or_else(|| "x".into())
        })
    }
}

/// From a line for each row, with commas or spaces between numbers and `x` on forbidden squares.
impl FromStr for Weights {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let lines = filled_lines(text);
        let mut cells = Vec::new();
        for line in &lines {
            let row = items(line);
            Error::check_size("a row of weights", row.len(), lines.len())?;
            for item in row {
                let number = Decimal::parse(item);
                if number.is_none() && item != "x" {
                    return Err(expected("a number or x", item));
                }
                cells.push(number);
            }
        }
        Ok(weights(lines.len(), &cells)?.weights)
    }
}

/// From a kernel's [`name`](Kernel::name), or `auto` for the fastest that this CPU can run.
impl FromStr for Kernel {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        if text == "auto" {
            return Ok(Self::default());
        }
        let named = Self::ALL.iter().find(|kernel| kernel.name() == text);
        named
            .copied()
            .ok_or_else(|| expected("`auto` or the name of a kernel", text))
    }
}

/// Its name, and for a stop the limit too: `stopped (time)`.
impl Display for Status {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.stop_reason() {
            Some(reason) => f.pad(&format!("{} ({reason})", self.name())),
            None => f.pad(self.name()),
        }
    }
}

impl Display for StopReason {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl Display for StepKind {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// The counters that are not 0: `expanded 114, generated 113`.
impl Display for Stats {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let used = self.named().filter(|&(_, count)| count > 0);
        let parts: Vec<_> = used
            .map(|(name, count)| format!("{name} {count}"))
            .collect();
        f.pad(&parts.join(", "))
    }
}
