//! Star Battle Notation (SBN), a short code for a Star Battle.
//!
//! It has the size twice and the stars, each as one digit in base 64, and then a flag. A bit follows
//! for each border between neighbours in a row, row by row, and then one for each border between
//! neighbours in a column, column by column. The bits are padded in front to a multiple of six.
//!
//! The flag is `W`, or `e` if a player's marks follow. A `~` starts the history of the player's
//! moves. Both are left out, since the versions of the program that writes them disagree on the
//! square at which the marks start.

use reinas_regions::Puzzle;
use reinas_tables::ParseError;
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;

use super::borders::{self, bit};
use crate::draft::Draft;

const DIGITS: &[u8; 64] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_";
const BITS_OF_A_DIGIT: usize = 6;

fn digit(symbol: &u8) -> Option<u8> {
    Some(DIGITS.iter().position(|digit| digit == symbol)? as u8)
}

/// Reads `text`, if it starts as SBN does.
pub(crate) fn read(text: &str, line: usize, reading: &mut Reading) -> Option<Result<Draft>> {
    let [
        rows,
        columns,
        stars @ b'1'..=b'9',
        flag @ (b'W' | b'e'),
        rest @ ..,
    ] = text.as_bytes()
    else {
        return None;
    };
    let size = usize::from(digit(rows)?);
    if rows != columns || !(2..=Puzzle::MAX_SIZE).contains(&size) {
        return None;
    }
    let length = (2 * size * (size - 1)).div_ceil(BITS_OF_A_DIGIT);
    let (data, progress) = rest.split_at(length.min(rest.len()));
    let ends_well = *flag == b'e' || matches!(progress, [] | [b'~', ..]);
    let digits: Option<Vec<_>> = data.iter().map(digit).collect();
    let draft = match digits.filter(|digits| digits.len() == length && ends_well) {
        Some(digits) => decode(&digits, size, line),
        None => Err(ParseError::at(
            line,
            format!("the SBN of a board of {size}x{size} needs {length} digits after its flag"),
        )),
    };
    if draft.is_ok() && !progress.is_empty() {
        reading.leave_out("the player's marks and moves at the end of the SBN");
    }
    // A row of hexadecimal labels may start with two equal digits, a digit and an `e` as well.
    let is_row = *flag == b'e' && draft.is_err() && rest.iter().all(u8::is_ascii_hexdigit);
    (!is_row).then(|| draft?.with_stars(usize::from(stars - b'0')))
}

fn decode(digits: &[u8], size: usize, line: usize) -> Result<Draft> {
    let part = size * (size - 1);
    let padding = digits.len() * BITS_OF_A_DIGIT - 2 * part;
    let is_set = |index| bit(digits, BITS_OF_A_DIGIT, padding + index);
    borders::puzzle(
        size,
        |square| is_set(square.row * (size - 1) + square.column),
        |square| is_set(part + square.column * (size - 1) + square.row),
        line,
    )
}
