//! NumPy's `.npy` files, as `numpy.lib.format` describes them.
//!
//! After the signature come two bytes of version, the length of the header, the header and the
//! items. The header is a Python literal:
//!
//! ```text
//! {'descr': '<i8', 'fortran_order': False, 'shape': (9, 9), }
//! ```
//!
//! An array of numbers is one row, one table or a stack of tables, by its number of axes. An array
//! of strings with one axis is a list of lines.

use super::line::{Line, plain};
use super::node::Node;
use super::part::{Part, ROWS_OF_A_PART, Wanted};
use crate::error::{ParseError, Result, quoted};
use crate::shape::table::{Row, Table};

pub(super) const SIGNATURE: &[u8] = b"\x93NUMPY";
/// The most bytes of a header, as in NumPy's own reader.
const LONGEST_HEADER: usize = 10_000;

/// An array, and how much of it has been handed out.
pub(super) struct Array {
    file: Vec<u8>,
    /// Where the items start in the file.
    start: usize,
    item: ItemType,
    /// The numbers of tables, of rows in each and of columns.
    shape: [usize; 3],
    is_list_of_lines: bool,
    /// Whether the first axis changes fastest in the file, and not the last.
    is_fortran: bool,
    rows_done: usize,
}

/// A `descr` such as `<i8`.
struct ItemType {
    is_big_endian: bool,
    kind: char,
    bytes: usize,
}

fn refusal(cause: impl ToString) -> ParseError {
    ParseError::new("", format!("the NumPy array {}", cause.to_string()))
}

impl ItemType {
    fn parse(descr: &str) -> Option<Self> {
        let mut symbols = descr.chars();
        let (order, kind) = (symbols.next()?, symbols.next()?);
        let bytes = match (kind, symbols.as_str().parse::<u16>().ok()?) {
            ('i' | 'u', bytes @ (1 | 2 | 4 | 8))
            | ('f', bytes @ (4 | 8))
            | ('b', bytes @ 1)
            | ('S', bytes @ 1..) => usize::from(bytes),
            ('U', symbols @ 1..) => 4 * usize::from(symbols),
            _ => return None,
        };
        Some(Self {
            is_big_endian: order == '>',
            kind,
            bytes,
        })
    }

    fn bits(&self, bytes: &[u8]) -> u64 {
        let append = |bits: u64, &byte: &u8| bits << 8 | u64::from(byte);
        match self.is_big_endian {
            true => bytes.iter().fold(0, append),
            false => bytes.iter().rev().fold(0, append),
        }
    }

    fn text(&self, item: &[u8]) -> String {
        let unused_bits = || 64 - 8 * item.len();
        let symbol = |code: &[u8]| char::from_u32(self.bits(code) as u32).unwrap_or('\u{fffd}');
        let string = |width| {
            plain(
                item.chunks(width)
                    .map(symbol)
                    .collect::<String>()
                    .trim_end_matches('\0'),
            )
        };
        match (self.kind, item.len()) {
            ('S', _) => string(1),
            ('U', _) => string(4),
            ('f', 4) => f32::from_bits(self.bits(item) as u32).to_string(),
            ('f', _) => f64::from_bits(self.bits(item)).to_string(),
            ('i', _) => ((self.bits(item) as i64) << unused_bits() >> unused_bits()).to_string(),
            _ => self.bits(item).to_string(),
        }
    }
}

/// The header of `file`, and where it ends.
fn header(file: &[u8]) -> Option<(Node, usize)> {
    let (length, start) = match *file.get(SIGNATURE.len()..)? {
        [1, _, low, high, ..] => (usize::from(u16::from_le_bytes([low, high])), 10),
        [2 | 3, _, low, high, 0, 0, ..] => (usize::from(u16::from_le_bytes([low, high])), 12),
        _ => return None,
    };
    let text = str::from_utf8(file.get(start..start + length)?).ok()?;
    let (mut values, _) =
        super::literal::parse("", text.get(..length.min(LONGEST_HEADER))?, 1).ok()?;
    Some((values.pop()?.node, start + length))
}

impl Array {
    pub(super) fn parse(file: Vec<u8>) -> Result<Self> {
        let damaged = || refusal("has a damaged header");
        let (header, start) = header(&file).ok_or_else(damaged)?;
        let field = |key| header.field(&[key]).ok_or_else(damaged);
        let descr = field("descr")?.text().unwrap_or("records");
        let item = ItemType::parse(descr).ok_or_else(|| {
            refusal(format!(
                "has items of the type {}; save it as integers, float32, float64 or strings",
                quoted(descr)
            ))
        })?;
        let axes = field("shape")?.items().ok_or_else(damaged)?;
        let axes: Vec<_> = axes
            .iter()
            .map(Node::number)
            .collect::<Option<_>>()
            .ok_or_else(damaged)?;
        let is_list_of_lines = axes.len() == 1 && "SU".contains(item.kind);
        let shape = match axes[..] {
            _ if axes.contains(&0) => return Err(refusal("is empty")),
            [lines] if is_list_of_lines => [1, lines, 1],
            [columns] => [1, 1, columns],
            [rows, columns] => [1, rows, columns],
            [tables, rows, columns] => [tables, rows, columns],
            _ => {
                return Err(refusal(format!(
                    "has {} axes, where one to three are needed",
                    axes.len()
                )));
            }
        };
        let bytes = shape.into_iter().try_fold(item.bytes, usize::checked_mul);
        if bytes != Some(file.len() - start) {
            return Err(refusal(format!(
                "has {} bytes of items, which do not fit its shape",
                file.len() - start
            )));
        }
        let is_fortran = field("fortran_order")?.text() == Some("True");
        Ok(Self {
            file,
            start,
            item,
            shape,
            is_list_of_lines,
            is_fortran,
            rows_done: 0,
        })
    }

    /// The text of one item. `index` counts the rows of all tables together.
    fn cell(&self, index: usize, column: usize) -> String {
        let [tables, rows, columns] = self.shape;
        let position = match self.is_fortran {
            true => (column * rows + index % rows) * tables + index / rows,
            false => index * columns + column,
        };
        self.item
            .text(&self.file[self.start + position * self.item.bytes..][..self.item.bytes])
    }

    /// The next line or table. Rows are numbered from 1 through all tables, as lines would be.
    pub(super) fn next_part(&mut self, wanted: &Wanted) -> Option<Part> {
        let [tables, rows, columns] = self.shape;
        let first = Some(self.rows_done).filter(|&done| done < tables * rows)?;
        if self.is_list_of_lines {
            self.rows_done += 1;
            return Some(Part::Line(Line::new(first + 1, self.cell(first, 0))));
        }
        let most = if (wanted.splits_table)(columns) {
            ROWS_OF_A_PART
        } else {
            rows
        };
        self.rows_done += most.min(rows - first % rows);
        let row = |index| {
            Row::new(
                index + 1,
                (0..columns).map(|column| self.cell(index, column)),
            )
        };
        Some(Part::Table(Table {
            rows: (first..self.rows_done).map(row).collect(),
            separator: Some(' '),
            ..Table::default()
        }))
    }
}
