//! Rectangles of cells, and their names as a spreadsheet writes them.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

/// No spreadsheet has more columns.
const MOST_COLUMNS: usize = 1 << 14;
/// The end of a range of rows that runs to the end of the file.
pub(crate) const OPEN_END: usize = usize::MAX;

/// A rectangle of cells, such as `B2:J10`. `B2:J` runs down to the end of the file, and `B:J` is
/// whole columns.
///
/// ```
/// let range: reinas_tables::CellRange = "$j$10:b2".parse()?;
/// assert_eq!(range.to_string(), "B2:J10");
/// # Ok::<(), reinas_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CellRange {
    /// The rows, counted from 1 as the lines of a file are.
    pub(crate) rows: Range<usize>,
    /// The columns, counted from 0.
    pub(crate) columns: Range<usize>,
}

impl CellRange {
    /// The cells in `rows`, which count from 1, and in `columns`, which count from 0.
    #[doc(hidden)]
    pub fn new(rows: Range<usize>, columns: Range<usize>) -> Self {
        Self { rows, columns }
    }

    pub(crate) fn of_cell(row: usize, column: usize) -> Self {
        Self::new(row..row + 1, column..column + 1)
    }

    pub(crate) fn contains(&self, row: usize, column: usize) -> bool {
        self.rows.contains(&row) && self.columns.contains(&column)
    }

    /// The least range that holds both.
    pub(crate) fn union(&self, other: &Self) -> Self {
        let both = |a: &Range<usize>, b: &Range<usize>| a.start.min(b.start)..a.end.max(b.end);
        Self::new(
            both(&self.rows, &other.rows),
            both(&self.columns, &other.columns),
        )
    }
}

/// The letters of the column with this `index`, which counts from 0.
pub(crate) fn column_letters(index: usize) -> String {
    let last = char::from(b'A' + (index % 26) as u8);
    match index / 26 {
        0 => last.into(),
        rest => format!("{}{last}", column_letters(rest - 1)),
    }
}

/// The index, from 0, of the column that has these `letters`.
pub(crate) fn column_index(letters: &str) -> Option<usize> {
    if letters.len() > 3 || !letters.bytes().all(|letter| letter.is_ascii_alphabetic()) {
        return None;
    }
    let value = |letter: u8| usize::from(letter.to_ascii_uppercase() - b'A') + 1;
    let number = letters
        .bytes()
        .fold(0, |number, letter| 26 * number + value(letter));
    number.checked_sub(1).filter(|&index| index < MOST_COLUMNS)
}

impl fmt::Display for CellRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}{}",
            column_letters(self.columns.start),
            self.rows.start
        )?;
        let last_column = column_letters(self.columns.end.saturating_sub(1));
        match self.rows.end {
            OPEN_END => write!(f, ":{last_column}"),
            _ if self.rows.len() == 1 && self.columns.len() == 1 => Ok(()),
            end => write!(f, ":{last_column}{}", end - 1),
        }
    }
}

impl FromStr for CellRange {
    type Err = reinas_core::Error;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let corner = |name: &str| {
            let letters = name.trim_end_matches(|symbol: char| symbol.is_ascii_digit());
            let row = match &name[letters.len()..] {
                "" => None,
                digits => Some(
                    digits
                        .parse::<u32>()
                        .ok()
                        .filter(|row| (1..u32::MAX - 1).contains(row))?
                        as usize,
                ),
            };
            Some((row, column_index(letters)?))
        };
        let bare = text.replace(['$', ' '], "");
        let (first, last) = bare.split_once(':').unwrap_or((&bare, &bare));
        let (Some((top, left)), Some((bottom, right))) = (corner(first), corner(last)) else {
            return Err(Self::Err::Invalid(format!(
                "{} is not a range of cells; write one such as B2:J10, or B:B for a whole column",
                crate::error::quoted(text)
            )));
        };
        let top = top.unwrap_or(1);
        let rows = bottom.map_or(top..OPEN_END, |bottom| top.min(bottom)..top.max(bottom) + 1);
        Ok(Self::new(rows, left.min(right)..left.max(right) + 1))
    }
}
