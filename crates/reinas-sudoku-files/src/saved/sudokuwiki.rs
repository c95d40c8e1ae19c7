//! SudokuWiki's packed position, alone or as the `bd` of a link.
//!
//! ```text
//! https://www.sudokuwiki.org/sudoku.htm?bd=S9B0e1v0002 ...
//! ```
//!
//! The header names the kind of puzzle, its size and the version of the format. Each cell follows
//! as two digits of base 36: 0 for a blank, 1 to 9 for a given, 10 to 18 for a placed digit, and
//! otherwise 18 more than the set of its candidates, whose lowest bit is the digit 1.

use reinas_core::LineSet;
use reinas_grid::{Puzzle, Shape};
use reinas_tables::error::quoted;

use super::{Found, marked, plain};

pub(super) fn read(word: &str, line: usize) -> Option<Found> {
    let linked = word.split_once('?').and_then(|(_, query)| {
        query
            .split(['&', '#'])
            .find_map(|part| part.strip_prefix("bd="))
    });
    let text = linked.unwrap_or(word);
    let (header, body) = text.split_at_checked(3)?;
    let &[kind, size, version] = header.as_bytes() else {
        return None;
    };
    let name = name_of(kind.to_ascii_uppercase())?;
    let size = char::from(size).to_digit(36).filter(|&size| size > 2)? as usize;
    if !matches!(version.to_ascii_uppercase(), b'B' | b'C') {
        return None;
    }
    // A large puzzle in letters may open like a header, but never has the length that goes with it.
    let is_whole = (2..=6).any(|width| body.len() == width * size * size);
    let is_damaged = header == "S9B"
        && (linked.is_some() || (text.len() > Shape::MAX_SIZE && text.len() != 36 * 36));
    if !is_whole && !is_damaged {
        return None;
    }
    let puzzle = if header.eq_ignore_ascii_case("S9B") {
        position(body)
    } else if kind.eq_ignore_ascii_case(&b'S') {
        Err(format!(
            "of SudokuWiki's strings only `S9B` is read, not {}",
            quoted(header)
        ))
    } else {
        Err(format!(
            "SudokuWiki's {} is {name}, a variant that is not supported",
            quoted(header)
        ))
    };
    Some(Found::position("a SudokuWiki string", puzzle, line))
}

fn name_of(kind: u8) -> Option<&'static str> {
    Some(match kind {
        b'S' => "Sudoku",
        b'X' => "Sudoku X",
        b'W' => "Windoku",
        b'C' => "Colour Sudoku",
        b'J' => "Jigsaw Sudoku",
        b'L' => "Killer Sudoku",
        b'M' => "Killer Jigsaw",
        b'K' => "KenKen",
        b'D' => "KenDoku",
        b'T' | b'B' | b'U' | b'V' => "Str8ts",
        _ => return None,
    })
}

fn position(body: &str) -> Result<Puzzle, String> {
    let digit = |symbol: char| {
        symbol.to_digit(36).ok_or_else(|| {
            let symbol = quoted(&symbol.to_string());
            format!("{symbol} does not belong in a SudokuWiki string")
        })
    };
    let digits = body.chars().map(digit).collect::<Result<Vec<_>, _>>()?;
    if digits.len() != 162 {
        return Err(format!(
            "a SudokuWiki string has 162 characters after `S9B`, not {}",
            digits.len()
        ));
    }
    let mut marks = Vec::new();
    let mut has_candidates = false;
    for (cell, pair) in digits.chunks(2).enumerate() {
        marks.push(match (36 * pair[0] + pair[1]) as usize {
            0 => Shape::CLASSIC.digits(),
            code @ 1..=18 => LineSet::EMPTY.with((code - 1) % 9 + 1),
            code @ 19..=529 => {
                has_candidates = true;
                (1..=9)
                    .filter(|digit| (code - 18) >> (digit - 1) & 1 == 1)
                    .fold(LineSet::EMPTY, LineSet::with)
            }
            _ => {
                return Err(format!(
                    "{} in {} is not a cell of a SudokuWiki string",
                    quoted(&body[2 * cell..][..2]),
                    reinas_grid::cell_name(Shape::CLASSIC.square(cell))
                ));
            }
        });
    }
    let puzzle = marked(marks)?;
    if has_candidates {
        Ok(puzzle)
    } else {
        plain(Shape::CLASSIC, puzzle.givens().cells().to_vec())
    }
}
