//! What the symbols of a picture stand for.

use reinas_core::{Board, Square};
use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::Table;
use reinas_tables::{Format, ParseError};

const QUEENS: [&str; 5] = ["Q", "q", "♛", "♕", "👑"];
const FREE: [&str; 12] = [
    ".", "", "_", "-", "0", "0.", "0.0", "false", "False", "□", "◻", "⬜",
];
/// These symbols are so often used for blocked squares that a single one is not taken for a typo.
const USUAL_BLOCKS: [&str; 13] = [
    "#", "*", "@", "B", "b", "■", "█", "◼", "⬛", "✗", "✕", "×", "❌",
];
/// The most distinct symbols in a picture: a queen, a block, a light and a dark square, each in two
/// spellings.
const MOST_SYMBOLS: usize = 8;

/// What a picture is read as.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Purpose {
    /// The picture is a problem, so an unknown symbol is a blocked square.
    Board,
    /// The picture is an answer, so an unknown symbol is a queen or the background.
    Placement,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Mark {
    Free,
    Queen,
    Blocked,
}

impl Mark {
    pub(super) fn of_known(symbol: &str) -> Option<Self> {
        match symbol {
            "x" | "X" => Some(Self::Blocked),
            _ if QUEENS.contains(&symbol) => Some(Self::Queen),
            _ => FREE.contains(&symbol).then_some(Self::Free),
        }
    }
}

struct Symbol<'a> {
    text: &'a str,
    count: usize,
    /// The square on which the symbol first occurs.
    first: Square,
    mark: Option<Mark>,
}

pub(super) struct Symbols<'a> {
    table: &'a Table,
    symbols: Vec<Symbol<'a>>,
}

/// Compares two strings. On strings of one byte this is faster than `==`, which calls the C
/// library.
fn is_same(a: &str, b: &str) -> bool {
    a.len() == b.len() && a.bytes().zip(b.bytes()).all(|(a, b)| a == b)
}

impl<'a> Symbols<'a> {
    /// Works out what each symbol of `table` stands for. The table must be square.
    pub(super) fn of(table: &'a Table, purpose: Purpose, reading: &mut Reading) -> Result<Self> {
        let mut found = Self {
            table,
            symbols: Vec::new(),
        };
        for (row, cells) in table.rows.iter().enumerate() {
            for (column, text) in cells.cells().enumerate() {
                if let Some(symbol) = found
                    .symbols
                    .iter_mut()
                    .find(|symbol| is_same(symbol.text, text))
                {
                    symbol.count += 1;
                    continue;
                }
                let symbol = Symbol {
                    text,
                    count: 1,
                    first: Square::new(row, column),
                    mark: Mark::of_known(text),
                };
                let is_truth = ["1.", "1.0", "true", "True"].contains(&text);
                let is_one_symbol = text.chars().count() == 1
                    && !text.starts_with(|digit| ('2'..='9').contains(&digit));
                if found.symbols.len() == MOST_SYMBOLS
                    || !(is_one_symbol || is_truth || symbol.mark.is_some())
                {
                    return Err(found.unknown(&symbol));
                }
                found.symbols.push(symbol);
            }
        }
        // An empty cell among dots is a dot that has gone missing.
        let is_background =
            |symbol: &&Symbol<'_>| symbol.mark == Some(Mark::Free) || purpose == Purpose::Placement;
        let outnumbers = |other: &Symbol<'_>, empty: &Symbol<'_>| {
            other.count > empty.count
                || (table.has_spaces_as_cells
                    && other.mark == empty.mark
                    && other.text != empty.text)
        };
        if let Some(empty) = found.symbols.iter().find(|symbol| symbol.text.is_empty())
            && found
                .symbols
                .iter()
                .filter(is_background)
                .any(|other| outnumbers(other, empty))
        {
            return Err(table.rows[empty.first.row].error_at(
                empty.first.column,
                "the square is empty, where other free squares have a symbol",
            ));
        }
        match purpose {
            Purpose::Board => found.settle_board(reading)?,
            Purpose::Placement => found.settle_placement(reading)?,
        }
        Ok(found)
    }

    pub(super) fn mark(&self, cell: &str) -> Mark {
        let symbol = self
            .symbols
            .iter()
            .find(|symbol| is_same(symbol.text, cell));
        symbol.and_then(|symbol| symbol.mark).unwrap_or(Mark::Free)
    }

    fn with(&self, mark: Option<Mark>) -> impl Iterator<Item = &Symbol<'a>> + Clone {
        self.symbols
            .iter()
            .filter(move |symbol| symbol.mark == mark)
    }

    fn has(&self, mark: Mark) -> bool {
        self.with(Some(mark)).next().is_some()
    }

    fn set(&mut self, text: &str, mark: Mark) {
        for symbol in self.symbols.iter_mut().filter(|symbol| symbol.text == text) {
            symbol.mark = Some(mark);
        }
    }

    fn unknown(&self, symbol: &Symbol<'_>) -> ParseError {
        let cause = format!(
            "{} is not a square: write `Q` for a queen, `x` for blocked and `.` for free",
            quoted(symbol.text)
        );
        self.table.rows[symbol.first.row].error_at(symbol.first.column, cause)
    }

    /// Refuses the rarest unknown symbol as a typo, if there are more than `most` unknown symbols,
    /// or if it is unusual and occurs only once.
    fn refuse_typo(&self, most: usize, is_usual: impl Fn(&str) -> bool) -> Result<()> {
        match self.with(None).min_by_key(|symbol| symbol.count) {
            Some(rarest)
                if self.with(None).count() > most
                    || (rarest.count == 1 && !is_usual(rarest.text)) =>
            {
                Err(self.unknown(rarest))
            }
            _ => Ok(()),
        }
    }

    /// Gives the unknown symbols of a board their meaning. One may stand for the free squares, if
    /// no known symbol does, and one for the blocked squares.
    fn settle_board(&mut self, reading: &mut Reading) -> Result<()> {
        if !self.has(Mark::Free) {
            let is_background = |symbol: &&Symbol<'_>| {
                !USUAL_BLOCKS.contains(&symbol.text)
                    || (self.has(Mark::Queen) && self.symbols.len() == 2)
            };
            let candidates: Vec<_> = self.with(None).filter(is_background).collect();
            if let [only] = candidates[..]
                && only.count > 1
            {
                reading.remark(format!("{} is a free square", quoted(only.text)));
                self.set(only.text, Mark::Free);
            } else if let [_, second, ..] = candidates[..] {
                return Err(self.unknown(second));
            }
        }
        let is_declared = reading.says(Format::Queens) || reading.says(Format::Blocked);
        let room = usize::from(!self.has(Mark::Blocked) || reading.says(Format::Queens));
        self.refuse_typo(room, |text| {
            is_declared || USUAL_BLOCKS.contains(&text) || text == "1"
        })?;
        let Some(symbol) = self.with(None).next() else {
            return Ok(());
        };

        let text = symbol.text;
        let could_be_queens = text.starts_with(char::is_alphanumeric)
            && !USUAL_BLOCKS.contains(&text)
            && !self.has(Mark::Queen);
        let mut mark = Mark::Blocked;
        if could_be_queens || is_declared {
            let size = self.table.rows.len();
            let squares = self
                .table
                .cells()
                .enumerate()
                .filter(|(_, cell)| *cell == text)
                .map(|(cell, _)| Square::new(cell / size, cell % size));
            let squares: Vec<_> = squares.take(size + 1).collect();
            mark = mark_of_unknown(
                &quoted(text),
                &squares,
                size,
                self.table.rows[symbol.first.row].line,
                reading,
            )?;
        }
        reading.remark(format!(
            "{} is a {}",
            quoted(text),
            if mark == Mark::Queen {
                "queen"
            } else {
                "blocked square"
            }
        ));
        self.set(text, mark);
        Ok(())
    }

    /// Gives the unknown symbols of a placement their meaning. Without a known queen, the queens
    /// are the rarest symbol. Two others may be light and dark squares.
    fn settle_placement(&mut self, reading: &mut Reading) -> Result<()> {
        let size = self.table.rows.len();
        if !self.has(Mark::Queen) {
            let candidates = || {
                self.symbols
                    .iter()
                    .filter(|symbol| symbol.mark != Some(Mark::Free))
            };
            let one_each = candidates().find(|symbol| symbol.count == size);
            // If there are too few or too many queens, the rarest symbol is trusted only in a
            // picture of two symbols.
            let rarest = candidates()
                .min_by_key(|symbol| symbol.count)
                .filter(|symbol| self.symbols.len() == 2 && symbol.count < 2 * size);
            let Some(text) = one_each.or(rarest).map(|symbol| symbol.text) else {
                return Err(self.table.rows[0]
                    .error("no symbol of the picture is plainly the queen; write `Q`"));
            };
            reading.remark(format!("{} is a queen", quoted(text)));
            self.set(text, Mark::Queen);
        }
        // If all squares without a queen are crosses, the crosses are the background and block
        // nothing.
        if self.symbols.len() == 2 {
            for symbol in self
                .symbols
                .iter_mut()
                .filter(|symbol| symbol.mark == Some(Mark::Blocked))
            {
                symbol.mark = Some(Mark::Free);
            }
        }
        self.refuse_typo(2 - usize::from(self.has(Mark::Free)), |_| false)
    }
}

/// Decides whether `squares` are given queens or blocked. Squares that attack each other cannot be
/// given queens. Any others could be either, so the user must say.
pub(super) fn mark_of_unknown(
    what: &str,
    squares: &[Square],
    size: usize,
    line: usize,
    reading: &Reading,
) -> Result<Mark> {
    let mut board = Board::new(size).map_err(|cause| ParseError::at(line, cause))?;
    for &square in squares.iter().take(size + 1) {
        board
            .add_queen(square)
            .map_err(|cause| ParseError::at(line, cause))?;
    }
    match () {
        () if reading.says(Format::Queens) => Ok(Mark::Queen),
        () if reading.says(Format::Blocked) || board.clash().is_some() => Ok(Mark::Blocked),
        () => Err(ParseError::at(
            line,
            format!(
                "{what} could be given queens or blocked squares; say --format queens or --format blocked"
            ),
        )),
    }
}
