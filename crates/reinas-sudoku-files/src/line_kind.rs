//! Telling a row of a grid from a comment, a lone number and prose.

use reinas_grid::Shape;
use reinas_tables::container::Line;
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::{self, Labels};
use reinas_tables::shape::{Row, frame, has_word, is_bar, is_rule, is_stamp, split};

use crate::block::Block;
use crate::options::Options;

/// Splits a line that might be a row into its cells.
pub(crate) fn tokens(line: &Line, reading: &Reading) -> Row {
    match split::delimiter_of(&line.text, reading) {
        Some(delimiter) => split::delimited(line, delimiter),
        None => Row::new(line.number, split::words(labels::in_front(&line.text).1)),
    }
}

/// Whether `token` could be a digit, a blank, or the candidates of a cell.
fn is_cell(token: &str) -> bool {
    token.chars().count() <= 1 || token.parse::<f64>().is_ok()
}

/// What a line is judged by, besides its own text.
pub(crate) struct Context<'a> {
    /// The rows that come just before it.
    pub(crate) block: &'a Block,
    pub(crate) options: &'a Options,
}

impl Context<'_> {
    /// Removes the comment from `line`. A `#` is a blank, and starts no comment, where it recurs in
    /// a line of digits.
    pub(crate) fn without_comment(&self, line: Line) -> Option<Line> {
        if !line.text.contains('#') {
            return (!line.text.starts_with(['%', '/']) || !line.is_program_comment())
                .then_some(line);
        }
        let is_only_cells =
            split::characters(&line.text).all(|cell| cell == "#" || cell.parse::<u8>().is_ok());
        let is_scattered = line.text.trim_matches(['#', ' ']).contains('#')
            || line.text.starts_with(|first: char| first.is_ascii_digit());
        let is_padded = line.text.matches('#').count() > 1
            && Shape::for_size(split::characters(&line.text).count()).is_some();
        let has_digit = line.text.contains(|symbol: char| symbol.is_ascii_digit());
        let is_blank_row = is_padded && (has_digit || self.block.is_inside_grid());
        let is_cells = is_only_cells
            && !line.text.contains('0')
            && (is_scattered || is_blank_row || self.block.uses('#'));
        if is_cells || line.text.contains("://") && !line.text.starts_with('#') {
            Some(line)
        } else {
            line.without_comment()
        }
    }

    /// The number on a line that holds only a count, a size or an ordinal. The benchmark files of
    /// Lloyd and Amos put the box size and one more number above each table.
    pub(crate) fn lone_number(&self, line: &Line, cells: &Row) -> Option<usize> {
        let mut filled = cells.cells().filter(|cell| !cell.is_empty());
        let text = filled.next()?;
        let digits = text.trim_matches(['(', ')', ':']).trim_end_matches('.');
        // `9 9` states both sides.
        let is_alone =
            cells.len() <= 2 && filled.all(|other| other == text) && !line.text.contains(is_bar);
        let could_be_row = [4, 6].contains(&text.len())
            || text.len() > 7
            || line.text.starts_with(' ')
            || line.padding + text.len() == 9;
        (is_alone && !could_be_row && !self.block.is_inside_grid())
            .then(|| digits.parse().ok())
            .flatten()
            .filter(|_| digits.starts_with(|first: char| first.is_ascii_digit()))
    }

    /// Whether a line belongs to a grid. A row with one typo still does, so that it is refused
    /// rather than skipped.
    pub(crate) fn is_row(&self, line: &Line, cells: &Row) -> bool {
        let text = labels::in_front(&line.text).1;
        let first = cells.cells().flat_map(split::words).next();
        let has_label = cells.len() > 1
            && first.is_some_and(Labels::is_of_a_row)
            && cells.cells().filter(|cell| has_word(cell)).count() <= 2;
        let has_error_value = cells.len() > 3 && cells.cells().any(|cell| cell.starts_with('#'));
        if is_rule(text)
            || cells.is_blank()
            || has_label
            || has_error_value
            || self.block.lists_givens_like(cells)
        {
            return true;
        }
        if is_stamp(text) && !self.block.is_inside_grid() {
            return false;
        }
        let mut filled = cells.cells().filter(|cell| !cell.is_empty());
        let total = filled.clone().count();
        let others = filled.clone().filter(|cell| !is_cell(cell)).count();
        if cells.len() > 3 {
            let has_empty_cells = total < cells.len();
            let starts_as_row = filled.next().is_some_and(is_cell);
            let is_in_table = has_empty_cells
                && (starts_as_row || total - others > 1 || self.block.expects(cells));
            let is_mostly_cells = if has_word(text) {
                (others == 1 && (starts_as_row || total > 5))
                    || (others == 2 && starts_as_row && total > 6)
            } else {
                4 * others <= total
            };
            if is_in_table || is_mostly_cells || frame::is_heading(cells) {
                return true;
            }
        }
        self.is_packed_row(text) || (text.contains(is_bar) && !has_word(text))
    }

    fn is_packed_row(&self, text: &str) -> bool {
        let symbols: Vec<_> = split::characters(text).take(2000).collect();
        let is_plain = |symbol: &&&str| {
            !symbol.starts_with(char::is_alphabetic) || ["x", "X", "o", "O"].contains(symbol)
        };
        let plain = symbols.iter().filter(is_plain).count();
        let has_digits = text.contains(|symbol: char| symbol.is_ascii_digit());
        let is_blanks = symbols.len() >= 4
            && symbols.iter().all(|symbol| *symbol == symbols[0])
            && !text.contains(['[', ']', '(', ')', '{', '}']);
        if !has_word(text) && 2 * plain > symbols.len() && (has_digits || is_blanks) {
            return true;
        }
        // Large grids are written in letters, which are all of one case and within the alphabet.
        let is_digit = |symbol: &&str| match &self.options.alphabet {
            Some(alphabet) => alphabet.position(symbol).is_some(),
            None => {
                symbols.len() >= 10
                    && usize::from_str_radix(symbol, 36)
                        .is_ok_and(|place| place < 10 + symbols.len())
            }
        };
        let mut groups = split::words(text).map(str::len);
        let is_grouped_evenly = groups
            .next()
            .is_some_and(|first| groups.all(|length| length == first));
        let has_one_case =
            !(text.contains(char::is_lowercase) && text.contains(char::is_uppercase));
        let is_lettered = symbols
            .iter()
            .all(|symbol| is_digit(symbol) || is_plain(&symbol));
        (is_lettered
            && is_grouped_evenly
            && has_one_case
            && Shape::for_size(symbols.len()).is_some())
            || frame::is_heading(&Row::new(0, symbols))
    }
}
