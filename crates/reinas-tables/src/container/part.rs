//! The pieces into which a file is cut.

use super::line::Line;
use super::lists::ListLimits;
use super::node::Value;
use crate::shape::table::Table;

/// A table that may be split is handed out in parts of this many rows.
pub(super) const ROWS_OF_A_PART: usize = 1 << 10;

/// The next piece of a file.
pub enum Part {
    /// A plain line, of which the reader must find out what it is.
    Line(Line),
    /// A whole statement, as a tree.
    Value(Value),
    /// Rows of equal length in which every cell is data: the range that the user has picked, or an
    /// array. It has at least one cell.
    Table(Table),
}

/// Makes the text of a filled cell from its colour and its value, or `None` to keep the value.
pub(super) type ColouredCell = fn(&str, &str) -> Option<String>;

/// How one reader wants the input to be handed to it.
#[derive(Clone, Copy)]
pub struct Wanted {
    /// The most bytes of a plain line.
    pub longest_line: usize,
    pub lists: ListLimits,
    /// Whether a long list with this name may come in several values, so that it streams.
    pub splits_list: fn(&str) -> bool,
    /// Whether a table of this width may come in several parts, so that it streams.
    pub splits_table: fn(usize) -> bool,
    /// Whether a line that starts like this is handed over unread, in its fragments.
    pub streams_line: fn(&str) -> bool,
    /// How to read a sheet that has colours in place of values, if it is to be read at all.
    pub coloured_cell: Option<ColouredCell>,
}

impl Wanted {
    /// Every line, value and table comes in one piece.
    pub const WHOLE: Self = Self {
        longest_line: 32 << 20,
        lists: ListLimits::NONE,
        splits_list: |_| false,
        splits_table: |_| false,
        streams_line: |_| false,
        coloured_cell: None,
    };
}
