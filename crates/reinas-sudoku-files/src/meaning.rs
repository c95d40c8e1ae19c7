//! Turning cells into a puzzle.

use reinas_core::LineSet;
use reinas_grid::{Grid, Puzzle, Shape};
use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::drawing::period;
use reinas_tables::shape::labels::CellOrder;
use reinas_tables::shape::{Row, Table};
use reinas_tables::{Format, ParseError};

use crate::alphabet::{Alphabet, is_blank};
use crate::entry::Entry;
use crate::options::Options;
use crate::style::Style;

/// The cells of one puzzle, in the order in which they were written.
struct Cells<'a> {
    rows: &'a [Row],
    symbols: Vec<&'a str>,
    separator: Option<char>,
}

impl<'a> Cells<'a> {
    fn new(rows: &'a [Row], separator: Option<char>) -> Self {
        Self {
            rows,
            symbols: rows.iter().flat_map(Row::cells).collect(),
            separator,
        }
    }

    fn error_at(&self, cell: usize, cause: impl ToString) -> ParseError {
        let width = self.rows[0].len();
        self.rows[cell / width].error_at(cell % width, cause)
    }

    /// Finds an unusual symbol for the blanks, in a puzzle that has no usual one, and replaces it
    /// with dots. The symbol must occur twice, so that a typo in a full grid is refused. If it
    /// could be a digit, it must occur more often than a digit can.
    fn replace_own_blank(&mut self, size: usize, options: &Options, reading: &mut Reading) {
        let is_digit = |symbol: &str| match &options.alphabet {
            Some(alphabet) if !alphabet.is_numbers() => alphabet.position(symbol).is_some(),
            _ => symbol.parse::<f64>().is_ok_and(f64::is_finite),
        };
        let has_usual_blank = self
            .symbols
            .iter()
            .any(|&symbol| is_blank(symbol) || (symbol == "0" && size <= 9));
        let count = |wanted: &str| {
            self.symbols
                .iter()
                .filter(|&&symbol| symbol == wanted)
                .count()
        };
        let is_blank = |symbol: &&str| {
            let could_be_digit =
                size > 9 && symbol.starts_with(|first: char| first.is_ascii_alphabetic());
            !is_digit(symbol)
                && symbol.chars().count() == 1
                && count(symbol) > if could_be_digit { size } else { 1 }
        };
        if let Some(blank) = self
            .symbols
            .iter()
            .copied()
            .filter(|_| !has_usual_blank)
            .find(is_blank)
        {
            reading.remark(format!("{} is a blank", quoted(blank)));
            for symbol in self.symbols.iter_mut().filter(|symbol| **symbol == blank) {
                *symbol = ".";
            }
        }
    }

    fn entry(
        mut self,
        shape: Shape,
        order: &CellOrder,
        options: &Options,
        reading: &mut Reading,
    ) -> Result<Entry> {
        let size = shape.size();
        let first = &self.rows[0];
        if self.is_candidates(size) {
            return self.candidates(shape, order, reading);
        }
        self.replace_own_blank(size, options, reading);
        let alphabet = match &options.alphabet {
            Some(alphabet) => alphabet.fitted(size, &self.symbols),
            None => Alphabet::infer(size, &self.symbols, self.separator, reading),
        };
        let alphabet = alphabet.map_err(|cause| first.error(cause))?;
        let mut digits = vec![0; size * size];
        for (cell, symbol) in self.symbols.iter().enumerate() {
            let square = order.square(cell / size, cell % size);
            digits[square.row * size + square.column] = alphabet
                .digit(symbol, size)
                .map_err(|cause| self.error_at(cell, cause))?;
        }
        let grid = Grid::new(shape, digits).map_err(|cause| first.error(cause))?;
        let style = Style {
            alphabet,
            one_line: self.rows.len() == 1,
            separator: self.separator,
        };
        Ok(Entry::new(grid, first.line, style))
    }

    /// Whether every cell lists digits in rising order, and some list several.
    fn is_candidates(&self, size: usize) -> bool {
        let is_rising = |symbol: &&&str| {
            !symbol.is_empty()
                && symbol.bytes().all(|byte| (b'1'..=b'9').contains(&byte))
                && symbol.as_bytes().is_sorted_by(|a, b| a < b)
        };
        let several = self
            .symbols
            .iter()
            .filter(|symbol| symbol.len() > 1)
            .filter(is_rising)
            .count();
        size <= 9
            && several > 1
            && self.symbols.iter().filter(is_rising).count() + 1 >= self.symbols.len()
    }

    fn candidates(&self, shape: Shape, order: &CellOrder, reading: &mut Reading) -> Result<Entry> {
        let size = shape.size();
        let mut marks = vec![LineSet::EMPTY; size * size];
        for (cell, symbol) in self.symbols.iter().enumerate() {
            let digits: Vec<_> = symbol
                .bytes()
                .map(|byte| usize::from(byte.wrapping_sub(b'0')))
                .collect();
            if digits.is_empty()
                || !digits.is_sorted_by(|a, b| a < b)
                || digits.iter().any(|digit| !(1..=size).contains(digit))
            {
                return Err(self.error_at(
                    cell,
                    format!(
                        "{} is not a rising list of candidates from 1 to {size}",
                        quoted(symbol)
                    ),
                ));
            }
            let square = order.square(cell / size, cell % size);
            marks[square.row * size + square.column] =
                digits.into_iter().fold(LineSet::EMPTY, LineSet::with);
        }
        reading.remark("each cell lists its candidates");
        let style = Style {
            one_line: self.rows.len() == 1,
            ..Style::table()
        };
        let puzzle = Puzzle::from_marks(shape, marks).map_err(|cause| self.rows[0].error(cause))?;
        Ok(Entry::new(puzzle, self.rows[0].line, style))
    }
}

fn shape_of(cells: usize, drawn: Option<Shape>, options: &Options, row: &Row) -> Result<Shape> {
    match options.shape.or(drawn).or(Shape::for_size(cells.isqrt())) {
        Some(shape) if shape.cell_count() == cells => Ok(shape),
        _ if options.shape.is_some() => Err(row.error(format!(
            "the puzzle has {cells} cells, which does not fit --box"
        ))),
        _ => Err(row.error(format!("the puzzle has {cells} cells; a 9x9 has 81"))),
    }
}

/// Reads a puzzle whose cells are all in `row`.
pub(crate) fn of_line(
    row: &Row,
    separator: Option<char>,
    options: &Options,
    reading: &mut Reading,
) -> Result<Entry> {
    let rows = std::slice::from_ref(row);
    if row.len() == 9 * 81 {
        return of_pencil_marks(rows, reading);
    }
    let shape = shape_of(row.len(), None, options, row)?;
    // Digits and dots need no alphabet, and are what nearly all long lists hold.
    let digit = |cell: &str| match cell.as_bytes() {
        [symbol @ (b'.' | b'0'..=b'9')] => Some(symbol.saturating_sub(b'0')),
        _ => None,
    };
    if shape == Shape::CLASSIC
        && separator.is_none()
        && options.alphabet.is_none()
        && let Some(Ok(grid)) = row
            .cells()
            .map(digit)
            .collect::<Option<_>>()
            .map(|digits| Grid::new(shape, digits))
    {
        return Ok(Entry::new(grid, row.line, Style::line(shape)));
    }
    Cells::new(rows, separator).entry(shape, &CellOrder::default(), options, reading)
}

/// Checks that `rows` make whole grids. If a row is missing, every grid after it would be shifted,
/// so none is trusted. A row of the wrong length spoils only its own grid.
pub(crate) fn check_rows(rows: &[Row], width: usize) -> Result<()> {
    if Shape::for_size(width).is_some() && rows.len().is_multiple_of(width) {
        return Ok(());
    }
    check_lengths(rows, width)?;
    Err(rows[0].error(match rows.len() {
        1 => format!("the line has {width} cells; a 9x9 puzzle has 81, or 9 rows of 9"),
        height => format!("{height} rows of {width} cells are not a Sudoku grid"),
    }))
}

fn check_lengths(rows: &[Row], width: usize) -> Result<()> {
    match rows.iter().find(|row| row.len() != width) {
        Some(row) => Err(row.error(format!(
            "the row has {} cells where the others have {width}",
            row.len()
        ))),
        None => Ok(()),
    }
}

/// Reads the puzzle of a table that has one line for each row.
pub(crate) fn of_grid(
    table: &Table,
    order: &CellOrder,
    options: &Options,
    reading: &mut Reading,
) -> Result<Entry> {
    let size = table.rows.len();
    let first = &table.rows[0];
    check_lengths(&table.rows, size)?;
    let drawn = if options.shape.is_none() {
        drawn_boxes(table, reading)?
    } else {
        None
    };
    let shape = shape_of(size * size, drawn, options, first)?;
    let cells = Cells::new(&table.rows, table.separator);
    check_empty_cells(&cells, table, reading)?;
    let are_numbers = table.separator.is_some()
        && cells
            .symbols
            .iter()
            .all(|symbol| symbol.parse::<u8>().is_ok());
    let entry = cells.entry(shape, order, options, reading)?;

    let givens = entry.puzzle.givens();
    if table.separator.is_some() && !reading.says(Format::Plain) && !reading.is_picked {
        check_first_row(givens, first)?;
    }

    if are_numbers && !reading.says(Format::Grid) {
        check_not_weights(givens, first)?;
    }
    Ok(entry)
}

/// Refuses an empty cell among blanks that have a symbol. It is a cell that has gone missing, unless
/// a delimiter marks its place.
fn check_empty_cells(cells: &Cells<'_>, table: &Table, reading: &Reading) -> Result<()> {
    let empty = cells
        .symbols
        .iter()
        .filter(|symbol| symbol.is_empty())
        .count();
    let other_blanks = cells
        .symbols
        .iter()
        .filter(|symbol| {
            ["0", "x"].contains(symbol)
                || symbol.starts_with(|first: char| !first.is_alphanumeric())
        })
        .count();
    let could_be_missing = reading.is_sheet || table.rows.iter().any(Row::is_blank);
    if let Some(cell) = cells.symbols.iter().position(|symbol| symbol.is_empty())
        && ((table.has_spaces_as_cells && other_blanks > 0)
            || (could_be_missing && other_blanks > empty))
    {
        return Err(cells.error_at(cell, "the cell is empty, where other blanks have a symbol"));
    }
    Ok(())
}

/// Refuses a puzzle whose `first` row counts up and clashes, since that row may be a heading.
fn check_first_row(givens: &Grid, first: &Row) -> Result<()> {
    let size = givens.shape().size();
    let counts_up = givens.cells().iter().copied().take(size).eq(1..=size as u8);
    let mut clashes_there = givens.clashes().filter(|&(cell, _)| cell < size);
    if counts_up && clashes_there.nth(1).is_some() && givens.cells().contains(&0) {
        return Err(first.error("the first row counts up and clashes, so it may be a heading over too few rows; if it is not, say --format plain"));
    }
    Ok(())
}

/// Refuses a table of random digits, such as weights. Those clash about once for each cell, whereas
/// a puzzle with typos or the result of a failed search has only a few clashes.
fn check_not_weights(givens: &Grid, first: &Row) -> Result<()> {
    let size = givens.shape().size();
    let is_varied = (1..=4).all(|digit| givens.cells().contains(&digit));
    if is_varied && size >= 6 && givens.clashes().nth(2 * size * size / 3).is_some() {
        return Err(first.error("most cells clash, so this looks like weights, which are for `reinas optimize`; if it is a Sudoku, say --format grid"));
    }
    Ok(())
}

/// The shape of the boxes, if the bars and rules of the drawing show it.
fn drawn_boxes(table: &Table, reading: &mut Reading) -> Result<Option<Shape>> {
    let size = table.rows.len();
    let skipped = table.rows[0].skipped;
    let columns = period(
        table
            .bars
            .iter()
            .filter_map(|&(place, bar)| Some((place.checked_sub(skipped)?, bar))),
        size,
    );
    let rows = period(
        table
            .rows
            .iter()
            .enumerate()
            .filter_map(|(place, row)| Some((place, row.rule?))),
        size,
    );
    let shape = match (rows, columns) {
        (Some(rows), Some(columns)) if rows * columns != size => {
            return Err(table.rows[0].error(format!("the borders make boxes of {rows}x{columns}, which do not hold {size} digits; say --box")));
        }
        (Some(rows), _) => Shape::new(rows, size / rows).ok(),
        (None, Some(columns)) => Shape::new(size / columns, columns).ok(),
        (None, None) => None,
    };
    if let Some(shape) = shape.filter(|&shape| Some(shape) != Shape::for_size(size)) {
        reading.remark(format!("the boxes are {shape}, as drawn"));
    }
    Ok(shape)
}

/// Whether `symbols` are nine cells of pencil marks: each digit in its own place, and some in every cell.
pub(crate) fn is_row_of_marks(symbols: &[u8]) -> bool {
    let is_cell = |cell: &[u8]| {
        let is_in_place = cell
            .iter()
            .zip(b'1'..)
            .all(|(&symbol, digit)| symbol == digit || !(b'1'..=b'9').contains(&symbol));
        is_in_place && cell.iter().any(|symbol| (b'1'..=b'9').contains(symbol))
    };
    symbols.len() == 81 && symbols.chunks(9).all(is_cell)
}

/// Reads pencil marks that have nine places for each cell, on one line or on nine.
pub(crate) fn of_pencil_marks(rows: &[Row], reading: &mut Reading) -> Result<Entry> {
    let cells = Cells::new(rows, None);
    let mut marks = vec![LineSet::EMPTY; 81];
    for (place, &symbol) in cells.symbols.iter().enumerate() {
        let digit = place % 9 + 1;
        if symbol.parse() == Ok(digit) {
            marks[place / 9] = marks[place / 9].with(digit);
        } else if !is_blank(symbol) && symbol != "0" {
            return Err(cells.error_at(
                place,
                format!("in pencil marks this place holds {digit} or `.`"),
            ));
        }
    }
    reading.remark("the digits are pencil marks");
    let puzzle = Puzzle::from_marks(Shape::CLASSIC, marks).map_err(|cause| rows[0].error(cause))?;
    let style = Style {
        one_line: rows.len() == 1,
        ..Style::line(Shape::CLASSIC)
    };
    Ok(Entry::new(puzzle, rows[0].line, style))
}

/// Reads pencil marks that are drawn as a square of three by three in each cell, if `table` has
/// that size.
pub(crate) fn of_drawn_marks(table: &Table, reading: &mut Reading) -> Option<Result<Entry>> {
    const SIDE: usize = 27;
    if table.rows.len() != SIDE || table.rows.iter().any(|row| row.len() != SIDE) {
        return None;
    }
    let symbols: Vec<_> = table.cells().collect();
    let row_of = |row: usize| {
        let symbol =
            |place: usize| symbols[(3 * row + place % 9 / 3) * SIDE + place / 9 * 3 + place % 3];
        Row::new(table.rows[3 * row].line, (0..81).map(symbol))
    };
    Some(of_pencil_marks(
        &(0..9).map(row_of).collect::<Vec<_>>(),
        reading,
    ))
}
