//! Choosing one sheet of a workbook, and writing it as lines of cells between tabs. The lines are
//! numbered as the rows are.

use std::sync::Arc;

use reinas_core::Meter;
use reinas_output::plural;
use reinas_workbooks::{Cell, Flaw, Sheet};

use super::fills;
use super::line::{Line, plain};
use super::part::ColouredCell;
use crate::cell_range::CellRange;
use crate::error::{ParseError, Result, quoted};
use crate::places::FlawedCell;
use crate::reading::Reading;

/// The most bytes of the lines that a sheet makes.
const MOST_TEXT: usize = 64 << 20;
/// At most this many empty rows or columns are kept in front of a cell. A wider margin says nothing
/// more about where a grid starts.
const WIDEST_MARGIN: usize = 40;

/// The lines of the sheet that `wanted` names or numbers, or else of the only one that holds data.
pub(super) fn read(
    file: &[u8],
    wanted: Option<&str>,
    coloured: Option<ColouredCell>,
    meter: Option<Meter>,
    reading: &mut Reading,
) -> Result<Vec<Line>> {
    let refusal = |error| match error {
        reinas_workbooks::Error::Stopped(reason) => ParseError::stopped_at(1, reason),
        reinas_workbooks::Error::Damaged(_) => ParseError::at(1, error),
        _ => ParseError::new("", error),
    };
    let mut sheets = reinas_workbooks::read(file, meter.clone()).map_err(refusal)?;
    let mut is_coloured = Vec::new();
    if let Some(coloured) = coloured {
        let fills = reinas_workbooks::read_fills(file, meter).map_err(refusal)?;
        is_coloured.extend((sheets.iter_mut()).map(|sheet| fills::apply(sheet, &fills, coloured)));
    }
    let index = wanted.map_or_else(|| only_with_data(&sheets), |wanted| named(&sheets, wanted))?;
    if is_coloured.get(index) == Some(&true) {
        reading.remark("the cells are read by their fill colours");
    }
    let Sheet {
        name, mut cells, ..
    } = sheets.remove(index);
    for other in sheets.iter().filter(|_| wanted.is_none()) {
        let name = quoted(&other.name);
        match other.is_hidden {
            true if has_data(other) => reading.leave_out(format!("the hidden sheet {name}")),
            false if !other.cells.is_empty() => reading.leave_out(format!("the sheet {name}")),
            _ => {}
        }
    }
    reading.container = Some(format!("the sheet {}", quoted(&name)));
    reading.is_sheet = true;
    leave_out_hidden(&mut cells, reading)?;
    note_flaws(&cells, reading);
    cells.retain(|cell| !cell.text.is_empty());
    lines(&cells, reading)
}

fn names<'a>(sheets: impl Iterator<Item = &'a Sheet>) -> String {
    let names: Vec<_> = sheets.take(20).map(|sheet| quoted(&sheet.name)).collect();
    names.join(", ")
}

fn named(sheets: &[Sheet], wanted: &str) -> Result<usize> {
    let by_name = sheets
        .iter()
        .position(|sheet| sheet.name.to_lowercase() == wanted.to_lowercase());
    let by_number = || {
        wanted
            .parse::<usize>()
            .ok()?
            .checked_sub(1)
            .filter(|&index| index < sheets.len())
    };
    by_name.or_else(by_number).ok_or_else(|| {
        let cause = format!(
            "there is no sheet {}; there are {}",
            quoted(wanted),
            names(sheets.iter())
        );
        ParseError::new("", cause)
    })
}

/// The only sheet that is shown and holds data. A hidden one is read only if the user names it.
fn only_with_data(sheets: &[Sheet]) -> Result<usize> {
    let is_shown = |&index: &usize| !sheets[index].is_hidden && !sheets[index].cells.is_empty();
    let mut shown: Vec<_> = (0..sheets.len()).filter(is_shown).collect();
    if shown.iter().any(|&index| has_data(&sheets[index])) {
        shown.retain(|&index| has_data(&sheets[index]));
    }
    let cause = match shown[..] {
        [only] => return Ok(only),
        [] => match sheets.iter().find(|sheet| !sheet.cells.is_empty()) {
            Some(Sheet { name, .. }) => format!(
                "the sheet {} is hidden; name it with --sheet to read it",
                quoted(name)
            ),
            None => "the workbook is empty".into(),
        },
        _ => format!(
            "the sheets {} all hold data; say which with --sheet",
            names(shown.iter().map(|&index| &sheets[index]))
        ),
    };
    Err(ParseError::new("", cause))
}

/// Whether the sheet has more than notes: several numbers or symbols, or a puzzle in one cell.
fn has_data(sheet: &Sheet) -> bool {
    let texts = sheet.cells.iter().map(|cell| &cell.text);
    let data = texts.filter(|text| !text.is_empty() && !crate::prose::has_word(text));
    data.map(|text| if text.len() >= 16 { 4 } else { 1 })
        .sum::<usize>()
        >= 4
}

/// The least range that holds all of `cells`.
fn extent<'a>(cells: impl Iterator<Item = &'a Cell>) -> Option<CellRange> {
    cells
        .map(|cell| CellRange::of_cell(cell.row + 1, cell.column))
        .reduce(|all, next| all.union(&next))
}

/// Drops the hidden cells around the visible ones. Hidden cells between visible ones are refused,
/// since the table could be meant with them or without.
fn leave_out_hidden(cells: &mut Vec<Cell>, reading: &mut Reading) -> Result<()> {
    let hidden = || cells.iter().filter(|cell| cell.is_hidden);
    let Some(all) = extent(hidden()) else {
        return Ok(());
    };
    if reading.is_picked {
        reading.remark(format!(
            "hidden cells are read like the others; they lie in {all}"
        ));
        return Ok(());
    }
    let shown = extent(cells.iter().filter(|cell| !cell.is_hidden));
    let is_between = |cell: &&Cell| {
        shown
            .as_ref()
            .is_none_or(|shown| shown.contains(cell.row + 1, cell.column))
    };
    if let Some(cell) = hidden().find(is_between) {
        let cause = format!(
            "the cell {} is hidden, but holds data; delete its row or column, or read it too with --range or --column",
            CellRange::of_cell(cell.row + 1, cell.column)
        );
        return Err(ParseError::at(cell.row + 1, cause));
    }
    reading.leave_out(format!(
        "{} in {all}",
        plural(hidden().count(), "hidden cell")
    ));
    cells.retain(|cell| !cell.is_hidden);
    Ok(())
}

/// Hands the flawed cells to `reading`. They are an error only if they turn out to lie in a problem.
fn note_flaws(cells: &[Cell], reading: &mut Reading) {
    let flawed = |cell: &Cell| {
        let cause = match cell.flaw? {
            Flaw::NotCalculated => FlawedCell::NOT_CALCULATED,
            Flaw::UnderMergedCell => FlawedCell::UNDER_MERGED_CELL,
        };
        Some(FlawedCell {
            place: (cell.row + 1, cell.column),
            cause,
        })
    };
    Arc::make_mut(&mut reading.places).flawed = cells.iter().filter_map(flawed).collect();
    let without_value = || cells.iter().filter(|cell| cell.text.is_empty());
    if let Some(all) = extent(without_value()).filter(|_| !reading.is_picked) {
        reading.leave_out(format!(
            "{} with no value in {all}",
            plural(without_value().count(), "formula")
        ));
    }
}

fn lines(cells: &[Cell], reading: &mut Reading) -> Result<Vec<Line>> {
    let too_large = || {
        let cause = format!(
            "the sheet is larger than the limit of {} MiB of text",
            MOST_TEXT >> 20
        );
        ParseError::new("", cause)
    };
    let columns = extent(cells.iter()).map_or(0..1, |extent| extent.columns);
    // One column is a list of lines, not a table.
    let is_table = columns.len() > 1;
    let start = columns
        .start
        .saturating_sub(if is_table { WIDEST_MARGIN } else { 0 });
    // The smallest grid is four wide, even if its last columns are empty.
    let last = if is_table {
        columns.end.max(4) - 1
    } else {
        start
    };
    if last - start > MOST_TEXT {
        return Err(too_large());
    }
    Arc::make_mut(&mut reading.places).dropped_columns = start;
    let empty_row = "\t".repeat(last - start);
    let mut lines = Vec::new();
    let mut text_length = 0;
    let mut next_row = 0;
    for cells in cells.chunk_by(|a, b| a.row == b.row) {
        let row = cells[0].row;
        if is_table {
            let skipped = next_row.max(row.saturating_sub(WIDEST_MARGIN))..row;
            text_length += skipped.len() * (empty_row.len() + size_of::<Line>());
            if text_length > MOST_TEXT {
                return Err(too_large());
            }
            lines.extend(skipped.map(|row| Line::new(row + 1, &empty_row)));
        }
        let mut text = String::new();
        let mut column = start;
        for cell in cells {
            text += &empty_row[..cell.column - column];
            text += plain(&cell.text)
                .replace(['\t', '\n', '\r'], " ")
                .replace('"', "'")
                .trim();
            column = cell.column;
        }
        text += &empty_row[..last - column];
        text_length += text.len();
        lines.push(Line {
            after_gap: !is_table && row > next_row,
            ..Line::new(row + 1, text)
        });
        next_row = row + 1;
    }
    Ok(lines)
}
