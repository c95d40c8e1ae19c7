//! Telling the puzzles in a record from its solutions and its other fields.

use reinas_grid::Shape;
use reinas_tables::container::Node;
use reinas_tables::shape::labels::Labels;

use super::walk::{Entries, Walk, is_full, no_puzzle};
use crate::record::{names_puzzle, names_solution};
use crate::{cell_lists, shown};

type Fields = [(compact_str::CompactString, Node)];

impl Walk<'_> {
    /// Reads the record `node`, which is one puzzle as a whole or has puzzles among its `fields`.
    pub(super) fn record(&mut self, node: &Node, fields: &Fields) -> Entries {
        if let Some(entry) =
            shown::read(node).or_else(|| cell_lists::of_columns(node, self.options, self.reading))
        {
            return vec![entry];
        }
        let is_frame = node.field(&["columns"]).is_some()
            || (fields.len() > 3 && Shape::for_size(fields.len()).is_some());
        if is_frame && let Some(entries) = self.table(node) {
            return entries;
        }
        self.fields(fields)
    }

    /// Reads each of `fields` by itself, and names those that hold no puzzle as left out.
    fn fields(&mut self, fields: &Fields) -> Entries {
        let wanted: Vec<_> = fields
            .iter()
            .filter(|(key, _)| !names_solution(key) && key != "stats")
            .collect();
        let found: Vec<_> = wanted.iter().map(|(_, field)| self.node(field)).collect();
        let with_puzzles = found.iter().filter(|entries| !entries.is_empty()).count();
        // In a dictionary of puzzles by their names, a name without a puzzle is an error.
        let is_dictionary = with_puzzles > 0
            && (Labels::of(fields.iter().map(|(key, _)| key.as_str())).is_some()
                || (with_puzzles > 1
                    && with_puzzles + 1 == fields.len()
                    && fields.iter().all(|(key, _)| !names_puzzle(key))));
        let has_unsolved = found.iter().flatten().any(|entry| !is_full(entry));
        let has_named_puzzle = wanted
            .iter()
            .zip(&found)
            .any(|((key, _), entries)| names_puzzle(key) && !entries.is_empty());

        let mut all = Vec::new();
        let mut solutions = Vec::new();
        for ((key, field), entries) in wanted.into_iter().zip(found) {
            let must_hold_a_puzzle = (is_dictionary && key != "name")
                || (with_puzzles == 0
                    && names_puzzle(key)
                    && field.items().is_none_or(|items| !items.is_empty()));
            let is_solution = has_unsolved
                && !is_dictionary
                && !entries.is_empty()
                && entries.iter().all(is_full);
            // Beside a named puzzle, a field that fails to read is a hash or a list of moves, and
            // not a bad puzzle.
            let is_other_data =
                has_named_puzzle && !names_puzzle(key) && entries.iter().all(Result::is_err);
            if entries.is_empty() && must_hold_a_puzzle {
                all.push(Err(no_puzzle(field)));
            } else if is_solution {
                solutions = entries;
            } else if with_puzzles > 0 && (is_other_data || entries.is_empty()) {
                self.reading.leave_out_field(key);
            } else {
                all.extend(entries);
            }
        }
        match fields.iter().find(|(key, _)| names_solution(key)) {
            _ if all.is_empty() => {}
            Some((_, field)) if self.options.reads_answers && field.text() != Some("") => {
                solutions = self.demand(field)
            }
            Some((key, _)) => self.reading.leave_out_field(key),
            None => {}
        }
        self.with_solutions(all, solutions)
    }
}
