//! Picking one field from each record of JSON or XML.

use reinas_output::listed;

use crate::container::node::{Content, Node};
use crate::error::{Result, quoted};
use crate::reading::Reading;

/// The value under `key` of each record in `node`. A record that lacks it is an error in its place.
pub(in crate::container) fn pick_fields(
    node: Node,
    key: &str,
    reading: &mut Reading,
) -> Vec<Result<Node>> {
    if !has_key(&node, key) {
        let keys: Vec<_> = first_record(&node)
            .iter()
            .take(20)
            .map(|(key, _)| quoted(key))
            .collect();
        let others = if keys.is_empty() {
            String::new()
        } else {
            format!("; there is {}", listed(&keys))
        };
        return vec![Err(
            node.error(format!("there is no field {} here{others}", quoted(key)))
        )];
    }
    let is_here = node.field(&[key]).is_some();
    let mut picked = Vec::new();
    match node.content {
        Content::List(items) => picked.extend(
            items
                .into_iter()
                .flat_map(|item| pick_fields(item, key, reading)),
        ),
        Content::Record(fields) => {
            for (name, value) in fields {
                if name.eq_ignore_ascii_case(key) {
                    picked.push(Ok(value));
                } else if !is_here && has_key(&value, key) {
                    picked.extend(pick_fields(value, key, reading));
                } else {
                    reading.leave_out_field(&name);
                }
            }
        }
        Content::Text(_) => {}
    }
    picked
}

fn has_key(node: &Node, key: &str) -> bool {
    match &node.content {
        Content::Text(_) => false,
        Content::List(items) => items.iter().any(|item| has_key(item, key)),
        Content::Record(fields) => fields
            .iter()
            .any(|(name, value)| name.eq_ignore_ascii_case(key) || has_key(value, key)),
    }
}

fn first_record(node: &Node) -> &[(compact_str::CompactString, Node)] {
    match node.items() {
        Some([first, ..]) => first_record(first),
        _ => node.fields().unwrap_or_default(),
    }
}
