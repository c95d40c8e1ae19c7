//! Every reader on files as people save them, on garbage, and on what the writers write.

mod checkpoint;
mod limits;
mod outputs;
mod properties;
mod queens;
mod replays;
mod sudoku;
mod weights;
mod writing;

use std::io::Read;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use reinas_formats::{Source, board, placement};

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

fn source(bytes: &(impl AsRef<[u8]> + ?Sized)) -> Source<'_> {
    Source::new("input", bytes.as_ref())
}

/// `text` in every encoding and with every line ending, and under a comment and a title.
fn savings(text: &str) -> Vec<Vec<u8>> {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    let mut all = vec![[b"# caf\xe9\nMi se\xf1al de prueba\n\n", text.as_bytes()].concat()];
    for text in [
        text.to_owned(),
        text.replace('\n', "\r\n"),
        text.replace('\n', "\r"),
        text.replace('\n', "  \n"),
        text.trim_end_matches('\n').to_owned(),
    ] {
        let marked = format!("\u{feff}{text}");
        all.extend([
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(&text, u16::to_le_bytes),
            marked.into_bytes(),
            text.into_bytes(),
        ]);
    }
    all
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
