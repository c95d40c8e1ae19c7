//! Finding puzzles in the tree of a JSON, XML or literal value.
//!
//! This file deals with a value as a whole. A [`Walk`] then goes down the tree, and has a file for
//! each kind of node.

mod lists;
mod records;
mod strings;
mod tables;
mod walk;

use reinas_tables::container::{Content, Line, Node, Syntax, Value};
use reinas_tables::reading::Reading;
use reinas_tables::shape::placed::Placed;
use reinas_tables::shape::{Row, tree};

use crate::notation::blank_as_dot;
use crate::record::{LONGEST_ROW, names_solution};
use crate::text::Text;
use crate::{cell_lists, saved};
use walk::{Walk, is_cell, no_puzzle};

/// Adds what `value` holds to `text`: whole puzzles, or one row of a grid that other values complete.
pub(crate) fn add(value: &Value, text: &mut Text, reading: &mut Reading) {
    let node = &value.node;
    if let Some(found) = saved::of_node(node) {
        return text.add_saved(found, reading);
    }
    // Lists on lines of their own are the rows of a grid, or else givens with their places.
    let given = Placed::of(node).and_then(|cell| {
        Some(Row::new(
            cell.line,
            [
                &cell.row.to_string(),
                &cell.column.to_string(),
                cell.content?,
            ],
        ))
    });
    if let Some(row) = given
        .or_else(|| tree::row(node))
        .filter(|row| (3..=LONGEST_ROW).contains(&row.len()) && row.cells().all(is_cell))
    {
        if Placed::of(node).is_some() {
            cell_lists::leave_out_other_fields(node, reading);
        }
        let cells: Vec<_> = row.cells().map(blank_as_dot).collect();
        return text.add_row(
            Line {
                after_gap: value.after_gap,
                ..Line::new(node.line(), cells.join(" "))
            },
            reading,
        );
    }
    let options = text.options.clone();
    let mut walk = Walk {
        options: &options,
        reading,
    };
    let mut entries = match &node.content {
        Content::Record(facts) if value.syntax == Syntax::Facts => {
            let cells = facts
                .iter()
                .map(|(_, arguments)| arguments)
                .filter(|arguments| arguments.items().is_none_or(|items| items.len() > 1));
            match cells.clone().next() {
                Some(_) => vec![cell_lists::of_nodes(cells, walk.options, walk.reading)],
                None => Vec::new(),
            }
        }
        _ if names_solution(&value.name) => Vec::new(),
        _ => walk.node(node),
    };
    let is_empty_list = node.items().is_some_and(<[Node]>::is_empty);
    // reinas ends its own JSON with a summary, which has a status and no puzzle.
    let is_own_summary = node.field(&["status"]).is_some();
    if entries.is_empty()
        && !reading.is_picked
        && (node.text().is_some() || is_own_summary || names_solution(&value.name))
    {
        reading.pass_over(node.line());
    } else if entries.is_empty() && !is_empty_list {
        entries.push(Err(no_puzzle(node)));
    }
    text.end_block(reading);
    for entry in entries {
        text.add(entry, reading);
    }
}
