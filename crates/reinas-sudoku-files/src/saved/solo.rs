//! A game ID of Solo, from Simon Tatham's puzzle collection, alone or after the `#` of a link.
//!
//! ```text
//! 2x2:1b4b1b1b4_3a1
//! ```
//!
//! Before the colon stand the rows and columns of a box, and perhaps options. The cells follow row
//! by row. A number is a given, `a` to `z` are runs of 1 to 26 blanks, and `_` parts two numbers.

use reinas_grid::{Puzzle, Shape};
use reinas_tables::error::quoted;

use super::{Found, plain};

const PROGRAM: &str = "a Solo game ID";

/// The options that only steer the generator, which are its symmetry and its difficulty.
const GENERATOR: [&str; 14] = [
    "a", "r2", "r4", "m2", "m4", "m8", "md2", "md4", "dt", "db", "di", "da", "de", "du",
];
const VARIANTS: [(&str, &str); 3] = [("j", "jigsaw"), ("k", "killer"), ("x", "X")];

pub(super) fn refuse_save_file(text: &str, line: usize) -> Option<Found> {
    text.starts_with("SAVEFILE:41:Simon Tatham").then(|| {
        let cause = "a save file of Simon Tatham's puzzles is not read; \
                     give the game ID instead, which Solo shows under Game, Specific";
        Found::position(PROGRAM, Err(cause.into()), line)
    })
}

pub(super) fn read(word: &str, line: usize) -> Option<Found> {
    let puzzle = if word.starts_with(|first: char| first.is_ascii_digit()) {
        of_id(word)
    } else {
        // The other games of the collection have IDs of the same form.
        let (page, id) = word.split_once('#')?;
        page.contains("/solo").then(|| of_id(&unescaped(id)))?
    };
    Some(Found::position(PROGRAM, puzzle?, line))
}

/// Undoes the percent-encoding of the punctuation that an ID may hold.
fn unescaped(id: &str) -> String {
    let escapes = [("%3a", ":"), ("%23", "#"), ("%2c", ","), ("%5f", "_")];
    escapes.iter().fold(id.into(), |id, (escape, symbol)| {
        id.replace(escape, symbol)
            .replace(&escape.to_uppercase(), symbol)
    })
}

/// Splits off the digits that open `text`.
fn split_number(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

fn of_id(id: &str) -> Option<Result<Puzzle, String>> {
    let (rows, rest) = split_number(id);
    let (columns, mut rest) = match rest.strip_prefix('x') {
        Some(rest) => split_number(rest),
        // A jigsaw has no boxes, and states only its side.
        None if rest.starts_with('j') => ("1", rest),
        None => return None,
    };
    let [rows, columns] = [rows.parse::<u8>().ok()?, columns.parse().ok()?].map(usize::from);
    let size = rows * columns;
    // `9x9` is a label that states the sides of a grid, since no boxes are so large.
    if size > Shape::MAX_SIZE {
        return None;
    }
    let mut variants = Vec::new();
    while !rest.starts_with([':', '#']) {
        let variant = VARIANTS.iter().find(|(key, _)| rest.starts_with(key));
        variants.extend(variant.map(|(_, name)| *name));
        rest = match variant {
            Some((key, _)) => &rest[key.len()..],
            None => GENERATOR.iter().find_map(|key| rest.strip_prefix(key))?,
        };
    }
    let (mark, cells) = rest.split_at(1);
    if cells.is_empty() {
        return None;
    }
    if !variants.is_empty() {
        variants.sort_unstable();
        variants.dedup();
        let name = variants.join(" ");
        return Some(Err(format!(
            "this is Solo's {name} variant, which is not supported"
        )));
    }
    if mark == "#" {
        let cause = "this is a random seed, from which only Solo can make the puzzle; \
                     give the game ID instead, which Solo shows under Game, Specific";
        return Some(Err(cause.into()));
    }
    let puzzle = grid(rows, columns, cells);
    // A word, or a puzzle with one symbol for each cell, may follow a label such as `4x4:`.
    let is_labelled = !cells.contains(|symbol: char| symbol.is_ascii_digit())
        || !cells.contains(|symbol: char| symbol == '_' || symbol.is_ascii_lowercase())
        || cells.contains('.')
        || [size, size * size].contains(&cells.len());
    (puzzle.is_ok() || !is_labelled).then_some(puzzle)
}

fn grid(rows: usize, columns: usize, mut text: &str) -> Result<Puzzle, String> {
    let shape = Shape::new(rows, columns).map_err(|cause| cause.to_string())?;
    let (size, count) = (shape.size(), shape.cell_count());
    let mut cells = Vec::new();
    while let Some(symbol) = text.chars().next() {
        let (token, rest) = match symbol {
            '0'..='9' => split_number(text),
            _ => text.split_at(symbol.len_utf8()),
        };
        match (symbol, token.parse::<u8>()) {
            ('_', _) => {}
            ('a'..='z', _) => cells.resize(cells.len() + symbol as usize - 'a' as usize + 1, 0),
            (_, Ok(digit)) if (1..=size).contains(&digit.into()) => cells.push(digit),
            _ => {
                return Err(format!(
                    "{} in a Solo game ID is neither a digit from 1 to {size} nor a run of blanks",
                    quoted(token)
                ));
            }
        }
        text = rest;
    }
    if cells.len() != count {
        return Err(format!(
            "a Solo game ID with boxes of {shape} has {count} cells, not {}",
            cells.len()
        ));
    }
    plain(shape, cells)
}
