//! Puzzles in a string, and in a flat list of strings or numbers.

use reinas_grid::Shape;
use reinas_tables::container::{Line, Node};
use reinas_tables::shape::{has_word, tree};

use super::walk::{Entries, Walk, is_cell, with_dots};
use crate::meaning;
use crate::record::{self, LONGEST_ROW, is_long_field, is_small_field};
use crate::text::Text;

/// The number of cells of a 4x4, which is the smallest puzzle.
const FEWEST_CELLS: usize = 16;
/// A string of more bytes than this is taken for a whole puzzle, and not for one row of a grid.
const LONGEST_ROW_TEXT: usize = 60;

impl Walk<'_> {
    /// Reads a string, which may be a puzzle on one line or a whole text with line breaks.
    pub(super) fn string(&mut self, text: &str, line: usize) -> Entries {
        if is_small_field(text)
            || (is_long_field(text) && !text.contains([' ', '\n', ',', ';', '/', ':']))
        {
            let (row, separator) = record::packed(line, text);
            return vec![meaning::of_line(
                &row,
                separator,
                self.options,
                self.reading,
            )];
        }
        let is_prose = has_word(text)
            && !text.contains('\n')
            && !text.split([' ', '=', '/', ',']).any(is_long_field);
        let is_iso_time = text.contains(['T', 'Z']) && text.contains(':');
        if text.len() < FEWEST_CELLS
            || is_prose
            || reinas_tables::shape::is_stamp(text)
            || is_iso_time
        {
            return Vec::new();
        }
        let mut entries = self.lines(text.lines().map(|row| Line::new(line, row)));
        // A short string that fails to read is an id or a hash, and not a bad puzzle.
        if text.len() <= LONGEST_ROW && !text.contains('\n') {
            entries.retain(Result::is_ok);
        }
        entries
    }

    /// Reads `lines` as if they were a file of their own.
    fn lines(&mut self, lines: impl Iterator<Item = Line>) -> Entries {
        let mut text = Text::new(self.options.clone());
        let mut after_gap = false;
        for line in lines {
            if line.text.is_empty() {
                after_gap = true;
            } else {
                text.add_line(
                    Line {
                        after_gap: std::mem::take(&mut after_gap),
                        ..line
                    },
                    self.reading,
                );
            }
        }
        text.finish(self.reading);
        text.ready.into()
    }

    /// Reads a list of strings or numbers, which may be a puzzle's cells, a grid's rows, or several
    /// puzzles.
    pub(super) fn flat_list(&mut self, node: &Node, items: &[Node]) -> Entries {
        let texts = || items.iter().filter_map(Node::text);
        let count = items.len();
        if 2 * texts().filter(|text| is_cell(text)).count() > count {
            // MATLAB ends a row at the end of a line, which makes no difference to the order of the cells.
            let row = with_dots(&tree::row(node).unwrap_or_default());
            return match count {
                ..FEWEST_CELLS => Vec::new(),
                _ => vec![meaning::of_line(
                    &row,
                    Some(' '),
                    self.options,
                    self.reading,
                )],
            };
        }
        let is_large_grid = [16, 36].contains(&count)
            && texts().all(|text| text.len() == count)
            && !texts().all(is_small_field);
        let is_whole = |text: &str| {
            text.len() > LONGEST_ROW_TEXT || is_long_field(text) || is_small_field(text)
        };
        if !is_large_grid
            && texts().any(is_whole)
            && !(Shape::for_size(count).is_some()
                && texts().all(|text| text.split_whitespace().count() == count))
        {
            return items.iter().flat_map(|item| self.demand(item)).collect();
        }
        if count < 4
            || 2 * texts()
                .filter(|text| {
                    has_word(text) && text.contains(char::is_lowercase) && text.len() != count
                })
                .count()
                > count
        {
            return Vec::new();
        }
        let rows = items.iter().map(|item| {
            let text = item.text().unwrap_or("");
            Line::new(
                item.line(),
                if text.chars().count() == count {
                    text.replace([' ', '#'], ".")
                } else {
                    text.into()
                },
            )
        });
        self.lines(rows)
    }
}
