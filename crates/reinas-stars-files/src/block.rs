//! The lines that are no puzzle by themselves: headings, the rows of grids, and prose.
//!
//! They wait until their block ends or is long, since only its neighbours can show what a line is.

use reinas_tables::container::Line;
use reinas_tables::reading::Reading;
use reinas_tables::shape::{is_rule, split};
use reinas_tables::{Format, ParseError};

use crate::cells;
use crate::draft::Draft;
use crate::grid::{self, TINY};
use crate::heading::Heading;
use crate::marks::{Marks, are_marks};
use crate::one_line::{self, FEWEST_SQUARES, WIDEST_ROW};
use crate::text::Text;

/// The most lines of one grid: its rows and labels, and a rule around each.
const TALLEST_GRID: usize = 2 * WIDEST_ROW + 1;

impl Text {
    pub(crate) fn add_to_block(&mut self, line: Line, reading: &mut Reading) {
        if Heading::of(&line).is_some_and(|heading| heading.size > TINY) {
            self.end_block(reading);
        }
        self.block.push(line);
        while self.block.len() > 2 * TALLEST_GRID {
            self.read_front(TALLEST_GRID, reading);
        }
    }

    /// Whether `line` goes on with a grid that has a blank line after each row.
    pub(crate) fn is_double_spaced(&self, line: &Line) -> bool {
        let width = |line: &Line| split::characters(&line.text).count();
        let [first, others @ ..] = &self.block[..] else {
            return false;
        };
        others.iter().all(|row| row.after_gap)
            && width(first) == width(line)
            && self.block.len() < width(line)
    }

    pub(crate) fn end_block(&mut self, reading: &mut Reading) {
        while !self.block.is_empty() {
            self.read_front(self.block.len(), reading);
        }
    }

    /// Reads some lines at the front of the block. Only the first `reach` may be taken for prose,
    /// since a grid that starts after them may not be complete yet.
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
        let heading = Heading::of(&lines[0])?;
        // `3 3 1` may also be the first row of a tiny grid of numbers.
        let has_digit = |line: &Line| line.text.contains(|symbol: char| symbol.is_ascii_digit());
        if heading.size <= TINY && lines.get(1).is_none_or(has_digit) {
            return None;
        }
        self.queue.start(Some(heading));
        self.is_in_list = false;
        Some(1)
    }

    /// Adds a grid of marks, which may have a title, to the grid before it.
    fn read_marks(&mut self, lines: &[Line], reading: &mut Reading) -> Option<usize> {
        let size = self.queue.held.as_ref()?.puzzle.size();
        let start = usize::from(!are_marks(&lines[0].text));
        let is_row = |line: &&Line| are_marks(&line.text);
        let end = start + lines[start..].iter().take_while(is_row).count();
        let rows = lines[start..end].iter().filter(|line| !is_rule(&line.text));
        if 2 * rows.count() <= size {
            return None;
        }
        for title in &lines[..start] {
            reading.pass_over(title.number);
        }
        reading.remark("a grid of marks gives the stars and crosses of the grid before it");
        let draft = self.queue.held.take()?;
        let marks = Marks::of_lines(&lines[start..end], size, reading);
        let marked = marks.and_then(|marks| draft.with_marks(marks.stars, marks.crosses));
        self.queue.push(marked);
        Some(end)
    }

    /// Reads a list of 4x4 or 5x5 puzzles, which are no longer than the rows of a large grid. Most
    /// lines must be puzzles, and all together must have too few labels for such a grid.
    fn read_small_puzzles(&mut self, lines: &[Line], reading: &mut Reading) -> Option<usize> {
        let read = |line: &Line| one_line::of_line(line, FEWEST_SQUARES, reading);
        let drafts: Vec<_> = lines.iter().map(read).collect();
        let sound = drafts.iter().flatten().flatten();
        if 2 * sound.clone().count() < lines.len() || reading.says(Format::Grid) {
            return None;
        }
        let names = sound.flat_map(|Draft { puzzle, .. }| {
            (0..puzzle.size()).map(|region| puzzle.region_name(region))
        });
        let has_many_labels = cells::count_labels(names) > FEWEST_SQUARES / 2;
        let grid = grid::first(lines, None, &mut reading.clone());
        if grid.is_some_and(|grid| grid.drafts[0].is_ok() || has_many_labels) {
            return None;
        }
        for (line, draft) in lines.iter().zip(drafts) {
            match draft {
                Some(draft) => {
                    self.queue.push(draft);
                    self.is_in_list = true;
                }
                None => self.pass_over(line, reading),
            }
        }
        Some(lines.len())
    }

    /// Reads the first grid, and passes over the lines before it.
    fn read_grid(&mut self, lines: &[Line], reach: usize, reading: &mut Reading) -> usize {
        let size = self.queue.heading.map(|heading| heading.size);
        let count_before = |number| lines.partition_point(|line| line.number < number);
        let mut trial = reading.clone();
        let found = grid::first(lines, size, &mut trial);
        let found = found.filter(|found| count_before(found.lines.start) < reach);
        if found.is_some() {
            (*reading, self.is_in_list) = (trial, false);
        }
        let start = found.as_ref().map(|found| count_before(found.lines.start));
        for line in &lines[..start.unwrap_or(reach)] {
            self.pass_over(line, reading);
        }
        let Some(found) = found else {
            return reach;
        };
        for draft in found.drafts {
            self.queue.hold(draft);
        }
        count_before(found.lines.end)
    }

    /// Skips a line that is in no grid. It may still be a puzzle with spaces between its rows, and
    /// in a list, a line without any space is a damaged puzzle.
    pub(crate) fn pass_over(&mut self, line: &Line, reading: &mut Reading) {
        let text = line.text.trim();
        if is_rule(text) {
            return;
        }
        if self.column.is_none()
            && let Some(Ok(draft)) = one_line::of_cell(text, FEWEST_SQUARES, line.number, reading)
        {
            self.queue.push(Ok(draft));
        } else if self.is_in_list && !text.contains(' ') && !text.ends_with(':') {
            let cause = one_line::no_puzzle(text);
            self.queue.push(Err(ParseError::at(line.number, cause)));
        } else {
            self.take_title(line, reading);
            self.prose += 1;
            reading.pass_over(line.number);
        }
    }
}
