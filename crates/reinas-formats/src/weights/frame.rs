//! Telling a table's weights from its frame: titles, a header row and an index column.

use super::number::is_data;
use super::rows::Row;
use crate::cells::is_numbering;
use crate::{ParseError, Source};

/// Drops the frame. Numbers are dropped only where they count up and the rest is square, and that is noted.
pub(super) fn strip(source: &mut Source<'_>, mut rows: Vec<Row>) -> Result<Vec<Row>, ParseError> {
    let Some(last) = rows.last() else {
        return Err(source
            .error("there is no table of weights: the file is empty")
            .on_line(1));
    };
    let width = last.cells.len();
    // The last row is never a title, so that a file of words is refused by its words.
    let titles = rows[..rows.len() - 1]
        .iter()
        .take_while(|row| is_title(&row.cells, width))
        .count();
    let mut has_corner = rows
        .drain(..titles)
        .next_back()
        .is_some_and(|header| header.cells.len() == width && header.cells[0].is_empty());
    let margin = rows
        .iter()
        .map(|row| row.cells.iter().take_while(|cell| cell.is_empty()).count())
        .min()
        .unwrap_or(0);
    drop_columns(&mut rows, margin);
    has_corner &= margin == 0;

    let width = width - margin;
    let header = &rows[0].cells;
    let is_index = |rows: &[Row]| {
        let labels = || rows.iter().filter_map(|row| row.cells.first());
        labels().all(|label| !label.is_empty() && (!is_data(label) || label == "X"))
            || is_numbering(labels())
    };
    let over_index = match header.len() {
        length if length == width => {
            header.first().is_some_and(|corner| !is_data(corner)) && is_numbering(&header[1..])
        }
        length => length + 1 == width && is_numbering(header),
    };
    if (over_index && rows.len() == width && is_index(&rows[1..]))
        || (rows.len() == width + 1 && header.len() == width && is_numbering(header))
    {
        source.note(format!(
            "line {} numbers the columns, and is taken as a header",
            rows.remove(0).line
        ));
    }
    let fits = width == rows.len() + 1;
    if (fits && has_corner) || ((fits || has_corner) && is_index(&rows)) {
        if rows[0].cells.first().is_some_and(|label| is_data(label)) {
            source.note("the first column numbers the rows, and is taken as an index");
        }
        drop_columns(&mut rows, 1);
    }
    Ok(rows)
}

/// A line of words; a data row with a label or one typo is not.
fn is_title(cells: &[String], width: usize) -> bool {
    let filled = || cells.iter().filter(|cell| !cell.is_empty());
    let words = filled().filter(|cell| !is_data(cell)).count();
    let starts_with_word = filled().next().is_some_and(|cell| !is_data(cell));
    (words > 1 && 2 * words > filled().count())
        || (starts_with_word && (words == filled().count() || cells.len() != width))
}

fn drop_columns(rows: &mut [Row], count: usize) {
    for row in rows {
        row.cells.drain(..count.min(row.cells.len()));
        row.skipped += count;
    }
}

/// `rows` is not empty.
pub(super) fn check_square(source: &Source<'_>, rows: &[Row]) -> Result<(), ParseError> {
    let is_common =
        |width: usize| 2 * rows.iter().filter(|row| row.cells.len() == width).count() >= rows.len();
    let width = [rows.len(), rows[rows.len() / 2].cells.len()]
        .into_iter()
        .find(|&width| is_common(width))
        .unwrap_or(rows[0].cells.len());
    if let Some(row) = rows.iter().find(|row| row.cells.len() != width) {
        let cause = format!(
            "the row has {} weights where the others have {width}",
            row.cells.len()
        );
        return Err(source
            .error(cause)
            .on_line(row.line)
            .in_column(row.skipped + row.cells.len().min(width)));
    }
    if width != rows.len() {
        let row = &rows[width.min(rows.len() - 1)];
        let cause = format!(
            "the table is not square: it has {} rows of {width} weights",
            rows.len()
        );
        return Err(source
            .error(cause)
            .on_line(row.line)
            .in_column(row.skipped + if width > rows.len() { rows.len() } else { 0 }));
    }
    Ok(())
}
