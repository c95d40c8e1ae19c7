//! Sorting the lines of a Sudoku file into whole puzzles, rows of grids, numbers and prose.

use std::collections::VecDeque;

use reinas_grid::{Grid, Shape};
use reinas_output::plural;
use reinas_tables::ParseError;
use reinas_tables::container::Line;
use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::{self, Labels};
use reinas_tables::shape::{Row, frame, has_word, is_bar, is_rule, is_stamp, split};

use crate::block::Block;
use crate::columns::Columns;
use crate::entry::Entry;
use crate::meaning::{self, is_row_of_marks};
use crate::options::Options;
use crate::record::Record;
use crate::style::Style;
use crate::{notation, saved};

/// Whether a puzzle was written on one line, or with a line for each row.
#[derive(Clone, Copy, PartialEq)]
enum Layout {
    Line,
    Grid,
}

/// Collects lines until it is clear which puzzles they hold.
pub(crate) struct Text {
    pub(crate) options: Options,
    pub(crate) ready: VecDeque<Result<Entry>>,
    block: Block,
    columns: Columns,
    /// Lines of 81 that may be the rows of a grid of pencil marks.
    marks: Vec<Row>,
    /// The number of puzzles so far, good or bad.
    count: usize,
    /// The numbers that stand alone since the last puzzle, each with its line.
    numbers: Vec<(usize, usize)>,
    /// The number that opens the file, with its line, unless it is plainly no count.
    announced: Option<(usize, usize)>,
    /// Whether that number could also be the side of the first puzzle's boxes.
    is_box_size: bool,
}

/// Splits a line that might be a row into its cells.
fn tokens(line: &Line, reading: &Reading) -> Row {
    match split::delimiter_of(&line.text, reading) {
        Some(delimiter) => split::delimited(line, delimiter),
        None => Row::new(line.number, split::words(labels::in_front(&line.text).1)),
    }
}

/// Whether `token` could be a digit, a blank, or the candidates of a cell.
fn is_cell(token: &str) -> bool {
    token.chars().count() <= 1 || token.parse::<f64>().is_ok()
}

impl Text {
    pub(crate) fn new(options: Options) -> Self {
        Self {
            options,
            ready: VecDeque::new(),
            block: Block::default(),
            columns: Columns::default(),
            marks: Vec::new(),
            count: 0,
            numbers: Vec::new(),
            announced: None,
            is_box_size: false,
        }
    }

    pub(crate) fn add_line(&mut self, line: Line, reading: &mut Reading) {
        if let Some((symbols, rest)) = line.text.as_bytes().split_first_chunk()
            && let Some(entry) = self.plain_line(symbols, rest, line.number)
        {
            if !rest.is_empty() {
                self.columns.leave_out_others(&line, false, reading);
            }
            return self.add(Ok(entry), reading);
        }
        if let Some(found) = saved::of_line(&line.text, line.number) {
            return self.add_saved(found, reading);
        }
        let line = match saved::sdx::row(&line.text)
            .inspect(|_| reading.container = Some("an .sdx file".into()))
            .or_else(|| notation::plain_row(&line.text, reading))
        {
            Some(text) => Line {
                text,
                padding: 0,
                ..line
            },
            None => line,
        };
        let Some(line) = self.without_comment(line) else {
            return;
        };
        if split::announced_separator(&line.text).is_some() {
            return self.end_block(reading);
        }
        if let Some(records) = self.columns.puzzles_in(&line, &self.block, reading) {
            return self.add_records(records, &line, reading);
        }
        if self.block.ends_before(&line) {
            self.end_block(reading);
        }
        let cells = tokens(&line, reading);
        if let Some(number) = self.lone_number(&line, &cells) {
            self.end_block(reading);
            self.numbers.push((number, line.number));
        } else if self.is_row(&line, &cells) {
            self.add_row(line, reading);
        } else if reading.is_picked {
            self.add(
                Err(cells.error(format!("{} is not a puzzle", quoted(&line.text)))),
                reading,
            );
        } else if line.text.contains(char::is_alphanumeric) {
            self.end_block(reading);
            self.columns.take_heading(&cells);
            reading.pass_over(line.number);
            self.block.start_under(line, &cells);
        }
    }

    /// Adds the `records` that were found on `line`, with the solution that stands beside a single one.
    fn add_records(&mut self, records: Vec<Result<Record>>, line: &Line, reading: &mut Reading) {
        let mut answer = None;
        if let [Ok(_)] = records[..] {
            self.columns
                .leave_out_others(line, self.options.reads_answers, reading);
            answer = self
                .options
                .reads_answers
                .then(|| self.columns.answer_in(line, reading))
                .flatten();
        }
        for record in records {
            self.add_record(record, answer.take(), reading);
        }
    }

    /// Adds the games that another program has saved.
    pub(crate) fn add_saved(&mut self, found: saved::Found, reading: &mut Reading) {
        reading.container = Some(found.program.into());
        found
            .left_out
            .into_iter()
            .for_each(|what| reading.leave_out(what));
        for game in found.games {
            let entry = game.map(|game| {
                let style = Style::line(game.puzzle.shape());
                let mut entry = Entry::new(game.puzzle, game.line, style);
                match game.attempt {
                    Some(attempt) if self.options.reads_answers => {
                        entry.answer = Some(attempt.into())
                    }
                    Some(_) => reading
                        .leave_out("the player's digits, which `reinas sudoku verify` checks"),
                    None => {}
                }
                entry
            });
            self.add(entry, reading);
        }
    }

    /// Counts a puzzle that the reader hands out without queueing it. Returns false, and counts
    /// nothing, if earlier lines must be dealt with first.
    #[inline]
    pub(crate) fn count_directly(&mut self) -> bool {
        let is_idle = self.ready.is_empty()
            && self.block.is_empty()
            && self.marks.is_empty()
            && self.numbers.is_empty();
        self.count += usize::from(is_idle);
        is_idle
    }

    pub(crate) fn add_row(&mut self, line: Line, reading: &mut Reading) {
        self.end_marks(reading);
        if self.block.ends_before(&line) {
            self.end_block(reading);
        }
        self.block.push(line, reading);
    }

    /// Reads the common case, a line that starts with 81 digits and dots, without the general
    /// machinery.
    #[inline]
    pub(crate) fn plain_line(&self, symbols: &[u8; 81], rest: &[u8], line: usize) -> Option<Entry> {
        let mut is_plain = true;
        let mut has_blank = false;
        // With no early exit, this vectorises.
        for &symbol in symbols {
            is_plain &= symbol.is_ascii_digit() | (symbol == b'.');
            has_blank |= symbol <= b'0';
        }
        // A rating or the solution may follow, but not another puzzle.
        let has_blanks = |field: &[u8]| {
            field.len() > 40 && field.iter().any(|&symbol| !(b'1'..=b'9').contains(&symbol))
        };
        let is_separator = |symbol: &u8| b" \t,;:".contains(symbol);
        let ends_plainly = rest.is_empty()
            || (has_blank
                && !self.options.reads_answers
                && is_separator(&rest[0])
                && !rest.split(is_separator).any(has_blanks));
        let is_classic = self.options.alphabet.is_none()
            && self
                .options
                .shape
                .is_none_or(|shape| shape == Shape::CLASSIC);
        let is_lone_solution = rest.is_empty() && !has_blank && self.columns.has_solutions();
        if !(is_plain && ends_plainly && is_classic && self.columns.may_be_first())
            || is_lone_solution
            || is_row_of_marks(symbols)
        {
            return None;
        }
        let grid = Grid::new(
            Shape::CLASSIC,
            symbols.map(|symbol| symbol.saturating_sub(b'0')).to_vec(),
        )
        .ok()?;
        Some(Entry::new(grid, line, Style::line(Shape::CLASSIC)))
    }

    /// Removes the comment from `line`. A `#` is a blank, and starts no comment, where it recurs in
    /// a line of digits.
    fn without_comment(&self, line: Line) -> Option<Line> {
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
    fn lone_number(&self, line: &Line, cells: &Row) -> Option<usize> {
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
    fn is_row(&self, line: &Line, cells: &Row) -> bool {
        let text = labels::in_front(&line.text).1;
        let first = cells.cells().flat_map(split::words).next();
        let has_label = cells.len() > 1
            && first.is_some_and(Labels::is_of_a_row)
            && cells.cells().filter(|cell| has_word(cell)).count() <= 2;
        let has_error_value = cells.len() > 3 && cells.cells().any(|cell| cell.starts_with('#'));
        if is_rule(text) || cells.is_blank() || has_label || has_error_value {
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

    /// Adds a whole puzzle that stands on one line.
    fn add_record(
        &mut self,
        record: Result<Record>,
        answer: Option<Record>,
        reading: &mut Reading,
    ) {
        if let Ok((row, None)) = &record
            && is_row_of_marks(&row.cells().flat_map(str::bytes).collect::<Vec<_>>())
        {
            self.end_grids(reading);
            self.marks.push(row.clone());
            if self.marks.len() == 9 {
                let entry = meaning::of_pencil_marks(&std::mem::take(&mut self.marks), reading);
                self.push(entry, Layout::Grid);
            }
            return;
        }
        let mut read =
            |(row, separator): Record| meaning::of_line(&row, separator, &self.options, reading);
        let entry = match (record.and_then(&mut read), answer) {
            (Ok(entry), Some(answer)) => entry.with_answer(read(answer)),
            (entry, _) => entry,
        };
        self.add(entry, reading);
    }

    pub(crate) fn add(&mut self, entry: Result<Entry>, reading: &mut Reading) {
        self.end_block(reading);
        self.push(entry, Layout::Line);
    }

    /// Queues `entry`, after checking the lone numbers that stood above it.
    fn push(&mut self, entry: Result<Entry>, layout: Layout) {
        let is_grid = layout == Layout::Grid;
        let shape = entry.as_ref().ok().map(|entry| entry.puzzle.shape());
        let givens = || {
            Some(
                entry
                    .as_ref()
                    .ok()?
                    .puzzle
                    .givens()
                    .cells()
                    .iter()
                    .filter(|&&digit| digit > 0)
                    .count(),
            )
        };
        let is_pair = self.numbers.len() == 2;
        for (number, line) in std::mem::take(&mut self.numbers) {
            let is_ordinal = (self.count..=self.count + 1).contains(&number);
            let is_size = is_grid
                && (shape.is_none_or(|shape| shape.size() == number) || givens() == Some(number));
            if self.count == 0 && !(is_ordinal || is_size || (is_grid && is_pair)) {
                self.announced = Some((number, line));
                self.is_box_size =
                    shape.is_some_and(|shape| shape.size() == number.saturating_mul(number));
            } else if self.count > 0 && is_grid {
                self.announced.take_if(|&mut (first, _)| first == number);
            } else if !is_ordinal && !is_grid {
                self.ready.push_back(Err(ParseError::at(
                    line,
                    "a number by itself is not a puzzle",
                )));
            }
        }
        self.count += 1;
        self.ready.push_back(entry);
    }

    /// Fewer than nine lines of pencil marks are puzzles after all, or a grid with rows missing.
    fn end_marks(&mut self, reading: &mut Reading) {
        for row in std::mem::take(&mut self.marks) {
            let entry =
                meaning::of_line(&row, None, &self.options, reading).and_then(|entry| match entry
                    .clash()
                {
                    Some(_) => {
                        Err(row
                            .error("this is a row of pencil marks, but a grid needs nine of them"))
                    }
                    None => Ok(entry),
                });
            self.push(entry, Layout::Line);
        }
    }

    fn end_grids(&mut self, reading: &mut Reading) {
        if self.block.is_empty() {
            return;
        }
        let (number, entries) = self.block.take_puzzles(&self.options, reading);
        self.numbers.extend(number);
        for entry in entries {
            let layout = match &entry {
                Ok(entry) if entry.style.is_one_line() => Layout::Line,
                _ => Layout::Grid,
            };
            self.push(entry, layout);
        }
    }

    pub(crate) fn end_block(&mut self, reading: &mut Reading) {
        if !self.marks.is_empty() {
            self.end_marks(reading);
        }
        self.end_grids(reading);
    }

    pub(crate) fn finish(&mut self, reading: &mut Reading) {
        self.end_block(reading);
        for (_, line) in std::mem::take(&mut self.numbers) {
            self.ready.push_back(Err(ParseError::at(
                line,
                "a number by itself is not a puzzle",
            )));
        }
        if let Some((number, line)) = self.announced.take()
            && number != self.count
            && !(self.is_box_size && self.count == 1)
        {
            self.ready.push_back(Err(ParseError::at(
                line,
                format!(
                    "the file announces {number}, but holds {}",
                    plural(self.count, "puzzle")
                ),
            )));
        }
    }
}
