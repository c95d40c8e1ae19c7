//! Every reader on input that none should take.

use std::io::Read;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use reinas_formats::{Source, board, placement, weights};
use reinas_test_files::source;

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

/// How many of the four readers refuse what `input` yields.
fn refusals<R: Read + Send>(input: impl Fn() -> R) -> usize {
    let source = || Source::new("input", input());
    let puzzles = reinas_formats::sudoku::Reader::new(source(), Default::default())
        .take(1000)
        .filter(Result::is_err)
        .count()
        > 0;
    let placements = placement::Reader::new(&mut source()).any(|queens| queens.is_err());
    [
        reinas_formats::weights::read(&mut source(), None).is_err(),
        board::read(&mut source()).is_err(),
        placements,
        puzzles,
    ]
    .into_iter()
    .filter(|&refused| refused)
    .count()
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn no_reader_panics_and_no_text_is_all_four_things(pieces in prop::collection::vec(prop::sample::select(vec![
        "0", "1", "12", "-", ".", ",", ";", " ", "\t", "\n", "\n", "\r", "[", "]", "\"", "x", "Q", "♛", "e9", "#", "A", "G", "|", "rows:", "sep=",
        "letting n = ", "letting init = ", "puzzle,", "1,2,3,4\n", ",,,\n", "................", "\u{feff}", "é", "{", "1e400",
    ]), 0..30)) {
        let text = pieces.concat();
        prop_assert!(refusals(|| text.as_bytes()) > 0);
    }
}

#[test]
fn endless_input_is_refused() {
    for byte in [b'[', b'1', b'a', b' ', 0] {
        assert_eq!(refusals(|| std::io::repeat(byte)), 4);
    }
    assert_eq!(refusals(|| std::io::repeat(b'[').take(1_000_000)), 4);
}

fn cause(bytes: &[u8]) -> String {
    weights::read(&mut source(bytes), None).unwrap_err().cause
}

#[test]
fn deep_nesting_is_refused() {
    for [open, close] in [
        ["[", "]"],
        ["{\"a\":", "}"],
        ["<a>", "</a>"],
        ["x = f(", ")"],
    ] {
        let text = format!("{}1{}", open.repeat(100_000), close.repeat(100_000));
        assert_eq!(refusals(|| text.as_bytes()), 4);
        assert!(
            open.starts_with('x')
                || cause(text.as_bytes()).contains("nested deeper than the limit of 32")
        );
    }
}
