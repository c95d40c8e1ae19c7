//! What `show` asks of a problem, and the layouts that several kinds share.

use std::fmt;
use std::str::FromStr;

use reinas_methods::{Board, Error, Square};
use reinas_queens_files::board::to_picture;

use crate::fields::{Fields, Value};
use crate::report::{Conclusion, Report};

/// No reader takes a larger picture of a board.
pub(crate) const LARGEST_WRITTEN: usize = 10_000;
/// A smaller board in FEN would look like a date.
const SMALLEST_IN_FEN: usize = 4;

/// A way of writing problems.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// A picture for people, with a line for each row.
    Text,
    /// One line for each problem.
    Line,
    /// Cells between commas, with no heading.
    Csv,
    /// One line of JSON for each problem.
    Json,
}

impl Notation {
    /// Every notation.
    pub const ALL: [Self; 4] = [Self::Text, Self::Line, Self::Csv, Self::Json];

    /// Its name, as `--to` takes it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Line => "line",
            Self::Csv => "csv",
            Self::Json => "json",
        }
    }
}

impl fmt::Display for Notation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Notation {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let found = Self::ALL
            .into_iter()
            .find(|notation| notation.name() == name);
        found
            .ok_or_else(|| Error::Invalid(format!("--to is text, line, csv or json, not {name:?}")))
    }
}

/// A problem or a placement, as `show` prints and converts it.
pub trait Description: Send + Sync {
    /// A few words that say what it is, as in "a Sudoku of 9x9 with 26 givens".
    fn summary(&self) -> String;

    /// Adds the fields that state it in full.
    fn add_fields<'a>(&'a self, fields: Fields<'a>) -> Fields<'a>;

    /// Its lines in `notation`, or `None` if it has no such form. JSON is made from the fields instead.
    fn write(&self, notation: Notation) -> Option<String>;

    /// The options with which those lines cannot be mistaken, as in `--format plain`.
    fn options(&self, _notation: Notation) -> String {
        "--format plain".into()
    }
}

/// One problem or placement of a file.
pub struct Shown {
    /// The name of its kind, as `--as` takes it.
    pub kind: &'static str,
    /// The line on which it starts, where that is known.
    pub line: Option<usize>,
    /// What it is.
    pub description: Box<dyn Description>,
}

impl Report for Shown {
    fn conclusion(&self) -> Conclusion {
        Conclusion::Answered
    }

    fn fields(&self) -> Fields<'_> {
        let fields = Fields::new("read")
            .with("kind", self.kind)
            .with_some("line", self.line);
        self.description.add_fields(fields)
    }
}

impl Shown {
    /// The fields that say which problem it is.
    pub(crate) fn identity(&self) -> Fields<'_> {
        self.description.add_fields(Fields::new("read"))
    }
}

/// A table of `cells`, which has `size` columns, with commas between them.
pub(crate) fn comma_separated(cells: &[String], size: usize) -> String {
    cells.chunks(size).map(|row| row.join(",") + "\n").collect()
}

/// The same table with its columns aligned to the right.
pub(crate) fn aligned(cells: &[String], size: usize) -> String {
    let width = cells.iter().map(String::len).max().unwrap_or(0);
    let line = |row: &[String]| {
        row.iter()
            .map(|cell| format!("{cell:>width$}"))
            .collect::<Vec<_>>()
            .join(" ")
            + "\n"
    };
    cells.chunks(size).map(line).collect()
}

/// A list of `squares`, each as its row and its column.
pub(crate) fn squares_value(squares: impl Iterator<Item = Square>) -> Value<'static> {
    let pairs: Vec<_> = squares
        .map(|Square { row, column }| format!("[{row},{column}]"))
        .collect();
    Value::WrittenJson(format!("[{}]", pairs.join(",")))
}

/// The picture of `board` in `notation`. On one line it is FEN, with `x` for a blocked square.
pub(crate) fn board_as(board: &Board, notation: Notation) -> Option<String> {
    let size = Some(board.size()).filter(|&size| size <= LARGEST_WRITTEN)?;
    let picture = to_picture(board, None);
    let run = |run: &[u8]| match run[0] {
        b'.' => run.len().to_string(),
        _ => String::from_utf8_lossy(run).into(),
    };
    let fen = |row: &str| {
        row.replace(' ', "")
            .as_bytes()
            .chunk_by(|a, b| a == b)
            .map(run)
            .collect::<String>()
    };
    match notation {
        Notation::Line if size >= SMALLEST_IN_FEN => {
            Some(picture.lines().map(fen).collect::<Vec<_>>().join("/") + "\n")
        }
        Notation::Line => Some(format!(
            "[\"{}\"]\n",
            picture.trim_end().replace(' ', "").replace('\n', "\",\"")
        )),
        Notation::Csv => Some(picture.replace(' ', ",")),
        _ => Some(picture),
    }
}
