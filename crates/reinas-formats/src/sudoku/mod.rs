//! Sudoku files: lines, grids, tables, CSV and pencil marks, in any size and alphabet.

mod alphabet;
mod block;
mod classify;
mod style;

use std::collections::VecDeque;

use reinas_core::LineSet;
use reinas_sudoku::{Grid, Puzzle, Shape};

pub use alphabet::Alphabet;
pub use style::Style;

use crate::{ParseError, Source};
use block::Block;
use classify::{Kind, Row, classify};

const LINE_LIMIT: usize = 1 << 20;

/// What settles an ambiguous file.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The boxes, where they are not the usual ones for the size.
    pub shape: Option<Shape>,
    /// The symbols, where they cannot be told from the puzzle.
    pub alphabet: Option<Alphabet>,
}

/// One puzzle of a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Entry {
    /// The puzzle.
    pub puzzle: Puzzle,
    /// The line on which it starts, from 1.
    pub line: usize,
    /// How it was written, for answering in kind.
    pub style: Style,
}

/// Streams the puzzles of a file. A bad one is an error in its place, and reading goes on after it.
pub struct Reader<'a> {
    source: Source<'a>,
    options: Options,
    block: Block,
    /// The puzzles' column, once a CSV header has named it.
    column: Option<usize>,
    ready: VecDeque<Result<Entry, ParseError>>,
    /// The last line of a lone number that no table has followed yet.
    lone_number: Option<usize>,
    found_any: bool,
    ended: bool,
}

impl<'a> Reader<'a> {
    /// A reader of `source`.
    pub fn new(source: Source<'a>, options: Options) -> Self {
        Self {
            source,
            options,
            block: Block::default(),
            column: None,
            ready: VecDeque::new(),
            lone_number: None,
            found_any: false,
            ended: false,
        }
    }

    /// The source, for its notes.
    pub fn source(&mut self) -> &mut Source<'a> {
        &mut self.source
    }

    /// Whether asking for the next puzzle may have to wait for the input.
    pub fn may_wait(&self) -> bool {
        self.ready.is_empty() && !self.source.has_buffered()
    }

    fn read_line(&mut self) -> Result<(), ParseError> {
        let Some(line) = self.source.next_line(LINE_LIMIT)? else {
            self.ended = true;
            self.flush();
            let nothing = !self.found_any && self.ready.is_empty();
            return if nothing {
                Err(self
                    .source
                    .error("there is no puzzle in the file")
                    .on_line(1))
            } else {
                Ok(())
            };
        };
        if let Some(entry) = self.plain_line(&line.text, line.number) {
            self.flush();
            self.ready.push_back(Ok(entry));
            return Ok(());
        }
        match classify(&line, self.column, &self.options) {
            Kind::Decoration => {}
            Kind::Title { puzzle_column } => {
                self.flush();
                self.column = puzzle_column;
            }
            // Lloyd and Amos put the box size and one more number above a table.
            Kind::LoneNumber => {
                self.lone_number = None;
                self.flush();
                self.lone_number = Some(line.number);
            }
            Kind::Whole(row) => {
                self.flush();
                let entry = self.entry(&[row]);
                self.ready.push_back(entry);
            }
            Kind::Rows(rows) => {
                self.lone_number = None;
                for row in rows {
                    if self.block.ends_before(&row) {
                        self.flush();
                    }
                    self.block.push(row);
                }
            }
        }
        Ok(())
    }

    /// The common case, a line that starts with 81 digits and dots, without the general machinery.
    fn plain_line(&self, text: &str, line: usize) -> Option<Entry> {
        let (symbols, rest) = text.as_bytes().split_first_chunk::<81>()?;
        let is_plain = symbols.iter().fold(true, |all, &symbol| {
            all & (symbol.is_ascii_digit() | (symbol == b'.'))
        }) && rest.first().is_none_or(|next| b" \t,;:".contains(next));
        if !is_plain
            || self.column > Some(0)
            || self.options.alphabet.is_some()
            || self
                .options
                .shape
                .is_some_and(|shape| shape != Shape::CLASSIC)
        {
            return None;
        }
        let grid = Grid::new(
            Shape::CLASSIC,
            symbols.map(|symbol| symbol.saturating_sub(b'0')).to_vec(),
        )
        .ok()?;
        Some(Entry {
            puzzle: grid.into(),
            line,
            style: Style::line(Shape::CLASSIC),
        })
    }

    fn flush(&mut self) {
        if let Some(line) = self.lone_number.take() {
            self.ready.push_back(Err(self
                .source
                .error("a number by itself is not a puzzle")
                .on_line(line)));
        }
        if self.block.is_empty() {
            return;
        }
        for rows in std::mem::take(&mut self.block).into_puzzles(&mut self.source, &self.options) {
            let entry = rows.and_then(|rows| self.entry(&rows));
            self.ready.push_back(entry);
        }
    }

    /// The puzzle written in `rows`: one for a line, or all of a grid.
    fn entry(&mut self, rows: &[Row]) -> Result<Entry, ParseError> {
        let line = rows[0].line;
        let width = rows[0].cells.len();
        let symbols: Vec<_> = rows
            .iter()
            .flat_map(|row| &row.cells)
            .map(String::as_str)
            .collect();
        let error = |source: &Source<'_>, cause: String| source.error(cause).on_line(line);
        let at_cell = |source: &Source<'_>, cell: usize, cause: String| {
            source
                .error(cause)
                .on_line(rows[cell / width].line)
                .in_column(cell % width)
        };
        if rows.len() == 1 && symbols.len() == 729 {
            let puzzle = pencil_marks(&symbols).map_err(|cell| {
                at_cell(
                    &self.source,
                    cell,
                    format!("in pencil marks this place holds {} or `.`", cell % 9 + 1),
                )
            })?;
            return Ok(Entry {
                puzzle,
                line,
                style: Style::line(Shape::CLASSIC),
            });
        }
        let size = symbols.len().isqrt();
        let shape = match self.options.shape.or(Shape::for_size(size)) {
            Some(shape) if shape.cell_count() == symbols.len() => shape,
            _ if self.options.shape.is_some() => {
                return Err(error(
                    &self.source,
                    format!(
                        "the puzzle has {} cells, which does not fit --box",
                        symbols.len()
                    ),
                ));
            }
            _ => {
                return Err(error(
                    &self.source,
                    format!("the puzzle has {} cells; a 9x9 has 81", symbols.len()),
                ));
            }
        };
        let alphabet = match &self.options.alphabet {
            Some(alphabet) => alphabet.fitted(size, &symbols),
            None => Alphabet::infer(
                size,
                &symbols,
                rows[0].separator.is_some(),
                &mut self.source,
            ),
        }
        .map_err(|cause| error(&self.source, cause))?;
        let digit = |(cell, symbol): (usize, &&str)| {
            alphabet
                .digit(symbol, size)
                .map_err(|cause| at_cell(&self.source, cell, cause))
        };
        let cells = symbols
            .iter()
            .enumerate()
            .map(digit)
            .collect::<Result<_, _>>()?;
        let grid =
            Grid::new(shape, cells).map_err(|cause| error(&self.source, cause.to_string()))?;
        Ok(Entry {
            puzzle: grid.into(),
            line,
            style: Style {
                alphabet,
                one_line: rows.len() == 1,
                separator: rows[0].separator,
            },
        })
    }
}

/// Nine places for each cell. The error is the first place that is neither its digit nor a blank.
fn pencil_marks(symbols: &[&str]) -> Result<Puzzle, usize> {
    let mut marks = vec![LineSet::EMPTY; 81];
    for (place, symbol) in symbols
        .iter()
        .enumerate()
        .filter(|(_, symbol)| !alphabet::is_blank(symbol) && **symbol != "0")
    {
        let digit = symbol
            .parse()
            .ok()
            .filter(|&digit| digit == place % 9 + 1)
            .ok_or(place)?;
        marks[place / 9] = marks[place / 9].with(digit);
    }
    Puzzle::from_marks(Shape::CLASSIC, marks).map_err(|_| 0)
}

impl Iterator for Reader<'_> {
    type Item = Result<Entry, ParseError>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.ready.is_empty() && !self.ended {
            if let Err(error) = self.read_line() {
                self.ended = true;
                self.flush();
                self.ready.push_back(Err(error));
            }
        }
        self.found_any = true;
        self.ready.pop_front()
    }
}
