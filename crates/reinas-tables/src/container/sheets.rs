//! The sheets of a workbook: collecting their cells within limits, choosing one, and writing it as lines.

use std::io::Cursor;

use reinas_core::Meter;
use zip::ZipArchive;

use super::bytes::check_clock;
use super::line::{Line, plain};
use crate::error::{ParseError, Result, quoted};

/// The most files in the archive, and the most sheets.
pub(super) const MOST_ENTRIES: usize = 10_000;

const MOST_CELLS: usize = 1 << 21;

/// The most bytes of all cells, or of the lines that they make.
const MOST_TEXT: usize = 64 << 20;

/// At most this many empty rows or columns are kept in front of a cell. A wider margin says nothing
/// more about where a grid starts.
const WIDEST_MARGIN: usize = 40;

/// The clock is checked after this many cells, which take about a millisecond to read.
const CELLS_BETWEEN_CHECKS: usize = 1 << 12;

pub(super) type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// Whether the workbook shows a sheet. A hidden one is read only if the user names it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Visibility {
    Shown,
    Hidden,
}

pub(super) struct Sheet {
    pub(super) name: String,
    visibility: Visibility,
    /// The cells that are not empty, each with its row and column from 0.
    cells: Vec<(usize, usize, compact_str::CompactString)>,
}

/// The sheets so far, within the limits.
#[derive(Default)]
pub(super) struct Sheets {
    pub(super) sheets: Vec<Sheet>,
    cells: usize,
    text: usize,
    meter: Option<Meter>,
}

impl Sheets {
    pub(super) fn new(meter: Option<Meter>) -> Self {
        Self {
            meter,
            ..Self::default()
        }
    }

    pub(super) fn start(&mut self, name: &str, visibility: Visibility) -> Result<()> {
        self.sheets.push(Sheet {
            name: name.into(),
            visibility,
            cells: Vec::new(),
        });
        match self.sheets.len() {
            ..=MOST_ENTRIES => Ok(()),
            _ => Err(too_large()),
        }
    }

    pub(super) fn add(&mut self, row: usize, column: usize, text: &str) -> Result<()> {
        self.cells += 1;
        self.text += text.len();
        if self.cells > MOST_CELLS || self.text > MOST_TEXT {
            return Err(too_large());
        }
        if self.cells.is_multiple_of(CELLS_BETWEEN_CHECKS) {
            check_clock(self.meter.as_ref(), row + 1)?;
        }
        let text = plain(text)
            .replace(['\t', '\n', '\r'], " ")
            .replace('"', "'");
        if let Some(sheet) = self.sheets.last_mut()
            && !text.trim().is_empty()
        {
            sheet.cells.push((row, column, text.trim().into()));
        }
        Ok(())
    }
}

pub(super) fn too_large() -> ParseError {
    ParseError::new(
        "",
        format!(
            "the workbook is larger than the limit of {MOST_CELLS} cells, or {} MiB of them",
            MOST_TEXT >> 20
        ),
    )
}

pub(super) fn damaged(cause: impl ToString) -> ParseError {
    let cause = cause.to_string();
    ParseError::at(
        1,
        format!(
            "this is not a text file, nor a workbook that can be opened ({})",
            reinas_output::escape_terminal(&cause)
        ),
    )
}

/// The sheet that `wanted` names or numbers, or else the only shown sheet that holds data.
pub(super) fn choose(mut sheets: Vec<Sheet>, wanted: Option<&str>) -> Result<Sheet> {
    let names = |sheets: &[Sheet]| {
        sheets
            .iter()
            .take(20)
            .map(|sheet| quoted(&sheet.name))
            .collect::<Vec<_>>()
            .join(", ")
    };
    if let Some(wanted) = wanted {
        let by_name = sheets
            .iter()
            .position(|sheet| sheet.name.to_lowercase() == wanted.to_lowercase());
        let by_number = wanted
            .parse::<usize>()
            .ok()
            .filter(|number| (1..=sheets.len()).contains(number));
        return match by_name.or(by_number.map(|number| number - 1)) {
            Some(index) => Ok(sheets.swap_remove(index)),
            None => Err(ParseError::new(
                "",
                format!(
                    "there is no sheet {}; there are {}",
                    quoted(wanted),
                    names(&sheets)
                ),
            )),
        };
    }
    sheets.retain(|sheet| sheet.visibility == Visibility::Shown && !sheet.cells.is_empty());
    if sheets.iter().any(Sheet::has_data) {
        sheets.retain(Sheet::has_data);
    }
    match sheets.len() {
        0 => Err(ParseError::new("", "the workbook is empty")),
        1 => Ok(sheets.remove(0)),
        _ => Err(ParseError::new(
            "",
            format!(
                "the sheets {} all hold data; say which with --sheet",
                names(&sheets)
            ),
        )),
    }
}

impl Sheet {
    /// Whether the sheet has more than notes: several numbers or symbols, or a puzzle in one cell.
    fn has_data(&self) -> bool {
        let data = self
            .cells
            .iter()
            .map(|(.., text)| text)
            .filter(|text| !crate::prose::has_word(text));
        data.map(|text| if text.len() >= 16 { 4 } else { 1 })
            .sum::<usize>()
            >= 4
    }

    pub(super) fn into_lines(mut self) -> Result<Vec<Line>> {
        self.cells.sort_by_key(|&(row, column, _)| (row, column));
        let columns = || self.cells.iter().map(|&(_, column, _)| column);
        let first = columns().min().unwrap_or(0);
        let last = columns().max().unwrap_or(0);
        // The smallest grid is four wide, even if its last columns are empty.
        let last = if first < last { last.max(3) } else { last };
        // One column is a list of lines, not a table.
        let start = if first == last {
            first
        } else {
            first.saturating_sub(WIDEST_MARGIN)
        };
        let empty_row = "\t".repeat(if last - start < MOST_CELLS {
            last - start
        } else {
            return Err(too_large());
        });

        let mut lines = Vec::new();
        let mut text_length = 0;
        let mut next_row = 0;
        for cells in self.cells.chunk_by(|a, b| a.0 == b.0) {
            let row = cells[0].0;
            if first < last {
                let skipped = next_row.max(row.saturating_sub(WIDEST_MARGIN))..row;
                text_length += skipped.len() * (empty_row.len() + size_of::<Line>());
                lines.extend(skipped.map(|row| Line::new(row + 1, &empty_row)));
            }
            let mut text = String::new();
            let mut column = start;
            for (_, own_column, cell) in cells {
                text += &empty_row[..own_column - column];
                text += cell;
                column = *own_column;
            }
            text += &empty_row[..last - column];
            text_length += text.len();
            if text_length > MOST_TEXT {
                return Err(too_large());
            }
            lines.push(Line {
                after_gap: first == last && row > next_row,
                ..Line::new(row + 1, text)
            });
            next_row = row + 1;
        }
        Ok(lines)
    }
}
