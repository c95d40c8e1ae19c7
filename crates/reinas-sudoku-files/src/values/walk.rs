//! Going down a tree, and what the readers of all kinds of nodes share.

use reinas_tables::container::{Content, Node};
use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::Row;

use crate::entry::Entry;
use crate::notation::blank_as_dot;
use crate::options::Options;

/// Puzzles in the order of the file, with an error in the place of each bad one.
pub(super) type Entries = Vec<Result<Entry>>;

pub(super) fn no_puzzle(node: &Node) -> reinas_tables::ParseError {
    match node.text() {
        Some(text) => node.error(format!("{} is not a puzzle", quoted(text))),
        None => node.error("there is no puzzle in this"),
    }
}

/// Whether `text` could be one cell: a short symbol, a float such as `5.0`, or a missing value.
pub(super) fn is_cell(text: &str) -> bool {
    text.chars().count() <= 2
        || (text.parse::<f64>().is_ok() && text.contains(['.', 'e']))
        || text.eq_ignore_ascii_case("nan")
}

/// `row` with a dot in each cell that has no value.
pub(super) fn with_dots(row: &Row) -> Row {
    Row::new(row.line, row.cells().map(blank_as_dot))
}

/// Whether `entry` is a grid with no blank, and so is more likely a solution than a puzzle.
pub(super) fn is_full(entry: &Result<Entry>) -> bool {
    entry.as_ref().is_ok_and(Entry::is_full)
}

/// What is needed at every node of a tree.
pub(super) struct Walk<'a> {
    pub(super) options: &'a Options,
    pub(super) reading: &'a mut Reading,
}

impl Walk<'_> {
    /// The puzzles in `node`. The list is empty if `node` is nothing like a puzzle.
    pub(super) fn node(&mut self, node: &Node) -> Entries {
        match &node.content {
            Content::Text(text) => self.string(text, node.line()),
            Content::List(items) if node.flat().is_some() => self.flat_list(node, items),
            Content::List(items) => self.list(node, items),
            Content::Record(fields) => self.record(node, fields),
        }
    }

    /// Reads `node` where a puzzle is due, so that finding none is an error.
    pub(super) fn demand(&mut self, node: &Node) -> Entries {
        let entries = self.node(node);
        if entries.is_empty() {
            vec![Err(no_puzzle(node))]
        } else {
            entries
        }
    }

    /// Puts each of `solutions` beside its puzzle in `entries` if they are wanted, and else leaves
    /// them out.
    pub(super) fn with_solutions(&mut self, entries: Entries, solutions: Entries) -> Entries {
        if self.options.reads_answers && solutions.len() == entries.len() {
            return entries
                .into_iter()
                .zip(solutions)
                .map(|(entry, solution)| entry?.with_answer(solution))
                .collect();
        }
        if !solutions.is_empty() {
            self.reading.leave_out("the solution beside each puzzle");
        }
        entries
    }
}
