//! Sorting the lines of a Sudoku file into whole puzzles, rows of grids, numbers and prose.

use std::collections::VecDeque;

use reinas_grid::{Grid, Shape};
use reinas_tables::container::Line;
use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::{Row, split};

use crate::block::Block;
use crate::columns::Columns;
use crate::entry::Entry;
use crate::line_kind::{Context, tokens};
use crate::lone_numbers::{Layout, LoneNumbers};
use crate::meaning::{self, is_row_of_marks};
use crate::options::Options;
use crate::record::Record;
use crate::style::Style;
use crate::{notation, saved};

/// Collects lines until it is clear which puzzles they hold.
pub(crate) struct Text {
    pub(crate) options: Options,
    pub(crate) ready: VecDeque<Result<Entry>>,
    block: Block,
    columns: Columns,
    /// Lines of 81 that may be the rows of a grid of pencil marks.
    marks: Vec<Row>,
    numbers: LoneNumbers,
}

impl Text {
    pub(crate) fn new(options: Options) -> Self {
        Self {
            options,
            ready: VecDeque::new(),
            block: Block::default(),
            columns: Columns::default(),
            marks: Vec::new(),
            numbers: LoneNumbers::default(),
        }
    }

    fn context(&self) -> Context<'_> {
        Context {
            block: &self.block,
            options: &self.options,
        }
    }

    pub(crate) fn add_line(&mut self, line: Line, reading: &mut Reading) {
        if let Some((symbols, rest)) = line.text.as_bytes().split_first_chunk()
            && let Some(entry) = self.plain_line(symbols, rest, line.number)
        {
            if !rest.is_empty() {
                self.columns
                    .leave_out_others(&line, entry.answer.is_some(), reading);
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
        let Some(line) = self.context().without_comment(line) else {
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
        if let Some(number) = self.context().lone_number(&line, &cells) {
            self.end_block(reading);
            self.numbers.pending.push((number, line.number));
        } else if self.context().is_row(&line, &cells) {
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
            && self.numbers.pending.is_empty();
        self.numbers.puzzles += usize::from(is_idle);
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
        let answer = rest.strip_prefix(b",").filter(|answer| {
            self.options.reads_answers
                && self.columns.may_have_solutions_second()
                && has_blank
                && answer.len() == symbols.len()
                && !has_blanks(answer)
        });
        let ends_plainly = rest.is_empty()
            || answer.is_some()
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
        let grid_of = |symbols: &[u8]| {
            let digits = symbols.iter().map(|symbol| symbol.saturating_sub(b'0'));
            Grid::new(Shape::CLASSIC, digits.collect()).ok()
        };
        let mut entry = Entry::new(grid_of(symbols)?, line, Style::line(Shape::CLASSIC));
        entry.answer = answer.and_then(grid_of).map(Into::into);
        Some(entry)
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
        self.ready.extend(
            self.numbers
                .check_above(entry.as_ref().ok(), layout)
                .into_iter()
                .map(Err),
        );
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
        self.numbers.pending.extend(number);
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
        self.ready
            .extend(self.numbers.finish().into_iter().map(Err));
    }
}
