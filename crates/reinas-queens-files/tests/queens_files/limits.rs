//! Input that would take all memory is refused early, and errors are safe to print.

use reinas_queens_files::{Format, Source, board, placement, weights};
use reinas_test_files::source;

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
