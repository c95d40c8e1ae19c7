//! Finding a grid of regions among lines of text or the rows of a sheet.
//!
//! The rows of a grid fill the same columns and repeat a few labels, which titles and notes do not.
//! Once those rows are found, the grid must be square, and a fault in it is an error.

use std::ops::Range;

use reinas_output::plural;
use reinas_tables::container::Line;
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::CellOrder;
use reinas_tables::shape::{Row, Table, drawing, frame};
use reinas_tables::{Format, ParseError};

use crate::cells;
use crate::draft::Draft;
use crate::one_line::WIDEST_ROW;

/// Up to this size, a few lines of prose may look like a damaged grid, so only a sound one counts,
/// and only if it stands alone or under a heading.
pub(crate) const TINY: usize = 3;

/// The grids that some lines hold side by side.
pub(crate) struct Found {
    pub(crate) drafts: Vec<Result<Draft>>,
    /// The numbers of those lines.
    pub(crate) lines: Range<usize>,
}

/// The first grid in `lines`. Its `size` is known if a heading has stated it.
pub(crate) fn first(lines: &[Line], size: Option<usize>, reading: &mut Reading) -> Option<Found> {
    // Each way of splitting the lines may show a grid, and the one that starts first is taken.
    let mut best: Option<(Found, Reading)> = None;
    let rank = |found: &Found| (found.drafts[0].is_err(), found.lines.start);
    let _ = drawing::read(lines, reading, |table, reading| {
        let tables = match table.separator {
            _ if table.has_spaces_as_cells => vec![],
            None => vec![with_marks_joined(&table), table],
            Some(_) => vec![table],
        };
        for table in tables {
            let mut trial = reading.clone();
            if let Some(found) = first_in(&table, size, &mut trial)
                && best.as_ref().is_none_or(|(other, _)| {
                    found.lines.end <= other.lines.start
                        || (found.lines.start < other.lines.end && rank(&found) < rank(other))
                })
            {
                best = Some((found, trial));
            }
        }
        Err::<(), _>(ParseError::new("", ""))
    });
    let (found, trial) = best?;
    *reading = trial;
    Some(found)
}

/// Puts each mark back with its label, in a table that has a cell for each symbol.
fn with_marks_joined(table: &Table) -> Table {
    let join = |row: &Row| Row::new(row.line, cells::packed(&String::from_iter(row.cells())));
    table.with_rows(table.rows.iter().map(join).collect())
}

/// The columns of the first of the longest runs of cells in `row` that are not empty.
fn span(row: &Row) -> Range<usize> {
    let (mut longest, mut start) = (0..0, 0);
    for (index, cell) in row.cells().enumerate() {
        if cell.is_empty() {
            start = index + 1;
        } else if index + 1 - start > longest.len() {
            longest = start..index + 1;
        }
    }
    longest
}

fn first_in(table: &Table, size: Option<usize>, reading: &mut Reading) -> Option<Found> {
    let spans: Vec<_> = table.rows.iter().map(span).collect();
    (0..spans.len()).find_map(|start| {
        let (columns, width) = (&spans[start], spans[start].len());
        let is_stated = size == Some(width);
        if width > WIDEST_ROW || (width < 2 && !is_stated) {
            return None;
        }
        // Some rows in the middle of a long table may look like a grid by chance.
        let is_in_table = start >= 2 && spans[start - 2..start].iter().all(|span| span == columns);
        let is_alone = width == spans.len();
        if is_in_table || (width <= TINY && !is_stated && !is_alone) {
            return None;
        }
        let rows = rows_of_grid(&table.rows, &spans, start)?;
        let mut trial = reading.clone();
        let found = side_by_side(table, rows, columns.clone(), &mut trial);
        let counts = width > TINY || is_stated || (found.drafts[0].is_ok() && size.is_none());
        counts.then(|| *reading = trial).map(|()| found)
    })
}

/// The rows of the grid that has the row at `start`, if the rows from there on look like a grid.
/// `spans` has the [`span`] of each row.
fn rows_of_grid(rows: &[Row], spans: &[Range<usize>], start: usize) -> Option<Range<usize>> {
    let (columns, width) = (&spans[start], spans[start].len());
    let is_aligned = |at: &usize| spans[*at] == *columns;
    let cells_of = |at: usize| rows[at].cells().take(columns.end).skip(columns.start);
    let aligned = (start..rows.len().min(start + width)).filter(is_aligned);
    let mut labels: Vec<_> = aligned.flat_map(cells_of).map(cells::label).collect();
    let filled = labels.len();
    labels.sort_unstable();
    let repeated = labels.chunk_by(|a, b| a == b).filter(|run| run.len() > 1);
    let usual: Vec<_> = repeated.map(|run| run[0]).collect();
    labels.dedup();
    let has_few_labels = width <= TINY || 2 * labels.len() <= filled.min(4 * width);
    if 2 * filled <= width * width || !has_few_labels {
        return None;
    }
    // A row with a cell too many or too few still belongs, so that it is an error and not a title.
    let is_similar = |at: usize| {
        let is_usual = |cell: &&str| usual.contains(&cells::label(cell));
        2 * cells_of(at).filter(is_usual).count() > width && rows[at].len() < 2 * rows[start].len()
    };
    let mut first = start - (0..start).rev().take_while(|&at| is_similar(at)).count();
    let belongs = |at: &usize| is_aligned(at) || (*at < first + width && is_similar(*at));
    let mut end = start + (start..rows.len()).take_while(belongs).count();
    if end - first >= 2 * width {
        return Some(first..first + width);
    }
    // A title or a note may happen to be as long as a row.
    if end - first > width && !is_similar(first) && !frame::is_heading(&rows[first]) {
        first += 1;
    }
    if end - first > width && !is_similar(end - 1) && !frame::is_heading(&rows[first]) {
        end -= 1;
    }
    (2 * (end - first) >= width).then_some(first..end)
}

/// Reads the grid in these `rows` and `columns`, and any that stand to the right of it.
fn side_by_side(
    table: &Table,
    rows: Range<usize>,
    columns: Range<usize>,
    reading: &mut Reading,
) -> Found {
    let longest = table.rows.iter().map(Row::len).max().unwrap_or(0);
    let own = match table.is_aligned {
        true => columns,
        false => 0..longest,
    };
    let cut = |rows: Range<usize>, columns: Range<usize>| {
        let rows = table.rows[rows].iter();
        table.with_rows(rows.map(|row| row.part(columns.clone())).collect())
    };
    let attempt = |top: usize, is_labelled: bool| {
        let (grid, mut trial) = (cut(top..rows.end, own.clone()), reading.clone());
        let (grid, order) = match is_labelled {
            true => without_labels(grid, &mut trial)?,
            false => (grid, CellOrder::default()),
        };
        Some((top, of_square(&grid, &order, &mut trial), trial))
    };
    // The labels of the columns may be one row above, since that row has no corner.
    let above = rows.start.saturating_sub(1);
    let attempts = [(above, true), (rows.start, true), (rows.start, false)];
    let (top, draft, trial) = (attempts.into_iter())
        .filter_map(|(top, is_labelled)| attempt(top, is_labelled))
        .min_by_key(|(_, draft, _)| draft.is_err())
        .expect("a grid without labels can always be tried");
    *reading = trial;
    let mut drafts = vec![draft];

    let (left, right) = (
        cut(top..rows.end, 0..own.start),
        cut(top..rows.end, own.end..longest),
    );
    let beside = (own.len() > TINY).then(|| first_in(&right, None, reading));
    match beside.flatten() {
        Some(found) => drafts.extend(found.drafts),
        None => reading.leave_out_cells(right.rows.iter().flat_map(Row::placed_cells)),
    }
    reading.leave_out_cells(left.rows.iter().flat_map(Row::placed_cells));
    Found {
        drafts,
        lines: table.rows[top].line..table.rows[rows.end - 1].line + 1,
    }
}

/// What is inside the labels of the rows or columns of `table`, if it has any and the rest is square.
fn without_labels(mut table: Table, reading: &mut Reading) -> Option<(Table, CellOrder)> {
    let cells_before = table.cells().count();
    let mut trial = reading.clone();
    let order = frame::strip(&mut table, &mut trial).ok()?;
    let size = table.rows.len();
    let is_square = table.width() == size && order.fits(size);
    let has_fewer = table.cells().count() < cells_before;
    (is_square && has_fewer).then(|| *reading = trial)?;
    Some((table, order))
}

/// Reads a table that has nothing but the cells of one grid.
pub(crate) fn of_square(table: &Table, order: &CellOrder, reading: &mut Reading) -> Result<Draft> {
    let (size, width) = (table.rows.len(), table.width());
    let first = (table.rows.first()).ok_or_else(|| ParseError::new("", "the grid has no rows"))?;
    if let Some(row) = table.rows.iter().find(|row| row.len() != width) {
        let cells = plural(row.len(), "cell");
        return Err(row.error(format!("the row has {cells} where the others have {width}")));
    }
    if size != width || !order.fits(size) {
        let (rows, cells) = (plural(size, "row"), plural(width, "cell"));
        let cause = format!("the grid must be square, but it has {rows} of {cells}");
        return Err(first.error(cause));
    }
    reading.take_rows(&table.rows, table.separator)?;
    let mut cells = vec![""; size * size];
    for (index, row) in table.rows.iter().enumerate() {
        for (column, cell) in row.cells().enumerate() {
            if cell.is_empty() {
                return Err(row.error_at(column, "the cell is empty; for a hole, write `@`"));
            }
            let square = order.square(index, column);
            cells[square.row * size + square.column] = cell;
        }
    }
    cells::puzzle(&cells, first.line)
}

/// The puzzles of a table in which every cell is data, such as a range that the user has picked. It
/// has a puzzle in each row, or grids one below the other.
pub(crate) fn of_picked(table: Table, reading: &mut Reading) -> Vec<Result<Draft>> {
    if reading.says(Format::Labelled)
        && let Some((grid, order)) = without_labels(table.clone(), reading)
    {
        return vec![of_square(&grid, &order, reading)];
    }
    let width = table.width().max(1);
    let is_small_list = [16, 25].contains(&width)
        && !reading.says(Format::Grid)
        && 2 * cells::count_labels(table.cells()) < width;
    if width > WIDEST_ROW || is_small_list || reading.says(Format::Lines) {
        let of_row = |row: &Row| {
            reading.take_rows(std::slice::from_ref(row), table.separator)?;
            cells::puzzle(&Vec::from_iter(row.cells()), row.line)
        };
        let rows = table.rows.iter().filter(|row| !row.is_blank());
        return rows.map(of_row).collect();
    }
    let is_stack = table.rows.len().is_multiple_of(width);
    let height = if is_stack { width } else { table.rows.len() };
    let of_rows = |rows: &[Row]| {
        of_square(
            &table.with_rows(rows.to_vec()),
            &CellOrder::default(),
            reading,
        )
    };
    table.rows.chunks(height).map(of_rows).collect()
}
