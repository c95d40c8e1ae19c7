//! Queens that name their squares: pairs, and chess notation.

use reinas_core::{Board, Square};
use reinas_tables::ParseError;
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::placed::{self, Placed};

use super::queens::Queens;

/// The queens on `squares`, which must all be on the board.
pub(super) fn queens(size: usize, mut squares: Vec<Square>) -> Queens {
    squares.sort_unstable();
    if squares.iter().map(|square| square.column).eq(0..size) {
        return Queens::Rows(squares.iter().map(|square| square.row as u32).collect());
    }
    let mut board = Board::new(size).expect("no list is longer than a board is wide");
    for square in squares {
        board.add_queen(square).expect("it is on the board");
    }
    Queens::Picture(board)
}

fn distinct(size: usize, squares: Vec<Square>, line: usize) -> Result<Queens> {
    let count = squares.len();
    match queens(size, squares) {
        Queens::Picture(board) if board.queens().len() < count => {
            Err(ParseError::at(line, "a square is named twice"))
        }
        queens => Ok(queens),
    }
}

/// The queens on `pairs`, on a board with as many rows as there are queens. `pairs` must not be
/// empty.
pub(super) fn of_pairs(pairs: &[Placed<'_>], reading: &mut Reading) -> Result<Queens> {
    let size = pairs.len();
    let base = placed::evident_base(placed::coordinates(pairs), size, reading).unwrap_or(1);
    let squares = pairs
        .iter()
        .map(|pair| pair.square(base, size, "the list"))
        .collect::<Result<_>>()?;
    distinct(size, squares, pairs[0].line)
}

/// Parses a chess square such as `a6`, `A6` or `Qa6` into its file, from 0, and its rank, from 1.
pub(super) fn chess_square(word: &str) -> Option<(usize, usize)> {
    let file = word.trim_end_matches(|symbol: char| symbol.is_ascii_digit());
    let rank = word[file.len()..]
        .parse()
        .ok()
        .filter(|rank| (1..=26).contains(rank))?;
    let mut letters = file.chars().rev();
    let file = letters
        .next()
        .filter(char::is_ascii_alphabetic)?
        .to_digit(36)? as usize
        - 10;
    // A prefix may name the queen in English, German or French, or be its chess symbol.
    let has_only_a_piece =
        letters.next().is_none_or(|piece| "QD♛♕".contains(piece)) && letters.next().is_none();
    has_only_a_piece.then_some((file, rank))
}

/// The queens on some chess squares. Ranks count from the bottom, whereas rows count from the top.
pub(super) fn of_chess(
    squares: &[(usize, usize)],
    line: usize,
    reading: &mut Reading,
) -> Result<Queens> {
    let size = squares
        .iter()
        .map(|&(file, rank)| rank.max(file + 1))
        .max()
        .unwrap_or(0);
    reading.remark("the ranks count from the bottom, so the highest is row 0");
    distinct(
        size,
        squares
            .iter()
            .map(|&(file, rank)| Square::new(size - rank, file))
            .collect(),
        line,
    )
}
