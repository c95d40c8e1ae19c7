//! GNOME Sudoku's saved games.

use super::{assert_reads, assert_refused, cells};
use crate::puzzles::puzzle;

fn saved(cells: &str) -> String {
    format!(
        "{{\n\"difficulty_category\" : \"Easy Difficulty\",\n\"time_elapsed\" : 4.5,\n\
         \"cells\" : [\n{cells}\n]\n}}"
    )
}

fn cell(position: &str, value: u8, fixed: &str) -> String {
    format!(r#"{{"position": [{position}], "value": {value}, "fixed": {fixed}, "earmarks": [1]}}"#)
}

/// A game in which the player has filled a third of the blanks, made notes in a third, and left
/// the others alone.
pub(super) fn sample() -> String {
    let record = |(index, (given, digit)): (usize, (u8, u8))| {
        let position = format!("{}, {}", index / 9, index % 9);
        match (given, index % 3) {
            (0, 0) => None,
            (0, 1) => Some(cell(&position, 0, "false")),
            (0, _) => Some(cell(&position, digit, "false")),
            _ => Some(cell(&position, given, "true")),
        }
    };
    let records: Vec<_> = cells().into_iter().enumerate().filter_map(record).collect();
    saved(&records.join(",\n"))
}

#[test]
fn both_layouts_give_only_the_givens() {
    let earliest = sample()
        .replace(r#"category" : "Easy Difficulty""#, r#"rating" : 0.3"#)
        .replace(r#""earmarks": [1]"#, r#""notes": """#);
    for text in [sample(), sample().replace('\n', ""), earliest] {
        assert_reads(&text, &puzzle(9, 1));
    }
}

#[test]
fn damage_is_refused() {
    let good = cell("0, 1", 1, "true");
    for (cells, cause) in [
        (cell("9, 0", 1, "true"), "row must be"),
        (cell("0, -1", 1, "true"), "column must be"),
        (cell("0", 1, "true"), "a row and a column"),
        (cell("0, 0", 10, "true"), "from 0 to 9"),
        (cell("0, 0", 1, "2"), "true or false"),
        (good.replace("value", "digit"), "`value` is missing"),
        (format!("{good},{good}"), "r1c2 is saved twice"),
    ] {
        assert_refused(&saved(&cells), cause);
    }
}
