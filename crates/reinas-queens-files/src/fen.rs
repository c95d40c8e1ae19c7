//! Forsyth-Edwards Notation, in which chess programs write a position:
//!
//! ```text
//! 1Q2/3Q/Q3/2Q1 w - - 0 1
//! ```
//!
//! The rows run from the top, with a slash between them. A number stands for that many empty
//! squares. What follows the board says whose move it is and the like, which does not matter here.
//! As an extension, the board may have any size from 4 on, and `x` is a blocked square.

use reinas_core::{Board, Square};
use reinas_tables::ParseError;
use reinas_tables::container::Line;
use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;

/// With fewer rows, a date such as 3/3/3 would be a board.
const FEWEST_ROWS: usize = 4;
const PIECES: &str = "KQRBNPkqrbnpx";

/// The first board on `line`, or `None` if it has none. It may follow a label or be part of a link.
pub(crate) fn read(line: &Line, reading: &mut Reading) -> Option<Result<Board>> {
    let is_row = |row: &&str| {
        !row.is_empty()
            && row
                .chars()
                .all(|symbol| symbol.is_ascii_digit() || PIECES.contains(symbol))
    };
    let words = line
        .text
        .split([' ', '\t', ',', ';', '"', '=', '_', '?', ':']);
    let mut boards = words.filter_map(|word| {
        let rows: Vec<_> = word.split('/').skip_while(|row| !is_row(row)).collect();
        // A list such as 2/4/1/3 has no piece, and its numbers differ.
        let is_board = || {
            word.contains(['Q', 'q', 'x']) || rows.iter().all(|row| row.parse() == Ok(rows.len()))
        };
        (rows.len() >= FEWEST_ROWS && rows.iter().all(is_row) && is_board()).then_some(rows)
    });
    let rows = boards.next()?;
    if boards.next().is_some() {
        reading.leave_out("each FEN after the first on its line");
    }
    reading.container.get_or_insert_with(|| "FEN".into());
    reading.take_lines(line.number, line.number);
    Some(board(&rows).map_err(|cause| ParseError::at(line.number, cause)))
}

fn board(rows: &[&str]) -> std::result::Result<Board, String> {
    let size = rows.len();
    let mut board = Board::new(size).map_err(|cause| cause.to_string())?;
    for (row, text) in rows.iter().enumerate() {
        let misfit = || {
            format!(
                "the row {} of the FEN does not have {size} squares",
                quoted(text)
            )
        };
        let mut column = 0_usize;
        for run in text.split_inclusive(char::is_alphabetic) {
            let digits = run.trim_end_matches(char::is_alphabetic);
            let empty = if digits.is_empty() {
                0
            } else {
                digits.parse().map_err(|_| misfit())?
            };
            column = column.saturating_add(empty);
            let added = match &run[digits.len()..] {
                "" => continue,
                "Q" | "q" => board.add_queen(Square::new(row, column)),
                "x" => board.block_rows(column, [row]),
                piece => {
                    return Err(format!(
                        "the FEN has the piece {}, which is no queen",
                        quoted(piece)
                    ));
                }
            };
            added.map_err(|_| misfit())?;
            column += 1;
        }
        if column != size {
            return Err(misfit());
        }
    }
    Ok(board)
}
