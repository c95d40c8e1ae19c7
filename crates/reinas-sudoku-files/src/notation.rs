//! Rewriting a row of a grid without the marks that forums and programs add to its cells.

use reinas_tables::reading::Reading;
use reinas_tables::shape::{is_bar, split};

/// How pandas, R and Python print a missing value.
const MISSING: [&str; 7] = ["nan", "<na>", "na", "none", "null", "nil", "<>"];
/// What forums put around a cell's candidates to point at it, or at a candidate that a step strikes.
const POINTERS: &str = "*-#+^%@&$~'()[]<>";

/// `cell`, or a dot if it says that the cell has no value.
pub(crate) fn blank_as_dot(cell: &str) -> &str {
    let is_missing = cell.is_empty() || MISSING.iter().any(|word| word.eq_ignore_ascii_case(cell));
    if is_missing { "." } else { cell }
}

/// `text` as a plain row, or `None` if it needs no change.
pub(crate) fn plain_row(text: &str, reading: &mut Reading) -> Option<String> {
    // R prints `[1,]` before a row, and `[,1]` above a column.
    if text.trim_start().starts_with('[') && (text.contains(",]") || text.contains("[,")) {
        let labelled = text
            .replace("[,", "c")
            .replace('[', "r")
            .replace([',', ']'], "");
        return with_dots(&labelled).or(Some(labelled));
    }
    with_dots(text).or_else(|| {
        let row = bare_candidates(text)?;
        reading.remark(
            "marks such as `*` and `-` are passed over, so a candidate that they strike is kept",
        );
        Some(row)
    })
}

/// Replaces each `NaN` and its like by a dot, in a row whose other cells are numbers.
fn with_dots(text: &str) -> Option<String> {
    let is_gap = |symbol: char| " \t,;".contains(symbol) || is_bar(symbol);
    let cells = || text.split(is_gap).filter(|cell| !cell.is_empty());
    let others = || cells().filter(|&cell| blank_as_dot(cell) == cell);
    let is_row = text.contains(['N', 'n'])
        && cells().count() > others().count().max(3)
        && others().skip(1).all(|cell| cell.parse::<f64>().is_ok());
    let replaced = |piece: &str| match piece.trim_end_matches(is_gap) {
        "" => piece.to_owned(),
        cell => blank_as_dot(cell).to_owned() + &piece[cell.len()..],
    };
    is_row.then(|| text.split_inclusive(is_gap).map(replaced).collect())
}

/// The digits of `cell` in rising order, if it is a list of candidates that is marked by pointers
/// or by a letter. A struck candidate may stand last, as in `56-1`.
fn candidates(cell: &str) -> Option<String> {
    let bare =
        cell.trim_matches(|symbol: char| symbol.is_ascii_alphabetic() || POINTERS.contains(symbol));
    let mut digits: Vec<_> = bare
        .chars()
        .filter(|&symbol| !POINTERS.contains(symbol))
        .collect();
    if bare.len() > digits.len() {
        digits.sort_unstable();
    }
    let is_list = cell.len() - bare.len() <= 3
        && digits.is_sorted_by(|a, b| a < b)
        && digits.iter().all(|digit| ('1'..='9').contains(digit));
    (is_list && !digits.is_empty()).then(|| digits.into_iter().collect())
}

/// Takes the marks off a row of nine lists of candidates. A note may follow its last bar.
fn bare_candidates(text: &str) -> Option<String> {
    // A row has many gaps. Most lines of a long list have none, and return here at once.
    text.matches([' ', '\t']).nth(5)?;
    let words: Vec<_> = split::words(text).take(9).collect();
    let cells: Vec<_> = words
        .iter()
        .copied()
        .map(candidates)
        .collect::<Option<_>>()?;
    let after_grid = text
        .rsplit(is_bar)
        .next()
        .filter(|_| text.matches(is_bar).count() == 4);
    let notes = after_grid.map_or(0, |note| split::words(note).count());
    let is_row = split::words(text).count() == 9 + notes
        && cells.iter().filter(|cell| cell.len() > 1).count() > 1;
    (is_row && (cells != words || notes > 0)).then(|| cells.join(" "))
}
