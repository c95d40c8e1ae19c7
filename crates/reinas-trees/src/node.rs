//! The tree that JSON, XML and literals all become.

use compact_str::CompactString;

use crate::error::ParseError;
use crate::limits::{MOST_DEPTH, MOST_NODES};

const SIZE_NAMES: [&str; 5] = ["n", "size", "dimension", "dim", "board_size"];

pub fn names_size(name: &str) -> bool {
    SIZE_NAMES
        .iter()
        .any(|known| known.eq_ignore_ascii_case(name))
}

/// A text, a list or a record, with the line on which it starts.
#[derive(Clone, Debug)]
pub struct Node {
    line: u32,
    pub content: Content,
}

/// What a node holds.
#[derive(Clone, Debug)]
pub enum Content {
    /// A string, a number as it was written, or nothing for `null`.
    Text(CompactString),
    List(Vec<Node>),
    /// The fields of a record, in the order of the file. A key may occur twice.
    Record(Vec<(CompactString, Node)>),
}

/// The language of a value, which tells from where its rows and columns count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    Json,
    Xml,
    /// Essence's `letting`.
    Letting,
    /// Prolog's or ASP's. The value is a record of each fact's arguments by its name.
    Facts,
    Other,
}

/// A whole statement of a file.
#[derive(Clone, Debug)]
pub struct Value {
    /// The name that the value is assigned to, or an empty string.
    pub name: CompactString,
    pub node: Node,
    pub syntax: Syntax,
    pub after_gap: bool,
}

impl Value {
    pub fn new(name: &str, node: Node, syntax: Syntax) -> Self {
        Self {
            name: name.into(),
            node,
            syntax,
            after_gap: false,
        }
    }
}

impl Node {
    pub fn new(line: usize, content: Content) -> Self {
        Self {
            line: line.try_into().unwrap_or(u32::MAX),
            content,
        }
    }

    pub fn of_text(line: usize, text: &str) -> Self {
        let text = if text.is_ascii() {
            text.into()
        } else {
            crate::line::plain(text).into()
        };
        Self::new(line, Content::Text(text))
    }

    pub fn line(&self) -> usize {
        self.line as usize
    }

    pub fn text(&self) -> Option<&str> {
        match &self.content {
            Content::Text(text) => Some(text),
            _ => None,
        }
    }

    pub fn items(&self) -> Option<&[Node]> {
        match &self.content {
            Content::List(items) => Some(items),
            _ => None,
        }
    }

    pub fn fields(&self) -> Option<&[(CompactString, Node)]> {
        match &self.content {
            Content::Record(fields) => Some(fields),
            _ => None,
        }
    }

    /// The first field with one of `keys`, in any letter case.
    pub fn field(&self, keys: &[&str]) -> Option<&Node> {
        let is_wanted = |key: &str| keys.iter().any(|wanted| wanted.eq_ignore_ascii_case(key));
        self.fields()?
            .iter()
            .find(|(key, _)| is_wanted(key))
            .map(|(_, node)| node)
    }

    /// The items, if this is a list of one or more texts and nothing else.
    pub fn flat(&self) -> Option<&[Node]> {
        self.items()
            .filter(|items| !items.is_empty() && items.iter().all(|item| item.text().is_some()))
    }

    /// About a quarter of the bytes that the tree takes. On this scale the largest tree that is
    /// allowed stays within the limit on text.
    pub fn weight(&self) -> usize {
        let own = size_of::<Self>() / 4;
        own + match &self.content {
            Content::Text(text) => text.len() / 4,
            Content::List(items) => items.iter().map(Self::weight).sum(),
            Content::Record(fields) => fields.iter().map(|(_, node)| own + node.weight()).sum(),
        }
    }

    /// The size of the board with its line, if this is a record that states it.
    pub fn stated_size(&self) -> Option<(usize, usize)> {
        let size = self.field(&SIZE_NAMES)?;
        Some((size.number()?, size.line()))
    }

    pub fn number(&self) -> Option<usize> {
        crate::prose::whole_number(self.text()?)
    }

    pub fn error(&self, cause: impl ToString) -> ParseError {
        ParseError::at(self.line(), cause)
    }
}

pub fn too_deep(line: usize) -> ParseError {
    ParseError::at(
        line,
        format!("this is nested deeper than the limit of {MOST_DEPTH}"),
    )
}

pub fn too_large(line: usize) -> ParseError {
    ParseError::at(
        line,
        format!(
            "this holds more values than the limit of {MOST_NODES}; write it as plain lines or JSON lines"
        ),
    )
}

/// Finds the line of each offset in a text. The offsets must be asked for in rising order.
pub struct LineCounter<'a> {
    text: &'a str,
    offset: usize,
    line: usize,
}

impl<'a> LineCounter<'a> {
    pub fn new(text: &'a str, first_line: usize) -> Self {
        Self {
            text,
            offset: 0,
            line: first_line,
        }
    }

    pub fn line_at(&mut self, offset: usize) -> usize {
        let offset = offset.clamp(self.offset, self.text.len());
        self.line += self.text.as_bytes()[self.offset..offset]
            .iter()
            .filter(|&&byte| byte == b'\n')
            .count();
        self.offset = offset;
        self.line
    }
}
