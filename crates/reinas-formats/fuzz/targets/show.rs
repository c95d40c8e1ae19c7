//! The first byte chooses a kind and a way of picking cells, and the rest is the file. Whatever can
//! be read must read back from its JSON.
#![no_main]

use reinas_formats::Source;
use reinas_jobs::show::Notation;
use reinas_jobs::{Kinds, ReadOptions};

const KINDS: [&str; 5] = ["sudoku", "weights", "board", "placements", "stars"];
const PICKS: [(&str, &str); 4] = [
    ("range", "B2:E5"),
    ("range", "A:I"),
    ("column", "B"),
    ("column", "puzzle"),
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&choice, file)) = bytes.split_first() else {
        return;
    };
    let mut options = ReadOptions::default();
    options.puzzle.reads_answers = choice >= 128;
    if let Some((option, value)) = PICKS.get(usize::from(choice / 5 % 8)) {
        options.set(option, value).unwrap();
    }
    let kind = Some(KINDS[usize::from(choice % 5)]);
    let source = &mut options.prepare(Source::new("input", file));
    let Ok(showing) = Kinds::built_in().show(source, kind, &options) else {
        return;
    };
    let json = showing.write(Notation::Json).unwrap();
    let again = Kinds::built_in().show(
        &mut Source::new("written", json.as_bytes()),
        kind,
        &ReadOptions::default(),
    );
    let without_lines = |showing: reinas_jobs::show::Showing| {
        let items = showing.items.iter();
        items
            .map(|item| {
                format!(
                    "{:?}",
                    item.description.add_fields(reinas_jobs::Fields::new(""))
                )
            })
            .collect::<Vec<_>>()
    };
    assert_eq!(
        without_lines(again.unwrap()),
        without_lines(showing),
        "{json}"
    );
});
