//! What is known of a file while it is read, and what its reader has to say back.

use std::sync::Arc;

use reinas_output::{escape_terminal, plural};

use crate::account::Account;
use crate::cell_range::{CellRange, column_index, column_letters};
use crate::error::{ParseError, Result, quoted};
use crate::format::Format;
use crate::places::Places;
use crate::shape::split;
use crate::shape::table::Row;

/// Up to this many cells that are left out of a row or a column are named one by one.
const MOST_NAMED_CELLS: usize = 3;

/// What the user has declared of a file, what its container has shown, and the notes on how it was
/// read. A reader that tries a reading works on a clone, which is cheap.
#[derive(Clone, Debug, Default)]
pub struct Reading {
    pub formats: Vec<Format>,
    /// The options other than formats that the file's first line states, each with its value.
    pub(crate) stated: Arc<[(String, String)]>,
    /// The kind of container, where it is not plain text.
    pub container: Option<String>,
    /// Whether the lines are the rows of a sheet, which has endless empty cells to the right and
    /// below.
    pub is_sheet: bool,
    /// Whether the user has picked the cells, so that each of them must be data.
    pub is_picked: bool,
    /// Whether the file is an array of numbers, which has no lines to name.
    pub(crate) is_array: bool,
    /// The delimiter that the file as a whole has shown, which holds even in a line with another.
    pub delimiter: Option<char>,
    /// Whether the file is JSON without any spacing, as pandas writes it.
    pub(crate) is_compact_json: bool,
    pub(crate) places: Arc<Places>,
    account: Arc<Account>,
}

impl Reading {
    /// Whether the user has declared `format`.
    #[inline]
    pub fn says(&self, format: Format) -> bool {
        self.formats.contains(&format)
    }

    /// The value that the file's first line gives the option `name`.
    pub fn stated<T: std::str::FromStr<Err: ToString>>(&self, name: &str) -> Result<Option<T>> {
        let value = self.stated.iter().find(|(option, _)| option == name);
        let parsed = value.map(|(_, value)| value.parse::<T>()).transpose();
        parsed.map_err(|cause| ParseError::at(1, cause))
    }

    fn account(&mut self) -> &mut Account {
        Arc::make_mut(&mut self.account)
    }

    /// Says what the file was found to hold, as in "3 puzzles".
    pub fn found(&mut self, what: impl Into<String>) {
        self.account().found = Some(what.into());
    }

    /// Notes a guess that the user should know of.
    pub fn remark(&mut self, remark: impl AsRef<str>) {
        if self.account.remarks.is_new(remark.as_ref()) {
            self.account().remarks.push(remark.as_ref().into());
        }
    }

    /// Notes that `line` is skipped as prose.
    pub fn pass_over(&mut self, line: usize) {
        self.account().add_prose(line);
    }

    /// Notes that the last line of prose has turned out to be a heading.
    pub fn take_heading(&mut self) {
        self.account().forget_last_prose();
    }

    /// Notes that the cells of the file have `separator` between them, unless more is known of it.
    pub fn take_separator(&mut self, separator: char) {
        self.container
            .get_or_insert_with(|| split::container_name(separator).into());
    }

    /// Notes that the lines from `first` to `last` hold a problem.
    pub fn take_lines(&mut self, first: usize, last: usize) {
        self.account().add_lines(first, last);
    }

    /// Notes that `rows`, whose cells have `separator` between them, hold a problem. It is an
    /// error if one of the cells has no true value.
    pub fn take_rows(&mut self, rows: &[Row], separator: Option<char>) -> Result<()> {
        match (Row::range_of(rows), separator) {
            (Some(range), Some(separator @ (',' | ';' | '\t'))) => {
                self.take_separator(separator);
                self.take_range(&range)?;
            }
            (Some(range), _) => self.take_lines(range.rows.start, range.rows.end - 1),
            (None, _) => {}
        }
        Ok(())
    }

    /// Does the same for a range of the reader's lines and columns.
    pub fn take_range(&mut self, range: &CellRange) -> Result<()> {
        self.take_range_on_sheet(self.range_name(range))
    }

    pub(crate) fn take_range_on_sheet(&mut self, range: CellRange) -> Result<()> {
        if let Some(cell) = self.places.first_flaw_in(&range) {
            return Err(cell.error());
        }
        self.account().add_range(range);
        Ok(())
    }

    /// Notes that `what` holds data, and is no part of the problem.
    pub fn leave_out(&mut self, what: impl AsRef<str>) {
        if self.account.left_out.is_new(what.as_ref()) {
            self.account().left_out.push(what.as_ref().into());
        }
    }

    /// Leaves out the field of a record that has this `key`.
    pub fn leave_out_field(&mut self, key: &str) {
        self.leave_out(format!("the field {}", quoted(key)));
    }

    /// Leaves out the column with this `index`. `about` is its heading, or says what it holds.
    pub fn leave_out_column(&mut self, index: usize, about: &str) {
        let letters = column_letters(index + self.places.dropped_columns);
        match about {
            "" => self.leave_out(format!("column {letters}")),
            _ => self.leave_out(format!("column {letters} ({about})")),
        }
    }

    /// The reader's index of the column that the user calls by its letter or its number from 1.
    pub fn column_by_place(&self, name: &str) -> Option<usize> {
        let index = column_index(name).or_else(|| name.parse::<usize>().ok()?.checked_sub(1))?;
        index.checked_sub(self.places.dropped_columns)
    }

    /// Leaves out the row on `line`. `about` says what it holds.
    pub fn leave_out_row(&mut self, line: usize, about: &str) {
        self.leave_out(format!("row {} ({about})", self.places.row_of(line)));
    }

    /// Leaves out those `cells` that are not empty. Each comes with its line and its column.
    pub fn leave_out_cells<'a>(&mut self, cells: impl Iterator<Item = (usize, usize, &'a str)>) {
        let mut cells: Vec<_> = cells.filter(|(.., text)| !text.is_empty()).collect();
        let in_rows = cells.clone();
        let is_long = |group: &&[(usize, usize, &str)]| group.len() > MOST_NAMED_CELLS;
        let long_rows: Vec<_> = in_rows
            .chunk_by(|a, b| a.0 == b.0)
            .filter(is_long)
            .collect();
        // What lies in no long row is gathered by columns, so that no range takes in the problem.
        cells.retain(|cell| {
            long_rows
                .binary_search_by_key(&cell.0, |row| row[0].0)
                .is_err()
        });
        cells.sort_by_key(|&(line, column, _)| (column, line));
        for group in long_rows
            .into_iter()
            .chain(cells.chunk_by(|a, b| a.1 == b.1))
        {
            let place =
                |&(line, column, _): &(usize, usize, &str)| CellRange::of_cell(line, column);
            if is_long(&group) {
                let all = self.range_name(&place(&group[0]).union(&place(&group[group.len() - 1])));
                self.leave_out(format!("{} in {all}", plural(group.len(), "cell")));
            } else {
                group.iter().for_each(|cell| {
                    self.leave_out(format!(
                        "{} ({})",
                        self.range_name(&place(cell)),
                        quoted(cell.2)
                    ))
                });
            }
        }
    }

    /// The range that the user would give to `--range` for the reader's lines and columns `seen`.
    pub fn range_name(&self, seen: &CellRange) -> CellRange {
        self.places.on_sheet(seen)
    }

    /// Hands out all that is still to be said, a sentence at a time. Unless it is to be `whole`,
    /// long lists are cut short.
    pub(crate) fn take_sentences(&mut self, whole: bool) -> Vec<String> {
        let container = self.container.clone().unwrap_or("text".into());
        if self.is_array {
            self.account().forget_lines();
        }
        let sentences = self.account().take(&container, whole);
        sentences
            .iter()
            .map(|sentence| escape_terminal(sentence).into())
            .collect()
    }
}
