//! Reading square tables of symbols.

use reinas_tables::read_squares;
use reinas_test_files::{savings, source};

/// The line, the size and the cells of each table.
fn tables(bytes: &[u8]) -> Vec<(usize, usize, String)> {
    let tables = read_squares(&mut source(bytes)).unwrap();
    tables
        .into_iter()
        .map(|table| (table.line, table.size, table.cells.join(" ")))
        .collect()
}

#[test]
fn every_form_gives_the_same_table() {
    for text in [
        "aab\nacb\nccb\n",
        "a a b\na c b\nc c b\n",
        "a,a,b\na,c,b # a note\nc,c,b\n",
        "\"a\";\"a\";\"b\"\na;c;b\nc;c;b\n",
        "a\ta\tb\na\tc\tb\nc\tc\tb\n",
        "| a | a | b |\n|---|---|---|\n| a | c | b |\n| c | c | b |\n",
        "[[\"a\",\"a\",\"b\"],\n[\"a\",\"c\",\"b\"],\n[\"c\",\"c\",\"b\"]]\n",
        "grid = [['a','a','b'], ['a','c','b'], ['c','c','b']]\n",
    ] {
        // The first way of saving adds a title, which this reader refuses.
        for bytes in &savings(text)[1..] {
            assert_eq!(
                tables(bytes),
                [(1, 3, "a a b a c b c c b".into())],
                "{text}"
            );
        }
    }
}

#[test]
fn a_cell_may_be_long_or_empty() {
    assert_eq!(tables(b"10 11\n12 13\n"), [(1, 2, "10 11 12 13".into())]);
    assert_eq!(
        read_squares(&mut source("1,\n,2\n")).unwrap()[0].cells,
        ["1", "", "", "2"]
    );
}

#[test]
fn several_tables_come_in_the_order_of_the_file() {
    let text = "# three tables\nab\nba\n\n[[1,2],[3,4]]\n\nc\n";
    assert_eq!(
        tables(text.as_bytes()),
        [
            (2, 2, "a b b a".into()),
            (5, 2, "1 2 3 4".into()),
            (7, 1, "c".into())
        ]
    );
    let mut source = source("ab\nba\n\ncd\ndc\n");
    read_squares(&mut source).unwrap();
    assert_eq!(
        source.take_notes(),
        ["input: read 2 tables from text, lines 1 to 5"]
    );
}

#[test]
fn anything_else_is_refused_with_line_and_cause() {
    for (text, expected) in [
        ("", "line 1: there is no table in the file"),
        (
            "# only a comment\n",
            "line 1: there is no table in the file",
        ),
        (
            "a,b,c\na,b\na,b,c\n",
            "line 2: the row has 2 cells, but the table has 3 rows",
        ),
        (
            "[[1,2,3],\n[4,5,6]]",
            "line 1: the row has 3 cells, but the table has 2 rows",
        ),
        ("ab\nba\n\n[1,2,3,4]", "line 4: this is not a list of rows"),
        (
            "[[1,2],[3,4]",
            "line 1: the list ends without its closing `]`",
        ),
        ("---\n", "the table has no rows"),
    ] {
        let error = read_squares(&mut source(text)).unwrap_err();
        assert_eq!(error.to_string(), format!("input: {expected}"));
    }
}

#[test]
fn a_gap_survives_a_comment_and_may_be_a_row_of_empty_cells() {
    for text in [
        "ab\nba\n\n# two\ncd\ndc\n",
        "a,b\nb,a\n,\n# two\nc,d\nd,c\n",
    ] {
        let expected = [(1, 2, "a b b a".into()), (5, 2, "c d d c".into())];
        assert_eq!(tables(text.as_bytes()), expected);
    }
}
