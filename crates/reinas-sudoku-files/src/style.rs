//! Writing a grid in the way in which its puzzle was written.

use reinas_grid::{Grid, Shape};

use crate::alphabet::Alphabet;

/// A way of writing a grid.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Style {
    pub(crate) alphabet: Alphabet,
    pub(crate) one_line: bool,
    /// What stands between cells, if anything does.
    pub(crate) separator: Option<char>,
}

impl Style {
    /// One line with a character for each cell: `1-9` and then letters, or `0-Z` for 36 digits.
    pub fn line(shape: Shape) -> Self {
        let alphabet =
            Alphabet::starting_at(usize::from(shape.size() < Shape::MAX_SIZE), shape.size());
        Self {
            alphabet: alphabet.expect("there are 36 symbols"),
            one_line: true,
            separator: None,
        }
    }

    /// A line for each row, with numbers separated by spaces.
    pub fn table() -> Self {
        Self {
            alphabet: Alphabet::NUMBERS,
            one_line: false,
            separator: Some(' '),
        }
    }

    /// Whether a grid takes one line.
    pub fn is_one_line(&self) -> bool {
        self.one_line
    }

    /// The symbol of one digit; `.` for a blank.
    pub fn symbol(&self, digit: u8) -> String {
        self.alphabet.symbol(digit).map_or_else(
            || {
                if digit == 0 {
                    ".".into()
                } else {
                    digit.to_string()
                }
            },
            |symbol| char::from(symbol).into(),
        )
    }

    /// The grid as text, with its final line break.
    pub fn format(&self, grid: &Grid) -> String {
        let size = grid.shape().size();
        let mut text = Vec::with_capacity(grid.cells().len() + 1);
        let separator = self.separator.or(self
            .alphabet
            .is_numbers()
            .then_some(' ')
            .filter(|_| size > 9));
        let width =
            if separator == Some(' ') && self.alphabet.is_numbers() && size > 9 && !self.one_line {
                2
            } else {
                1
            };
        for row in grid
            .cells()
            .chunks(if self.one_line { size * size } else { size })
        {
            if separator.is_none() && !self.alphabet.is_numbers() {
                text.extend(
                    row.iter()
                        .map(|&digit| self.alphabet.symbol(digit).unwrap_or(b'.')),
                );
            } else {
                let symbols: Vec<_> = row
                    .iter()
                    .map(|&digit| format!("{:>width$}", self.symbol(digit)))
                    .collect();
                text.extend(
                    symbols
                        .join(&separator.map(String::from).unwrap_or_default())
                        .bytes(),
                );
            }
            text.push(b'\n');
        }
        String::from_utf8(text).expect("symbols and separators are ASCII")
    }
}
