//! The records of a delimited file.

use reinas_tables::read_squares;
use reinas_test_files::source;

#[test]
fn a_cell_may_hold_a_line_break_or_another_delimiter() {
    for (text, first) in [
        ("\"a\nb\",c\nd,e\n", "a b"),
        ("\"a\n\n\"\"b\"\"\";c\nd;e\n", "a \"b"),
        ("north; upper,c\nsouth; lower,e\n", "north; upper"),
        ("Lot #3,c\nd,e\n", "Lot #3"),
        ("1,5;c\n2,5;e\n", "1,5"),
    ] {
        let mut source = source(text).with_range("A1:B2".parse().unwrap());
        let cells = read_squares(&mut source).unwrap().remove(0).cells;
        assert_eq!(
            [&cells[0], &cells[1], &cells[3]],
            [first, "c", "e"],
            "{text}"
        );
    }
}

#[test]
fn a_quote_that_is_never_closed_swallows_no_line() {
    let mut source = source("a,b,\"oops\nc,d,\"fine\"\n").with_range("A1:B2".parse().unwrap());
    assert_eq!(
        read_squares(&mut source).unwrap()[0].cells,
        ["a", "b", "c", "d"]
    );
}
