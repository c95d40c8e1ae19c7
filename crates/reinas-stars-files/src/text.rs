//! Sorting the lines of a file. A line that is a puzzle, or a row of a list of puzzles, is read at
//! once. Any other line goes to a [block](crate::block).

use reinas_tables::Format;
use reinas_tables::container::Line;
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::{Row, is_rule, split};

use crate::columns::{self, Columns};
use crate::draft::Draft;
use crate::heading::{stars_in_title, stated_stars};
use crate::one_line::{self, FEWEST_SQUARES, WIDEST_ROW};
use crate::queue::Queue;

/// The most bytes of a row of a grid. A longer line that is no puzzle is prose.
const LONGEST_ROW: usize = 1 << 12;

/// The puzzles that have been read, and the lines that are still to be.
#[derive(Default)]
pub(crate) struct Text {
    pub(crate) queue: Queue,
    pub(crate) block: Vec<Line>,
    /// The column that the user has named.
    pub(crate) column: Option<String>,
    /// The first of the widest rows that did not have that column, which is likely the heading.
    pub(crate) widest_row: Row,
    columns: Option<Columns>,
    /// The number of lines of prose so far.
    pub(crate) prose: usize,
    /// Whether the last puzzle had a line to itself, and no gap has come since.
    pub(crate) is_in_list: bool,
}

/// `line` without its comment. A row of colours such as `#ff0000` is none.
pub(crate) fn without_comment(line: Line) -> Option<Line> {
    let is_colour = |rest: &str| rest.bytes().take_while(u8::is_ascii_hexdigit).count() == 6;
    if !line.text.contains('#') {
        return Some(line);
    }
    let mut rests = line.text.split('#').skip(1);
    match rests.next().is_some_and(is_colour) && rests.next().is_some_and(is_colour) {
        true => Some(line),
        false => line.without_comment(),
    }
}

pub(crate) fn is_blank(line: &Line) -> bool {
    line.text.bytes().all(|byte| b",;\t \"".contains(&byte))
}

impl Text {
    /// Hands out a puzzle or an error, after all that came before it.
    pub(crate) fn add(&mut self, draft: Result<Draft>, reading: &mut Reading) {
        self.end_block(reading);
        self.queue.push(draft);
    }

    pub(crate) fn state_stars(&mut self, stars: usize, reading: &mut Reading) {
        self.end_block(reading);
        self.queue.state_stars(stars);
    }

    /// Takes the stars of all further puzzles from `title`, if it names a number of them.
    pub(crate) fn take_title(&mut self, title: &Line, reading: &mut Reading) {
        if let Some(stars) = stars_in_title(&title.text) {
            self.queue.release();
            self.queue.state_stars(stars);
            reading.remark("a title gives the number of stars; --stars says otherwise");
        }
    }

    pub(crate) fn add_line(&mut self, line: Line, reading: &mut Reading) {
        if (line.after_gap && !self.is_double_spaced(&line)) || is_blank(&line) {
            self.end_block(reading);
            self.is_in_list = false;
        }
        if line.text.starts_with(['#', 's', 'S'])
            && let Some(stars) = stated_stars(&line.text)
        {
            return self.state_stars(stars, reading);
        }
        if line.text.starts_with("# ") && stars_in_title(&line.text).is_some() {
            self.end_block(reading);
            self.take_title(&line, reading);
        }
        let Some(line) = without_comment(line).filter(|line| !is_blank(line)) else {
            return;
        };
        if line.number == 1 && split::announced_separator(&line.text).is_some() {
            return;
        }
        if self.column.is_some() && self.columns.is_none() {
            return self.look_for_column(line, reading);
        }
        if let Some(draft) = self.whole_puzzle(&line, reading) {
            self.add(draft, reading);
            self.is_in_list = true;
        } else if line.text.len() > LONGEST_ROW {
            self.pass_over(&line, reading);
        } else {
            self.add_to_block(line, reading);
        }
    }

    /// Looks for the column that the user has named: in a heading, or by its letter or number.
    fn look_for_column(&mut self, line: Line, reading: &mut Reading) {
        let (row, _) = one_line::fields(&line, reading);
        let wanted = self.column.as_deref().unwrap_or("").to_lowercase();
        let place = reading.column_by_place(&wanted);
        if let Some(index) = place.filter(|&index| columns::has_puzzle(&row, index, reading)) {
            self.columns = Some(match self.take_heading_of(&row, reading) {
                Some(heading) => Columns::of_heading(&heading, index, reading),
                None => Columns::of_row(&row, index, reading),
            });
            self.add_line(line, reading);
        } else if let Some(index) = row.cells().position(|name| name.to_lowercase() == wanted) {
            self.columns = Some(Columns::of_heading(&row, index, reading));
        } else if !is_rule(&line.text) {
            if row.len() > self.widest_row.len() {
                self.widest_row = row;
            }
            // Only the last line can still turn out to be the heading.
            for title in std::mem::replace(&mut self.block, vec![line]) {
                self.pass_over(&title, reading);
            }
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
        if let Some(draft) = one_line::of_line(line, fewest, reading) {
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

    /// Takes the heading of `row` from the block. It has a name for each cell, and is the last line
    /// or, above a row of units, the one before.
    fn take_heading_of(&mut self, row: &Row, reading: &Reading) -> Option<Row> {
        let lines = self.block.iter().rev().filter(|line| !is_rule(&line.text));
        let rows = lines.take(2).map(|line| one_line::fields(line, reading).0);
        let headings = rows.take_while(|heading| heading.len() == row.len() && !self.is_in_list);
        let heading = headings.min_by_key(|heading| !columns::has_known_name(heading))?;
        self.block.retain(|line| line.number != heading.line);
        Some(heading)
    }
}
