//! Damaged files give errors or puzzles, and never a panic.

use rand::RngExt;
use rand::seq::IndexedRandom;
use reinas_core::seeded_rng;
use reinas_stars_files::{Format, Options, read_answers, to_picture};
use reinas_test_files::source;

use crate::support::*;

#[test]
fn a_damaged_file_is_never_passed_in_silence() {
    let commas = each_line(&grid(DIGITS, ","), |at, row| format!("{at},{row},,{row}"));
    let files = [
        format!("7 7 1\n{GRID}\n{}", marks("Q", ".", " ")),
        format!(",a,b,c,d,e,f,g\n{commas}"),
        format!("{LINK}\n{SBN}\n7,7,1,\"{LINE}\",\"{BITS}\"\nABBBAABCDDBCDDCC\n"),
        format!("stars,regions,solution\n1,{LINE},{BITS}\n"),
        format!(
            "{{\"regions\": {:?}, \"stars\": {PAIRS}}}",
            Vec::from_iter(GRID.lines())
        ),
        to_picture(&sample(), &solution()),
        "2 2 1\nAB\nAB\n\n1,2\n0,3\n".into(),
    ];
    let pieces = [
        "", "\n", "\n\n", ",", " ", "|", "\"", "[", "]", "*", "-", "@", "#", "0", "99", "é", "🟥",
        "\t", "---\n",
    ];
    let mut rng = seeded_rng(4, 0);
    for file in files.iter().cycle().take(700) {
        let mut symbols: Vec<char> = file.chars().collect();
        for _ in 0..rng.random_range(1..6) {
            let start = rng.random_range(0..=symbols.len());
            let end = symbols
                .len()
                .min(start + [0, 1, 1, 20].choose(&mut rng).unwrap());
            symbols.splice(start..end, pieces.choose(&mut rng).unwrap().chars());
        }
        let file = String::from_iter(symbols);
        let source = || source(&file);
        let picked = match rng.random_range(0..8) {
            0 => source().with_column("B"),
            1 => source().with_range("B2:H8".parse().unwrap()),
            2 => source().with_format(*Format::ALL.choose(&mut rng).unwrap()),
            _ => source(),
        };
        assert!(
            !read_with(picked, Options::default()).0.is_empty(),
            "{file}"
        );
        let answers = read_answers(&mut source(), rng.random_range(0..9));
        assert!(answers.is_err() || answers.is_ok_and(|answers| !answers.is_empty()));
    }
}
