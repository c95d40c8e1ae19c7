#![no_main]

use reinas_formats::{Source, board};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(read) = board::read(&mut Source::new("input", bytes)) {
        let text = board::to_csplib(&read);
        assert_eq!(
            board::read(&mut Source::new("written", text.as_bytes())),
            Ok(read)
        );
    }
});
