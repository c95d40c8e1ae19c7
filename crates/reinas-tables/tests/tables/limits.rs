//! Input that would take all memory, or that cannot be decoded, is refused.

use crate::cause;

#[test]
fn entities_are_never_expanded() {
    let laughs = "<!DOCTYPE t [<!ENTITY a \"11\"><!ENTITY b \"&a;&a;\">]><t>&b;</t>";
    assert!(cause(laughs.as_bytes()).contains("entity"));
}

#[test]
fn deep_nesting_is_refused() {
    for open in ["[", "{\"a\":", "<a>"] {
        assert!(cause(open.repeat(100).as_bytes()).contains("nested deeper than the limit of 32"));
    }
}

#[test]
fn binary_files_are_refused() {
    for bytes in [
        &b"PK\x03\x04\0\0"[..],
        b"\xd0\xcf\x11\xe0",
        b"\x7fELF\x02\0\0",
    ] {
        assert!(cause(bytes).starts_with("this is not a text file"));
    }
}

#[cfg(not(feature = "workbooks"))]
#[test]
fn a_workbook_is_refused_with_advice() {
    let workbook = reinas_test_files::xlsx(&[("Sheet1", String::new())]);
    assert_eq!(
        cause(&workbook),
        "this is not a text file; save it as CSV or plain text"
    );
}

#[test]
fn the_empty_cells_of_a_range_count_towards_its_limit() {
    let text = format!("a,b{}c,d", "\n".repeat(20_000));
    let mut source = reinas_test_files::source(&text).with_range("A:XFD".parse().unwrap());
    let cause = reinas_tables::read_squares(&mut source).unwrap_err().cause;
    assert!(
        cause.starts_with("--range holds more than the limit"),
        "{cause}"
    );
}
