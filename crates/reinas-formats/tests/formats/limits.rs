//! Input that would take all memory or time is refused, and workbooks' sheets are chosen aloud.

use reinas_formats::{Format, Source, board, placement, sudoku, weights};

use crate::writing::{Container, workbook, xlsx, zipped};
use crate::{refusals, source};

fn cause(bytes: &[u8]) -> String {
    weights::read(&mut source(bytes), None).unwrap_err().cause
}

#[test]
fn deep_nesting_is_refused() {
    for [open, close] in [
        ["[", "]"],
        ["{\"a\":", "}"],
        ["<a>", "</a>"],
        ["x = f(", ")"],
    ] {
        let text = format!("{}1{}", open.repeat(100_000), close.repeat(100_000));
        assert_eq!(refusals(|| text.as_bytes()), 4);
        assert!(
            open.starts_with('x')
                || cause(text.as_bytes()).contains("nested deeper than the limit of 32")
        );
    }
}

#[test]
fn entities_are_never_expanded() {
    let laughs = "<!DOCTYPE t [<!ENTITY a \"11\"><!ENTITY b \"&a;&a;\">]><t>&b;</t>";
    assert!(cause(laughs.as_bytes()).contains("entity"));
}

#[test]
fn a_workbook_cannot_swell() {
    let bomb = zipped(&[("xl/strings.xml".into(), " ".repeat(65 << 20))]);
    assert!(cause(&bomb).contains("unpacks to more than the limit"));

    let cell = "<table:table-cell office:value=\"1\" table:number-columns-repeated=\"16000\"/>";
    let rows = format!(
        "<table:table><table:table-row table:number-rows-repeated=\"1000000\">{cell}</table:table-row></table:table>"
    );
    assert!(cause(&zipped(&[("content.xml".into(), rows)])).contains("larger than the limit"));

    let corners = "<row r=\"1\"><c r=\"A1\"><v>1</v></c></row><row r=\"1048576\"><c r=\"XFD1048576\"><v>1</v></c></row>";
    let far_apart = xlsx(&[("far", corners.into())]);
    assert!(cause(&far_apart).contains("empty"), "{}", cause(&far_apart));
}

#[test]
fn one_of_several_sheets_must_be_named() {
    let cells = |rows: &[&str]| {
        rows.iter()
            .map(|row| row.split(',').map(String::from).collect())
            .collect()
    };
    for container in [Container::Xlsx, Container::Ods] {
        let sheets = [
            ("Notes", cells(&["Read me first"])),
            ("Mon", cells(&["1,2", "5,4"])),
            ("Tue", cells(&["5,6", "7,8.25"])),
        ];
        let read = |source: &mut Source<'_>| {
            weights::read(source, None).map(|weights| weights::to_csv(&weights))
        };
        assert_eq!(
            read(&mut source(&workbook(container, &sheets[..2]))).unwrap(),
            "1,2\n5,4\n"
        );
        let all = workbook(container, &sheets);
        assert!(cause(&all).contains("`Mon`, `Tue` all hold data; say which with --sheet"));
        for name in ["tue", "3"] {
            assert_eq!(
                read(&mut source(&all).with_sheet(name)).unwrap(),
                "5.00,6.00\n7.00,8.25\n"
            );
        }
        assert!(
            read(&mut source(&all).with_sheet("Wed"))
                .unwrap_err()
                .cause
                .contains("there are `Notes`")
        );
    }
}

#[test]
fn a_long_list_of_puzzles_streams_with_its_lines() {
    let puzzle = format!("\"{:.<81}\"", "12");
    for between in [", ", ",\n"] {
        let text = format!("[{}]", vec![puzzle.as_str(); 30_000].join(between));
        let lines: Vec<_> = sudoku::Reader::new(source(&text), Default::default())
            .map(|entry| entry.unwrap().line)
            .collect();
        assert!(
            lines
                .into_iter()
                .eq((0..30_000).map(|index| if between == ", " { 1 } else { index + 1 }))
        );
        let mut cut_short =
            sudoku::Reader::new(source(&text[..text.len() - 1]), Default::default());
        assert!(cut_short.next().unwrap().is_ok());
        assert!(cut_short.last().unwrap().is_err());
    }
}

/// Text that never ends, so that a reader which refuses it cannot have waited for its end.
struct Endless {
    start: std::io::Cursor<&'static str>,
    repeated: std::iter::Cycle<std::vec::IntoIter<u8>>,
    bytes_left: usize,
}

impl std::io::Read for Endless {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let length = self.start.read(buffer)?;
        buffer[length..].fill_with(|| self.repeated.next().unwrap());
        self.bytes_left = self
            .bytes_left
            .checked_sub(buffer.len())
            .expect("too much was read");
        Ok(buffer.len())
    }
}

fn endless(start: &'static str, repeated: &str) -> Source<'static> {
    let input = Endless {
        start: std::io::Cursor::new(start),
        repeated: Vec::from(repeated).into_iter().cycle(),
        bytes_left: 6 << 20,
    };
    Source::new("input", input)
}

#[test]
fn a_table_past_a_limit_is_refused_from_its_start() {
    for (start, repeated, cause) in [
        ("[", "[1],", "rows with one value"),
        ("[", "[[1]],", "rows with one value"),
        ("[", "[1,2],", "more rows than the limit"),
        ("[", "{\"a\":1},", "more rows than the limit"),
        ("[", "1,", "more items than the limit"),
        ("", "1\n", "more rows than the limit"),
        ("a,b\n", "1,2\n", "more rows than the limit"),
    ] {
        let error = weights::read(&mut endless(start, repeated), None).unwrap_err();
        assert!(error.cause.contains(cause), "{repeated}: {error}");
    }
    let wide_row = ".".repeat(10_001) + "\n";
    for (start, repeated, cause) in [("", &*wide_row, "wider than"), ("[", "[1],", "one value")] {
        let of_board = board::read(&mut endless(start, repeated)).unwrap_err();
        let mut source = endless(start, repeated);
        let of_placement = placement::Reader::new(&mut source)
            .next()
            .unwrap()
            .unwrap_err();
        assert!(of_board.cause.contains(cause), "{of_board}");
        assert!(of_placement.cause.contains(cause), "{of_placement}");
    }
}

#[test]
fn many_small_boards_are_no_tall_table() {
    let rows = "5,6,7\n8,9,4\n3,2,9\n".repeat(50_000);
    let stacked = source(&rows).with_format(Format::Stacked);
    for mut source in [stacked, source(&format!("3\n{rows}"))] {
        assert_eq!(weights::read_all(&mut source, None).unwrap().len(), 50_000);
    }
}

#[test]
fn an_error_repeats_no_control_character() {
    for symbol in [
        '\u{1b}', '\u{9b}', '\u{61c}', '\u{200f}', '\u{202e}', '\u{2066}',
    ] {
        for text in [
            format!("1,2\n3,4{symbol}x"),
            format!("<a{symbol}><b>"),
            format!("[[{symbol}"),
        ] {
            let mut source = Source::new(format!("a{symbol}.csv"), text.as_bytes());
            let message = weights::read(&mut source, None).unwrap_err().to_string();
            assert!(!message.contains(symbol), "{message:?}");
        }
    }
}
