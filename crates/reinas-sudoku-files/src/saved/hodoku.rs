//! A line of a HoDoKu library, which holds a position and perhaps a step that solves part of it.
//!
//! ```text
//! :0000:x:+5+1.297.4..4 ... 497...6:613 828::
//! ```
//!
//! The fields are the code of a technique, the digits that it concerns, the 81 cells, the struck
//! candidates and then the step. A `+` stands before a digit that was placed rather than given.
//! `613` strikes the 6 from row 1, column 3.

use reinas_core::LineSet;
use reinas_grid::{Puzzle, Shape};
use reinas_tables::error::quoted;

use super::{Found, marked, plain};

pub(super) fn read(text: &str, line: usize) -> Option<Found> {
    let mut fields = text.strip_prefix(':')?.split('#').next()?.split(':');
    let (technique, digits, cells) = (fields.next()?, fields.next()?, fields.next()?);
    // A dash sets off a variant of the technique. The steps that have no code are written `xxxx`.
    let code = technique.split('-').next()?;
    let is_code = |text: &str| text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'x'));
    let is_grid = cells.len() > 40 || cells.contains('+');
    if !((4..=5).contains(&code.len()) && is_code(code) && is_code(digits) && is_grid) {
        return None;
    }
    let puzzle = position(cells.trim(), fields.next().unwrap_or(""));
    let mut found = Found::position("a HoDoKu library line", puzzle, line);
    if fields.any(|field| !field.trim().is_empty()) {
        found.left_out.push("the solving step");
    }
    Some(found)
}

fn position(cells: &str, struck: &str) -> Result<Puzzle, String> {
    let cells = digits_of(cells)?;
    if struck.trim().is_empty() {
        return plain(Shape::CLASSIC, cells);
    }
    let mut marks = candidates(&cells);
    for candidate in struck.split_whitespace() {
        let &[digit @ b'1'..=b'9', row @ b'1'..=b'9', column @ b'1'..=b'9'] = candidate.as_bytes()
        else {
            return Err(format!(
                "HoDoKu's struck candidate {} is not a digit, a row and a column, each from 1 to 9",
                quoted(candidate)
            ));
        };
        let cell = usize::from(9 * (row - b'1') + (column - b'1'));
        // A filled cell has no candidates to lose.
        if cells[cell] == 0 {
            marks[cell] = marks[cell] - LineSet::EMPTY.with((digit - b'0').into());
        }
    }
    marked(marks)
}

fn digits_of(text: &str) -> Result<Vec<u8>, String> {
    let mut cells = Vec::new();
    let mut symbols = text.chars().peekable();
    while let Some(symbol) = symbols.next() {
        match symbol {
            '.' => cells.push(0),
            '0'..='9' => cells.push(symbol as u8 - b'0'),
            '+' if matches!(symbols.peek(), Some('1'..='9')) => {}
            '+' => return Err("a `+` in a HoDoKu line must stand before a digit".into()),
            _ => {
                let symbol = quoted(&symbol.to_string());
                return Err(format!("{symbol} is not a cell of a HoDoKu line"));
            }
        }
    }
    match cells.len() {
        81 => Ok(cells),
        count => Err(format!("a HoDoKu line has 81 cells, not {count}")),
    }
}

/// The digit of each filled cell, and the digits that the filled cells leave to each blank.
fn candidates(cells: &[u8]) -> Vec<LineSet> {
    let shape = Shape::CLASSIC;
    let mut taken = [LineSet::EMPTY; 27];
    for (cell, &digit) in cells.iter().enumerate().filter(|(_, digit)| **digit > 0) {
        for unit in shape.units_of(cell) {
            taken[unit] = taken[unit].with(digit.into());
        }
    }
    let left = |(cell, &digit): (usize, &u8)| match digit {
        0 => (shape.units_of(cell).iter()).fold(shape.digits(), |left, &unit| left - taken[unit]),
        _ => LineSet::EMPTY.with(digit.into()),
    };
    cells.iter().enumerate().map(left).collect()
}
