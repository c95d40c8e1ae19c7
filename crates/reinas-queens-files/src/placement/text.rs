//! Sorting lines into pictures, numbers, chess squares and prose.

use reinas_tables::ParseError;
use reinas_tables::container::Line;
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::{Axis, Labels};
use reinas_tables::shape::{Row, Table, has_word, is_bar, is_rule, is_stamp, split, whole_number};

use super::list::{List, ListOf};
use super::numbers::Numbers;
use super::queens::Queens;
use super::squares;
use crate::board::picture;
use crate::board::symbols::Purpose;

/// A file with more consecutive lines of prose than this is taken to hold no placement.
const MOST_PROSE: usize = 1000;
/// This many lines of one number each can only be one list, which is then kept as numbers alone.
const SURELY_A_LIST: usize = 20_000;
/// The most bytes of pictures or lists that are held at once.
const MOST_HELD: usize = 1 << 30;

/// A line, and the label such as `Solution 3:` that was taken off its front.
type LabelledLine = (Line, Option<String>);

/// Collects lines until it is clear which placements they hold.
#[derive(Default)]
pub(super) struct Text {
    /// What a list stands for, unless its label says otherwise.
    pub(super) list_of: ListOf,
    /// The consecutive lines of numbers or of a picture that are not interpreted yet, each with its
    /// label.
    block: Vec<LabelledLine>,
    held: usize,
    /// The numbers already taken out of a block that is one very long list.
    column: List,
    heading: Option<Row>,
    /// The chess squares read so far, where each stands on its own line, and the number of the
    /// first such line.
    chess: Option<(Vec<(usize, usize)>, usize)>,
    /// A list under `rows:` or `columns:` that is not complete, and may go on in the next line.
    wrapped: Option<(List, ListOf)>,
    /// The size that has been stated for the next placement, with its line.
    stated_size: Option<(usize, usize)>,
    prose_in_a_row: usize,
    /// The results that are held back, because they may turn out to be the picture or table that
    /// reinas prints above a list of rows.
    tentative: Vec<Result<Queens>>,
    tentative_lines: usize,
    settled: Vec<Result<Queens>>,
}

fn tokens(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(|symbol: char| symbol.is_whitespace() || ",;\"".contains(symbol) || is_bar(symbol))
        .filter(|token| !token.is_empty())
}

/// Whether most of `text` is numbers. A typo among them is refused later.
fn is_numbers(text: &str) -> bool {
    let numbers = tokens(text)
        .filter(|token| {
            token
                .trim_matches(['[', ']', '(', ')'])
                .parse::<f64>()
                .is_ok()
        })
        .count();
    numbers > 0 && 2 * numbers > tokens(text).count()
}

/// Splits off a label such as `Solution 3:`, `q =` or `3.`.
fn without_label(text: &str) -> (Option<&str>, &str) {
    // A line with more than three of these signs is a picture that uses them as squares.
    if let Some((label, rest)) = text.rsplit_once([':', '='])
        && text.matches([':', '=']).count() <= 3
    {
        return (Some(label.trim()), rest);
    }
    match text.trim_start().split_once(' ') {
        Some((label, rest))
            if label
                .trim_matches(['[', ']', '(', ')', '.', '#'])
                .parse::<u32>()
                .is_ok()
                && label.ends_with(['.', ')', ']'])
                && !rest.contains('.') =>
        {
            (Some(label), rest)
        }
        _ => (None, text),
    }
}

/// Rewrites `3-1-4-2` as `3 1 4 2`, and `row 3, column 1` as `3 1`.
fn as_plain_numbers(text: &str) -> Option<String> {
    let words: Vec<_> = tokens(text).take(5).collect();
    match words[..] {
        [dashed]
            if dashed.split('-').count() > 3
                && dashed
                    .split('-')
                    .all(|number| whole_number(number).is_some()) =>
        {
            Some(dashed.replace('-', " "))
        }
        [first_name, first, second_name, second] => {
            match (Axis::of_word(first_name)?, Axis::of_word(second_name)?) {
                (Axis::Row, Axis::Column) => Some(format!("{first} {second}")),
                (Axis::Column, Axis::Row) => Some(format!("{second} {first}")),
                _ => None,
            }
        }
        _ => None,
    }
}

fn row_of(line: &Line, reading: &Reading) -> Row {
    let spaced = || Row::new(line.number, tokens(&line.text));
    let mut row = split::delimiter_of(&line.text, reading)
        .map_or_else(spaced, |delimiter| split::delimited(line, delimiter));
    if row.cells().any(|cell| cell.contains(' ')) {
        row = spaced();
    }
    row = row.part(row.filled().unwrap_or(0..0));
    row.rule = line.after_gap.then_some(' ');
    row
}

/// Whether `block` is a picture with rows such as `--*-`, each of which looks like a rule.
fn is_drawn_in_rules(block: &[LabelledLine]) -> bool {
    block.len() > 3
        && block
            .iter()
            .all(|(line, _)| is_rule(&line.text) && line.text.matches('*').count() == 1)
}

/// Whether `line` holds something other than numbers and rules.
fn has_symbols(line: &Line) -> bool {
    !is_rule(&line.text) && tokens(&line.text).next().is_some() && !is_numbers(&line.text)
}

/// Whether `block` is a picture, and not a table of numbers.
fn is_picture(block: &[LabelledLine]) -> bool {
    let is_lettering =
        |line: &Line| Labels::of(tokens(&line.text)).is_some() && !has_word(&line.text);
    let is_sparse = |line: &Line| {
        [",,", ";;", "\t\t"]
            .iter()
            .any(|gap| line.text.contains(gap))
            || line.text.contains(is_bar)
    };
    // A sparse 0/1 matrix has a lone `1` among empty cells in each line, after any label. Two
    // lines may differ: a heading, and one with a typo.
    let is_lone_one = |line: &Line| {
        is_sparse(line) && tokens(&line.text).count() <= 2 && tokens(&line.text).last() == Some("1")
    };
    let filled = block
        .iter()
        .filter(|(line, _)| !is_rule(&line.text) && tokens(&line.text).next().is_some());
    let lone_ones = filled.clone().filter(|(line, _)| is_lone_one(line)).count();
    let has_empty_squares = lone_ones > 2 && lone_ones + 2 >= filled.count();
    let has_queen =
        |line: &Line| tokens(&line.text).any(|token| ["Q", "q", "♛", "♕"].contains(&token));
    let has_queens = block
        .iter()
        .filter(|(line, _)| has_queen(line))
        .nth(1)
        .is_some();
    has_empty_squares
        || has_queens
        || is_drawn_in_rules(block)
        || block
            .iter()
            .any(|(line, _)| has_symbols(line) && !is_lettering(line))
}

/// Sorts lines such as `q2 = 3`, which give a variable for each column in any order.
fn in_order_of_labels(block: Vec<LabelledLine>) -> Vec<LabelledLine> {
    let labels = Labels::of(
        block
            .iter()
            .map(|(_, label)| label.as_deref().unwrap_or("")),
    );
    let has_one_value = |(line, _): &LabelledLine| tokens(&line.text).count() == 1;
    let Some(labels) = labels.filter(|_| block.iter().all(has_one_value)) else {
        return block;
    };
    let mut ranked: Vec<_> = block.into_iter().enumerate().collect();
    ranked.sort_by_key(|&(index, _)| labels.rank(index));
    ranked.into_iter().map(|(_, line)| line).collect()
}

impl Text {
    pub(super) fn new(list_of: ListOf) -> Self {
        Self {
            list_of,
            ..Self::default()
        }
    }

    pub(super) fn take_settled(&mut self) -> Vec<Result<Queens>> {
        std::mem::take(&mut self.settled)
    }

    pub(super) fn state_size(&mut self, size: usize, line: usize, reading: &mut Reading) {
        self.end_block(reading);
        self.stated_size = Some((size, line));
    }

    pub(super) fn add_line(&mut self, line: Line, reading: &mut Reading) -> Result<()> {
        let Some(line) = picture::without_comment(line)
            .filter(|line| split::announced_separator(&line.text).is_none())
        else {
            return Ok(());
        };
        let (label, rest) = without_label(&line.text);
        let plain = as_plain_numbers(rest);
        let rest = plain.as_deref().unwrap_or(rest);
        if let Some((list, _)) = self
            .wrapped
            .as_mut()
            .filter(|_| label.is_none() && tokens(rest).all(|token| whole_number(token).is_some()))
        {
            return tokens(rest).try_for_each(|token| list.push(token));
        }
        self.end_wrapped(reading);
        if let Some(key) = label
            .and_then(ListOf::named_by)
            .filter(|_| is_numbers(rest) || rest.trim().is_empty())
        {
            return self.start_wrapped(&Line::new(line.number, rest), key, reading);
        }
        if let Some(squares) = tokens(rest)
            .map(squares::chess_square)
            .collect::<Option<Vec<_>>>()
            .filter(|squares| !squares.is_empty())
            && Labels::of(tokens(rest)).is_none()
        {
            self.add_chess(squares, line.number, reading);
            return Ok(());
        }

        // `Solutions: 92` is prose, but `0: 2` gives a column its row.
        let has_one_number = tokens(rest).nth(1).is_none() && rest.trim().len() < 4;
        let is_count = label
            .is_some_and(|label| !label.ends_with(|last: char| last.is_ascii_digit()))
            && has_one_number;
        let is_cells = is_numbers(rest)
            || picture::is_drawn(&line.text)
            || picture::is_spoilt_row(&line.text)
            || self.is_in_table(&line);
        if is_stamp(&line.text) || is_count || !is_cells {
            return self.add_prose(&line, reading);
        }
        self.prose_in_a_row = 0;
        let label = label.filter(|_| is_numbers(rest)).map(String::from);
        let text = if label.is_some() || plain.is_some() {
            rest.into()
        } else {
            line.text.clone()
        };
        self.add_to_block(Line { text, ..line }, label, reading)
    }

    /// Whether `line` has the delimiters of the row above it, and does not start at the left as a title would.
    fn is_in_table(&self, line: &Line) -> bool {
        let delimiters = |line: &Line| line.text.matches([',', ';', '\t']).count();
        let is_like = |(above, _): &LabelledLine| {
            delimiters(above) == delimiters(line) && tokens(&above.text).next().is_some()
        };
        line.text.starts_with([',', ';', '\t']) && self.block.last().is_some_and(is_like)
    }

    fn add_prose(&mut self, line: &Line, reading: &mut Reading) -> Result<()> {
        self.end_block(reading);
        self.prose_in_a_row += 1;
        let numbers = tokens(&line.text)
            .filter(|token| whole_number(token.trim_matches(['[', ']', '(', ')'])).is_some());
        let squares = tokens(&line.text).filter_map(squares::chess_square);
        let is_heading =
            Labels::of(tokens(&line.text).skip(1)).is_some() || line.text.starts_with("stats:");
        if (numbers.count() > 3 || squares.count() > 2) && !is_heading
            || self.prose_in_a_row > MOST_PROSE
        {
            self.tentative_lines += 1;
            self.tentative.push(Err(ParseError::at(
                line.number,
                format!(
                    "{} is neither a placement nor plain prose",
                    reinas_tables::error::quoted(&line.text)
                ),
            )));
            if self.prose_in_a_row > MOST_PROSE {
                self.settle(reading);
            }
        }
        self.heading = Some(split::delimiter_of(&line.text, reading).map_or_else(
            || Row::new(line.number, tokens(&line.text)),
            |delimiter| split::delimited(line, delimiter),
        ));
        reading.pass_over(line.number);
        Ok(())
    }

    fn add_chess(&mut self, squares: Vec<(usize, usize)>, line: usize, reading: &mut Reading) {
        match &mut self.chess {
            Some((earlier, _)) if squares.len() == 1 => earlier.extend(squares),
            _ if squares.len() == 1 => {
                self.end_block(reading);
                self.chess = Some((squares, line));
            }
            _ => {
                let queens = squares::of_chess(&squares, line, reading);
                self.add(queens, reading);
            }
        }
    }

    pub(super) fn add_to_block(
        &mut self,
        line: Line,
        label: Option<String>,
        reading: &mut Reading,
    ) -> Result<()> {
        if self.chess.is_some() {
            self.end_block(reading);
        }
        self.tentative_lines += 1;
        self.held += line.text.len() + size_of::<Line>();
        if self.held > MOST_HELD {
            return Err(ParseError::at(
                line.number,
                "the placements are more than the limit of 1 GiB without a break",
            ));
        }
        self.block.push((line, label));
        let is_one_number = |(line, _): &LabelledLine| whole_number(line.text.trim()).is_some();
        let has_short = || {
            self.block
                .iter()
                .any(|(line, _)| line.text.len() != self.block[0].0.text.len())
        };
        if self.block.len() == SURELY_A_LIST
            && self.block.iter().all(is_one_number)
            && (has_short() || !self.column.numbers.is_empty())
        {
            self.spill()?;
        }
        Ok(())
    }

    /// Moves the numbers of the block into `column`, where they take far less memory.
    fn spill(&mut self) -> Result<()> {
        self.held = 0;
        for (line, _) in std::mem::take(&mut self.block) {
            self.column.line = line.number;
            self.column.push(line.text.trim())?;
        }
        Ok(())
    }

    /// Adds a placement that needs no more lines.
    pub(super) fn add(&mut self, queens: Result<Queens>, reading: &mut Reading) {
        self.end_block(reading);
        self.tentative_lines += 1;
        self.keep(queens.map(|queens| vec![queens]));
    }

    fn keep(&mut self, all: Result<Vec<Queens>>) {
        let stated = self.stated_size.take();
        match (all, stated) {
            (Ok(all), Some((size, line)))
                if all.first().is_some_and(|queens| queens.size() != size) =>
            {
                self.tentative.push(Err(ParseError::at(
                    line,
                    format!(
                        "the size is {size} here, but the placement has {} columns",
                        all[0].size()
                    ),
                )));
            }
            (Ok(all), _) => self.tentative.extend(all.into_iter().map(Ok)),
            (Err(error), _) => self.tentative.push(Err(error)),
        }
    }

    pub(super) fn add_list(&mut self, list: List, key: Option<ListOf>, reading: &mut Reading) {
        let queens = list.into_queens(key.unwrap_or(self.list_of), reading);
        if let (Some(_), Ok(Queens::Rows(placement))) = (key, &queens) {
            self.end_block(reading);
            // What reinas prints above the list shows the same queens, or is a table of weights.
            let is_within_picture = self.tentative_lines <= placement.size().max(1) + 1;
            self.tentative.retain(|earlier| match earlier {
                Ok(Queens::Picture(picture)) => !picture.queens().eq(placement.squares()),
                Ok(Queens::Rows(_)) => placement.size() > 1,
                Err(_) => !is_within_picture,
            });
        }
        self.add(queens, reading);
        self.settle(reading);
    }

    /// Starts a list under `rows:` or `columns:`. It may go on in the next line if it is empty, or
    /// if it holds a number that is too large for its length.
    fn start_wrapped(&mut self, numbers: &Line, key: ListOf, reading: &mut Reading) -> Result<()> {
        let list = List::of(&row_of(numbers, reading))?;
        let length = list.numbers.len();
        let is_complete =
            length > 0 && list.numbers.iter().all(|&number| number as usize <= length);
        self.wrapped = Some((list, key));
        if is_complete {
            self.end_wrapped(reading);
        }
        Ok(())
    }

    fn end_wrapped(&mut self, reading: &mut Reading) {
        if let Some((list, key)) = self.wrapped.take() {
            self.add_list(list, Some(key), reading);
        }
    }

    /// Releases all results that have been held back.
    pub(super) fn settle(&mut self, reading: &mut Reading) {
        self.end_block(reading);
        self.settled.append(&mut self.tentative);
        self.tentative_lines = 0;
    }

    pub(super) fn end_block(&mut self, reading: &mut Reading) {
        self.end_wrapped(reading);
        match self.chess.take() {
            // A single word such as `Q1` is a title, and not a chess square.
            Some((squares, line)) if squares.len() == 1 => reading.pass_over(line),
            Some((squares, line)) => {
                self.keep(squares::of_chess(&squares, line, reading).map(|queens| vec![queens]))
            }
            None => {}
        }
        if !self.column.numbers.is_empty() {
            let queens = self
                .spill()
                .and_then(|()| std::mem::take(&mut self.column).into_queens(self.list_of, reading));
            self.column = List::default();
            self.keep(queens.map(|queens| vec![queens]));
        }
        self.held = 0;
        let block = std::mem::take(&mut self.block);
        if is_drawn_in_rules(&block)
            || block
                .iter()
                .any(|(line, _)| !is_rule(&line.text) && tokens(&line.text).next().is_some())
        {
            let all = self.read_block(block, reading);
            self.keep(all);
        }
    }

    /// Reads the placements of a block that has ended, as pictures or as a table of numbers.
    fn read_block(
        &mut self,
        block: Vec<LabelledLine>,
        reading: &mut Reading,
    ) -> Result<Vec<Queens>> {
        if is_picture(&block) {
            let lines: Vec<_> = block.into_iter().map(|(line, _)| line).collect();
            let pictures = picture::read(&lines, Purpose::Placement, reading)?;
            return Ok(pictures
                .into_iter()
                .map(|(_, board)| Queens::Picture(board))
                .collect());
        }

        let mut numbers = Numbers {
            table: Table::default(),
            heading: self.heading.take(),
            are_labelled: true,
            list_of: self.list_of,
        };

        for (line, label) in in_order_of_labels(block) {
            if is_numbers(&line.text) {
                numbers.table.rows.push(row_of(&line, reading));
                numbers.are_labelled &= label.is_some();
            } else if has_symbols(&line) {
                numbers.heading = Some(Row::new(line.number, line.text.split([',', ';', '\t'])));
            }
        }
        if numbers.table.rows.is_empty() {
            Ok(Vec::new())
        } else {
            numbers.read(reading)
        }
    }
}
