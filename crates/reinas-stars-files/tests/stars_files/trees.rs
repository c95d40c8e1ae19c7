//! Puzzles in JSON, XML, literals and arrays.

use reinas_core::Square;
use reinas_test_files::source;

use crate::support::*;

fn nested(labels: [&str; 7]) -> String {
    let rows = each_line(&grid(labels, ", "), |_, row| format!("[{row}],"));
    format!("[{}]", rows.trim_end_matches([',', '\n']))
}

#[test]
fn a_board_may_be_any_kind_of_list() {
    let rows = format!("{:?}", Vec::from_iter(GRID.lines()));
    let letters = nested([
        "\"A\"", "\"B\"", "\"C\"", "\"D\"", "\"E\"", "\"F\"", "\"G\"",
    ]);
    let elements = each_line(GRID, |_, row| format!("<row>{row}</row>"));
    for (file, count) in [
        (rows.clone(), 1),
        (nested(DIGITS), 1),
        (
            nested(DIGITS)
                .replace("],\n[", ", ")
                .replace("[[", "[")
                .replace("]]", "]"),
            1,
        ),
        (format!("[\"{LINE}\", \"{SBN}\"]"), 2),
        (format!("{{\"monday\": {rows}, \"tuesday\": {letters}}}"), 2),
        (
            format!("{{\"levels\": [{{\"id\": 1, \"grid\": {rows}}}, {{\"url\": \"{LINK}\"}}]}}"),
            2,
        ),
        (
            format!("const level = {{\n  size: 7,\n  colorRegions: {letters},\n}};\n"),
            1,
        ),
        (format!("<puzzle><regions>{elements}</regions></puzzle>"), 1),
    ] {
        assert_samples(source(&file), count);
    }
}

#[test]
fn a_record_of_reinas_is_read_whole() {
    let regions = nested(DIGITS).replacen('3', "null", 1);
    let file = format!(
        r#"{{"status":"read","kind":"stars","line":1,"size":7,"stars_per_unit":1,"regions":{regions},"given":[[0,2]],"crossed":[[6,6]],"stars":{PAIRS}}}"#
    );
    let expected = format!("@{}", &LINE[1..]).parse::<reinas_regions::Puzzle>();
    let expected = (expected.and_then(|puzzle| puzzle.with_stars_per_unit(1)))
        .and_then(|puzzle| puzzle.with_given(Square::new(0, 2).into()))
        .and_then(|puzzle| puzzle.with_crossed(Square::new(6, 6).into()));
    let entry = only(&file);
    assert_eq!(entry.puzzle, expected.unwrap().without_region_names());
    assert_eq!(entry.answer, Some(solution()));
    assert!(!read(&file).1.contains("left out"));
    assert_refused(
        &file.replace("[[6,6]]", "[[6,7]]"),
        "[6, 7] is off the board",
    );
    assert_refused(&file.replace("\"size\":7", "\"size\":8"), "said to be 8x8");
}

#[test]
fn other_fields_give_the_stars_or_are_named() {
    let file = format!(r#"{{"name": "a", "stars": 2, "regions": "{LINE}", "other": "{SBN}"}}"#);
    assert_eq!(only(&file).puzzle.stars_per_unit(), 2);
    assert!(
        read(&file)
            .1
            .ends_with("the field `name` and the field `other`")
    );
    let note = assert_samples(source(&file.replace("2,", "1,")).with_column("other"), 1);
    assert!(note.ends_with("the field `regions`"));
    let program = format!("n = 7\nregions = {}\nstars = 2\n", nested(DIGITS));
    assert_eq!(only(&program).puzzle.stars_per_unit(), 2);
}

#[test]
fn an_array_has_a_grid_in_each_layer() {
    let header = "{'descr': '|u1', 'fortran_order': False, 'shape': (2, 7, 7), }\n";
    let length = [header.len() as u8, 0];
    let parts = [
        b"\x93NUMPY\x01\x00",
        &length[..],
        header.as_bytes(),
        LINE.as_bytes(),
        LINE.as_bytes(),
    ];
    assert_samples(source(&parts.concat()), 2);
}
