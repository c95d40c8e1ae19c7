#![no_main]

use reinas_formats::{Format, Source, weights};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for entry in weights::read_all(&mut Source::new("input", bytes), None).unwrap_or_default() {
        let text = weights::to_exact_csv(&entry.weights);
        let mut written = Source::new("written", text.as_bytes()).with_format(Format::Plain);
        assert_eq!(weights::read(&mut written, None), Ok(entry.weights));
    }
});
