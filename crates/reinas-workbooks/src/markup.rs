//! Going through one XML file of the archive.

use std::io::BufReader;

use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::archive::Archive;
use crate::error::{Result, damaged};

/// The deepest nesting. Real workbooks stay below twenty.
const MOST_DEPTH: usize = 32;

/// A piece of an XML file. Elements go by their names without a prefix.
pub(crate) enum Piece<'a> {
    Start(&'a str, Attributes<'a>),
    Text(&'a str),
    End(&'a str),
}

pub(crate) struct Attributes<'a>(&'a BytesStart<'a>);

impl Attributes<'_> {
    pub(crate) fn get(&self, name: &str) -> Result<Option<String>> {
        for attribute in self.0.attributes().with_checks(false) {
            let attribute = attribute.map_err(damaged)?;
            if attribute.key.local_name().as_ref() == name {
                let value = attribute.normalized_value(XmlVersion::Implicit1_0);
                return Ok(Some(value.map_err(damaged)?.into()));
            }
        }
        Ok(None)
    }

    pub(crate) fn number(&self, name: &str) -> Result<Option<usize>> {
        let parse = |text: String| Ok(text.parse::<u32>().map_err(damaged)? as usize);
        self.get(name)?.map(parse).transpose()
    }

    /// Whether the attribute `name` has one of `values`.
    pub(crate) fn is(&self, name: &str, values: &[&str]) -> Result<bool> {
        Ok(self
            .get(name)?
            .is_some_and(|value| values.contains(&value.as_str())))
    }
}

/// Shows `visit` each piece of the file at `path`.
pub(crate) fn walk(
    archive: &mut Archive<'_>,
    path: &str,
    mut visit: impl FnMut(Piece<'_>) -> Result<()>,
) -> Result<()> {
    let mut reader = Reader::from_reader(BufReader::new(archive.by_name(path).map_err(damaged)?));
    reader.config_mut().expand_empty_elements = true;
    let mut buffer = Vec::new();
    let mut depth = 0_usize;
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(_) if depth > MOST_DEPTH => return Err(damaged("it is nested too deep")),
            Event::Start(start) => {
                depth += 1;
                visit(Piece::Start(
                    start.local_name().as_ref(),
                    Attributes(&start),
                ))?;
            }
            Event::End(end) => {
                depth = depth.saturating_sub(1);
                visit(Piece::End(end.local_name().as_ref()))?;
            }
            Event::Text(text) => visit(Piece::Text(&text.into_inner()))?,
            Event::GeneralRef(reference) => {
                let text = match reference.resolve_char_ref().map_err(damaged)? {
                    Some(symbol) => Some(String::from(symbol)),
                    None => resolve_predefined_entity(&reference.into_inner()).map(String::from),
                };
                visit(Piece::Text(
                    &text.ok_or_else(|| damaged("an entity is not known"))?,
                ))?;
            }
            Event::Eof if depth > 0 => return Err(damaged("it is cut short")),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}
