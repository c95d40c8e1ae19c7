//! The first step of every reader: a file as what it is, in parts.
//!
//! JSON, XML and a program's literals become trees of [`Node`]s. An array, and a range that the user
//! has picked, become tables. Everything else, a workbook's sheet included, becomes [`Line`]s, in
//! which the second step finds the tables.

mod bytes;
#[cfg(feature = "workbooks")]
mod fills;
mod first_line;
mod gather;
mod npy;
mod part;
mod picking;
mod records;
#[cfg(feature = "workbooks")]
mod sheets;

use std::collections::VecDeque;
use std::io::Read;
use std::sync::Arc;

use reinas_trees::{json, limits, lists, literal, opening, xml};
pub(crate) use reinas_trees::{line, node};

use crate::error::{ParseError, Result};
use crate::format::Format;
use crate::reading::Reading;
use bytes::Bytes;
use gather::Gathering;
use limits::MOST_NODES;
use opening::Opening;
use picking::{Picked, Picker};

pub use first_line::OPTIONS_LINE;
pub use limits::MOST_TEXT;
pub use line::Line;
pub use lists::{ListLimits, MOST_ROWS, too_tall};
pub use node::{Content, Node, Syntax, Value, names_size};
pub use part::{Part, Wanted};
pub use picking::Selection;

/// How far [`Container::join`] reads.
#[derive(Clone, Copy, PartialEq)]
enum Until {
    EndOfLine,
    EndOfFile,
}

/// Cuts an input into [`Part`]s, whatever its encoding and format.
pub struct Container<'a> {
    pub bytes: Bytes<'a>,
    /// The sheet of a workbook that the user has picked.
    pub sheet: Option<String>,
    /// The cells that the user has picked.
    pub selection: Option<Selection>,
    pub wanted: Wanted,
    has_started: bool,
    has_content: bool,
    can_go_on: bool,
    /// The parts that come next. An error among them is of one record, and reading can go on.
    ready: VecDeque<Result<Part>>,
    array: Option<npy::Array>,
    picker: Option<Picker>,
    /// The number of lines so far that a spreadsheet would not show as rows of their own.
    shift: usize,
    /// The list that is being read, if a first part of it has been handed out.
    gathering: Option<Gathering>,
    /// The facts so far, which make one value together.
    facts: Vec<(compact_str::CompactString, Node)>,
}

impl<'a> Container<'a> {
    pub fn new(input: Box<dyn Read + Send + 'a>) -> Self {
        Self {
            bytes: Bytes::new(input),
            sheet: None,
            selection: None,
            wanted: Wanted::WHOLE,
            has_started: false,
            has_content: false,
            can_go_on: false,
            ready: VecDeque::new(),
            array: None,
            picker: None,
            shift: 0,
            gathering: None,
            facts: Vec::new(),
        }
    }

    /// Whether more can be read without waiting for the input.
    #[inline]
    pub fn has_buffered(&self) -> bool {
        !self.ready.is_empty() || self.array.is_some() || self.bytes.has_buffered()
    }

    /// Whether the last error was of one statement, after which the next can be read.
    pub fn can_go_on(&mut self) -> bool {
        std::mem::take(&mut self.can_go_on)
    }

    /// Offers the next line to `accept`, as [`Bytes::take_line_of`] does. `accept` must take no
    /// line that could start a statement.
    #[inline]
    pub fn take_line_of<const N: usize, T>(
        &mut self,
        accept: impl FnOnce(&[u8; N], usize) -> Option<T>,
    ) -> Option<T> {
        let is_between_parts = self.has_content
            && self.ready.is_empty()
            && self.gathering.is_none()
            && self.facts.is_empty()
            && self.selection.is_none();
        is_between_parts.then(|| self.bytes.take_line_of(accept))?
    }

    pub fn next_part(&mut self, reading: &mut Reading) -> Result<Option<Part>> {
        if !std::mem::replace(&mut self.has_started, true) {
            self.start(reading)?;
        }
        if let Some(array) = &mut self.array {
            return Ok(array.next_part(&self.wanted));
        }
        while self.ready.is_empty() {
            if let Some(gathering) = self.gathering.take() {
                self.gather(gathering, reading)?;
            } else if let Some(line) = self.bytes.next_line()? {
                self.take_line(line, reading)?;
            } else {
                if let Some(picker) = self.picker.take() {
                    let picked = picker.finish(reading)?;
                    self.push_picked(picked, reading);
                }
                self.end_facts();
                break;
            }
        }
        self.ready
            .pop_front()
            .transpose()
            .inspect_err(|_| self.can_go_on = true)
    }

    /// Tells the files that have a signature from text.
    fn start(&mut self, reading: &mut Reading) -> Result<()> {
        reading.is_picked |= self.selection.is_some();
        if self.bytes.starts_with(b"PK\x03\x04")? {
            return self.open_workbook(reading);
        }
        if self.bytes.starts_with(b"\xd0\xcf\x11\xe0")? {
            return Err(ParseError::at(
                1,
                "this is not a text file, but an old or a locked workbook; save it as .xlsx, .ods or CSV",
            ));
        }
        if self.sheet.is_some() || reading.says(Format::Xlsx) || reading.says(Format::Ods) {
            return Err(ParseError::at(
                1,
                "this is no workbook, so it has no sheets",
            ));
        }
        if self.bytes.starts_with(npy::SIGNATURE)? {
            if reading.is_picked {
                return Err(ParseError::new(
                    "",
                    "--range and --column do not apply to a NumPy array",
                ));
            }
            self.array = Some(npy::Array::parse(self.bytes.rest(MOST_TEXT, "the array")?)?);
            reading.container = Some("a NumPy array".into());
            reading.is_array = true;
        }
        reading.delimiter = records::delimiter(self.bytes.buffered());
        Ok(())
    }

    #[cfg(feature = "workbooks")]
    fn open_workbook(&mut self, reading: &mut Reading) -> Result<()> {
        let file = self
            .bytes
            .rest(reinas_workbooks::MOST_BYTES, "the workbook")?;
        let meter = self.bytes.meter.clone();
        let (sheet, coloured) = (self.sheet.as_deref(), self.wanted.coloured_cell);
        let lines = sheets::read(&file, sheet, coloured, meter, reading)?;
        self.picker = self
            .selection
            .as_ref()
            .map(|selection| Picker::new(selection, reading));
        lines
            .into_iter()
            .try_for_each(|line| self.push_record(line, reading))
    }

    #[cfg(not(feature = "workbooks"))]
    fn open_workbook(&mut self, _: &mut Reading) -> Result<()> {
        Err(ParseError::at(
            1,
            "this is not a text file; save it as CSV or plain text",
        ))
    }

    fn take_line(&mut self, mut line: Line, reading: &mut Reading) -> Result<()> {
        if line.number == 1 {
            first_line::take_options(&line.text, reading)?;
        }
        let is_first = !self.has_content;
        self.has_content |= !line.text.starts_with('#');
        let is_plain = [Format::Text, Format::Csv, Format::Tsv, Format::Markdown]
            .iter()
            .any(|&format| reading.says(format));
        let is_xml =
            is_first && !is_plain && (xml::starts(&line.text) || reading.says(Format::Xml));
        let opening = match reading.says(Format::Json) {
            true => Some(Opening::default()),
            false if is_plain || self.picker.is_some() => None,
            false => opening::find(&line.text),
        };
        let opening = self
            .start_picking(opening, is_xml, reading)
            .map_err(|error| error.on_line(line.number))?;
        if line.continues && self.selection.is_none() && (self.wanted.streams_line)(&line.text) {
            self.ready.push_back(Ok(Part::Line(line)));
            return Ok(());
        }
        if is_xml {
            reading.container = Some("XML".into());
            self.join(&mut line, MOST_TEXT, Until::EndOfFile)?;
            let node = xml::parse(&line.text, line.number)?;
            return self.push_values(vec![Value::new("", node, Syntax::Xml)], reading);
        }
        if let Some(opening) = opening {
            return self.gather(Gathering::new(opening, line, self.wanted.lists)?, reading);
        }
        self.join(&mut line, self.wanted.longest_line, Until::EndOfLine)?;
        let is_announcement =
            line.number == 1 && crate::shape::split::announced_separator(&line.text).is_some();
        let further = records::complete(&mut line, &mut self.bytes)?;
        let next = line.number + further + 1;
        self.push_record(line, reading)?;
        if further > 0 || is_announcement {
            self.shift += further + usize::from(is_announcement);
            Arc::make_mut(&mut reading.places).shift(next, self.shift);
        }
        Ok(())
    }

    /// Starts to pick cells from records, if the user has picked some and the line with this
    /// `opening` starts no tree. Returns the opening if the line is still to be read as a statement.
    fn start_picking(
        &mut self,
        opening: Option<Opening>,
        is_xml: bool,
        reading: &mut Reading,
    ) -> Result<Option<Opening>> {
        match &self.selection {
            Some(Selection::Range(_))
                if is_xml || opening.as_ref().is_some_and(|opening| opening.offset == 0) =>
            {
                Err(ParseError::new(
                    "",
                    "--range picks cells of a sheet or a delimited file; for a field of records, say --column",
                ))
            }
            Some(Selection::Column(_)) if is_xml || opening.is_some() => Ok(opening),
            Some(selection) => {
                self.picker
                    .get_or_insert_with(|| Picker::new(selection, reading));
                Ok(None)
            }
            None => Ok(opening),
        }
    }

    /// Hands on a line of text or a row of a sheet, or the cells of it that the user has picked.
    fn push_record(&mut self, line: Line, reading: &mut Reading) -> Result<()> {
        match &mut self.picker {
            Some(picker) => {
                let picked = picker.add(&line, line.number - self.shift, &self.wanted, reading)?;
                self.push_picked(picked, reading);
            }
            None => self.push_line(line),
        }
        Ok(())
    }

    fn push_picked(&mut self, picked: Vec<Picked>, reading: &mut Reading) {
        for picked in picked {
            let parts = match picked {
                Picked::Table(table) => Ok(vec![Part::Table(table)]),
                Picked::Cell(cell) => {
                    cell.and_then(|cell| gather::parts_of_cell(cell, self.wanted.lists, reading))
                }
            };
            match parts {
                Ok(parts) => self.ready.extend(parts.into_iter().map(Ok)),
                Err(error) => self.ready.push_back(Err(error)),
            }
        }
    }

    /// Adds the rest of its line to `line`, or the rest of the file.
    fn join(&mut self, line: &mut Line, limit: usize, until: Until) -> Result<()> {
        let to_the_end = until == Until::EndOfFile;
        let mut last = line.number;
        while line.text.len() <= limit
            && (line.continues || to_the_end)
            && let Some(next) = self.bytes.next_line()?
        {
            line.text
                .extend(std::iter::repeat_n('\n', next.number - last));
            line.text += &next.text;
            line.continues = next.continues;
            last = next.number;
        }
        if line.text.len() > limit {
            let what = if to_the_end { "file" } else { "line" };
            return Err(ParseError::at(
                line.number,
                format!("the {what} is longer than the limit of {} MiB", limit >> 20),
            ));
        }
        line.continues = false;
        Ok(())
    }

    fn push_line(&mut self, line: Line) {
        if !line.is_program_comment() {
            self.end_facts();
        }
        self.ready.push_back(Ok(Part::Line(line)));
    }

    /// Reads to the end of a statement, or of a part of a long list.
    fn gather(&mut self, mut gathering: Gathering, reading: &mut Reading) -> Result<()> {
        while !gathering.is_complete() {
            if (self.wanted.splits_list)(gathering.name())
                && let Some(values) = gathering.split_off(reading)?
            {
                self.gathering = Some(gathering);
                return self.push_values(values, reading);
            }
            match self.bytes.next_line()? {
                Some(line) => gathering.add(&line)?,
                None if gathering.is_balanced() => break,
                None => return Err(gathering.unclosed()),
            }
        }
        match gathering
            .finish(reading)
            .inspect_err(|_| self.can_go_on = true)?
        {
            gather::Finished::Values(values) => self.push_values(values, reading)?,
            gather::Finished::Plain(line) => self.push_line(line),
        }
        Ok(())
    }

    fn push_values(&mut self, values: Vec<Value>, reading: &mut Reading) -> Result<()> {
        for value in values {
            if let Some(Selection::Column(key)) = &self.selection {
                let syntax = value.syntax;
                let part = |node| Part::Value(Value::new("", node, syntax));
                self.ready.extend(
                    picking::pick_fields(value.node, key, reading)
                        .into_iter()
                        .map(|node| node.map(part)),
                );
            } else if value.syntax != Syntax::Facts {
                self.end_facts();
                self.ready.push_back(Ok(Part::Value(value)));
            } else if self.facts.len() < MOST_NODES / 4 {
                self.facts.push((value.name, value.node));
            } else {
                return Err(node::too_large(value.node.line()));
            }
        }
        Ok(())
    }

    fn end_facts(&mut self) {
        if let Some(line) = self.facts.first().map(|(_, node)| node.line()) {
            let node = Node::new(line, Content::Record(std::mem::take(&mut self.facts)));
            self.ready
                .push_back(Ok(Part::Value(Value::new("", node, Syntax::Facts))));
        }
    }
}
