//! Numbers that are labels and not weights: a heading that numbers the columns, an index or an id.
//!
//! They are dropped only where they count the rows or columns, or a heading names them otherwise,
//! and the rest is square.

use reinas_tables::Format;
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::{Axis, Labels};
use reinas_tables::shape::{Row, whole_number};

use crate::headed::{Headed, is_total};
use crate::number::{is_data, is_forbidden};

const INDEX_NAMES: [&str; 8] = ["", "id", "index", "name", "label", "nr", "no", "unnamed: 0"];

impl Headed {
    /// Takes the first row as a heading, if it numbers the columns.
    pub(crate) fn take_numbers_on_top(&mut self, reading: &mut Reading) -> Result<()> {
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

    /// Whether the second row equals the second column, which is taken to show a symmetric board.
    fn is_symmetric(&self) -> bool {
        let second_row = self.table.rows[1].cells();
        second_row.eq(self.column(1))
    }

    /// Whether a square table is one size smaller, with labels along two edges.
    fn has_corner(&self, reading: &mut Reading) -> Result<bool> {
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
        // Edges do not count up by chance. They are labels, unless the whole board goes on like them.
        let ascend = |labels: Option<Labels>| labels.is_some_and(|labels| labels.ascend());
        // A symmetric board may wrap around once, as sums modulo its size do.
        let exceptions = usize::from(self.is_symmetric());
        let is_patterned = || {
            follows_a_pattern(rows[0].cells(), rows[1].cells(), exceptions)
                && follows_a_pattern(self.column(0), self.column(1), exceptions)
        };
        let are_labels = rows.len() > 4
            && self.names.is_none()
            && ascend(Labels::of(rows[0].cells().skip(1)))
            && ascend(Labels::of(self.column(0).skip(1)))
            && !is_patterned();
        if are_labels && is_data(corner) {
            reading.remark(
                "its first row and column count up; if they are weights, say --format plain",
            );
        }
        Ok(are_labels || !is_data(corner))
    }

    /// Drops the columns of numbers that are not weights: an index, an id or a total.
    pub(crate) fn take_numbers_at_the_sides(&mut self, reading: &mut Reading) {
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
        for index in (0..start).skip(1).chain(start + size..width) {
            self.note_column(index, "", reading);
        }
        for _ in 0..start {
            self.drop_first_column();
        }
        self.table.keep_columns(0..size);
        self.names = Some(names[start..start + size].to_vec());
    }
}

/// Whether the second line of a table follows from its first, as in a board of distances, sums or
/// products. Its numbers then rise by equal steps, or lie within 1 of those beside them but for a
/// few `exceptions`. The first two places are passed over, since the diagonal crosses the lines
/// there and often breaks the pattern.
fn follows_a_pattern<'a>(
    first: impl Iterator<Item = &'a str>,
    second: impl Iterator<Item = &'a str>,
    exceptions: usize,
) -> bool {
    let number = |cell: &str| cell.parse::<f64>().unwrap_or(f64::NAN);
    let pairs: Vec<_> = first.map(number).zip(second.map(number)).skip(2).collect();
    let near = pairs
        .iter()
        .filter(|(edge, inner)| (edge - inner).abs() <= 1.0)
        .count();
    let even = pairs
        .windows(3)
        .all(|three| three[2].1 - three[1].1 == three[1].1 - three[0].1);
    even || near + exceptions.max(pairs.len() / 4) >= pairs.len()
}
