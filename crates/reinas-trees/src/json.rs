//! Parsing JSON with serde_json. Values are taken raw, which keeps their lines and every digit of a
//! number.

use std::borrow::Cow;
use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::error::{ParseError, Result};
use crate::node::{Content, LineCounter, Node};

/// Parses `text`. The caller has checked that it is not nested too deep.
pub fn parse(text: &str, first_line: usize) -> Result<Node> {
    let mut lines = LineCounter::new(text, first_line);
    let parsed = serde_json::from_str(text).and_then(|raw| node(raw, text, &mut lines));
    parsed.map_err(|error| {
        let message = error.to_string();
        let cause = message.split(" at line ").next().unwrap_or_default();
        ParseError::at(
            first_line + error.line().saturating_sub(1),
            format!("this is not JSON: {cause}"),
        )
        .in_column(error.column().saturating_sub(1))
    })
}

fn node(raw: &RawValue, whole: &str, lines: &mut LineCounter<'_>) -> serde_json::Result<Node> {
    let text = raw.get();
    let line = lines.line_at(text.as_ptr().addr() - whole.as_ptr().addr());
    let content = match text.as_bytes()[0] {
        b'[' => {
            let raw_items: Vec<&RawValue> = serde_json::from_str(text)?;
            let mut items = Vec::with_capacity(raw_items.len());
            for item in raw_items {
                items.push(node(item, whole, lines)?);
            }
            Content::List(items)
        }
        b'{' => {
            let Fields(raw_fields) = serde_json::from_str(text)?;
            let mut fields = Vec::with_capacity(raw_fields.len());
            for (key, value) in raw_fields {
                fields.push((key.into(), node(value, whole, lines)?));
            }
            Content::Record(fields)
        }
        b'"' => {
            return Ok(Node::of_text(
                line,
                &serde_json::from_str::<Cow<'_, str>>(text)?,
            ));
        }
        b'n' => Content::Text("".into()),
        _ => Content::Text(text.into()),
    };
    Ok(Node::new(line, content))
}

/// An object's fields in order. A map would drop one of two with the same key.
struct Fields<'a>(Vec<(String, &'a RawValue)>);

impl<'de> Deserialize<'de> for Fields<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Fields(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Fields<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(field) = map.next_entry()? {
            self.0.push(field);
        }
        Ok(self)
    }
}
