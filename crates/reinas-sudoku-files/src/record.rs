//! Telling a field that holds a whole puzzle from a solution, a hash, a path or a note.

use reinas_tables::container::Line;
use reinas_tables::shape::{Row, has_word, is_bar, is_rule};

use crate::meaning::is_row_of_marks;

/// The most cells in a row of a grid, with its labels. A longer line may be a whole puzzle.
pub(crate) const LONGEST_ROW: usize = 40;
/// A line is cut after this many cells, which is more than the largest puzzle has.
pub(crate) const MOST_CELLS: usize = 2000;
/// The lengths of the usual puzzles and of pencil marks.
pub(crate) const USUAL_LENGTHS: [usize; 6] = [81, 144, 256, 625, 729, 1296];

const PUZZLE_NAMES: [&str; 16] = [
    "puzzle", "quiz", "quizze", "question", "problem", "sudoku", "given", "board", "grid", "start",
    "mission", "input", "rätsel", "grille", "tablero", "unsolved",
];
const SOLUTION_NAMES: [&str; 9] = [
    "solution",
    "answer",
    "solved",
    "output",
    "target",
    "lösung",
    "solución",
    "solucion",
    "soluzione",
];

/// A puzzle's cells, and what stands between them.
pub(crate) type Record = (Row, Option<char>);

fn is_among(names: &[&str], name: &str) -> bool {
    names.contains(&name.to_lowercase().trim_end_matches('s'))
}

pub(crate) fn names_puzzle(name: &str) -> bool {
    is_among(&PUZZLE_NAMES, name)
}

pub(crate) fn names_solution(name: &str) -> bool {
    is_among(&SOLUTION_NAMES, name)
}

/// Whether `field` is meant as a puzzle of 8x8 or more, even if it has typos.
pub(crate) fn is_long_field(field: &str) -> bool {
    let length = field.chars().count();
    let plain = field
        .chars()
        .filter(|symbol| !symbol.is_alphabetic() || symbol.is_ascii_uppercase() || *symbol == 'x')
        .count();
    let is_path = field.contains(['/', '\\'])
        && (has_word(field) || field.matches('/').count() > 2)
        && field.matches('/').count() < 20;
    let has_usual_length = USUAL_LENGTHS.contains(&length);
    length > LONGEST_ROW
        && !is_path
        && !field.contains(is_bar)
        && (has_usual_length
            || (!is_rule(field) && (2 * plain > length || (length > 200 && field.is_ascii()))))
}

/// Whether `field` is a 4x4 or a 6x6 on one line.
pub(crate) fn is_small_field(field: &str) -> bool {
    let length = field.chars().count();
    let is_small = |symbol: char| {
        symbol
            .to_digit(10)
            .map_or(!symbol.is_alphanumeric() || symbol == 'x', |digit| {
                digit as usize <= length.isqrt()
            })
    };
    [16, 36].contains(&length) && field.chars().all(is_small) && !is_rule(field)
}

/// Whether `field` is a number such as `8.1E+80`, which is what a spreadsheet makes of a puzzle.
pub(crate) fn is_rounded_puzzle(field: &str) -> bool {
    let parts = Some(field)
        .filter(|field| field.len() < 30)
        .and_then(|field| field.split_once(['e', 'E']));
    parts.is_some_and(|(digits, exponent)| {
        digits.len() < 20
            && digits.replace(',', ".").parse::<f64>().is_ok()
            && exponent.parse::<u16>().is_ok_and(|exponent| exponent >= 15)
    })
}

/// Whether each symbol of `field` occurs as often as in a solved grid.
pub(crate) fn is_solved(field: &str) -> bool {
    let mut counts = [0; 256];
    for byte in field.bytes() {
        counts[usize::from(byte)] += 1;
    }
    let size = field.len().isqrt();
    let has_blanks = size <= 9 && field.bytes().any(|byte| !(b'1'..=b'9').contains(&byte));
    !has_blanks && (size <= 9 || counts.iter().all(|&count| count == 0 || count == size))
}

/// Picks the puzzles among `fields`: those with blanks, or else the first. A field whose length is
/// far from a puzzle's is a hash or the like.
pub(crate) fn choose<'a>(fields: &[&'a str]) -> Vec<&'a str> {
    let lengths = || fields.iter().map(|field| field.chars().count());
    let usual = lengths().find(|length| USUAL_LENGTHS.contains(length));
    let is_near = |field: &&str| {
        usual.is_none_or(|usual| {
            field.chars().count().abs_diff(usual) <= usual / 8 || field.contains('.')
        })
    };
    let near: Vec<_> = fields.iter().copied().filter(is_near).collect();
    let open: Vec<_> = near
        .iter()
        .copied()
        .filter(|field| !is_solved(field))
        .collect();
    if open.is_empty() {
        near.into_iter().take(1).collect()
    } else {
        open
    }
}

/// The record of a puzzle that has one character for each cell, and no separator.
pub(crate) fn packed(line: usize, text: &str) -> Record {
    (
        Row::new(line, text.split_inclusive(|_| true).take(MOST_CELLS)),
        None,
    )
}

/// Reads a puzzle on one line whose spaces are blanks, or separate its rows.
pub(crate) fn with_spaces(line: &Line, cells: &Row) -> Option<Record> {
    let text = &line.text;
    // Spaces may be the blanks of a line of 81 symbols. No table of numbers or candidates is
    // laid out like that.
    let is_candidates = cells.len() <= 9
        && cells
            .cells()
            .all(|cell| cell.as_bytes().is_sorted_by(|a, b| a < b));
    let is_uneven = cells.cells().any(|cell| cell.len() > 2);
    if text.len() + line.padding == 81
        && text
            .bytes()
            .all(|byte| byte == b' ' || (b'1'..=b'9').contains(&byte))
        && is_uneven
        && !is_candidates
    {
        return Some(packed(
            line.number,
            &format!("{:.<81}", text.replace(' ', ".")),
        ));
    }
    // The rows of the puzzle may be groups that are separated by spaces, bars or slashes.
    let groups: Vec<_> = text
        .split([' ', '/', '|', ',', ';'])
        .filter(|group| !group.is_empty())
        .collect();
    // Up to 36 cells may be one row of a large grid.
    let has_rows = (groups.len() > 6 || (groups.len() > 3 && text.contains('/')))
        && 2 * groups
            .iter()
            .filter(|group| group.chars().count() == groups.len())
            .count()
            > groups.len();
    let is_spoilt = groups.len() <= 3
        && cells.len() <= 3
        && groups.concat().len() > LONGEST_ROW + 20
        && is_long_field(&groups.concat());
    let is_dense_marks = groups.len() == 9 && is_row_of_marks(groups.concat().as_bytes());
    let is_numbers = groups.len() < 9 && groups.iter().all(|group| group.parse::<f64>().is_ok());
    ((has_rows && !is_candidates && !is_numbers && !has_word(text) && !is_rule(text))
        || is_spoilt
        || is_dense_marks)
        .then(|| packed(line.number, &groups.concat()))
}
