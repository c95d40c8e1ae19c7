//! Telling a table's weights from its frame: a heading, labels, notes and totals.
//!
//! Words are never weights, and this file takes them off. Numbers go only on evidence: that they sum
//! up the others ([`summaries`]), or count them ([`numeric_labels`](crate::numeric_labels)).

use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::{CellOrder, Labels, SideNumbers};
use reinas_tables::shape::{Row, Table};
use reinas_tables::{Format, ParseError};

use crate::headed::{Headed, is_total};
use crate::number::{IN_A_LIST, is_data, is_forbidden, no_number};
use crate::summaries::{self, NotSquare};
use crate::triples;

const SAY_WHERE: &str = "; if some cells are no weights, say where the weights lie with --range";

/// The rows of one board's weights, without their frame.
pub(crate) struct Framed {
    pub(crate) rows: Vec<Row>,
    pub(crate) order: CellOrder,
    pub(crate) separator: Option<char>,
}

/// Takes the frame off `rows`, which must not be empty. `above` is the line of words over them, if
/// there is one.
pub(crate) fn strip(
    above: Option<&Row>,
    rows: Vec<Row>,
    separator: Option<char>,
    reading: &mut Reading,
) -> Result<Framed> {
    let mut frame = Headed::default();
    frame.table.rows = rows;
    frame.drop_totals(reading);
    frame.drop_notes(reading);
    frame.name_columns(above, reading);
    if let Some(rows) = triples::read(&frame.table.rows, frame.names.as_deref())? {
        reading.remark("each line gives one square's place and weight");
        reading.take_rows(&frame.table.rows, separator)?;
        return Ok(Framed {
            rows,
            order: CellOrder::default(),
            separator,
        });
    }
    frame.restore_corner();
    frame.drop_empty_columns_in_front();
    frame.drop_words_in_front(reading);
    if !reading.says(Format::Plain) {
        let Ok(size) = frame.drop_summaries(separator, reading) else {
            return Err(not_square(&frame.table.rows, separator, reading));
        };
        frame.take_numbers_on_top(reading)?;
        frame.take_numbers_at_the_sides(reading);
        if size.is_some_and(|size| size != frame.table.rows.len()) {
            return Err(not_square(&frame.table.rows, separator, reading));
        }
    }
    check_square(&frame.table.rows)?;
    reading.take_rows(&frame.table.rows, separator)?;
    let labels = |labels: &Option<Vec<String>>| {
        Labels::of(labels.as_ref()?.iter().map(String::as_str))
            .filter(|labels| labels.len() == frame.table.rows.len())
    };
    frame.remark_on_labels(reading);
    let may_be_chess =
        frame.names.is_some() && ["", "rank"].contains(&frame.corner.to_lowercase().trim());
    let order = CellOrder::new(
        labels(&frame.side),
        labels(&frame.names),
        if may_be_chess {
            SideNumbers::RowsOrRanks
        } else {
            SideNumbers::Rows
        },
        reading,
    );
    Ok(Framed {
        rows: frame.table.rows,
        order,
        separator,
    })
}

/// Takes the summaries off `rows` of a list whose labels stand apart, as those of pandas' JSON do.
pub(crate) fn without_summaries(rows: Vec<Row>, reading: &mut Reading) -> Result<Vec<Row>> {
    let mut frame = Headed::default();
    frame.table.rows = rows;
    if !reading.says(Format::Plain) && frame.drop_summaries(Some(IN_A_LIST), reading).is_err() {
        return Err(not_square(&frame.table.rows, Some(IN_A_LIST), reading));
    }
    Ok(frame.table.rows)
}

/// The refusal of `rows` whose totals are not those of a square table. A weight that is no number
/// is named instead, since it is the likely cause.
fn not_square(rows: &[Row], separator: Option<char>, reading: &Reading) -> ParseError {
    let mut inner = rows
        .iter()
        .take(rows.len() - 1)
        .skip(1)
        .flat_map(Row::placed_cells);
    let is_weight = |cell: &str| {
        is_forbidden(cell)
            || (is_data(cell) && cell.contains(char::is_numeric) && !cell.starts_with('#'))
    };
    if let Some((line, column, cell)) = inner.find(|(.., cell)| !is_weight(cell)) {
        return ParseError::at(line, no_number(cell)).in_column(column);
    }
    let remedy = match Row::range_of(rows).filter(|_| separator != Some(IN_A_LIST)) {
        Some(all) => format!(
            "say where the weights lie with --range, such as --range {}",
            reading.range_name(&all)
        ),
        None => "if all are weights, say --format plain".into(),
    };
    rows[0].error(format!(
        "some lines look like totals, but are not those of a square table; {remedy}"
    ))
}

/// Takes a table in which every cell is a weight: a range that the user has picked, or an array.
pub(crate) fn of_picked(table: &Table, reading: &mut Reading) -> Result<Framed> {
    let separator = if table.is_aligned {
        table.separator
    } else {
        Some(IN_A_LIST)
    };
    if reading.says(Format::Labelled) {
        return strip(None, table.rows.clone(), separator, reading);
    }
    reading.take_rows(&table.rows, separator)?;
    let rows = triples::read(&table.rows, None)?.unwrap_or_else(|| table.rows.clone());
    check_square(&rows)?;
    Ok(Framed {
        rows,
        order: CellOrder::default(),
        separator,
    })
}

impl Headed {
    /// Tells the user which labels were found.
    fn remark_on_labels(&self, reading: &mut Reading) {
        match (&self.names, &self.side) {
            (Some(_), Some(_)) => reading.remark("its first row and column are labels"),
            (Some(_), None) => reading.remark("its first row is a heading"),
            (None, Some(_)) => reading.remark("its first column is an index"),
            (None, None)
                if Labels::of(self.table.rows[0].cells())
                    .is_some_and(|labels| labels.ascend() && labels.len() > 3) =>
            {
                reading.remark("its first row counts up, but is taken as weights, since the table is square with it");
            }
            (None, None) => {}
        }
    }

    fn drop_totals(&mut self, reading: &mut Reading) {
        let is_row_of_totals = |row: &mut Row| {
            row.filled()
                .is_some_and(|filled| is_total(row.cell(filled.start)))
        };
        while self.table.rows.len() > 1
            && let Some(row) = self.table.rows.pop_if(is_row_of_totals)
        {
            let label = row
                .cells()
                .find(|cell| !cell.is_empty())
                .unwrap_or_default();
            reading.leave_out_row(row.line, &quoted(label));
        }
    }

    /// Drops the lines that sum up the others, and returns the size of what they sum up.
    fn drop_summaries(
        &mut self,
        separator: Option<char>,
        reading: &mut Reading,
    ) -> Result<Option<usize>, NotSquare> {
        let Some(mut found) = summaries::find(&self.table.rows)? else {
            return Ok(None);
        };
        found.rows.sort_unstable();
        found.columns.sort_unstable();
        let (others, columns): (Vec<_>, Vec<_>) =
            (found.columns.iter()).partition(|(_, about)| about.is_empty());
        for &(index, _) in others {
            self.note_column(index, "", reading);
        }
        if separator == Some(IN_A_LIST) {
            columns
                .into_iter()
                .chain(&found.rows)
                .for_each(|(_, about)| reading.leave_out(format!("the {about} in the margin")));
        } else {
            for &(index, about) in &found.rows {
                reading.leave_out_row(
                    self.table.rows[index].line,
                    &format!("the {about} of the columns"),
                );
            }
            columns.into_iter().for_each(|&(index, about)| {
                self.note_column(index, &format!("the {about} of the rows"), reading)
            });
        }
        found
            .rows
            .iter()
            .rev()
            .for_each(|&(index, _)| self.remove_row(index));
        found
            .columns
            .iter()
            .rev()
            .for_each(|&(index, _)| self.remove_column(index));
        Ok(Some(found.size))
    }

    /// Drops the words that follow the last column of weights.
    fn drop_notes(&mut self, reading: &mut Reading) {
        let end_of_weights = |row: &Row| {
            row.cells()
                .enumerate()
                .filter(|(_, cell)| is_data(cell))
                .last()
                .map_or(0, |(index, _)| index + 1)
        };
        let Some(width) = self
            .table
            .rows
            .iter()
            .map(end_of_weights)
            .max()
            .filter(|&width| width > 0)
        else {
            return;
        };
        if self.table.rows.iter().any(|row| row.len() > width) {
            reading.leave_out_cells(
                self.table
                    .rows
                    .iter()
                    .flat_map(|row| row.placed_cells().skip(width)),
            );
            self.table.keep_columns(0..width);
        }
    }

    /// Takes the names of the columns from the heading `above`. R and pandas may leave out the name
    /// of the first column.
    fn name_columns(&mut self, above: Option<&Row>, reading: &mut Reading) {
        let Some(above) = above else {
            return;
        };
        let width = self.table.width();
        let start = self.table.rows[0].skipped;
        let mut names: Vec<String> = above
            .cells()
            .skip(start)
            .take(width)
            .map(String::from)
            .collect();
        let filled = self.table.filled_columns().map_or(0, |filled| filled.len());
        if names.len() + 1 == width && filled > self.table.rows.len() {
            // The name is a space, because an empty name would say that the column is an index.
            names.insert(0, " ".into());
        }
        if names.len() == width {
            self.names = Some(names);
        } else {
            reading.pass_over(above.line);
        }
    }

    /// Puts an empty cell in the top left corner. In a table split at spaces, the empty corner
    /// above the labels of the rows leaves no cell.
    fn restore_corner(&mut self) {
        let Some((top, rest)) = self.table.rows.split_first_mut() else {
            return;
        };
        let is_labelled = |row: &Row| row.len() == top.len() + 1 && !is_data(row.cell(0));
        if rest.len() == top.len() && rest.iter().all(is_labelled) {
            *top = Row::new(top.line, [""].into_iter().chain(top.cells()));
            // The words above were a title.
            self.names = None;
        }
    }

    /// Drops the margin on the left in one step, since it may be thousands of columns wide.
    fn drop_empty_columns_in_front(&mut self) {
        let mut count = self.table.filled_columns().map_or(0, |filled| filled.start);
        if let Some(names) = &mut self.names {
            count = count.min(names.len());
            names.drain(..count);
        }
        self.table.keep_columns(count..usize::MAX);
    }

    /// Drops the columns on the left that are empty or hold words. The first with words is the
    /// labels of the rows, and any other is named as left out. In labels that run a, b, c, ..., the
    /// letter x is a label and not the mark of a forbidden square.
    fn drop_words_in_front(&mut self, reading: &mut Reading) {
        while self.table.width() > 1 && self.names.as_ref().is_none_or(|names| !names.is_empty()) {
            let weights = self
                .column(0)
                .filter(|cell| is_data(cell) && !cell.eq_ignore_ascii_case("x"))
                .count();
            let crosses = self
                .column(0)
                .filter(|cell| cell.eq_ignore_ascii_case("x"))
                .count();
            if weights > 0 || crosses > usize::from(self.table.rows.len() > 2) {
                break;
            }
            if self.side.is_some() {
                self.note_column(0, "", reading);
            }
            self.drop_first_column();
        }
    }
}

/// Checks that `rows`, which must not be empty, are square. A typo is reported first, since it may
/// be why a label was not recognised.
pub(crate) fn check_square(rows: &[Row]) -> Result<()> {
    if rows.iter().all(|row| row.len() == rows.len()) {
        return Ok(());
    }
    for row in rows {
        if let Some((index, cell)) = row.cells().enumerate().find(|(_, cell)| !is_data(cell)) {
            return Err(row.error_at(index, no_number(cell)));
        }
    }
    let is_common =
        |width: usize| 2 * rows.iter().filter(|row| row.len() == width).count() >= rows.len();
    let width = [rows.len(), rows[rows.len() / 2].len()]
        .into_iter()
        .find(|&width| is_common(width))
        .unwrap_or(rows[0].len());
    if let Some(row) = rows.iter().find(|row| row.len() != width) {
        return Err(row.error_at(
            row.len().min(width),
            format!(
                "the row has {} weights where the others have {width}{}",
                row.len(),
                if row.len() > width { SAY_WHERE } else { "" }
            ),
        ));
    }
    let advice = match rows.len() {
        height if width > 1 && height > width && height.is_multiple_of(width) => {
            "; for several boards, say --format stacked"
        }
        _ => SAY_WHERE,
    };
    let cause = format!(
        "the table is not square: it has {} rows of {width} weights{advice}",
        rows.len()
    );
    Err(rows[width.min(rows.len() - 1)]
        .error_at(if width > rows.len() { rows.len() } else { 0 }, cause))
}
