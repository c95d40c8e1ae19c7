//! Splitting a line of weights into its cells.

use reinas_tables::container::Line;
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::{Row, is_bar, is_rule, split};

use crate::number::{currency, is_data};
use crate::sections::Sections;

/// What a space does inside a cell between tabs.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Spaces {
    GroupThousands,
    Separate,
}

/// Splits the lines of one file into cells.
pub(crate) struct Splitter {
    spaces: Spaces,
    /// The separator that a line such as `sep=;` has announced.
    announced: Option<char>,
}

impl Splitter {
    pub(crate) fn new(spaces: Spaces) -> Self {
        Self {
            spaces,
            announced: None,
        }
    }

    pub(crate) fn add(
        &mut self,
        line: &Line,
        sections: &mut Sections,
        reading: &mut Reading,
    ) -> Result<()> {
        if let Some(separator) = split::announced_separator(&line.text) {
            self.announced = Some(separator);
            return Ok(());
        }
        if line.after_gap {
            sections.add_gap();
        }
        let Some(line) = line
            .clone()
            .without_comment()
            .filter(|line| !line.is_program_comment())
        else {
            return Ok(());
        };
        if is_rule(&line.text) {
            sections.add_gap();
            return Ok(());
        }
        let (row, separator) = self.cells(&line, reading);
        separator
            .into_iter()
            .for_each(|separator| reading.take_separator(separator));
        sections.add_row(row, separator)
    }

    fn cells(&self, line: &Line, reading: &Reading) -> (Row, Option<char>) {
        let text = &line.text;
        let words = || {
            (
                Row::new(
                    line.number,
                    split::words(text).filter(|&word| currency(word) != Some(word)),
                ),
                None,
            )
        };
        if let Some(row) = text.strip_suffix("\\\\").filter(|_| text.contains('&')) {
            // This is a row of a LaTeX table.
            return (
                Row::new(line.number, row.split('&').map(str::trim)),
                Some('|'),
            );
        }
        let delimiter = self
            .announced
            .or_else(|| split::delimiter_of(text, reading));
        let (row, separator) = match delimiter {
            // R prints `[1,]` and `[,1]` as labels.
            Some(',') if text.contains(",]") || text.contains("[,") => return words(),
            None | Some(',')
                if self.announced.is_none()
                    && reading.delimiter.is_none()
                    && text.contains(is_bar)
                    && !text.contains('!') =>
            {
                (
                    Row::new(line.number, split::segments(text).map(str::trim)),
                    '|',
                )
            }
            Some(delimiter) => (split::delimited(line, delimiter), delimiter),
            None => return words(),
        };

        if !reading.is_sheet && self.is_split_by_spaces(text, &row, separator) {
            return (
                Row::new(line.number, split::words(text.trim_end_matches(';'))),
                None,
            );
        }
        (row, Some(separator))
    }

    /// Whether spaces, and not `separator`, are what separates the cells of `text`. They are in
    /// `1,5 2,5`, and in columns that are aligned with both tabs and spaces.
    fn is_split_by_spaces(&self, text: &str, row: &Row, separator: char) -> bool {
        let may_group = separator == ';'
            || separator == '|'
            || (separator == '\t' && self.spaces == Spaces::GroupThousands)
            || text.contains('"');
        let holds_several = |cell: &str| {
            cell.contains(' ')
                && cell.split_whitespace().all(is_data)
                && !(may_group && is_data(cell))
        };
        let is_spaced = || {
            split::words(text)
                .skip(1)
                .all(|word| is_data(word.trim_end_matches(';')) && !word.ends_with(','))
        };
        self.announced.is_none() && row.cells().any(holds_several) && is_spaced()
    }
}
