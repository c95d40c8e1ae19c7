//! A named input, with what the user has said about it.

use std::io::Read;
use std::path::Path;

use reinas_core::Meter;
use reinas_output::escape_terminal;

use crate::cell_range::CellRange;
use crate::container::{Container, Part, Selection};
use crate::error::{ParseError, Result};
use crate::format::Format;
use crate::places::FlawedCell;
use crate::reading::Reading;

/// A named input that is read as it is needed.
///
/// It may be a workbook, or text in UTF-8, UTF-16 or Windows-1252, with or without a byte-order
/// mark, and with LF, CRLF or CR.
///
/// ```
/// use reinas_tables::{Format, Source, read_squares};
///
/// let mut source = Source::new("grid.csv", "a;b\r\nb;a\r\n".as_bytes()).with_format(Format::Csv);
/// assert_eq!(read_squares(&mut source)?[0].cells, ["a", "b", "b", "a"]);
/// assert!(source.take_notes()[0].starts_with("grid.csv: read 1 table"));
/// # Ok::<(), reinas_tables::ParseError>(())
/// ```
pub struct Source<'a> {
    name: String,
    #[doc(hidden)]
    pub container: Container<'a>,
    #[doc(hidden)]
    pub reading: Reading,
}

impl<'a> Source<'a> {
    /// A source that reads `input`. Errors and notes call it `name`.
    pub fn new(name: impl Into<String>, input: impl Read + Send + 'a) -> Self {
        Self {
            name: escape_terminal(&name.into()).into(),
            container: Container::new(Box::new(input)),
            reading: Reading::default(),
        }
    }

    /// Opens a file, or standard input if the path is `-`.
    pub fn open(path: &Path) -> Result<Self> {
        if path == Path::new("-") {
            return Ok(Self::new("standard input", std::io::stdin()));
        }
        let name = path.display().to_string();
        match std::fs::File::open(path) {
            Ok(file) => Ok(Self::new(name, file)),
            Err(error) => Err(ParseError::new(&name, format!("cannot open: {error}"))),
        }
    }

    /// Declares the format of the input. Formats that were declared before still hold.
    #[must_use]
    pub fn with_format(mut self, format: Format) -> Self {
        self.reading.formats.push(format);
        self
    }

    /// Picks the sheet of a workbook, by its name or its number from 1.
    #[must_use]
    pub fn with_sheet(mut self, sheet: impl Into<String>) -> Self {
        self.container.sheet = Some(sheet.into());
        self
    }

    /// Reads only these cells of a sheet or a delimited file, and takes each of them as data. It
    /// replaces a range or a column that was picked before.
    #[must_use]
    pub fn with_range(mut self, range: CellRange) -> Self {
        self.container.selection = Some(Selection::Range(range));
        self
    }

    /// Reads only one column of a list, by its heading, its letter or its number from 1, or one
    /// field of each record. It replaces a range or a column that was picked before.
    #[must_use]
    pub fn with_column(mut self, column: impl Into<String>) -> Self {
        self.container.selection = Some(Selection::Column(column.into()));
        self
    }

    /// Stops reading, with an error, once `meter` runs out.
    #[must_use]
    pub fn with_meter(mut self, meter: Meter) -> Self {
        self.container.bytes.meter = Some(meter);
        self
    }

    /// The name that errors and notes use.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Says how the input has been read since the last call. The result is one line for the user,
    /// or is empty.
    pub fn take_notes(&mut self) -> Vec<String> {
        let sentences = self.reading.take_sentences(false);
        Vec::from_iter(
            (!sentences.is_empty()).then(|| format!("{}: {}", self.name, sentences.join("; "))),
        )
    }

    /// Says the same as [`take_notes`](Self::take_notes), but a sentence at a time, and with each
    /// thing that was left out.
    pub fn take_whole_account(&mut self) -> Vec<String> {
        self.reading.take_sentences(true)
    }

    #[doc(hidden)]
    #[inline]
    pub fn next_part(&mut self) -> Result<Option<Part>> {
        self.container.next_part(&mut self.reading)
    }

    /// Puts the name of this source into `error`, and on a sheet the name of its cell. A cell with
    /// no true value is named as well, since it is likely to be the cause.
    #[doc(hidden)]
    pub fn own(&self, mut error: ParseError) -> ParseError {
        let Reading {
            places,
            is_sheet,
            is_picked,
            ..
        } = &self.reading;
        let is_new = error.file.is_empty() && !FlawedCell::is_cause_of(&error);
        if let (Some(line), Some(column), true) =
            (error.line, &mut error.column, is_new && *is_sheet)
        {
            *column += places.dropped_columns;
            error.cause += &format!(" (at {})", CellRange::of_cell(line, *column - 1));
        }
        if let Some(flawed) = places.flawed.first().filter(|_| is_new && !is_picked) {
            error.cause += &format!("; note that {}", flawed.error().cause);
        }
        error.file.clone_from(&self.name);
        error
    }

    /// A source with the same name and options that reads `bytes`, so that another reader can try
    /// them.
    #[doc(hidden)]
    pub fn again<'b>(&self, bytes: &'b [u8]) -> Source<'b> {
        let mut source = Source::new(&self.name, bytes);
        source.container.sheet.clone_from(&self.container.sheet);
        source
            .container
            .selection
            .clone_from(&self.container.selection);
        source.reading.formats.clone_from(&self.reading.formats);
        source
    }
}
