//! Boards with given queens and blocked squares: pictures, and CSPLib parameter files.

mod csplib;
pub(crate) mod picture;

use reinas_core::{Board, Placement, Square};

use crate::{ParseError, Source};
use picture::Picture;

const LINE_LIMIT: usize = 64 << 20;

/// Reads a board in either form.
pub fn read(source: &mut Source<'_>) -> Result<Board, ParseError> {
    let mut picture = Picture::default();
    while let Some(line) = source.next_line(LINE_LIMIT)? {
        if picture.is_empty()
            && line
                .text
                .split_whitespace()
                .next()
                .is_some_and(|word| word == "letting")
        {
            return csplib::read(source, line);
        }
        picture.feed(source, &line)?;
    }
    picture.finish(source)
}

/// One line a row: `Q` for a queen (those of `placement`, or else the given ones), `x` for a blocked square, `.` for the rest.
pub fn to_picture(board: &Board, placement: Option<&Placement>) -> String {
    let has_queen = |square: Square| {
        placement.map_or(board.has_queen(square), |placement| {
            placement.rows().get(square.column) == Some(&(square.row as u32))
        })
    };
    let symbol = |square| {
        if has_queen(square) {
            "Q"
        } else if board.is_blocked(square) {
            "x"
        } else {
            "."
        }
    };
    (0..board.size())
        .map(|row| {
            (0..board.size())
                .map(|column| symbol(Square::new(row, column)))
                .collect::<Vec<_>>()
                .join(" ")
                + "\n"
        })
        .collect()
}

/// A CSPLib parameter file, in which queens count from 0 and blocks from 1.
pub fn to_csplib(board: &Board) -> String {
    let list = |name: &str, squares: &mut dyn Iterator<Item = Square>, base: usize| {
        let pairs: Vec<_> = squares
            .map(|square| format!("[{},{}]", square.row + base, square.column + base))
            .collect();
        if pairs.is_empty() {
            String::new()
        } else {
            format!("letting {name} = [{}]\n", pairs.join(",\n"))
        }
    };
    format!(
        "letting n = {}\n{}{}",
        board.size(),
        list("init", &mut board.queens(), 0),
        list("blocks", &mut board.blocked(), 1)
    )
}
