//! A run of lines of numbers or of a picture, which are read together once the run has ended.

use reinas_tables::ParseError;
use reinas_tables::container::Line;
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::Labels;
use reinas_tables::shape::{Row, Table, has_word, is_bar, is_rule, split, whole_number};

use super::list::{List, ListOf};
use super::numbers::Numbers;
use super::queens::Queens;
use super::tokens::{is_numbers, row_of, tokens};
use crate::board::picture;
use crate::board::symbols::Purpose;

/// This many lines of one number each can only be one list, which is then kept as numbers alone.
const SURELY_A_LIST: usize = 20_000;
/// The most bytes of lines that are held at once.
const MOST_HELD: usize = 1 << 30;

pub(super) struct LabelledLine {
    pub(super) line: Line,
    /// What was taken off the line's front, such as `Solution 3`. It is an empty string for a list
    /// that stood in brackets. Either way the line is known to be whole.
    pub(super) label: Option<String>,
}

#[derive(Default)]
pub(super) struct Block {
    lines: Vec<LabelledLine>,
    bytes: usize,
    /// The numbers already taken out of `lines`, if the block is one very long list.
    long_list: List,
}

impl Block {
    pub(super) fn last(&self) -> Option<&Line> {
        self.lines.last().map(|last| &last.line)
    }

    fn texts(&self) -> impl Iterator<Item = &str> + Clone {
        self.lines
            .iter()
            .map(|labelled| labelled.line.text.as_str())
    }

    pub(super) fn push(&mut self, labelled: LabelledLine) -> Result<()> {
        self.bytes += labelled.line.text.len() + size_of::<LabelledLine>();
        if self.bytes > MOST_HELD {
            let cause = "the placements are more than the limit of 1 GiB without a break";
            return Err(ParseError::at(labelled.line.number, cause));
        }
        self.lines.push(labelled);
        if self.lines.len() == SURELY_A_LIST && self.is_one_long_list() {
            self.move_into_long_list()?;
        }
        Ok(())
    }

    /// Whether each line is one number with no label. Labels may put the numbers in another order,
    /// and numbers that are all equally long may be strings of digits.
    fn is_one_long_list(&self) -> bool {
        let differ_in_length = || {
            self.texts()
                .any(|text| text.len() != self.lines[0].line.text.len())
        };
        self.lines.iter().all(|labelled| labelled.label.is_none())
            && self.texts().all(|text| whole_number(text.trim()).is_some())
            && (differ_in_length() || !self.long_list.numbers.is_empty())
    }

    fn move_into_long_list(&mut self) -> Result<()> {
        self.bytes = 0;
        for LabelledLine { line, .. } in std::mem::take(&mut self.lines) {
            self.long_list.line = line.number;
            self.long_list.push(line.text.trim())?;
        }
        Ok(())
    }

    /// Whether it has nothing but rules and delimiters.
    pub(super) fn is_blank(&self) -> bool {
        self.long_list.numbers.is_empty()
            && !self.is_drawn_in_rules()
            && !self.texts().any(has_content)
    }

    /// Reads the placements. `heading` is the line of words above them.
    pub(super) fn read(
        mut self,
        heading: Option<Row>,
        list_of: ListOf,
        reading: &mut Reading,
    ) -> Result<Vec<Queens>> {
        if !self.long_list.numbers.is_empty() {
            self.move_into_long_list()?;
            return Ok(vec![self.long_list.into_queens(list_of, reading)?]);
        }
        if self.is_picture() {
            let lines: Vec<_> = self
                .lines
                .into_iter()
                .map(|labelled| labelled.line)
                .collect();
            let pictures = picture::read(&lines, Purpose::Placement, reading)?;
            return Ok(pictures
                .into_iter()
                .map(|(_, board)| Queens::Picture(board))
                .collect());
        }
        let mut numbers = Numbers {
            table: Table::default(),
            heading,
            are_whole: true,
            list_of,
        };
        for LabelledLine { line, label } in self.in_order_of_labels() {
            if is_numbers(&line.text) {
                numbers.table.separator =
                    split::delimiter_of(&line.text, reading).filter(|_| label.is_none());
                numbers.table.rows.push(row_of(&line, reading));
                if label.as_deref().is_some_and(has_word) {
                    reading.leave_out("the name before each list");
                }
                numbers.are_whole &= label.is_some();
            } else if has_symbols(&line.text) {
                numbers.heading = Some(Row::new(line.number, line.text.split([',', ';', '\t'])));
            }
        }
        if numbers.table.rows.is_empty() {
            Ok(Vec::new())
        } else {
            numbers.read(reading)
        }
    }

    /// Whether it is a picture with rows such as `--*-`, each of which looks like a rule.
    fn is_drawn_in_rules(&self) -> bool {
        self.lines.len() > 3
            && self
                .texts()
                .all(|text| is_rule(text) && text.matches('*').count() == 1)
    }

    /// Whether it is a 0/1 matrix whose zeros are empty cells. Each line then has a lone `1`, after
    /// any label. Two lines may differ: a heading, and one with a typo.
    fn is_sparse_matrix(&self) -> bool {
        let is_sparse = |text: &str| {
            [",,", ";;", "\t\t"].iter().any(|gap| text.contains(gap)) || text.contains(is_bar)
        };
        let is_lone_one = |text: &&str| {
            is_sparse(text) && tokens(text).count() <= 2 && tokens(text).last() == Some("1")
        };
        let filled = self.texts().filter(|text| has_content(text));
        let lone_ones = filled.clone().filter(is_lone_one).count();
        lone_ones > 2 && lone_ones + 2 >= filled.count()
    }

    /// Whether it is a picture, and not a table of numbers.
    fn is_picture(&self) -> bool {
        let is_lettering = |text: &str| Labels::of(tokens(text)).is_some() && !has_word(text);
        let has_queen =
            |text: &&str| tokens(text).any(|token| ["Q", "q", "♛", "♕"].contains(&token));
        self.is_sparse_matrix()
            || self.texts().filter(has_queen).nth(1).is_some()
            || self.is_drawn_in_rules()
            || self
                .texts()
                .any(|text| has_symbols(text) && !is_lettering(text))
    }

    /// The lines, sorted if they are like `q2 = 3` and so give a variable for each column in any order.
    fn in_order_of_labels(self) -> Vec<LabelledLine> {
        let labels = Labels::of(
            self.lines
                .iter()
                .map(|labelled| labelled.label.as_deref().unwrap_or("")),
        );
        let Some(labels) = labels.filter(|_| self.texts().all(|text| tokens(text).count() == 1))
        else {
            return self.lines;
        };
        let mut ranked: Vec<_> = self.lines.into_iter().enumerate().collect();
        ranked.sort_by_key(|&(index, _)| labels.rank(index));
        ranked.into_iter().map(|(_, line)| line).collect()
    }
}

fn has_content(text: &str) -> bool {
    !is_rule(text) && tokens(text).next().is_some()
}

/// Whether `text` holds something other than numbers and rules.
fn has_symbols(text: &str) -> bool {
    has_content(text) && !is_numbers(text)
}
