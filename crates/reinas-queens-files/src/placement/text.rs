//! Grouping the lines of a file into runs, each of which holds one or more placements.
//!
//! [`LineKind`] says what a line is. Lines of one kind make a [`Run`], and a line of another kind
//! ends it. What the run held then goes to the [`Results`].

use reinas_tables::ParseError;
use reinas_tables::container::Line;
use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::{Row, split, whole_number};

use super::block::{Block, LabelledLine};
use super::line_kind::LineKind;
use super::list::{List, ListOf};
use super::queens::Queens;
use super::results::Results;
use super::squares;
use super::tokens::{row_of, tokens};
use crate::board::picture;

/// A file with more consecutive lines of prose than this is taken to hold no placement.
const MOST_PROSE: usize = 1000;

/// The lines that the next line may go on from.
#[derive(Default)]
enum Run {
    #[default]
    Nothing,
    /// The last line of prose, which may be a heading, and the number of such lines.
    Prose(Row, usize),
    /// Numbers or a picture, with the line of prose above them.
    Cells(Block, Option<Row>),
    /// Chess squares that each stand on a line of their own, and the first of those lines.
    Chess(Vec<(usize, usize)>, usize),
    /// A list after `rows:` or `columns:` that is not complete.
    Keyed(List, ListOf),
}

/// Reads placements from lines, and takes in those that were found in other ways, in their order.
pub(super) struct Text {
    /// What a list stands for, unless its label says otherwise.
    pub(super) list_of: ListOf,
    run: Run,
    pub(super) results: Results,
}

impl Text {
    pub(super) fn new(list_of: ListOf) -> Self {
        Self {
            list_of,
            run: Run::Nothing,
            results: Results::default(),
        }
    }

    pub(super) fn add_line(&mut self, line: Line, reading: &mut Reading) -> Result<()> {
        let Some(line) = picture::without_comment(line)
            .filter(|line| split::announced_separator(&line.text).is_none())
        else {
            return Ok(());
        };
        let above = match &mut self.run {
            Run::Keyed(list, _)
                if tokens(&line.text).all(|token| whole_number(token).is_some()) =>
            {
                return tokens(&line.text).try_for_each(|token| list.push(token));
            }
            Run::Cells(block, _) => block.last(),
            _ => None,
        };
        match LineKind::of(&line, above, reading) {
            LineKind::Keyed(key, numbers) => {
                self.start_keyed(List::of(&row_of(&numbers, reading))?, key, reading)
            }
            LineKind::Chess(squares) => self.add_chess(squares, line.number, reading),
            LineKind::Fen(board) => self.add(board.map(Queens::Picture), reading),
            LineKind::Cells(cells) => self.add_cells(cells, reading)?,
            LineKind::Prose => self.add_words(&line, reading.is_picked, reading),
            LineKind::Garbled => self.add_words(&line, true, reading),
        }
        Ok(())
    }

    /// Adds a line that is known to hold numbers or a row of a picture.
    pub(super) fn add_cells(&mut self, cells: LabelledLine, reading: &mut Reading) -> Result<()> {
        let (mut block, heading) = match std::mem::take(&mut self.run) {
            Run::Cells(block, heading) => (block, heading),
            Run::Prose(heading, _) => (Block::default(), Some(heading)),
            other => {
                self.end(other, reading);
                (Block::default(), None)
            }
        };
        self.results.count_line();
        block.push(cells)?;
        self.run = Run::Cells(block, heading);
        Ok(())
    }

    fn add_words(&mut self, line: &Line, is_error: bool, reading: &mut Reading) {
        let lines = if let Run::Prose(_, earlier) = self.run {
            earlier + 1
        } else {
            1
        };
        self.end_run(reading);
        if is_error || lines > MOST_PROSE {
            let cause = format!(
                "{} is neither a placement nor plain prose",
                quoted(&line.text)
            );
            self.add(Err(ParseError::at(line.number, cause)), reading);
        }
        if lines > MOST_PROSE {
            self.results.release();
        }
        reading.pass_over(line.number);
        let words = || Row::new(line.number, tokens(&line.text));
        let heading = split::delimiter_of(&line.text, reading)
            .map_or_else(words, |delimiter| split::delimited(line, delimiter));
        self.run = Run::Prose(heading, lines);
    }

    fn add_chess(&mut self, squares: Vec<(usize, usize)>, line: usize, reading: &mut Reading) {
        match &mut self.run {
            _ if squares.len() > 1 => self.add(squares::of_chess(&squares, line, reading), reading),
            Run::Chess(earlier, _) => earlier.extend(squares),
            _ => {
                self.end_run(reading);
                self.run = Run::Chess(squares, line);
            }
        }
    }

    /// The list goes on in the next line if it is empty, or has a number too large for its length.
    fn start_keyed(&mut self, list: List, key: ListOf, reading: &mut Reading) {
        let length = list.numbers.len();
        let is_complete =
            length > 0 && list.numbers.iter().all(|&number| number as usize <= length);
        self.end_run(reading);
        self.run = Run::Keyed(list, key);
        if is_complete {
            self.end_run(reading);
        }
    }

    /// Adds a placement that needs no more lines.
    pub(super) fn add(&mut self, queens: Result<Queens>, reading: &mut Reading) {
        self.end_run(reading);
        self.results.count_line();
        self.results.hold(queens.map(|queens| vec![queens]));
    }

    /// Adds a whole list. `key` says what it stands for, if its label does.
    pub(super) fn add_list(&mut self, list: List, key: Option<ListOf>, reading: &mut Reading) {
        self.end_run(reading);
        let queens = list.into_queens(key.unwrap_or(self.list_of), reading);
        if let (Some(_), Ok(Queens::Rows(placement))) = (key, &queens) {
            self.results.drop_picture_of(placement);
        }
        self.add(queens, reading);
        self.results.release();
    }

    /// Ends the present run, and releases all that has been read.
    pub(super) fn settle(&mut self, reading: &mut Reading) {
        self.end_run(reading);
        self.results.release();
    }

    pub(super) fn end_run(&mut self, reading: &mut Reading) {
        let run = std::mem::take(&mut self.run);
        self.end(run, reading);
    }

    fn end(&mut self, run: Run, reading: &mut Reading) {
        match run {
            Run::Keyed(list, key) => self.add_list(list, Some(key), reading),
            // A single word such as `Q1` is a title, and not a chess square.
            Run::Chess(squares, line) if squares.len() == 1 => reading.pass_over(line),
            Run::Chess(squares, line) => self
                .results
                .hold(squares::of_chess(&squares, line, reading).map(|queens| vec![queens])),
            Run::Cells(block, heading) if !block.is_blank() => {
                self.results
                    .hold(block.read(heading, self.list_of, reading))
            }
            Run::Cells(..) | Run::Prose(..) | Run::Nothing => {}
        }
    }
}
