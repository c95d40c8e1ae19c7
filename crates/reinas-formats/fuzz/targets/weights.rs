#![no_main]

use reinas_formats::{Source, weights};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(table) = weights::read(&mut Source::new("input", bytes), None) {
        let text = weights::to_csv(&table);
        assert_eq!(
            weights::read(&mut Source::new("written", text.as_bytes()), None),
            Ok(table)
        );
    }
});
