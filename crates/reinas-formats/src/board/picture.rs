//! A board drawn in characters.

use reinas_core::{Board, Square};

use crate::cells::announced_separator;
use crate::error::quoted;
use crate::source::Line;
use crate::{ParseError, Source};

/// The widest picture.
const MAX_SIZE: usize = 10_000;
/// Lines of other text that may come before it.
const MAX_TITLES: usize = 20;

const QUEENS: &str = "Qq♛♕";
const BLOCKS: &str = "xX";
const SPACING: &str = " \t,;|\"";

#[derive(Default)]
pub(crate) struct Picture {
    board: Option<Board>,
    rows: usize,
    last_line: usize,
    titles: usize,
    /// Why the first line that was passed over is not a row.
    first_complaint: Option<ParseError>,
}

fn is_square(symbol: char) -> bool {
    symbol == '.' || QUEENS.contains(symbol) || BLOCKS.contains(symbol)
}

/// Whether `text` is meant as a row, typos and all.
pub(crate) fn looks_like_row(text: &str) -> bool {
    let symbols = || {
        text.chars()
            .take(1000)
            .filter(|&symbol| !SPACING.contains(symbol))
    };
    2 * symbols().filter(|&symbol| is_square(symbol)).count() > symbols().count()
}

impl Picture {
    pub(crate) fn is_empty(&self) -> bool {
        self.board.is_none()
    }

    pub(crate) fn feed(&mut self, source: &Source<'_>, line: &Line) -> Result<(), ParseError> {
        let error = |cause: String| source.error(cause).on_line(line.number);
        let symbols = || {
            line.text
                .chars()
                .enumerate()
                .filter(|&(_, symbol)| !SPACING.contains(symbol))
        };
        if symbols().all(|(_, symbol)| "-+=".contains(symbol))
            || announced_separator(&line.text).is_some()
        {
            return Ok(());
        }
        if let Some((index, symbol)) = symbols().find(|&(_, symbol)| !is_square(symbol)) {
            let complaint = error(format!(
                "{} is not a square: write `Q` for a queen, `x` for blocked and `.` for free",
                quoted(&symbol.to_string())
            ));
            // What a solver prints under its picture has a colon.
            let is_caption = self
                .board
                .as_ref()
                .is_some_and(|board| board.size() == self.rows)
                && line.text.contains(':');
            if !is_caption
                && (looks_like_row(&line.text) || !self.is_empty() || self.titles == MAX_TITLES)
            {
                return Err(complaint.in_column(index));
            }
            self.titles += 1;
            self.first_complaint
                .get_or_insert(complaint.in_column(index));
            return Ok(());
        }
        let width = symbols().take(MAX_SIZE + 1).count();
        if width > MAX_SIZE {
            return Err(error(format!(
                "the picture is wider than the limit of {MAX_SIZE}; write a larger board as a CSPLib file"
            )));
        }
        let board = self
            .board
            .get_or_insert(Board::new(width).map_err(|cause| error(cause.to_string()))?);
        if width != board.size() {
            return Err(error(format!(
                "the row has {width} squares where the first has {}",
                board.size()
            )));
        } else if self.rows == width {
            return Err(error(format!(
                "the board is not square: this is row {} of a board {width} wide",
                self.rows + 1
            )));
        }
        for (column, (_, symbol)) in symbols()
            .enumerate()
            .filter(|&(_, (_, symbol))| symbol != '.')
        {
            let square = Square::new(self.rows, column);
            if QUEENS.contains(symbol) {
                board.add_queen(square)
            } else {
                board.block(square)
            }
            .map_err(|cause| error(cause.to_string()))?;
        }
        self.rows += 1;
        self.last_line = line.number;
        Ok(())
    }

    pub(crate) fn finish(self, source: &Source<'_>) -> Result<Board, ParseError> {
        match self.board {
            Some(board) if board.size() == self.rows => Ok(board),
            Some(board) => Err(source
                .error(format!(
                    "the board is not square: it has {} rows of {} squares",
                    self.rows,
                    board.size()
                ))
                .on_line(self.last_line)),
            None => Err(self.first_complaint.unwrap_or_else(|| {
                source
                    .error("there is no board: the file is empty")
                    .on_line(1)
            })),
        }
    }
}
