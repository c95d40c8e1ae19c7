//! Puzzles in a list that holds other lists or records.

use reinas_tables::container::{Content, Node};
use reinas_tables::shape::placed::Placed;

use super::walk::{Entries, Walk, is_cell, is_full, no_puzzle};
use crate::cell_lists;
use crate::record::LONGEST_ROW;

/// The most items of a tuple such as `[id, puzzle, solution]`.
const LONGEST_TUPLE: usize = 6;
/// The most levels of nesting in a tuple. A list that turns out to be no tuple is read a second
/// time, so without this limit the time would grow exponentially with the depth.
const DEEPEST_TUPLE: usize = 7;

/// Whether `node` has at most this many `levels` of lists and records.
fn is_within_depth(node: &Node, levels: usize) -> bool {
    let fits = |child| is_within_depth(child, levels - 1);
    match &node.content {
        Content::Text(_) => true,
        _ if levels == 0 => false,
        Content::List(items) => items.iter().all(fits),
        Content::Record(fields) => fields.iter().map(|(_, field)| field).all(fits),
    }
}

impl Walk<'_> {
    /// Reads a list whose `items` are the cells of one puzzle, the rows of one grid, or puzzles.
    pub(super) fn list(&mut self, node: &Node, items: &[Node]) -> Entries {
        let is_row_of_cells = |item: &Node| match (item.flat(), item.fields()) {
            (Some(cells), _) => {
                cells.len() <= LONGEST_ROW
                    && 2 * cells
                        .iter()
                        .filter_map(Node::text)
                        .filter(|text| is_cell(text))
                        .count()
                        > cells.len()
            }
            (_, Some(fields)) => {
                fields.len() > 3
                    && fields
                        .iter()
                        .all(|(_, cell)| cell.text().is_some_and(is_cell))
            }
            _ => false,
        };
        let are_placed = items.len() > 3
            && 2 * items
                .iter()
                .filter(|item| {
                    Placed::of(item).is_some_and(|cell| cell.content.is_some_and(is_cell))
                })
                .count()
                > items.len();
        if are_placed {
            return vec![cell_lists::of_nodes(
                items.iter(),
                self.options,
                self.reading,
            )];
        }
        if let Some(entry) = cell_lists::of_records(items, self.options, self.reading) {
            return vec![entry];
        }
        if items.len() > 1
            && 2 * items.iter().filter(|item| is_row_of_cells(item)).count() > items.len()
        {
            return self.table(node).unwrap_or_else(|| {
                vec![Err(
                    node.error("the rows of the grid are not all plain lists")
                )]
            });
        }
        let found: Vec<_> = items.iter().map(|item| self.item(item)).collect();
        if found.iter().all(Vec::is_empty) {
            return Vec::new();
        }
        let or_error = |(entries, item): (Entries, &Node)| {
            if entries.is_empty() {
                vec![Err(no_puzzle(item))]
            } else {
                entries
            }
        };
        found.into_iter().zip(items).flat_map(or_error).collect()
    }

    /// Reads an item of a list, which may be a tuple such as `[id, puzzle, solution]`.
    fn item(&mut self, node: &Node) -> Entries {
        let could_be_tuple =
            |parts: &&[Node]| parts.len() <= LONGEST_TUPLE && is_within_depth(node, DEEPEST_TUPLE);
        let Some(parts) = node.items().filter(could_be_tuple) else {
            return self.node(node);
        };
        let mut entries: Entries = parts.iter().flat_map(|part| self.node(part)).collect();
        let unsolved = entries.iter().filter(|entry| !is_full(entry)).count();
        if unsolved != 1 || entries.len() > 2 {
            entries = self.node(node);
        } else if entries.len() < parts.len() {
            self.reading
                .leave_out("what stands beside each puzzle in its list");
        }
        if entries.len() == 2 && !entries.iter().all(is_full) {
            let solution = entries
                .iter()
                .position(is_full)
                .map(|index| entries.remove(index));
            return self.with_solutions(entries, Vec::from_iter(solution));
        }
        entries
    }
}
