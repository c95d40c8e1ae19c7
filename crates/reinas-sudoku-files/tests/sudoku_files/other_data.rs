//! A puzzle is told from the other columns and fields around it, and those are named in the note.

use reinas_grid::Grid;
use reinas_sudoku_files::{Options, Reader, Source};
use reinas_test_files::source;

use crate::puzzles::{puzzle, solution};

/// The puzzles of `source`, and the note on how it was read.
fn read(source: Source<'_>) -> (Vec<Grid>, String) {
    let mut reader = Reader::new(source, Options::default());
    let grids = (reader.by_ref())
        .map(|entry| entry.unwrap().puzzle.givens().clone())
        .collect();
    (grids, reader.source().take_notes().concat())
}

fn labels(count: usize) -> String {
    (1..=count).map(|cell| format!(",c{cell}")).collect()
}

fn cells(grid: &Grid) -> String {
    grid.cells()
        .iter()
        .map(|digit| format!(",{digit}"))
        .collect()
}

#[test]
fn a_column_for_each_cell_gives_a_puzzle_of_the_whole_size() {
    for size in [9, 12, 16, 25] {
        let (puzzle, count) = (puzzle(size, 1), size * size);
        let text = format!("id{},level\n7{},3\n", labels(count), cells(&puzzle));
        let (grids, note) = read(source(&text));
        assert_eq!(grids, std::slice::from_ref(&puzzle));
        assert!(
            note.contains("left out: column A (`id`) and column"),
            "{note}"
        );

        let solution = cells(&solution(size, 1));
        let text = format!("id{}\n7{}{solution}\n", labels(2 * count), cells(&puzzle));
        assert_eq!(read(source(&text)).0, [puzzle]);
    }
}

#[test]
fn the_other_fields_of_a_list_of_cells_are_named() {
    let records = [0, 1, 2, 8].map(|at| {
        format!(
            r#"{{"row": {at}, "col": {at}, "value": {}, "fixed": true}}"#,
            at + 1
        )
    });
    for text in [
        format!("[{}]", records.join(",")),
        records.join("\n"),
        r#"{"row": [0,1,2,8], "col": [0,1,2,8], "value": [1,2,3,9], "fixed": [1,1,1,1]}"#.into(),
    ] {
        let (grids, note) = read(source(&text));
        let diagonal: Vec<_> = grids[0].cells().iter().copied().step_by(10).collect();
        assert_eq!(diagonal, [1, 2, 3, 0, 0, 0, 0, 0, 9]);
        assert!(note.ends_with("left out: the field `fixed`"), "{note}");
    }
}

#[test]
fn the_other_items_of_a_tuple_are_named() {
    let (grids, note) = read(source(
        r#"[[7, "1..4..1..1..4..1"], [8, "1..4..1..1..4..."]]"#,
    ));
    assert_eq!(grids.len(), 2);
    assert!(
        note.ends_with("left out: what stands beside each puzzle in its list"),
        "{note}"
    );
}

#[test]
fn puzzles_are_found_deep_in_nested_lists() {
    let pair = r#""1..4..1..1..4..1", "1..4..1..1..4...""#;
    let text = format!("{}{pair}{}", "[".repeat(30), "]".repeat(30));
    assert_eq!(read(source(&text)).0.len(), 2);
}

#[test]
fn a_square_range_is_a_grid_even_if_it_fills_three_columns() {
    let text = "1,2,3,\n3,4,1,\n2,1,4,\n4,3,2,\n";
    let picked =
        |range: &str| read(source(text).with_range(range.parse().unwrap())).0[0].to_string();
    assert_eq!(picked("A1:D4"), "123.341.214.432.");
    assert_eq!(picked("A1:C4"), ".3..4......1..2.");
}
