//! `--range` and `--column`.

use reinas_tables::{CellRange, Source, read_squares};
use reinas_test_files::source;

fn read(mut source: Source<'_>) -> Result<String, String> {
    let tables = read_squares(&mut source).map_err(|error| error.cause)?;
    Ok(tables
        .iter()
        .map(|table| table.cells.join("|"))
        .collect::<Vec<_>>()
        .join(" "))
}

fn in_range(text: &str, range: &str) -> Result<String, String> {
    read(source(text).with_range(range.parse().unwrap()))
}

#[test]
fn ranges_are_written_as_in_a_spreadsheet() {
    for (typed, name) in [
        ("b2:j10", "B2:J10"),
        ("$AA$7", "AA7"),
        ("C:A", "A1:C"),
        ("B2:XFD", "B2:XFD"),
    ] {
        assert_eq!(typed.parse::<CellRange>().unwrap().to_string(), name);
    }
    for typed in [
        "",
        "2:10",
        "A0:B2",
        "B2:J10:K11",
        "XFE1",
        "A99999999999",
        "é1",
    ] {
        assert!(typed.parse::<CellRange>().is_err(), "{typed}");
    }
}

#[test]
fn a_range_counts_rows_as_a_spreadsheet_shows_them() {
    for text in [
        "Title\n\n7,a,b,9\n7,,d\n",
        "sep=;\nTitle\n\n7;a;b;9\n7;;d\n",
        "\"A long\ntitle\",and more\n,\n7,a,b,9\n7,,d\n",
        "Title\n---\n| 7 | a | b |\n| 7 |   | d |\n",
    ] {
        assert_eq!(in_range(text, "B3:C4").as_deref(), Ok("a|b||d"), "{text}");
    }
    assert_eq!(in_range("a,b\n", "B1:C2").as_deref(), Ok("b|||"));
    assert_eq!(
        in_range("a,b\n", "D1:E2"),
        Err("the cells D1:E2 are all empty".into())
    );
    assert!(
        in_range("[[1, 2], [3, 4]]", "A1:B2")
            .unwrap_err()
            .contains("say --column")
    );
}

#[test]
fn a_column_goes_by_its_heading_its_letter_or_its_number() {
    let list = "My list\nid,Regions,note\n1,ab,\"two\nlines\"\n2,ba,\n";
    for name in ["regions", "B", "2"] {
        assert_eq!(
            read(source(list).with_column(name)).as_deref(),
            Ok("a|b|b|a"),
            "{name}"
        );
    }
    assert_eq!(in_range(list, "B3:B4").as_deref(), Ok("a|b|b|a"));
    let unknown = "there is no column `area`; line 2 has `id`, `Regions` and `note`";
    assert_eq!(read(source(list).with_column("area")), Err(unknown.into()));
    assert_eq!(
        read(source("id,map\n1,ab\n2,\n").with_column("map")),
        Err("the cell B3 is empty".into())
    );
}

#[test]
fn a_column_of_records_is_a_field() {
    let records = r#"{"all": [{"old": [[1]], "new": [[2]]}, {"old": [[3]], "new": [[4]]}]}"#;
    let mut source = source(records).with_column("new");
    assert_eq!(read_squares(&mut source).unwrap()[1].cells, ["4"]);
    assert!(source.take_notes()[0].ends_with("left out: the field `old`"));
    let lacking = records.replace(r#""new": [[4]]"#, r#""next": [[4]]"#);
    assert!(
        read(Source::new("", lacking.as_bytes()).with_column("new"))
            .unwrap_err()
            .starts_with("there is no field `new`")
    );
}

#[test]
fn a_column_passes_over_comments_and_may_hold_nothing_but_words() {
    let picked = |list, name| read(source(list).with_column(name));
    assert_eq!(
        picked("id,regions\n1,ab\n# checked\n2,ba\n", "regions").as_deref(),
        Ok("a|b|b|a")
    );
    assert_eq!(
        picked("x,abcd\nx,badc\ny,cdab\ny,dcba\n", "B").map(|cells| cells.len()),
        Ok(31)
    );
}
