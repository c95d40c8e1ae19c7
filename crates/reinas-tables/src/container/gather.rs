//! Collecting the lines of one statement, up to where its brackets close.

use super::limits::{MOST_DEPTH, MOST_NODES, MOST_TEXT};
use super::line::Line;
use super::lists::{ListLimits, OpenLists};
use super::node::{Syntax, Value, too_deep, too_large};
use super::opening::{self, Opening};
use super::part::Part;
use super::{json, literal};
use crate::error::{ParseError, Result};
use crate::format::Format;
use crate::reading::Reading;

/// A list that may be split is handed out in parts of about this many bytes.
const PART: usize = 1 << 18;

/// A statement whose lines are still being collected.
pub(super) struct Gathering {
    opening: Opening,
    /// The original line, as long as the statement has only one. It is handed back if it turns out
    /// to be no statement.
    only_line: Option<Line>,
    after_gap: bool,
    /// The text so far, without comments but with all line breaks.
    text: String,
    first_line: usize,
    last_line: usize,
    is_mid_line: bool,
    state: State,
    /// The closing brackets that are due, innermost last.
    due: Vec<char>,
    lists: OpenLists,
    /// The last symbol that was neither a space nor in a comment.
    previous: char,
    nodes: usize,
    has_closed: bool,
    /// The last comma between two whole items of the outermost list, with its line.
    last_cut: Option<(usize, usize)>,
}

/// What the scanner is in the middle of.
#[derive(Clone, Copy, PartialEq)]
enum State {
    Between,
    Word,
    Quoted(char),
    Escaped(char),
    LineComment,
    BlockComment,
}

pub(super) enum Finished {
    Values(Vec<Value>),
    /// The line only looked like a statement.
    Plain(Line),
}

/// The parts of one picked cell, which may hold a whole statement such as `[1, 3, 0, 2]`.
pub(super) fn parts_of_cell(
    cell: Line,
    limits: ListLimits,
    reading: &mut Reading,
) -> Result<Vec<Part>> {
    let Some(opening) = opening::find(&cell.text) else {
        return Ok(vec![Part::Line(cell)]);
    };
    Ok(
        match Gathering::new(opening, cell, limits)?.finish(reading)? {
            Finished::Values(values) => values.into_iter().map(Part::Value).collect(),
            Finished::Plain(line) => vec![Part::Line(line)],
        },
    )
}

impl Gathering {
    pub(super) fn new(opening: Opening, line: Line, limits: ListLimits) -> Result<Self> {
        let offset = opening.offset;
        let mut gathering = Self {
            opening,
            only_line: None,
            after_gap: line.after_gap,
            text: String::new(),
            first_line: line.number,
            last_line: line.number,
            is_mid_line: line.continues,
            state: State::Between,
            due: Vec::new(),
            lists: OpenLists::new(limits),
            previous: '=',
            nodes: 0,
            has_closed: false,
            last_cut: None,
        };
        gathering.scan(&line.text[offset..])?;
        gathering.only_line = Some(line);
        Ok(gathering)
    }

    pub(super) fn name(&self) -> &str {
        &self.opening.name
    }

    pub(super) fn is_balanced(&self) -> bool {
        self.due.is_empty() && self.nodes > 0
    }

    pub(super) fn is_complete(&self) -> bool {
        self.is_balanced() && !self.is_mid_line
    }

    pub(super) fn add(&mut self, line: &Line) -> Result<()> {
        self.only_line = None;
        if line.number > self.last_line {
            self.text
                .extend(std::iter::repeat_n('\n', line.number - self.last_line));
            if self.state != State::BlockComment {
                self.state = State::Between;
            }
        }
        self.last_line = line.number;
        self.is_mid_line = line.continues;
        self.scan(&line.text)
    }

    fn scan(&mut self, text: &str) -> Result<()> {
        let mut symbols = text.chars().peekable();
        while let Some(symbol) = symbols.next() {
            self.state = match (self.state, symbol) {
                (State::LineComment, _) => break,
                (State::BlockComment, '*') if symbols.next_if_eq(&'/').is_some() => {
                    self.state = State::Between;
                    continue;
                }
                (State::BlockComment, _) => continue,
                (State::Escaped(quote), _) => State::Quoted(quote),
                (State::Quoted(quote), '\\') => State::Escaped(quote),
                (State::Quoted(quote), _) if symbol == quote => State::Between,
                (State::Quoted(quote), _) => State::Quoted(quote),
                (_, '/') if symbols.next_if_eq(&'*').is_some() => State::BlockComment,
                (_, '/') if symbols.peek() == Some(&'/') => State::LineComment,
                (State::Between, '#' | '%' | '$') => State::LineComment,
                _ => self.outside_strings(symbol)?,
            };
            if !matches!(self.state, State::LineComment | State::BlockComment) {
                self.text.push(symbol);
                if !symbol.is_whitespace() {
                    self.previous = symbol;
                }
            }
        }
        if self.text.len() > MOST_TEXT {
            return Err(ParseError::at(
                self.first_line,
                format!(
                    "the list is longer than the limit of {} MiB",
                    MOST_TEXT >> 20
                ),
            ));
        }
        if self.nodes > MOST_NODES {
            return Err(too_large(self.first_line));
        }
        Ok(())
    }

    fn outside_strings(&mut self, symbol: char) -> Result<State> {
        match symbol {
            '[' | '(' | '{' if self.due.len() == MOST_DEPTH => {
                return Err(too_deep(self.last_line));
            }
            '[' | '(' | '{' => {
                self.nodes += 1;
                self.lists.open();
                self.due.push(literal::closing(symbol));
            }
            // A closing bracket of the wrong kind is reported later, by the parser.
            ']' | ')' | '}' => {
                self.due.pop();
                self.lists.close(self.last_line)?;
                self.has_closed |= self.due.is_empty();
            }
            ',' if self.due == [']'] && !self.has_closed && "]})\"".contains(self.previous) => {
                self.last_cut = Some((self.text.len(), self.last_line));
            }
            ',' | ';' | ':' | '|' | '=' | ' ' | '\t' => {}
            '"' | '\'' if self.state == State::Between => {
                self.nodes += 1;
                self.lists.add_item(self.last_line)?;
                return Ok(State::Quoted(symbol));
            }
            _ => {
                if self.state == State::Between {
                    self.nodes += 1;
                    self.lists.add_item(self.last_line)?;
                }
                return Ok(State::Word);
            }
        }
        Ok(State::Between)
    }

    /// Hands out the complete items so far as a list of their own, once there are many.
    pub(super) fn split_off(&mut self, reading: &mut Reading) -> Result<Option<Vec<Value>>> {
        let is_long_list = self.text.len() > PART && self.text.trim_start().starts_with('[');
        let Some((cut, line)) = self.last_cut.take_if(|_| is_long_list) else {
            return Ok(None);
        };
        let rest = format!("[{}", &self.text[cut + 1..]);
        self.text.truncate(cut);
        self.text.push(']');
        let values = self.parse(reading)?;
        self.text = rest;
        self.first_line = line;
        self.nodes = 1;
        self.lists.forget_outermost_items();
        self.only_line = None;
        Ok(Some(values))
    }

    pub(super) fn unclosed(&self) -> ParseError {
        match self.due.last() {
            Some(bracket) if !self.opening.is_letting => ParseError::at(
                self.last_line,
                format!("the list ends without its closing `{bracket}`"),
            ),
            _ => ParseError::at(self.last_line, "the file ends in the middle of a statement"),
        }
    }

    pub(super) fn finish(mut self, reading: &mut Reading) -> Result<Finished> {
        let start: String = self
            .text
            .chars()
            .filter(|symbol| !symbol.is_whitespace())
            .take(2)
            .collect();
        let is_declared =
            self.opening.is_letting || reading.says(Format::Json) || reading.says(Format::Literal);
        let is_certain =
            is_declared || ["[[", "[{", "[(", "[\"", "{\"", "{{"].contains(&start.as_str());
        match (self.parse(reading), self.only_line.take()) {
            (Ok(values), _) => Ok(Finished::Values(values)),
            (Err(_), Some(line)) if !is_certain => Ok(Finished::Plain(line)),
            (Err(error), _) => Err(error),
        }
    }

    fn parse(&self, reading: &mut Reading) -> Result<Vec<Value>> {
        let name = &self.opening.name;
        let is_bare = self.opening.offset == 0 || name.is_empty();
        let mut values = match json::parse(&self.text, self.first_line) {
            Ok(node) => vec![Value::new(
                name,
                node,
                if is_bare { Syntax::Json } else { Syntax::Other },
            )],
            Err(error) if reading.says(Format::Json) => return Err(error),
            Err(_) => {
                let (values, words) = literal::parse(name, &self.text, self.first_line)?;
                if !words.is_empty() {
                    reading.leave_out("the words after a list");
                }
                values
            }
        };
        reading.is_compact_json |= self.text.starts_with("{\"")
            && self.text.contains("\":{\"")
            && !self.text.contains("\": ");
        for value in &mut values {
            value.after_gap = self.after_gap;
            if self.opening.is_letting {
                value.syntax = Syntax::Letting;
            }
            if value.node.text().is_none() || self.opening.is_letting {
                let kind = match value.syntax {
                    Syntax::Json => "JSON",
                    Syntax::Letting => "an Essence parameter file",
                    Syntax::Facts => "facts",
                    _ => "a program's literal",
                };
                reading.container.get_or_insert_with(|| kind.into());
            }
        }
        Ok(values)
    }
}
