//! Telling a table's weights from its frame: a heading, labels, notes and totals.
//!
//! Words are never weights. Numbers are dropped only where they count the rows or columns, or a
//! heading names them otherwise, and the rest is square.

use reinas_tables::Format;
use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::{Axis, CellOrder, Labels, SideNumbers};
use reinas_tables::shape::{Row, Table, whole_number};

use super::number::{is_data, is_forbidden, no_number};

const TOTALS: [&str; 12] = [
    "total", "totals", "sum", "summe", "gesamt", "suma", "somme", "totale", "totaal", "mean",
    "average", "all",
];
const INDEX_NAMES: [&str; 8] = ["", "id", "index", "name", "label", "nr", "no", "unnamed: 0"];

/// The rows of one board's weights, without their frame.
pub(super) struct Framed {
    pub(super) rows: Vec<Row>,
    pub(super) order: CellOrder,
    pub(super) separator: Option<char>,
}

fn is_total(label: &str) -> bool {
    TOTALS
        .iter()
        .any(|word| label.trim_end_matches(':').eq_ignore_ascii_case(word))
}

/// A table while its frame is being taken off.
struct Frame {
    table: Table,
    /// The heading of each column that is left, where there is one.
    names: Option<Vec<String>>,
    /// The label of each row, if the rows have labels.
    side: Option<Vec<String>>,
    /// The heading of the column that held the labels of the rows.
    corner: String,
}

/// Takes the frame off `rows`, which must not be empty. `above` is the line of words over them, if
/// there is one.
pub(super) fn strip(
    above: Option<&Row>,
    rows: Vec<Row>,
    separator: Option<char>,
    reading: &mut Reading,
) -> Result<Framed> {
    let mut frame = Frame {
        table: Table {
            rows,
            ..Table::default()
        },
        names: None,
        side: None,
        corner: String::new(),
    };
    frame.drop_totals(reading);
    frame.drop_notes(reading);
    frame.name_columns(above, reading);
    if let Some(rows) = frame.placed_cells(reading)? {
        return Ok(Framed {
            rows,
            order: CellOrder::default(),
            separator,
        });
    }
    frame.restore_corner();
    frame.drop_words_in_front();
    if !reading.says(Format::Plain) {
        frame.take_numbers_on_top(reading)?;
        frame.take_numbers_at_the_sides();
    }
    check_square(&frame.table.rows)?;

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

impl Frame {
    fn column(&self, index: usize) -> impl Iterator<Item = &str> + Clone {
        self.table.rows.iter().map(move |row| row.cell(index))
    }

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
            reading.remark(format!(
                "line {} sums up the others, and is left out",
                row.line
            ));
        }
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
            reading.remark("the notes beside the table are left out");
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

    /// Reads the table as a list with one line for each square: its row, its column and its weight.
    /// Returns `None` if it is no such list.
    fn placed_cells(&self, reading: &mut Reading) -> Result<Option<Vec<Row>>> {
        let rows = &self.table.rows;
        let size = rows.len().isqrt();
        if size < 2 || size * size != rows.len() || rows.iter().any(|row| row.len() != 3) {
            return Ok(None);
        }
        let name = |index: usize| {
            self.names
                .as_ref()
                .map_or("", |names| names[index].as_str())
        };
        let is_column_first = Axis::of_word(name(0)) == Some(Axis::Column)
            || Axis::of_word(name(1)) == Some(Axis::Row)
            || name(0) == "x";
        let Some(base) = self
            .column(0)
            .filter_map(whole_number)
            .min()
            .filter(|&base| base <= 1)
        else {
            return Ok(None);
        };
        let mut cells = vec![None; rows.len()];
        for row in rows {
            let place = |index: usize| {
                whole_number(row.cell(index))?
                    .checked_sub(base)
                    .filter(|&place| place < size)
            };
            let (Some(first), Some(second)) = (place(0), place(1)) else {
                return Ok(None);
            };
            let cell = if is_column_first {
                second * size + first
            } else {
                first * size + second
            };
            if !is_data(row.cell(2)) {
                return Err(row.error_at(2, format!("{} is not a number", quoted(row.cell(2)))));
            }
            if cells[cell].replace(row).is_some() {
                return Ok(None);
            }
        }
        reading.remark("each line gives one square's place and weight");
        let cells: Vec<_> = cells.into_iter().flatten().collect();
        Ok(Some(
            cells
                .chunks(size)
                .map(|cells| Row::new(cells[0].line, cells.iter().map(|row| row.cell(2))))
                .collect(),
        ))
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

    fn drop_first_column(&mut self) {
        let labels: Vec<String> = self.column(0).map(String::from).collect();
        let name = self
            .names
            .as_mut()
            .map(|names| names.remove(0))
            .unwrap_or_default();
        let is_numbered =
            |labels: &[String]| Labels::of(labels.iter().map(String::as_str)).is_some();
        let keeps_earlier = self.side.as_deref().is_some_and(is_numbered) && !is_numbered(&labels);
        if labels.iter().any(|label| !label.is_empty()) && !keeps_earlier {
            self.side = Some(labels);
            self.corner = name;
        }
        self.table.keep_columns(1..usize::MAX);
    }

    /// Drops the columns on the left that are empty or hold words. In labels that run a, b, c, ...,
    /// the letter x is a label and not the mark of a forbidden square.
    fn drop_words_in_front(&mut self) {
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
            self.drop_first_column();
        }
    }

    /// Takes the first row as a heading, if it numbers the columns.
    fn take_numbers_on_top(&mut self, reading: &Reading) -> Result<()> {
        let rows = &self.table.rows;
        let Some(width) = rows.get(1).map(Row::len) else {
            return Ok(());
        };
        let top = &rows[0];
        let counts = |skip: usize| Labels::of(top.cells().skip(skip));
        let is_declared = reading.says(Format::Labelled);
        let is_heading = if let Some(side) = &self.side {
            let steps: Vec<_> = top
                .cells()
                .zip(top.cells().skip(1))
                .map(|(a, b)| whole_number(b)?.checked_sub(whole_number(a)?))
                .collect();
            let is_even =
                steps.len() > 1 && steps.iter().all(|step| step.is_some() && *step == steps[0]);
            let is_one_too_many = rows.len() == width + 1 && top.len() == width;
            let has_empty_corner = side[0].is_empty();
            (has_empty_corner && counts(0).is_some())
                || (is_one_too_many
                    && (has_empty_corner || counts(0).is_some() || is_even || is_declared))
        } else if rows.len() == width + 1 && top.len() == width {
            is_declared || counts(0).is_some_and(|labels| labels.ascend())
        } else if rows.len() == width && top.len() + 1 == width {
            is_declared || (counts(0).is_some() && Labels::of(self.column(0).skip(1)).is_some())
        } else if rows.len() == width && top.len() == width {
            self.has_corner(reading)?
        } else {
            false
        };
        if !is_heading {
            return Ok(());
        }
        let mut names: Vec<String> = self
            .table
            .rows
            .remove(0)
            .cells()
            .map(String::from)
            .collect();
        if names.len() < width {
            names.insert(0, String::new());
        }
        self.names = Some(names);
        match &mut self.side {
            Some(side) => self.corner = side.remove(0),
            None if self.table.rows.len() < width => self.drop_first_column(),
            None => {}
        }
        Ok(())
    }

    fn is_symmetric(&self) -> bool {
        let second_row = self.table.rows[1].cells();
        second_row.eq(self.column(1))
    }

    /// Whether a square table is one size smaller, with labels along two edges.
    fn has_corner(&self, reading: &Reading) -> Result<bool> {
        let rows = &self.table.rows;
        let is_declared = reading.says(Format::Labelled);
        let top_counts = Labels::of(rows[0].cells().skip(1)).is_some();
        let corner = rows[0].cell(0);
        // pandas leaves the corner empty, whatever the labels. The first row and column are then often alike.
        if corner.is_empty()
            && rows.len() > 3
            && rows[0].cells().eq(self.column(0))
            && !self.is_symmetric()
        {
            return Ok(true);
        }
        if is_declared || !top_counts || Labels::of(self.column(0).skip(1)).is_none() {
            return Ok(is_declared);
        }
        // A table of distances may forbid its whole diagonal.
        let is_cross = corner.eq_ignore_ascii_case("x")
            && !rows
                .iter()
                .enumerate()
                .all(|(index, row)| is_forbidden(row.cell(index)));
        if is_cross && rows.len() > 3 && self.names.is_none() {
            let cause = "the first row and column could be labels, or weights with a forbidden corner; say --format labelled or --format plain";
            return Err(rows[0].error_at(0, cause));
        }
        Ok(!is_data(corner))
    }

    /// Drops the columns of numbers that are not weights: an index, an id or a total.
    fn take_numbers_at_the_sides(&mut self) {
        let size = self.table.rows.len();
        let width = self.table.width();
        if width <= size || self.table.rows.iter().any(|row| row.len() != width) {
            return;
        }
        let index = Labels::of(self.column(0));
        let Some(names) = self.names.clone().filter(|names| names.len() == width) else {
            if width == size + 1 && index.is_some_and(|index| index.ascend()) {
                self.drop_first_column();
            }
            return;
        };
        let is_run = |start: usize, length: usize| {
            names
                .get(start..start + length)
                .is_some_and(|names| Labels::of(names.iter().map(String::as_str)).is_some())
        };
        // If the heading counts more columns than there are rows, a row is missing, so nothing is
        // dropped.
        if (0..width).any(|start| (size + 1..=size + 2).any(|length| is_run(start, length)))
            || is_run(0, width)
        {
            return;
        }
        let totals = names.iter().rev().take_while(|name| is_total(name)).count();
        let is_index = index.is_some()
            || INDEX_NAMES.contains(&names[0].to_lowercase().as_str())
            || Axis::of_word(&names[0]).is_some();
        let by_names = || match width - totals {
            rest if rest == size => Some(0),
            rest => (rest == size + 1 && is_index).then_some(1),
        };
        let Some(start) = (0..=width - size)
            .take(8)
            .find(|&start| is_run(start, size))
            .or_else(by_names)
        else {
            return;
        };
        for _ in 0..start {
            self.drop_first_column();
        }
        self.table.keep_columns(0..size);
        self.names = Some(names[start..start + size].to_vec());
    }
}

/// Checks that `rows`, which must not be empty, are square. A typo is reported first, since it may
/// be why a label was not recognised.
pub(super) fn check_square(rows: &[Row]) -> Result<()> {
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
                "the row has {} weights where the others have {width}",
                row.len()
            ),
        ));
    }
    let advice = match rows.len() {
        height if width > 1 && height > width && height.is_multiple_of(width) => {
            "; for several boards, say --format stacked"
        }
        _ => "",
    };
    let cause = format!(
        "the table is not square: it has {} rows of {width} weights{advice}",
        rows.len()
    );
    Err(rows[width.min(rows.len() - 1)]
        .error_at(if width > rows.len() { rows.len() } else { 0 }, cause))
}
