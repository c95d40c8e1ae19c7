//! Sudoku files: lines, grids, tables, records and pencil marks, in any size and alphabet.

mod alphabet;
mod block;
mod meaning;
mod record;
mod style;
mod text;
mod values;
mod window;

use reinas_core::Square;
use reinas_sudoku::{Grid, Puzzle, Shape, Violation};

pub use alphabet::Alphabet;
pub use style::Style;

use crate::container::{Part, Wanted};
use crate::error::Result;
use crate::problem::{Asked, advised};
use crate::reading::plural;
use crate::{ParseError, Source};
use text::Text;

/// A hundred times the longest puzzle with its solution.
const LONGEST_LINE: usize = 1 << 20;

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

impl Entry {
    /// The first two givens that clash, as a player would say it and in the file's own symbols:
    /// "two 1s in row 1, at r1c1 and r1c2".
    pub fn clash(&self) -> Option<String> {
        let Violation::Clash(a, b) = self.puzzle.clash()? else {
            return None;
        };
        Some(self.clash_between(a, b))
    }

    /// The same for any two cells that clash.
    #[doc(hidden)]
    pub fn clash_between(&self, a: Square, b: Square) -> String {
        let shape = self.puzzle.shape();
        let box_of = |cell: Square| {
            cell.row / shape.box_rows() * shape.box_rows() + cell.column / shape.box_columns()
        };
        let unit = match () {
            () if a.row == b.row => format!("row {}", a.row + 1),
            () if a.column == b.column => format!("column {}", a.column + 1),
            () => format!("box {}", box_of(a) + 1),
        };
        let symbol = self
            .style
            .symbol(self.puzzle.givens().cells()[a.row * shape.size() + a.column]);
        format!(
            "two {symbol}s in {unit}, at {} and {}",
            cell_name(a),
            cell_name(b)
        )
    }
}

/// A puzzle that comes from no file, written as a table of numbers.
impl From<Puzzle> for Entry {
    fn from(puzzle: Puzzle) -> Self {
        Self {
            puzzle,
            line: 1,
            style: Style::table(),
        }
    }
}

/// A cell as players name it, counted from 1: `r2c7`.
pub fn cell_name(cell: Square) -> String {
    format!("r{}c{}", cell.row + 1, cell.column + 1)
}

/// Whether `cells` keep the rules as a solved grid or as a puzzle does, which other tables do not by chance.
pub(crate) fn is_plainly_sudoku(cells: Vec<u8>) -> bool {
    let size = cells.len().isqrt();
    let blanks = cells.iter().filter(|&&digit| digit == 0).count();
    let is_puzzle = 3 * blanks > cells.len()
        && cells.len() - blanks > size
        && cells.iter().any(|&digit| digit > 1);
    let grid = Shape::for_size(size).and_then(|shape| Grid::new(shape, cells).ok());
    (blanks == 0 || is_puzzle) && grid.is_some_and(|grid| grid.clashes().next().is_none())
}

/// Streams the puzzles of a file. A bad one is an error in its place, and reading goes on after it.
///
/// ```
/// use reinas_formats::Source;
/// use reinas_formats::sudoku::{Options, Reader};
///
/// let text = r#"[{"id": 7, "puzzle": "1xx4xx1xx1xx4xx1"}, {"id": 8}]"#;
/// let mut reader = Reader::new(Source::new("set.json", text.as_bytes()), Options::default());
/// assert_eq!(reader.next().unwrap()?.puzzle.to_string(), "1..4..1..1..4..1");
/// assert!(reader.next().unwrap().is_err());
/// # Ok::<(), reinas_formats::ParseError>(())
/// ```
pub struct Reader<'a> {
    source: Source<'a>,
    text: Text,
    /// The puzzles that have been handed out, and whether anything has.
    found: usize,
    is_first: bool,
    has_ended: bool,
    advises: bool,
}

impl<'a> Reader<'a> {
    /// A reader of `source`.
    pub fn new(source: Source<'a>, options: Options) -> Self {
        Self {
            advises: true,
            ..Self::unadvised(source, options)
        }
    }

    pub(crate) fn unadvised(mut source: Source<'a>, options: Options) -> Self {
        source.container.wanted = Wanted {
            longest_line: LONGEST_LINE,
            splits_list: |_| true,
            ..Wanted::WHOLE
        };
        Self {
            source,
            text: Text::new(options),
            found: 0,
            is_first: true,
            has_ended: false,
            advises: false,
        }
    }

    /// The source, for its notes.
    pub fn source(&mut self) -> &mut Source<'a> {
        if self.has_ended && self.text.ready.is_empty() && self.found > 0 {
            self.source
                .reading
                .found(plural(std::mem::take(&mut self.found), "puzzle"));
        }
        &mut self.source
    }

    /// Whether asking for the next puzzle may have to wait for the input.
    pub fn may_wait(&self) -> bool {
        self.text.ready.is_empty() && !self.source.container.has_buffered()
    }

    fn read_part(&mut self) {
        let part = self.source.next_part();
        let reading = &mut self.source.reading;
        match part {
            Ok(Some(Part::Line(line))) => self.text.add_line(line, reading),
            Ok(Some(Part::Value(value))) => values::add(&value, &mut self.text, reading),
            Ok(None) => {
                self.has_ended = true;
                self.text.finish(reading);
                if self.is_first && self.text.ready.is_empty() {
                    self.text
                        .ready
                        .push_back(Err(ParseError::at(1, "there is no puzzle in the file")));
                }
            }
            Err(error) => {
                self.has_ended = !self.source.container.can_go_on();
                self.text.add(Err(error), reading);
            }
        }
    }
}

impl Iterator for Reader<'_> {
    type Item = Result<Entry>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.text.ready.is_empty()
            && !self.has_ended
            && let Some(entry) = self
                .source
                .container
                .take_line_of(|symbols, line| self.text.plain_line(symbols, &[], line))
        {
            if self.text.count_directly() {
                self.found += 1;
                self.is_first = false;
                return Some(Ok(entry));
            }
            self.text.add(Ok(entry), &mut self.source.reading);
        }
        while self.text.ready.is_empty() && !self.has_ended {
            self.read_part();
        }
        let is_first = std::mem::take(&mut self.is_first);
        Some(match self.text.ready.pop_front()? {
            Ok(entry) => {
                self.found += 1;
                Ok(entry)
            }
            Err(error) if is_first && self.advises => {
                Err(advised(&self.source, Asked::Sudoku, error))
            }
            Err(error) => Err(self.source.own(error)),
        })
    }
}
