//! Puzzles on one line, and lists of them.

use std::io::Read;

use reinas_stars_files::{Options, Reader, Source};
use reinas_test_files::source;

use crate::support::*;

#[test]
fn every_form_of_a_line_is_read() {
    let numbers = grid(DIGITS, ",").trim().replace('\n', ",");
    for line in [
        LINE,
        LINK,
        SBN,
        &numbers,
        &numbers.replace(',', " "),
        &GRID.replace('\n', "/"),
        &GRID.replace('\n', " "),
        &format!("7,7,1,\"{LINE}\" # first"),
        &format!("12 {LINE} easy"),
        &format!(
            "Try {}",
            LINK.replace("https://puzz.link/p", "http://pzv.jp/p.html")
        ),
    ] {
        assert_samples(source(line), 1);
    }
    let note = assert_samples(source(&(SBN.replace('W', "e") + "0020~h:0201:1")), 1);
    assert!(note.contains("left out: the player's marks"));
}

#[test]
fn an_answer_stands_beside_its_puzzle() {
    for file in [
        format!("7,7,1,\"{LINE}\",\"{BITS}\""),
        format!("{LINE} {BITS}"),
        format!(
            "grid,solution\n(letters),(bits)\n{LINE},{}",
            BITS.replace('0', ".")
        ),
        format!("solution;puzzle\n{BITS};{SBN}"),
    ] {
        assert_eq!(only(&file).answer, Some(solution()));
    }
}

#[test]
fn a_damaged_line_names_its_fault() {
    for (line, cause) in [
        (LINE[1..].into(), "48 squares, but one of 7x7 needs 49"),
        (LINK.replace("co0", "co"), "must end in 18 digits"),
        (LINK.replace("/7/7/", "/7/8/"), "must be square"),
        (LINK.replace("/7/7/", "/77/77/"), "limit of 32x32"),
        (SBN[..17].into(), "needs 14 digits"),
        (format!("8,8,1,\"{LINE}\""), "said to be 8x8"),
        (
            format!("7,7,1,\"{LINE}\",\"{}\"", &BITS[1..]),
            "marks for 48 squares",
        ),
        (format!("stars,sbn\n2,{SBN}"), "both 1 and 2"),
    ] {
        assert_refused(&line, cause);
    }
}

#[test]
fn a_bad_line_is_an_error_in_its_place() {
    for line in [LINE, "ABBBAABCDDBCDDCC"] {
        let file = format!(
            "{line}\n{}\nABC\n{}",
            &line[1..],
            format!("{line}\n").repeat(13)
        );
        let entries = read(&file).0;
        let bad = (1..).zip(&entries).filter(|(_, entry)| entry.is_err());
        assert_eq!(Vec::from_iter(bad.map(|(line, _)| line)), [2, 3]);
        assert_eq!(entries[15].as_ref().unwrap().line, 16);
    }
}

#[test]
fn rows_that_could_be_small_puzzles_still_make_a_grid() {
    let row = |row: u8| (0..16).map(move |column| char::from(b'A' + row / 4 * 4 + column / 4));
    let file: String = (0..16).flat_map(|at| row(at).chain(['\n'])).collect();
    assert_eq!(only(&file).puzzle.size(), 16);
    assert_refused(&file.replacen('P', "z", 1), "`z` (only at r13c13)");
}

#[test]
fn a_heading_tells_the_columns_of_a_list() {
    let sbn = SBN.replace("771", "772");
    let row = format!("easy,2,{sbn},\"{}\",{BITS}\n", GRID.trim());
    let file = format!("My puzzles\ngrade,stars,sbn,regions,solution\n{row}{row}");
    for (column, left_out) in [
        (None, "column C (`sbn`)"),
        (Some("Regions"), "column C (`sbn`)"),
        (Some("sbn"), "column D (`regions`)"),
        (Some("D"), "column C (`sbn`)"),
        (Some("3"), "column D (`regions`)"),
    ] {
        let picked = || column.into_iter().fold(source(&file), Source::with_column);
        let note = assert_samples(picked(), 2);
        assert!(
            note.ends_with(&format!("column A (`grade`) and {left_out}")),
            "{note}"
        );
        let entry = read_with(picked(), Options::default()).0.remove(1).unwrap();
        assert_eq!(
            (entry.puzzle.stars_per_unit(), entry.answer),
            (2, Some(solution()))
        );
    }
    let missing = read_with(source(&file).with_column("grid"), Options::default()).0;
    assert!(matches!(&missing[..], [Err(error)] if error.contains("line 2 has `grade`")));
}

/// An input that repeats `text` for ever.
struct Endless(String, usize);

impl Read for Endless {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let count = (&self.0.as_bytes()[self.1..]).read(buffer)?;
        self.1 = (self.1 + count) % self.0.len();
        Ok(count)
    }
}

#[test]
fn an_endless_input_streams_or_is_refused() {
    let reader = |text: &str| {
        let source = Source::new("input", Endless(text.repeat(50), 0));
        Reader::new(source, Options::default())
    };
    for text in [&format!("{LINE}\n"), "ABBBAABCDDBCDDCC\n", GRID] {
        assert_eq!(reader(text).take(40).flatten().count(), 40);
    }
    assert!(Vec::from_iter(reader("Some words\n\nof endless prose\n\n"))[0].is_err());
}
