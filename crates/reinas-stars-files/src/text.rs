//! Sorting the lines of a file into puzzles, headings, grids of marks and prose.
//!
//! A line that is a whole puzzle is read at once. Any other line waits in a block until the block
//! ends or is long, since only its neighbours can show whether it is a row of a grid.

use std::collections::VecDeque;

use reinas_tables::container::Line;
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::{Row, is_rule, split};
use reinas_tables::{Format, ParseError};

use crate::cells;
use crate::columns::{self, Columns};
use crate::draft::Draft;
use crate::grid::{self, TINY};
use crate::heading::{Heading, stated_stars};
use crate::marks::{Marks, are_marks};
use crate::one_line::{self, FEWEST_SQUARES, WIDEST_ROW};

/// The most lines of one grid: its rows and labels, and a rule around each.
const TALLEST_GRID: usize = 2 * WIDEST_ROW + 1;
/// The most bytes of a row of a grid. A longer line that is no puzzle is prose.
const LONGEST_ROW: usize = 1 << 12;

/// The puzzles that have been read, and the lines that are still to be.
#[derive(Default)]
pub(crate) struct Text {
    pub(crate) ready: VecDeque<Result<Draft>>,
    /// The column that the user has named.
    pub(crate) column: Option<String>,
    /// The number of lines of prose since the last puzzle.
    pub(crate) prose: usize,
    /// The stars that the file has stated for all further puzzles.
    stars: Option<usize>,
    heading: Option<Heading>,
    columns: Option<Columns>,
    block: Vec<Line>,
    /// The last grid, to which a grid of marks may still be added.
    held: Option<Draft>,
    /// Whether the last puzzle had a line to itself, and no gap has come since.
    is_in_list: bool,
}

/// `line` without its comment. A row of colours such as `#ff0000` is none.
pub(crate) fn without_comment(line: Line) -> Option<Line> {
    let is_colour = |rest: &str| rest.bytes().take_while(u8::is_ascii_hexdigit).count() == 6;
    let mut rests = line.text.split('#').skip(1);
    match rests.next() {
        None => Some(line),
        Some(first) if is_colour(first) && rests.next().is_some_and(is_colour) => Some(line),
        Some(_) => line.without_comment(),
    }
}

pub(crate) fn is_blank(line: &Line) -> bool {
    line.text.bytes().all(|byte| b",;\t \"".contains(&byte))
}

impl Text {
    /// Hands out a puzzle or an error, after all that came before it.
    pub(crate) fn add(&mut self, draft: Result<Draft>, reading: &mut Reading) {
        self.finish(reading);
        self.push(draft);
    }

    /// Does the same, but waits for what may follow the puzzle.
    pub(crate) fn hold(&mut self, draft: Result<Draft>) {
        self.release();
        self.prose = 0;
        let headed = |draft: Draft, Heading { size, stars }| {
            draft.check_size(size)?;
            draft.with_stars(stars)
        };
        match (draft, self.heading.take()) {
            (Ok(draft), None) => self.held = Some(draft),
            (Ok(draft), Some(heading)) => self.hold(headed(draft, heading)),
            (Err(error), _) => self.ready.push_back(Err(error)),
        }
    }

    fn push(&mut self, draft: Result<Draft>) {
        self.hold(draft);
        self.release();
    }

    fn release(&mut self) {
        if let Some(mut draft) = self.held.take() {
            draft.stars = draft.stars.or(self.stars);
            self.ready.push_back(Ok(draft));
        }
    }

    /// Takes the stars of all further puzzles. If the file has stated none before, they are also
    /// those of the puzzle just before.
    pub(crate) fn state_stars(&mut self, stars: usize, reading: &mut Reading) {
        self.end_block(reading);
        if self.stars.is_some() {
            self.release();
        }
        self.stars = Some(stars);
    }

    /// Reads all lines that wait.
    pub(crate) fn finish(&mut self, reading: &mut Reading) {
        self.end_block(reading);
        self.release();
    }

    /// Whether the user has named a column, and no heading has had that name.
    pub(crate) fn lacks_column(&self) -> bool {
        self.column.is_some() && self.columns.is_none()
    }

    pub(crate) fn add_line(&mut self, line: Line, reading: &mut Reading) {
        if line.after_gap || is_blank(&line) {
            self.end_block(reading);
            self.is_in_list = false;
        }
        if line.text.starts_with(['#', 's', 'S'])
            && let Some(stars) = stated_stars(&line.text)
        {
            return self.state_stars(stars, reading);
        }
        let Some(line) = without_comment(line).filter(|line| !is_blank(line)) else {
            return;
        };
        if line.number == 1 && split::announced_separator(&line.text).is_some() {
            return;
        }
        if self.lacks_column() {
            return self.look_for_column(&line, reading);
        }
        if let Some(draft) = self.whole_puzzle(&line, reading) {
            self.add(draft, reading);
            self.is_in_list = true;
        } else if line.text.len() > LONGEST_ROW {
            self.pass_over(&line, reading);
        } else {
            if Heading::of(&line.text).is_some_and(|heading| heading.size > TINY) {
                self.end_block(reading);
            }
            self.block.push(line);
            while self.block.len() > 2 * TALLEST_GRID {
                self.read_front(TALLEST_GRID, reading);
            }
        }
    }

    fn look_for_column(&mut self, line: &Line, reading: &mut Reading) {
        let (row, _) = one_line::fields(line, reading);
        let wanted = self.column.as_deref().unwrap_or("").to_lowercase();
        match row.cells().position(|name| name.to_lowercase() == wanted) {
            Some(index) => self.columns = Some(Columns::of_heading(&row, index, reading)),
            None => self.pass_over(line, reading),
        }
    }

    /// Reads `line`, if it is a puzzle or a row of a list of puzzles.
    fn whole_puzzle(&mut self, line: &Line, reading: &mut Reading) -> Option<Result<Draft>> {
        if let Some(columns) = &self.columns {
            let (row, separator) = one_line::fields(line, reading);
            if (columns.fits(&row) || self.column.is_some()) && !is_rule(&line.text) {
                reading.take_separator(separator);
                return Some(columns.read(&row, reading));
            }
        }
        let fewest = match () {
            () if reading.says(Format::Lines) => 1,
            () if self.is_in_list && self.block.is_empty() => FEWEST_SQUARES,
            () => WIDEST_ROW + 1,
        };
        if let Some(draft) = one_line::read(&line.text, fewest, line.number, reading) {
            return Some(draft);
        }
        let (row, separator) = one_line::fields(line, reading);
        let puzzle = columns::find_puzzle(&row, separator, reading)?;
        reading.take_separator(separator);
        let Some(heading) = self.take_heading_of(&row, reading) else {
            return Some(Columns::of_row(&row, puzzle, reading).read(&row, reading));
        };
        let columns = Columns::of_list(&heading, &row, puzzle, reading);
        Some(self.columns.insert(columns).read(&row, reading))
    }

    /// Takes the last line that waits, if it has a name for each cell of `row`.
    fn take_heading_of(&mut self, row: &Row, reading: &Reading) -> Option<Row> {
        let last = self.block.iter().rposition(|line| !is_rule(&line.text))?;
        let (heading, _) = one_line::fields(&self.block[last], reading);
        (heading.len() == row.len() && !self.is_in_list).then(|| self.block.truncate(last))?;
        Some(heading)
    }

    fn end_block(&mut self, reading: &mut Reading) {
        while !self.block.is_empty() {
            self.read_front(self.block.len(), reading);
        }
    }

    /// Reads some lines at the front of the block. What they hold must start within `reach` lines.
    fn read_front(&mut self, reach: usize, reading: &mut Reading) {
        let mut block = std::mem::take(&mut self.block);
        let count = (self.read_heading(&block))
            .or_else(|| self.read_marks(&block, reading))
            .or_else(|| self.read_small_puzzles(&block, reading))
            .unwrap_or_else(|| self.read_grid(&block, reach, reading));
        block.drain(..count);
        self.block = block;
    }

    fn read_heading(&mut self, lines: &[Line]) -> Option<usize> {
        let heading = Heading::of(&lines[0].text)?;
        // `3 3 1` may also be the first row of a tiny grid of numbers.
        let has_digit = |line: &Line| line.text.contains(|symbol: char| symbol.is_ascii_digit());
        if heading.size <= TINY && lines.get(1).is_none_or(has_digit) {
            return None;
        }
        self.release();
        self.heading = Some(heading);
        Some(1)
    }

    /// Adds a grid of marks, which may have a title, to the grid before it.
    fn read_marks(&mut self, lines: &[Line], reading: &mut Reading) -> Option<usize> {
        let size = self.held.as_ref()?.puzzle.size();
        let start = usize::from(!are_marks(&lines[0].text));
        let run = lines[start..]
            .iter()
            .take_while(|line| are_marks(&line.text));
        let end = start + run.clone().count();
        if 2 * run.filter(|line| !is_rule(&line.text)).count() <= size {
            return None;
        }
        lines[..start]
            .iter()
            .for_each(|title| reading.pass_over(title.number));
        reading.remark("a grid of marks gives the stars and crosses of the grid before it");
        let (draft, marks) = (
            self.held.take()?,
            Marks::of_lines(&lines[start..end], size, reading),
        );
        self.push(marks.and_then(|marks| draft.with_marks(marks.stars, marks.crosses)));
        Some(end)
    }

    /// Reads a list of 4x4 or 5x5 puzzles, which are no longer than the rows of a large grid. Most
    /// lines must be puzzles, and all together must have too few labels for such a grid.
    fn read_small_puzzles(&mut self, lines: &[Line], reading: &mut Reading) -> Option<usize> {
        let read = |line: &Line| one_line::read(&line.text, FEWEST_SQUARES, line.number, reading);
        let drafts: Vec<_> = lines.iter().map(read).collect();
        let sound = drafts.iter().flatten().flatten();
        let names = sound.clone().flat_map(|Draft { puzzle, .. }| {
            (0..puzzle.size()).map(|region| puzzle.region_name(region))
        });
        let is_grid = lines.len() >= FEWEST_SQUARES - 1
            && cells::count_labels(names) > FEWEST_SQUARES / 2
            && lines.len() <= TALLEST_GRID;
        if 2 * sound.count() < lines.len() || is_grid || reading.says(Format::Grid) {
            return None;
        }
        for (line, draft) in lines.iter().zip(drafts) {
            match draft {
                Some(draft) => {
                    self.push(draft);
                    self.is_in_list = true;
                }
                None => self.pass_over(line, reading),
            }
        }
        Some(lines.len())
    }

    fn read_grid(&mut self, lines: &[Line], reach: usize, reading: &mut Reading) -> usize {
        let size = self.heading.map(|heading| heading.size);
        let found = grid::first(lines, size, reading);
        let count_before = |number| lines.partition_point(|line| line.number < number);
        let (start, end) = found.as_ref().map_or((reach, reach), |found| {
            (
                count_before(found.lines.start),
                count_before(found.lines.end),
            )
        });
        if found.is_some() {
            self.is_in_list = false;
        }
        lines[..start]
            .iter()
            .for_each(|line| self.pass_over(line, reading));
        for draft in found.into_iter().flat_map(|found| found.drafts) {
            self.hold(draft);
        }
        end
    }

    /// Skips a line of prose. In a list or under a heading, one long word is a damaged puzzle.
    fn pass_over(&mut self, line: &Line, reading: &mut Reading) {
        let text = line.text.trim();
        if is_rule(text) {
            return;
        }
        if self.is_in_list && !text.contains(' ') && !text.ends_with(':') {
            return self.push(Err(ParseError::at(line.number, one_line::no_puzzle(text))));
        }
        self.prose += 1;
        reading.pass_over(line.number);
    }
}
