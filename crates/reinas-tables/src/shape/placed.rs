//! Cells that name their own places: `(2, 0)`, `{"row": 2, "col": 0}` or `block(3, 1)`.

use reinas_core::Square;

use super::labels::Axis;
use crate::container::node::Node;
use crate::error::{ParseError, Result};
use crate::format::Format;
use crate::reading::Reading;

/// The usual keys for what a cell holds.
pub const CONTENT_NAMES: [&str; 6] = ["value", "val", "v", "digit", "number", "num"];

/// The axis that the key or heading `name` stands for. `c1` labels one column, and so names none.
fn axis_of(name: &str) -> Option<Axis> {
    match name {
        "y" | "Y" => Some(Axis::Row),
        "x" | "X" => Some(Axis::Column),
        _ if name.ends_with(|last: char| last.is_ascii_digit()) => None,
        _ => Axis::of_word(name),
    }
}

/// The places among `names` of the one for the row and the one for the column. If just one of the
/// two is named, the other is taken to stand beside it, among the first two.
pub fn named_axes<'a>(names: impl Iterator<Item = &'a str> + Clone) -> Option<[usize; 2]> {
    let place = |axis| names.clone().position(|name| axis_of(name) == Some(axis));
    match (place(Axis::Row), place(Axis::Column)) {
        (Some(row), Some(column)) => Some([row, column]),
        (Some(row @ 0..2), None) => Some([row, 1 - row]),
        (None, Some(column @ 0..2)) => Some([1 - column, column]),
        _ => None,
    }
}

/// A row and a column as they were written, counted from 0 or from 1.
#[derive(Clone, Copy, Debug)]
pub struct Placed<'a> {
    pub line: usize,
    pub row: usize,
    pub column: usize,
    /// What the cell holds, if a third value says so.
    pub content: Option<&'a str>,
}

impl<'a> Placed<'a> {
    /// Reads a list of a row and a column, or a record that names them. Either may have one more
    /// value.
    pub fn of(node: &'a Node) -> Option<Self> {
        let (row, column, content) = match node.items() {
            Some([row, column]) => (row, column, None),
            Some([row, column, content]) => (row, column, Some(content)),
            Some(_) => return None,
            None => {
                let fields = node.fields()?;
                let on = |axis: Option<Axis>| {
                    fields
                        .iter()
                        .find(|(key, _)| axis_of(key) == axis)
                        .map(|(_, node)| node)
                };
                (
                    on(Some(Axis::Row))?,
                    on(Some(Axis::Column))?,
                    on(None)
                        .filter(|_| fields.len() == 3)
                        .or(node.field(&CONTENT_NAMES)),
                )
            }
        };
        let content = match content {
            Some(content) => Some(content.text()?),
            None => None,
        };
        Some(Self {
            line: node.line(),
            row: row.number()?,
            column: column.number()?,
            content,
        })
    }

    /// The square, if rows and columns count from `base`. It is an error if that is off a board of
    /// `size`.
    pub fn square(&self, base: usize, size: usize, what: &str) -> Result<Square> {
        let square = Square::new(self.row.wrapping_sub(base), self.column.wrapping_sub(base));
        if square.row.max(square.column) >= size {
            let Self { row, column, .. } = self;
            return Err(ParseError::at(
                self.line,
                format!(
                    "[{row},{column}] is off the {size}x{size} board ({what} counts from {base})"
                ),
            ));
        }
        Ok(square)
    }
}

/// The number from which rows and columns count, if the user has said so.
pub fn declared_base(reading: &Reading) -> Option<usize> {
    match () {
        () if reading.says(Format::FromZero) => Some(0),
        () if reading.says(Format::FromOne) => Some(1),
        () => None,
    }
}

/// The number from which `numbers` count on a board of `size`, if the user or the numbers say so.
pub fn evident_base(
    numbers: impl Iterator<Item = usize> + Clone,
    size: usize,
    reading: &mut Reading,
) -> Option<usize> {
    if let Some(base) = declared_base(reading) {
        return Some(base);
    }
    if numbers.clone().any(|number| number == 0) {
        return Some(0);
    }
    if numbers.clone().any(|number| number == size) {
        reading.remark(format!(
            "the list holds {size} and no 0, so its rows are taken to count from 1"
        ));
        return Some(1);
    }
    None
}

pub fn coordinates<'a>(cells: &'a [Placed<'_>]) -> impl Iterator<Item = usize> + Clone + 'a {
    cells.iter().flat_map(|cell| [cell.row, cell.column])
}

pub fn unknown_base(line: usize) -> ParseError {
    ParseError::at(
        line,
        "the rows and columns could count from 0 or from 1; say --format from-0 or --format from-1",
    )
}
