//! XML, by quick-xml. An element becomes its text, or a record of its attributes and children.
//! Children with one name become a list, so `<grid><row/><row/></grid>` reads as JSON's `[[], []]`.

use compact_str::CompactString;
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::error::{ParseError, Result};
use crate::limits::{MOST_DEPTH, MOST_NODES};
use crate::node::{Content, LineCounter, Node, too_deep, too_large};

/// Attributes that say how an element looks, or what its names mean.
const PRESENTATION: [&str; 4] = ["class", "style", "xmlns", "border"];
/// Attributes that may number an element among its siblings.
const NUMBERING: [&str; 6] = ["id", "index", "i", "n", "nr", "number"];

pub fn starts(line: &str) -> bool {
    let after = line.trim_start().strip_prefix('<');
    after.is_some_and(|name| {
        name.starts_with(|first: char| first.is_alphabetic() || "?!".contains(first))
    })
}

#[derive(Default)]
struct Element {
    name: CompactString,
    line: usize,
    attributes: Vec<(CompactString, Node)>,
    children: Vec<(CompactString, Vec<Node>)>,
    text: String,
    /// The number of the last child, if the children are numbered consecutively.
    last_number: Option<usize>,
}

pub fn parse(text: &str, first_line: usize) -> Result<Node> {
    // Counting the elements first spares building a tree that would be refused.
    let starts_element = |tag: &&str| tag.starts_with(char::is_alphabetic);
    if text.split('<').filter(starts_element).count() > MOST_NODES / 2 + 1 {
        return Err(too_large(first_line));
    }
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    let mut lines = LineCounter::new(text, first_line);
    let mut open = vec![Element {
        line: first_line,
        ..Element::default()
    }];
    let mut nodes = 0;
    loop {
        let line = lines.line_at(reader.buffer_position() as usize);
        let event = reader
            .read_event()
            .map_err(|error| malformed(line, error))?;
        let depth = open.len();
        let innermost = open.last_mut().expect("the document is never closed");
        match event {
            Event::Start(_) if depth > MOST_DEPTH => return Err(too_deep(line)),
            Event::Start(_) if nodes > MOST_NODES / 2 => return Err(too_large(first_line)),
            Event::Start(start) => {
                let element = Element::new(&start, line)?;
                nodes += 1 + element.attributes.len();
                open.push(element);
            }
            Event::Text(text) => innermost.text += &text.into_inner(),
            Event::CData(text) => innermost.text += &text.into_inner(),
            Event::GeneralRef(reference) => {
                innermost.text +=
                    &resolve(reference).ok_or_else(|| malformed(line, "an entity is not known"))?
            }
            Event::End(_) if depth > 1 => {
                let element = open.remove(depth - 1);
                open[depth - 2].adopt(element);
            }
            Event::Eof if depth > 1 => {
                return Err(malformed(
                    line,
                    format!(
                        "<{}> of line {} is not closed",
                        innermost.name, innermost.line
                    ),
                ));
            }
            Event::Eof => return Ok(open.remove(0).into_node()),
            _ => {}
        }
    }
}

fn malformed(line: usize, cause: impl ToString) -> ParseError {
    ParseError::at(
        line,
        format!(
            "this is not XML: {}",
            reinas_output::escape_terminal(&cause.to_string())
        ),
    )
}

/// The text of a character reference or a predefined entity. A document's own entities are never
/// expanded, so they cannot make it grow.
fn resolve(reference: BytesRef<'_>) -> Option<String> {
    if let Some(symbol) = reference.resolve_char_ref().ok()? {
        return Some(symbol.into());
    }
    match &*reference.into_inner() {
        "nbsp" => Some(" ".into()),
        name => resolve_predefined_entity(name).map(String::from),
    }
}

impl Element {
    fn new(start: &BytesStart<'_>, line: usize) -> Result<Self> {
        let mut attributes = Vec::new();
        for attribute in start.attributes().with_checks(false) {
            let attribute = attribute.map_err(|error| malformed(line, error))?;
            let value = attribute
                .normalized_value(XmlVersion::Implicit1_0)
                .map_err(|error| malformed(line, error))?;
            if !PRESENTATION.contains(&attribute.key.0) && !attribute.key.0.contains(':') {
                attributes.push((attribute.key.0.into(), Node::of_text(line, &value)));
            }
        }
        let name = match start.local_name().as_ref() {
            "th" => "td".into(),
            name => CompactString::from(name),
        };
        Ok(Self {
            name,
            line,
            attributes,
            ..Self::default()
        })
    }

    fn adopt(&mut self, mut child: Self) {
        let is_sibling = self
            .children
            .last()
            .is_some_and(|(name, _)| *name == child.name);
        // A number that only repeats the element's place adds nothing. Any other stays, as a field.
        if let [(key, number)] = &child.attributes[..]
            && NUMBERING.contains(&key.as_str())
            && let Some(number) = number.number()
            && (self.last_number.filter(|_| is_sibling))
                .map_or(number <= 1, |last| number == last + 1)
        {
            self.last_number = Some(number);
            child.attributes.clear();
        }
        match self.children.last_mut() {
            Some((_, siblings)) if is_sibling => siblings.push(child.into_node()),
            _ => self
                .children
                .push((child.name.clone(), vec![child.into_node()])),
        }
    }

    fn into_node(mut self) -> Node {
        let line = self.line;
        let text = if self.text.contains('\n') {
            self.text.trim_matches(['\n', '\t'])
        } else {
            self.text.trim()
        };
        let has_text = !text.trim().is_empty();
        if self.attributes.is_empty() && self.children.is_empty() {
            return Node::of_text(line, if has_text { text } else { "" });
        }
        if self.attributes.is_empty()
            && !has_text
            && matches!(&self.children[..], [(_, siblings)] if siblings.len() > 1)
        {
            return Node::new(line, Content::List(self.children.remove(0).1));
        }
        let mut fields = self.attributes;
        if has_text {
            fields.push(("text".into(), Node::of_text(line, text)));
        }
        for (name, mut siblings) in self.children {
            let node = match siblings.len() {
                1 => siblings.remove(0),
                _ => Node::new(siblings[0].line(), Content::List(siblings)),
            };
            fields.push((name, node));
        }
        Node::new(line, Content::Record(fields))
    }
}
