//! A long file is handed out puzzle by puzzle.

use reinas_sudoku_files::Reader;
use reinas_test_files::source;

#[test]
fn a_long_list_of_puzzles_streams_with_its_lines() {
    let puzzle = format!("\"{:.<81}\"", "12");
    for between in [", ", ",\n"] {
        let text = format!("[{}]", vec![puzzle.as_str(); 30_000].join(between));
        let lines: Vec<_> = Reader::new(source(&text), Default::default())
            .map(|entry| entry.unwrap().line)
            .collect();
        assert!(
            lines
                .into_iter()
                .eq((0..30_000).map(|index| if between == ", " { 1 } else { index + 1 }))
        );
        let mut cut_short = Reader::new(source(&text[..text.len() - 1]), Default::default());
        assert!(cut_short.next().unwrap().is_ok());
        assert!(cut_short.last().unwrap().is_err());
    }
}
