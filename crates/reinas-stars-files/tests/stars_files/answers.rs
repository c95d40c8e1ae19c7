//! Files of answers without their puzzles.

use reinas_stars_files::{read_answers, to_picture};
use reinas_test_files::source;

use crate::support::*;

#[test]
fn every_form_of_an_answer_is_read() {
    let one_a_line = PAIRS.trim_matches(['[', ']']).replace("],[", "\n");
    for text in [
        PAIRS,
        BITS,
        &format!("row,column\n{one_a_line}"),
        &PAIRS[1..PAIRS.len() - 1]
            .replace('[', "(")
            .replace(']', ")"),
        &format!(r#"{{"status":"solved","line":1,"stars":{PAIRS}}}"#),
        "[[1,3],[2,7],[3,5],[4,2],[5,4],[6,1],[7,6]]",
        "r1c3 r2c7 r3c5 r4c2 r5c4 r6c1 r7c6",
        &marks("Q", ".", " "),
        &marks("*", "x", ""),
        &marks("1", "0", ","),
        &to_picture(&sample(), &solution()),
    ] {
        let answers = read_answers(&mut source(&format!("{text}\n\n{text}\n")), 7);
        assert_eq!(answers, Ok(vec![solution(); 2]), "{text}");
    }
}

#[test]
fn answers_may_follow_one_another_closely() {
    let grid = marks("Q", ".", "");
    for text in [
        format!("{BITS}\n{BITS}"),
        format!("[{PAIRS},{PAIRS}]"),
        grid.repeat(2),
    ] {
        assert_eq!(
            read_answers(&mut source(&text), 7),
            Ok(vec![solution(); 2]),
            "{text}"
        );
    }
}

#[test]
fn what_is_no_answer_is_refused() {
    for (text, cause) in [
        ("", "there is no answer"),
        (&BITS[1..], "marks for 48 squares"),
        ("[[0,2],[1,9]]", "[1, 9] is off the board"),
        ("1,3\n2,5\n", "--format from-0"),
        (r#"{"status":"unsolvable"}"#, "holds no answer"),
    ] {
        let error = read_answers(&mut source(text), 7).unwrap_err().to_string();
        assert!(
            error.starts_with("input: line 1") && error.contains(cause),
            "{error}"
        );
    }
}
