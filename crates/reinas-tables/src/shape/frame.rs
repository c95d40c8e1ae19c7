//! The labels around a grid of symbols.
//!
//! A Sudoku's first row may well be 1 to 9. So labels are dropped only where they count the rows or
//! columns that are left, which makes the rest square.

use std::ops::Range;

use super::labels::{CellOrder, LabelStyle, Labels, SideNumbers};
use super::table::{Row, Table, filled_columns};
use crate::error::Result;
use crate::format::Format;
use crate::reading::Reading;

/// Fewer labels than this could be a row of 0s and 1s.
const FEWEST_LABELS: usize = 3;

/// A row of labels.
struct Heading {
    labels: Labels,
    /// The column of the first label.
    start: usize,
}

/// The ways in which `row` can be a heading: whole, or after a corner.
fn headings(row: &Row) -> Vec<Heading> {
    let Some(filled) = row.filled() else {
        return Vec::new();
    };
    let from = |start: usize| {
        let labels = Labels::of(row.cells().take(filled.end).skip(start))?;
        let is_in_order =
            labels.ascend() || labels.descend() || matches!(labels.style, LabelStyle::Named(_));
        (is_in_order && labels.len() >= FEWEST_LABELS).then_some(Heading { labels, start })
    };
    [filled.start, filled.start + 1]
        .into_iter()
        .filter_map(from)
        .collect()
}

pub fn is_heading(row: &Row) -> bool {
    !headings(row).is_empty()
}

/// Whether the labels could be a Sudoku's cells instead, as numbers from 1 could.
fn could_be_cells(labels: &Labels) -> bool {
    labels.style == LabelStyle::Numbers && labels.first == 1
}

/// Drops the labels and the margins outside them, and returns the order that they give.
pub fn strip(table: &mut Table, reading: &mut Reading) -> Result<CellOrder> {
    let Some(filled) = table.filled_rows().filter(|_| !reading.says(Format::Plain)) else {
        return Ok(CellOrder::default());
    };
    let (heading, body) = match heading(table, filled.clone(), reading) {
        Some((heading, body)) => (Some(heading), body),
        None => {
            check_corner(&table.rows[filled.clone()])?;
            (None, filled)
        }
    };
    let rows = body.start..body.end.min(table.rows.len());
    let side = side_labels(table, rows.clone(), heading.as_ref(), reading);
    if heading.is_none() && side.is_none() {
        return Ok(CellOrder::default());
    }

    let size = body.len();
    let last_line = table.rows[rows.end - 1].line;
    table.keep_rows(rows);
    table.check_alignment()?;
    table.rows.resize(size, Row::new(last_line, [""; 0]));
    let heading_start = heading
        .as_ref()
        .filter(|_| table.is_aligned)
        .map_or(0, |heading| heading.start);
    for row in &mut table.rows {
        // Whatever lies beyond the labelled columns stays, to be refused as a row too long.
        let filled = row.filled().unwrap_or(heading_start..heading_start);
        let start = side
            .as_ref()
            .map_or(heading_start.min(filled.start), |side| side.start);
        let end = match &side {
            Some(side) if side.is_also_right => side.start + size,
            _ if !table.is_aligned => row.len(),
            Some(side) => filled.end.max(side.start + size),
            None => filled.end.max(heading_start + size),
        };
        *row = row.part(start..end);
        if reading.is_sheet {
            row.pad(size);
        }
    }
    table.is_aligned = false;
    reading.remark("the labels around the grid are left out");
    Ok(CellOrder::new(
        side.map(|side| side.labels),
        heading.map(|heading| heading.labels),
        SideNumbers::RowsOrRanks,
        reading,
    ))
}

/// Refuses labels along both edges that count differently, since a row or a column is then missing.
fn check_corner(rows: &[Row]) -> Result<()> {
    for heading in headings(&rows[0])
        .iter()
        .filter(|heading| heading.start > 0 && rows[0].cell(heading.start - 1).is_empty())
    {
        if let Some(side) = Labels::of(rows[1..].iter().map(|row| row.cell(heading.start - 1)))
            .filter(|side| side.ascend() && side.len() >= FEWEST_LABELS)
        {
            return Err(rows[0].error(format!(
                "the labels count {} rows, but {} columns",
                side.len(),
                heading.labels.len()
            )));
        }
    }
    Ok(())
}

/// A column of labels.
struct Side {
    labels: Labels,
    /// The first column of cells.
    start: usize,
    is_also_right: bool,
}

/// The heading above or below the `filled` rows, or both, with the rows that it is over.
fn heading(
    table: &Table,
    filled: Range<usize>,
    reading: &Reading,
) -> Option<(Heading, Range<usize>)> {
    let top = &table.rows[filled.start];
    let bottom = &table.rows[filled.end - 1];
    let between = filled.len().saturating_sub(2);
    let is_repeated = headings(bottom)
        .iter()
        .any(|heading| heading.labels.len() == between);
    for heading in headings(top) {
        let size = heading.labels.len();
        let body = filled.start + 1..filled.start + 1 + size;
        // The last rows of the grid may be empty, if the heading cannot be a row of cells.
        let has_room = body.end <= table.rows.len() || reading.is_sheet;
        let ends_empty = filled.len() <= size
            && filled.len() > size / 2
            && has_room
            && !could_be_cells(&heading.labels);
        let is_lettered_grid =
            heading.labels.style == LabelStyle::Letters && size > 9 && !table.is_aligned;
        if filled.len() == size + 1
            || (is_repeated && size == between)
            || (ends_empty && !is_lettered_grid)
        {
            return Some((heading, body));
        }
    }
    let footer = headings(bottom)
        .into_iter()
        .find(|heading| heading.labels.len() + 1 == filled.len())?;
    Some((footer, filled.start..filled.end - 1))
}

/// The labels left or right of `rows`, or both.
fn side_labels(
    table: &Table,
    rows: Range<usize>,
    heading: Option<&Heading>,
    reading: &Reading,
) -> Option<Side> {
    let rows = &table.rows[rows];
    let is_aligned = table.is_aligned;
    let filled = filled_columns(rows)?;
    let size = heading.map_or(rows.len(), |heading| heading.labels.len());
    let column = |index: usize| {
        let labels = Labels::of(rows.iter().map(|row| row.cell(index)))?;
        let is_in_order = labels.ascend()
            || labels.descend()
            || heading.is_some()
            || labels.style != LabelStyle::Numbers;
        (is_in_order && labels.len() == size && size >= FEWEST_LABELS).then_some(labels)
    };
    let right = (filled.len() > size)
        .then(|| column(filled.end - 1))
        .flatten();
    let Some(left) = column(filled.start) else {
        let right = right.filter(|_| filled.len() == size + 1)?;
        return Some(Side {
            labels: right,
            start: filled.start,
            is_also_right: true,
        });
    };
    let is_also_right = filled.len() == size + 2 && right.is_some();

    let has_room = reading.is_sheet || rows.iter().any(|row| row.len() > filled.start + size);
    let is_left_of_heading =
        heading.is_some_and(|heading| is_aligned && filled.start < heading.start);
    let has_blanks = || {
        rows.iter().any(|row| {
            row.cells()
                .take(filled.end)
                .skip(filled.start)
                .any(str::is_empty)
        })
    };
    let ends_empty = filled.len() <= size
        && has_room
        && heading.is_none_or(|_| !is_aligned)
        && (!could_be_cells(&left) || has_blanks());
    let are_labels = filled.len() == size + 1 || is_also_right || is_left_of_heading || ends_empty;
    are_labels.then_some(Side {
        labels: left,
        start: filled.start + 1,
        is_also_right,
    })
}
