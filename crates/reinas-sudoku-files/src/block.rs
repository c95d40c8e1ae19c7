//! Turning a run of rows into grids.

use reinas_grid::Shape;
use reinas_tables::Format;
use reinas_tables::container::Line;
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::{self, CellOrder};
use reinas_tables::shape::{Row, Table, drawing, frame, is_rule, split, whole_number};

use crate::cell_lists::Triples;
use crate::entry::Entry;
use crate::options::Options;
use crate::{meaning, sheet_readings, window};

/// A run of rows with no break is cut after about this many, so that memory stays bounded.
const MOST_ROWS: usize = 3600;

/// Rows and rules with no title or telling gap between them.
#[derive(Default)]
pub(crate) struct Block {
    lines: Vec<Line>,
    rows: usize,
    /// The number of rows after the first that have no blank line above them.
    close_rows: usize,
    /// An estimate of the number of cells in the last row.
    width: usize,
    /// Whether this block continues a run that was cut. A missing row could then go unnoticed.
    is_cut: bool,
    /// The columns that the heading above has named, if it is that of a list of givens.
    triples: Option<Triples>,
    /// The line of prose just above, if it has a digit in a cell, as `Monday,5,,` does. It may be the
    /// first row of the grid with a note beside it.
    title: Option<Line>,
}

fn cells_of(line: &Line) -> Row {
    Row::new(line.number, line.text.split([',', ';', '\t']))
}

impl Block {
    pub(crate) fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    /// Tells the empty block that it comes after the `line` of prose, which has these `cells`.
    pub(crate) fn start_under(&mut self, line: Line, cells: &Row) {
        let has_number = |cell: &str| cell.contains(char::is_numeric);
        self.triples =
            Triples::named_by(cells).filter(|_| cells.len() <= 6 && !cells.cells().any(has_number));
        self.title = (cells.len() > 4
            && cells
                .cells()
                .any(|cell| cell.len() == 1 && has_number(cell)))
        .then_some(line);
    }

    /// The lines with the title as their first row, if they are too few for their width without it.
    fn with_title_as_row(&mut self) -> Option<Vec<Line>> {
        let title = self
            .title
            .take()
            .filter(|title| title.number + 1 == self.lines[0].number)?;
        let table = Table {
            rows: self.lines.iter().map(cells_of).collect(),
            ..Table::default()
        };
        let (rows, columns) = table.filled_rows().zip(table.filled_columns())?;
        (rows.start == 0 && rows.len() < columns.len())
            .then(|| [&[title], &self.lines[..]].concat())
    }

    /// Whether the block has some rows of a grid, but not all.
    pub(crate) fn is_inside_grid(&self) -> bool {
        self.rows > 0 && self.rows + 1 < self.width && ![16, 36].contains(&self.width)
    }

    /// Whether `cells`, although they hold words, belong to the grid because it is still less tall
    /// than wide. A title would stand at the left edge.
    pub(crate) fn expects(&self, cells: &Row) -> bool {
        let recent = self
            .lines
            .iter()
            .rev()
            .take(Shape::MAX_SIZE + 2)
            .map(cells_of);
        let table = Table {
            rows: recent.collect(),
            ..Table::default()
        };
        let (Some(rows), Some(columns), Some(own)) =
            (table.filled_rows(), table.filled_columns(), cells.filled())
        else {
            return false;
        };
        let height = rows.end;
        cells.len() == self.width
            && (height < columns.len() || (height == columns.len() && own.start > columns.start))
    }

    /// Whether `cells` are a line of the list of givens that this block is, though one may be a typo.
    pub(crate) fn lists_givens_like(&self, cells: &Row) -> bool {
        let is_list =
            self.triples.is_some() || (self.rows > 0 && self.width == 3 && cells.len() == 3);
        is_list && cells.cells().filter_map(whole_number).count() > 1
    }

    /// Whether the unfinished grid in this block contains `symbol`.
    pub(crate) fn uses(&self, symbol: char) -> bool {
        self.is_inside_grid() && self.lines.iter().any(|line| line.text.contains(symbol))
    }

    pub(crate) fn push(&mut self, line: Line, reading: &Reading) {
        if !is_rule(&line.text) {
            let text = labels::in_front(&line.text).1;
            let words = split::words(text).count();
            let symbols = split::characters(text).count();
            self.width = match split::delimiter_of(text, reading) {
                Some(delimiter) => text.split(delimiter).count(),
                None if split::segments(text).count() > 6.max(words) => {
                    split::segments(text).count()
                }
                None if symbols > 2 * words || words < 4 => symbols,
                None => words,
            };
            self.close_rows += usize::from(self.rows > 0 && !line.after_gap);
            self.rows += 1;
        }
        self.lines.push(line);
    }

    /// Whether the block ends before the line `next`. A blank line ends a grid, unless it comes
    /// between the grid's bands or between all its rows.
    pub(crate) fn ends_before(&mut self, next: &Line) -> bool {
        let is_full = (self.rows >= MOST_ROWS && self.rows.is_multiple_of(self.width.max(1)))
            || self.lines.len() >= 4 * MOST_ROWS;
        self.is_cut |= is_full;
        is_full
            || (next.after_gap && 3 * self.close_rows > self.rows && self.rows + 1 >= self.width)
    }

    /// Empties the block and reads its puzzles. A lone number above the rows is returned with its
    /// line, since it may count the puzzles.
    pub(crate) fn take_puzzles(
        &mut self,
        options: &Options,
        reading: &mut Reading,
    ) -> (Option<(usize, usize)>, Vec<Result<Entry>>) {
        let with_title = self.with_title_as_row();
        let (is_cut, triples) = (self.is_cut, self.triples);
        let lines = std::mem::replace(
            self,
            Self {
                is_cut: is_cut && self.rows >= MOST_ROWS,
                ..Self::default()
            },
        )
        .lines;
        let first = lines[0].text.trim();
        let stands_apart = lines
            .get(1)
            .is_none_or(|second| second.text.len() > 2 * first.len())
            && first.len() <= 7;
        let number = first
            .parse()
            .ok()
            .filter(|_| stands_apart && !first.starts_with('0'))
            .map(|number| (number, lines[0].number));

        let read = |lines: &[Line], reading: &mut Reading| match lines {
            [] => Ok(Vec::new()),
            _ => drawing::read(lines, reading, |table, reading| {
                if triples.is_some() {
                    reading.take_heading();
                }
                match triples.or_else(|| Triples::filling(&table)) {
                    Some(triples) => Ok(vec![Ok(triples.read(&table, options, reading)?)]),
                    None => puzzles(table, options, reading),
                }
            }),
        };
        if let Some(Ok(entries)) = with_title.map(|lines| read(&lines, reading)) {
            reading.take_heading();
            return (None, entries);
        }
        // A short first row may also be one whose blanks are spaces.
        let (number, entries) = match read(&lines, reading) {
            Err(_) if number.is_some() => (number, read(&lines[1..], reading)),
            whole => (None, whole),
        };
        let mut entries = entries.unwrap_or_else(|error| vec![Err(error)]);
        for entry in entries.iter_mut().filter(|_| is_cut) {
            if let Ok(grid) = entry.as_ref().map(Entry::clone)
                && let Some(clash) = grid.clash().filter(|_| !grid.style.is_one_line())
            {
                *entry = Err(reinas_tables::ParseError::at(
                    grid.line,
                    format!(
                        "there are {clash}; in so long a run of rows, one may be missing above"
                    ),
                ));
            }
        }
        (number, entries)
    }
}

/// Reads the puzzles of `table`. The outer error says that it has no grid's shape, and an inner one
/// that a single grid is bad.
fn puzzles(
    mut table: Table,
    options: &Options,
    reading: &mut Reading,
) -> Result<Vec<Result<Entry>>> {
    if table.rows.is_empty() {
        return Ok(Vec::new());
    }
    if is_small_puzzles(&table, options, reading) {
        return Ok(table
            .rows
            .iter()
            .map(|row| meaning::of_line(row, table.separator, options, reading))
            .collect());
    }
    if let Some(entry) = meaning::of_drawn_marks(&table, reading) {
        return Ok(vec![entry]);
    }
    if table.is_aligned {
        window::drop_notes(&mut table, reading);
    }
    let mut entries = Vec::new();
    for mut table in under_each_heading(table) {
        let order = frame::strip(&mut table, reading)?;
        for grid in grids(&table, &order, options, reading)? {
            let taken = reading.take_rows(&grid.rows, grid.separator);
            entries.push(taken.and_then(|()| meaning::of_grid(&grid, &order, options, reading)));
        }
    }
    if let [Ok(puzzle), Ok(beside)] = &entries[..]
        && options.reads_answers
        && (puzzle.line == beside.line && !puzzle.is_full() && beside.is_full())
    {
        reading.remark("the full grid is taken as the solution of the puzzle beside it");
        return Ok(vec![puzzle.clone().with_answer(Ok(beside.clone()))]);
    }
    // If every grid is bad, the whole table is refused, so that another way of splitting the lines
    // is tried.
    if !entries.is_empty() && entries.iter().all(Result::is_err) {
        entries.swap_remove(0)?;
    }
    Ok(entries)
}

/// Splits `table` at each repeat of its heading, as labelled grids that follow one another have.
fn under_each_heading(table: Table) -> Vec<Table> {
    let Some(first) = table
        .rows
        .iter()
        .find(|row| !row.is_blank())
        .filter(|row| frame::is_heading(row))
    else {
        return vec![table];
    };
    let pieces: Vec<_> = table
        .rows
        .chunk_by(|_, next| !next.cells().eq(first.cells()))
        .filter(|rows| rows.iter().any(|row| !row.is_blank()))
        .collect();
    let size = first.filled().map_or(0, |filled| filled.len());
    if pieces.len() == 1
        || pieces.iter().any(|rows| rows.len() < size)
        || (pieces[0].len() == size && first.len() == size)
    {
        return vec![table];
    }
    pieces
        .into_iter()
        .map(|rows| table.with_rows(rows.to_vec()))
        .collect()
}

fn grids(
    table: &Table,
    order: &CellOrder,
    options: &Options,
    reading: &mut Reading,
) -> Result<Vec<Table>> {
    if table.is_aligned {
        table.check_alignment()?;
        return sheet_readings::grids(table, options, reading);
    }
    let width = table.width();
    meaning::check_rows(&table.rows, width)?;
    if !order.fits(width) {
        return Err(table.rows[0].error("the labels do not count the rows and columns"));
    }
    Ok(table
        .rows
        .chunks(width)
        .map(|rows| table.with_rows(rows.to_vec()))
        .collect())
}

/// Whether each row of 16 or 36 cells is a whole 4x4 or 6x6 puzzle. It is, unless the rows hold
/// digits too large for that or form an empty grid.
fn is_small_puzzles(table: &Table, options: &Options, reading: &Reading) -> bool {
    let width = table.width();
    if ![16, 36].contains(&width)
        || reading.says(Format::Grid)
        || (reading.is_sheet && table.is_aligned)
    {
        return false;
    } else if let Some(shape) = options.shape {
        return shape.cell_count() == width;
    }
    let is_blank =
        |cell: &str| !cell.starts_with(char::is_alphanumeric) || ["0", "x"].contains(&cell);
    let is_small = |cell: &str| {
        is_blank(cell)
            || cell
                .parse()
                .is_ok_and(|digit: usize| digit <= width.isqrt())
    };
    let small_rows = table
        .rows
        .iter()
        .filter(|row| row.cells().all(is_small))
        .count();
    let fits_as_grids = table.rows.len().is_multiple_of(width);
    let is_empty_grid = table.rows.len() == width && table.cells().all(is_blank);
    let is_mostly_small = 10 * small_rows > 6 * table.rows.len();
    reading.says(Format::Lines)
        || (!is_empty_grid
            && (small_rows == table.rows.len() || (is_mostly_small && !fits_as_grids)))
}
