#![no_main]

use reinas_formats::checkpoint::Checkpoint;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok((checkpoint, sound)) = Checkpoint::read("input", bytes) {
        assert_eq!(
            Checkpoint::read("sound", &bytes[..sound as usize]),
            Ok((checkpoint, sound))
        );
    }
});
