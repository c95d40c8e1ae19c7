//! HoDoKu's library lines.

use super::{allowed, assert_reads, assert_refused, only, read};

const CELLS: &str =
    "...297.4..4.5......8....79..3....8.4.7..43......8..3.2.....2..3.2.6.....3.497...6";

pub(super) fn sample() -> String {
    format!(":0610-x:15:+5{}:612 313:613::", &CELLS[1..])
}

#[test]
fn placed_digits_belong_to_the_puzzle() {
    let expected = only(&format!("51{}", &CELLS[2..]));
    for (code, end) in [
        ("0000", ":::"),
        ("03411", "::613::4"),
        ("0901-2", "::: # 1"),
    ] {
        let text = format!(":{code}:x:+5+1{}{end}", &CELLS[2..]);
        assert_reads(&text, expected.givens());
        assert_reads(&text.replace('.', "0"), expected.givens());
    }
}

#[test]
fn struck_candidates_leave_pencil_marks() {
    let puzzle = only(&format!(":0000:x:{CELLS}:612 313 214::"));
    let marks = [0, 1, 2, 3].map(|cell| allowed(&puzzle, cell));
    assert_eq!(marks, ["156", "15", "156", "2"]);
}

#[test]
fn a_bad_line_is_an_error_in_its_place() {
    let short = &CELLS[1..];
    assert_refused(&format!(":0000:x:{short}:::"), "81 cells, not 80");
    assert_refused(&format!(":0000:x:é{short}:::"), "`é` is not a cell");
    assert_refused(&format!(":0000:x:+{CELLS}:::"), "before a digit");
    for struck in ["101", "11", "1111", "1é"] {
        assert_refused(&format!(":0000:x:{CELLS}:{struck}::"), "struck candidate");
    }
    let puzzles = read(&format!(":0000:x:{short}:::\n{}", sample()));
    assert!(matches!(puzzles[..], [Err(_), Ok(_)]));
}
