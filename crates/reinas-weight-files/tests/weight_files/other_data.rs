//! Weights are told from the other columns and fields around them, and those are named in the note.

use reinas_test_files::source;
use reinas_weight_files::{read, to_csv};

/// The weights of `text` as CSV, and the note on how it was read.
fn csv_and_note(text: &str) -> (String, String) {
    let mut source = source(text);
    let csv = to_csv(&read(&mut source, None).unwrap());
    (csv, source.take_notes().concat())
}

#[test]
fn what_is_left_out_is_named() {
    for (text, weights, left_out) in [
        (
            "ann,rome,5,9,2\nbob,oslo,7,1,8\ncy,bern,3,6,4\n",
            "5,9,2\n7,1,8\n3,6,4\n",
            "column B",
        ),
        (
            "38,48,3,17,good,106\n10,71,22,5,bad,108\n34,12,43,90,fair,179\n61,8,29,14,poor,112\n",
            "38,48,3,17\n10,71,22,5\n34,12,43,90\n61,8,29,14\n",
            "column E and column F (the sums of the rows)",
        ),
        (
            r#"{"weights": [[5, 9], [7, 1]], "meta": {"a": 1}}"#,
            "5,9\n7,1\n",
            "the field `meta`",
        ),
        (
            r#"{"n": 2, "weights": [[5, 9], [7, 1]], "bonus": [1, 2]}"#,
            "5,9\n7,1\n",
            "the field `bonus`",
        ),
    ] {
        let (csv, note) = csv_and_note(text);
        assert_eq!(csv, weights);
        assert!(note.ends_with(&format!("left out: {left_out}")), "{note}");
    }
}

#[test]
fn a_wide_margin_is_passed_over() {
    let (csv, note) = csv_and_note(&format!("{0}5,9\n{0}7,1\n", ",".repeat(10_000)));
    assert_eq!(csv, "5,9\n7,1\n");
    assert!(note.ends_with("cells NTQ1:NTR2"), "{note}");
}

#[test]
fn a_board_may_have_a_line_for_each_weight() {
    let (csv, _) = csv_and_note(&format!("n = 100\n{}", "7\n".repeat(100 * 100)));
    assert_eq!(csv, ("7,".repeat(99) + "7\n").repeat(100));
}
