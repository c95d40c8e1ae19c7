//! People cite seeds, so the released methods and generators keep their results.
//!
//! Each line of `released.txt` is the CRC-32 of what a release printed, then the arguments that it
//! was given. A `|` feeds one command's output to the next. Lines are only ever added.

use crate::Folder;

/// The JSON fields that vary between runs, or are newer than a release.
const UNPINNED: [&str; 3] = ["seconds", "peak_bytes", "count_text"];

/// `text` without those fields, each of which follows a comma and holds a number.
fn pinned_part(text: &str) -> String {
    let mut text = text.to_string();
    for field in UNPINNED {
        let is_number = |symbol: char| symbol.is_ascii_digit() || "\".e-".contains(symbol);
        let mut parts: Vec<_> = text.split(&format!(",\"{field}\":")).collect();
        for part in &mut parts[1..] {
            *part = part.trim_start_matches(is_number);
        }
        text = parts.join("");
    }
    text
}

#[test]
fn seeds_give_what_they_gave_when_released() {
    let folder = Folder::new();
    for line in include_str!("released.txt").lines() {
        let (expected, pipeline) = line.split_once(' ').unwrap();
        let mut text = String::new();
        for arguments in pipeline.split('|') {
            text = folder.run(arguments, &text).out;
        }
        let found = crc32fast::hash(pinned_part(&text).as_bytes());
        assert_eq!(format!("{found:08x}"), expected, "{pipeline}\n{text:.500}");
    }
}
