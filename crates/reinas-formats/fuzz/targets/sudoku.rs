#![no_main]

use reinas_formats::Source;
use reinas_formats::sudoku::{Options, Reader, Style};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for entry in Reader::new(Source::new("input", bytes), Options::default()).flatten() {
        let givens = entry.puzzle.givens();
        assert!(!entry.style.format(givens).is_empty());
        let text = Style::table().format(givens);
        let mut options = Options::default();
        options.shape = Some(givens.shape());
        let again = Reader::new(Source::new("written", text.as_bytes()), options).next();
        assert_eq!(again.unwrap().unwrap().puzzle.givens(), givens);
    }
});
