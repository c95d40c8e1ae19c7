//! The two ways to count, and the choice between them.

use std::fmt;
use std::str::FromStr;

use reinas_core::{Board, Error, OpenSquares, Square};

use crate::colours;

/// How the solutions are counted. Every method gives the same total.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(rename_all = "lowercase")
)]
#[non_exhaustive]
pub enum CountMethod {
    /// Whichever of the other two is faster for the board.
    #[default]
    Auto,
    /// Counts the queens on light squares and those on dark squares apart, and multiplies. N may be
    /// at most 32.
    Colours,
    /// Lists the upper and the lower half of the board apart, and pairs them.
    Halves,
}

/// With fewer free lines, both methods take microseconds, and halves takes fewer.
const FEWEST_LINES_FOR_COLOURS: usize = 10;
/// A count by halves gets quicker in step with the solutions, but one by colours has the same cells
/// to visit. They take about as long where the closed squares leave this share of the solutions,
/// which is at three or four given queens, or with a quarter of the squares blocked.
const LEAST_SHARE_FOR_COLOURS: f64 = 1.0 / 150.0;

impl CountMethod {
    /// Every method.
    pub const ALL: &[Self] = &[Self::Auto, Self::Colours, Self::Halves];

    /// The name used on the command line.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Colours => "colours",
            Self::Halves => "halves",
        }
    }

    /// The method that [`Auto`](Self::Auto) stands for on `board`. Any other method stands for
    /// itself. The choice depends on the board alone, so that all shards of a count make the same.
    #[must_use]
    pub fn for_board(self, board: &Board) -> Self {
        match self {
            Self::Auto if suits_colours(board) => Self::Colours,
            Self::Auto => Self::Halves,
            chosen => chosen,
        }
    }
}

fn suits_colours(board: &Board) -> bool {
    let free = board.size().saturating_sub(board.queens().len());
    if board.size() > colours::LARGEST_FOR_COLOURS
        || free < FEWEST_LINES_FOR_COLOURS
        || board.clash().is_some()
    {
        return false;
    }
    let open = OpenSquares::new(board);
    let (rows, columns): (Vec<_>, Vec<_>) =
        (open.free_rows().collect(), open.free_columns().collect());
    let is_open = |row, column| open.contains(Square::new(row, column));
    let in_rows = rows.iter().map(|&row| {
        columns
            .iter()
            .filter(|&&column| is_open(row, column))
            .count()
    });
    let in_columns = columns
        .iter()
        .map(|&column| rows.iter().filter(|&&row| is_open(row, column)).count());
    // Halves also gains much from a single line that is mostly closed, since it fills that first.
    [in_rows.collect::<Vec<_>>(), in_columns.collect()]
        .iter()
        .all(|lines| {
            let share: f64 = lines
                .iter()
                .map(|&squares| squares as f64 / free as f64)
                .product();
            share >= LEAST_SHARE_FOR_COLOURS && lines.iter().all(|&squares| 2 * squares >= free)
        })
}

impl fmt::Display for CountMethod {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for CountMethod {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let found = Self::ALL.iter().find(|method| method.name() == name);
        found.copied().ok_or_else(|| {
            let name = name.escape_debug();
            Error::Invalid(format!(
                "a count has no method `{name}`; its methods are auto, colours and halves"
            ))
        })
    }
}
