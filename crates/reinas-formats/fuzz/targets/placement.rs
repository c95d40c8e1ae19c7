#![no_main]

use reinas_formats::Source;
use reinas_formats::placement::{Queens, Reader};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for queens in Reader::new(&mut Source::new("input", bytes)) {
        if let Ok(Queens::Rows(placement)) = queens {
            assert!(
                placement
                    .squares()
                    .all(|queen| queen.row < placement.size())
            );
        }
    }
});
