//! The numbers and words of a line, whatever separates them.

use reinas_tables::container::Line;
use reinas_tables::reading::Reading;
use reinas_tables::shape::{Row, is_bar, split};

pub(super) fn tokens(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(|symbol: char| symbol.is_whitespace() || ",;\"".contains(symbol) || is_bar(symbol))
        .filter(|token| !token.is_empty())
}

/// Whether most of `text` is numbers. A typo among them is refused later.
pub(super) fn is_numbers(text: &str) -> bool {
    let is_number = |token: &&str| {
        token
            .trim_matches(['[', ']', '(', ')'])
            .parse::<f64>()
            .is_ok()
    };
    2 * tokens(text).filter(is_number).count() > tokens(text).count()
}

/// The cells of `line`, without the empty ones at its ends.
pub(super) fn row_of(line: &Line, reading: &Reading) -> Row {
    let delimited =
        split::delimiter_of(&line.text, reading).map(|delimiter| split::delimited(line, delimiter));
    // A name may hold a space, but a cell of several numbers shows that spaces separate too.
    let holds_several = |cell: &str| {
        cell.contains(' ')
            && tokens(cell).skip(1).any(is_numbers)
            && (is_numbers(cell) || !cell.starts_with(char::is_alphabetic))
    };
    let row = delimited.filter(|row| !row.cells().any(holds_several));
    let row = row.unwrap_or_else(|| Row::new(line.number, tokens(&line.text)));
    let mut row = row.part(row.filled().unwrap_or(0..0));
    row.rule = line.after_gap.then_some(' ');
    row
}
