//! SudoCue's grids of candidates.

use super::{allowed, cells, only, read};

/// A position in which the user has filled every blank but those of the last row.
pub(super) fn sample() -> String {
    let cell = |(cell, (given, digit)): (usize, (u8, u8))| {
        let end = if cell % 9 == 8 { "\n" } else { " " };
        match given {
            0 if cell < 72 => format!("u{digit}{end}"),
            0 => format!("1{}{end}", digit.max(2)),
            _ => format!("{given}{end}"),
        }
    };
    cells().into_iter().enumerate().map(cell).collect()
}

#[test]
fn placed_digits_belong_to_the_puzzle() {
    let text = sample();
    let puzzle = only(&text);
    for (cell, written) in text.split_whitespace().enumerate() {
        assert_eq!(allowed(&puzzle, cell), written.trim_start_matches('u'));
    }
}

#[test]
fn only_a_single_digit_can_be_placed() {
    let puzzles = read(&sample().replacen('u', "u1", 1));
    assert!(puzzles.iter().all(Result::is_err), "{puzzles:?}");
}
