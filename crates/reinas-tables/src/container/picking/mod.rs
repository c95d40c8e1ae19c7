//! `--range` and `--column`: handing a reader only the cells that the user has picked.

mod column;
mod fields;
mod range;

use super::line::Line;
use super::part::Wanted;
use crate::cell_range::CellRange;
use crate::error::Result;
use crate::reading::Reading;
use crate::shape::table::{Row, Table};
use crate::shape::{is_bar, is_rule, split};
use column::ColumnPicker;
use range::RangePicker;

pub(super) use fields::pick_fields;

/// The cells that the user has picked.
#[derive(Clone, Debug)]
pub enum Selection {
    Range(CellRange),
    /// A column of a list by its heading, its letter or its number, or a field of records by its key.
    Column(String),
}

/// What has been picked from some lines.
pub(super) enum Picked {
    /// One cell of a column, which is read as if it were a line by itself.
    Cell(Result<Line>),
    Table(Table),
}

enum Target {
    Range(RangePicker),
    Column(ColumnPicker),
}

/// Takes the records of a sheet or a delimited file one by one, and picks cells from them.
pub(super) struct Picker {
    target: Target,
    /// The delimiter of the file, if it has announced one or is a sheet.
    delimiter: Option<char>,
    /// What the container has shown of the file. The reader is not told, since it sees only cells.
    whole_file: Reading,
}

impl Picker {
    pub(super) fn new(selection: &Selection, reading: &mut Reading) -> Self {
        let target = match selection {
            Selection::Range(range) if range.columns.len() > 1 => {
                Target::Range(RangePicker::new(range.clone()))
            }
            Selection::Range(range) => Target::Column(ColumnPicker::of_range(range)),
            Selection::Column(name) => Target::Column(ColumnPicker::of_name(name)),
        };
        let picker = Self {
            target,
            delimiter: reading.is_sheet.then_some('\t'),
            whole_file: reading.clone(),
        };
        if matches!(picker.target, Target::Column(_)) {
            (reading.is_sheet, reading.delimiter) = (false, None);
        }
        // Columns are now those of the sheet itself.
        std::sync::Arc::make_mut(&mut reading.places).dropped_columns = 0;
        picker
    }

    /// The cells of `line`, and what separates them. A file without delimiters is split at its bars
    /// or spaces.
    fn split(&self, line: &Line) -> (Row, char) {
        let (mut row, separator) = match self
            .delimiter
            .or_else(|| split::delimiter_of(&line.text, &self.whole_file))
        {
            Some(delimiter) => (split::delimited(line, delimiter), delimiter),
            None if line.text.contains(is_bar) => (
                Row::new(line.number, split::segments(&line.text).map(str::trim)),
                '|',
            ),
            None => (Row::new(line.number, split::words(&line.text)), ' '),
        };
        row.skipped = self.whole_file.places.dropped_columns;
        (row, separator)
    }

    /// Picks from `line`, which a spreadsheet would show in the row `number`.
    pub(super) fn add(
        &mut self,
        line: &Line,
        number: usize,
        wanted: &Wanted,
        reading: &mut Reading,
    ) -> Result<Vec<Picked>> {
        if let Some(delimiter) = split::announced_separator(&line.text) {
            self.delimiter = Some(delimiter);
            return Ok(Vec::new());
        }
        let (row, separator) = self.split(line);
        if separator != ' ' {
            reading.take_separator(separator);
        }
        match &mut self.target {
            Target::Range(range) => Ok(Vec::from_iter(
                range
                    .add(&row, number, separator, wanted)?
                    .map(Picked::Table),
            )),
            Target::Column(_) if separator == '|' && is_rule(&line.text) => Ok(Vec::new()),
            Target::Column(column)
                if column.is_found() && line.text.starts_with("# ") && separator == ' ' =>
            {
                Ok(Vec::new())
            }
            Target::Column(column) => Ok(column
                .add(row, number, reading)?
                .into_iter()
                .map(Picked::Cell)
                .collect()),
        }
    }

    /// What is still to be handed out at the end of the file.
    pub(super) fn finish(self, reading: &mut Reading) -> Result<Vec<Picked>> {
        reading.take_separator(' ');
        match self.target {
            Target::Range(range) => Ok(Vec::from_iter(range.finish(reading)?.map(Picked::Table))),
            Target::Column(column) => Ok(column
                .finish(reading)?
                .into_iter()
                .map(Picked::Cell)
                .collect()),
        }
    }
}
