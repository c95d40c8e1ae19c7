//! SudoCue's `.sdx`, a grid of candidates in which `u` marks a digit that the user placed.
//!
//! ```text
//! u5 156 1356 2 9 7 156 4 158
//! ```

/// The line without its `u` prefixes, if it is nine cells of which at least one has that prefix.
pub(crate) fn row(line: &str) -> Option<String> {
    let is_cell = |cell: &str| match cell.as_bytes() {
        [b'u', digit] => matches!(digit, b'1'..=b'9'),
        digits => digits.len() <= 9 && digits.iter().all(|digit| matches!(digit, b'1'..=b'9')),
    };
    let cells = || line.split_ascii_whitespace();
    (line.contains('u') && cells().all(is_cell) && cells().count() == 9)
        .then(|| line.replace('u', ""))
}
