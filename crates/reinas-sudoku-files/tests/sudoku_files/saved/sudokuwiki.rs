//! SudokuWiki's packed strings.

use super::{allowed, assert_reads, assert_refused, cells, only};
use crate::puzzles::{puzzle, solution};

fn body() -> String {
    cells().iter().map(|cell| format!("0{}", cell.0)).collect()
}

pub(super) fn sample() -> String {
    format!("S9B1vep0j00{}", &body()[8..])
}

#[test]
fn a_string_reads_alone_and_in_a_link() {
    let body = body();
    for text in [
        format!("S9B{body}"),
        format!("s9b{body} # Monday"),
        format!("https://www.sudokuwiki.org/sudoku.htm?bd=S9B{body}"),
        format!("https://www.sudokuwiki.org/sudoku.htm?a=1&bd=S9B{body}&b=2#top"),
    ] {
        assert_reads(&text, &puzzle(9, 1));
    }
}

#[test]
fn placed_digits_belong_to_the_puzzle() {
    let placed = |cell: &(u8, u8)| format!("0{}", char::from(b'a' + cell.1 - 1));
    let body: String = cells().iter().map(placed).collect();
    assert_reads(&format!("S9B{body}"), &solution(9, 1));
}

#[test]
fn candidates_are_pencil_marks() {
    let puzzle = only(&sample());
    let marks = [0, 1, 2, 3].map(|cell| allowed(&puzzle, cell));
    assert_eq!(marks, ["156", "123456789", "1", "123456789"]);
}

#[test]
fn variants_and_damage_are_refused() {
    let body = body();
    let rest = &body[2..];
    assert_refused(&format!("X9B{body}"), "Sudoku X, a variant");
    assert_refused(&format!("J9B{}", "001".repeat(81)), "Jigsaw");
    assert_refused(&format!("K9B{}", "0001".repeat(81)), "KenKen");
    assert_refused(&format!("S6B{}", "00".repeat(36)), "only `S9B`");
    assert_refused(&format!("S9B{rest}"), "not 160");
    assert_refused(&format!("S9Beq{rest}"), "`eq` in r1c1");
    assert_refused(&format!("S9Bé{rest}"), "`é` does not belong");
}

#[test]
fn a_large_puzzle_may_open_like_a_header() {
    let line = format!("D9B{}12345678ACEFG", ".".repeat(240));
    assert_eq!(only(&line).shape().size(), 16);
}
