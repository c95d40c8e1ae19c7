//! Text from users stays text.

use reinas_output::{escape_csv_text, escape_markup, escape_message, escape_terminal};

#[test]
fn control_characters_reach_neither_markup_nor_a_terminal() {
    let name = "a\x1b[2J\x07\u{9b}\u{ffff}\u{202e}<b";
    assert_eq!(escape_markup(name), "a [2J    &lt;b");
    assert_eq!(
        escape_terminal(name).replace('\u{fffd}', "?"),
        "a?[2J????<b"
    );
}

#[test]
fn a_message_keeps_its_line_breaks() {
    assert_eq!(escape_message("a\nb\rc"), "a\nb\u{fffd}c");
}

#[test]
fn a_spreadsheet_sees_no_formula() {
    for text in ["=1+1", " +1", "-1", "@sum"] {
        assert_eq!(escape_csv_text(text), format!("'{text}"));
    }
    assert_eq!(escape_csv_text("a=b"), "a=b");
}
