//! The first step of every reader: a file as what it is, in parts.
//!
//! JSON, XML and a program's literals become trees of [`Node`]s. Everything else, a workbook's sheet
//! included, becomes [`Line`]s, in which the second step finds the tables.

mod bytes;
mod gather;
mod json;
mod limits;
pub(crate) mod line;
mod lists;
mod literal;
pub(crate) mod node;
#[cfg(feature = "workbooks")]
mod ods;
mod opening;
#[cfg(feature = "workbooks")]
mod sheets;
#[cfg(feature = "workbooks")]
mod workbook;
mod xml;

use std::collections::VecDeque;
use std::io::Read;

use crate::error::{ParseError, Result};
use crate::format::Format;
use crate::reading::Reading;
use bytes::Bytes;
use gather::Gathering;
use limits::MOST_NODES;

pub use limits::MOST_TEXT;
pub use line::Line;
pub use lists::{ListLimits, MOST_ROWS, too_tall};
pub use node::{Content, Node, Syntax, Value, names_size};

/// The next piece of a file: a plain line, or a whole statement as a tree.
pub enum Part {
    Line(Line),
    Value(Value),
}

/// How one reader wants the input to be handed to it.
#[derive(Clone, Copy)]
pub struct Wanted {
    /// The most bytes of a plain line.
    pub longest_line: usize,
    pub lists: ListLimits,
    /// Whether a long list with this name may come in several values, so that it streams.
    pub splits_list: fn(&str) -> bool,
    /// Whether a line that starts like this is handed over unread, in its fragments.
    pub streams_line: fn(&str) -> bool,
}

impl Wanted {
    /// Every line and every value comes in one piece.
    pub const WHOLE: Self = Self {
        longest_line: 32 << 20,
        lists: ListLimits::NONE,
        splits_list: |_| false,
        streams_line: |_| false,
    };
}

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
    pub wanted: Wanted,
    has_started: bool,
    has_content: bool,
    can_go_on: bool,
    ready: VecDeque<Part>,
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
            wanted: Wanted::WHOLE,
            has_started: false,
            has_content: false,
            can_go_on: false,
            ready: VecDeque::new(),
            gathering: None,
            facts: Vec::new(),
        }
    }

    /// Whether more can be read without waiting for the input.
    #[inline]
    pub fn has_buffered(&self) -> bool {
        !self.ready.is_empty() || self.bytes.has_buffered()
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
            && self.facts.is_empty();
        is_between_parts.then(|| self.bytes.take_line_of(accept))?
    }

    pub fn next_part(&mut self, reading: &mut Reading) -> Result<Option<Part>> {
        if !std::mem::replace(&mut self.has_started, true) {
            self.start(reading)?;
        }
        while self.ready.is_empty() {
            if let Some(gathering) = self.gathering.take() {
                self.gather(gathering, reading)?;
            } else if let Some(line) = self.bytes.next_line()? {
                self.take_line(line, reading)?;
            } else {
                self.end_facts();
                break;
            }
        }
        Ok(self.ready.pop_front())
    }

    fn start(&mut self, reading: &mut Reading) -> Result<()> {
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
        Ok(())
    }

    #[cfg(feature = "workbooks")]
    fn open_workbook(&mut self, reading: &mut Reading) -> Result<()> {
        let file = self.bytes.rest(workbook::MOST_BYTES, "the workbook")?;
        let meter = self.bytes.meter.clone();
        let lines = workbook::read(&file, self.sheet.as_deref(), meter, reading)?;
        self.ready.extend(lines.into_iter().map(Part::Line));
        Ok(())
    }

    #[cfg(not(feature = "workbooks"))]
    fn open_workbook(&mut self, _: &mut Reading) -> Result<()> {
        Err(ParseError::at(
            1,
            "this is not a text file; save it as CSV or plain text",
        ))
    }

    fn take_line(&mut self, mut line: Line, reading: &mut Reading) -> Result<()> {
        let is_first = !self.has_content;
        self.has_content |= !line.text.starts_with('#');
        let is_plain = [Format::Text, Format::Csv, Format::Tsv, Format::Markdown]
            .iter()
            .any(|&format| reading.says(format));
        if line.continues && (self.wanted.streams_line)(&line.text) {
            self.ready.push_back(Part::Line(line));
            return Ok(());
        }
        if is_first && !is_plain && (xml::starts(&line.text) || reading.says(Format::Xml)) {
            reading.container = Some("XML".into());
            self.join(&mut line, MOST_TEXT, Until::EndOfFile)?;
            let node = xml::parse(&line.text, line.number)?;
            self.ready
                .push_back(Part::Value(Value::new("", node, Syntax::Xml)));
            return Ok(());
        }
        let opening = match reading.says(Format::Json) {
            true => Some(opening::Opening::default()),
            false if is_plain => None,
            false => opening::find(&line.text),
        };
        if let Some(opening) = opening {
            return self.gather(Gathering::new(opening, line, self.wanted.lists)?, reading);
        }
        self.join(&mut line, self.wanted.longest_line, Until::EndOfLine)?;
        self.push_line(line);
        Ok(())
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
        self.ready.push_back(Part::Line(line));
    }

    /// Reads to the end of a statement, or of a part of a long list.
    fn gather(&mut self, mut gathering: Gathering, reading: &mut Reading) -> Result<()> {
        while !gathering.is_complete() {
            if (self.wanted.splits_list)(gathering.name())
                && let Some(values) = gathering.split_off(reading)?
            {
                self.gathering = Some(gathering);
                return self.push_values(values);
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
            gather::Finished::Values(values) => self.push_values(values)?,
            gather::Finished::Plain(line) => self.push_line(line),
        }
        Ok(())
    }

    fn push_values(&mut self, values: Vec<Value>) -> Result<()> {
        for value in values {
            if value.syntax != Syntax::Facts {
                self.end_facts();
                self.ready.push_back(Part::Value(value));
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
                .push_back(Part::Value(Value::new("", node, Syntax::Facts)));
        }
    }
}
