//! The records of a delimited file: which delimiter the file as a whole has, and where a record
//! ends whose quoted cells hold line breaks. The csv crate then splits each record into its cells.

use super::bytes::Bytes;
use super::line::Line;
use crate::error::Result;

/// The delimiter is judged by this many lines.
const SAMPLE_LINES: usize = 200;
/// A quote that is still open after this many lines is a typo, and not the start of a long cell.
const MOST_LINES_OF_A_RECORD: usize = 100;

/// The delimiter of the file that starts with `sample`, if it is one that a single line could not be
/// trusted to show. It is a tab or a comma if most lines have that, and no delimiter that would
/// come first. A semicolon before a word is taken as punctuation.
pub(super) fn delimiter(sample: &[u8]) -> Option<char> {
    let sample = String::from_utf8_lossy(sample);
    let lines = sample.split(['\n', '\r']).filter(|line| !line.is_empty());
    let of_line = |line: &str| {
        let bare: String = line.split('"').step_by(2).collect();
        let is_word = |after: &str| {
            after
                .trim_start()
                .chars()
                .take(2)
                .filter(|symbol| symbol.is_alphabetic())
                .count()
                == 2
        };
        let has_no_other =
            bare.split(';').skip(1).all(is_word) && bare.matches('|').nth(1).is_none();
        ['\t', ',']
            .into_iter()
            .find(|&delimiter| has_no_other && bare.contains(delimiter))
    };
    let delimiters: Vec<_> = lines.take(SAMPLE_LINES).map(of_line).collect();
    let is_usual = |delimiter: &char| {
        2 * delimiters
            .iter()
            .flatten()
            .filter(|&own| own == delimiter)
            .count()
            > delimiters.len()
    };
    ['\t', ','].into_iter().find(is_usual)
}

/// Where the text of a record has got to, by the grammar of RFC 4180.
#[derive(Clone, Copy, PartialEq)]
enum State {
    StartOfCell,
    InPlainCell,
    InQuotes,
    AfterQuotes,
    Malformed,
}

/// The state after `text`, and whether it had a delimiter outside quotes.
fn scan(mut state: State, text: &str) -> (State, bool) {
    let mut has_delimiter = false;
    for byte in text.bytes() {
        state = match (state, byte) {
            (State::InQuotes, b'"') => State::AfterQuotes,
            (State::InQuotes | State::Malformed, _) => state,
            (_, b',' | b';' | b'\t') => {
                has_delimiter = true;
                State::StartOfCell
            }
            (State::StartOfCell | State::AfterQuotes, b'"') => State::InQuotes,
            (State::AfterQuotes, _) => State::Malformed,
            _ => State::InPlainCell,
        };
    }
    (state, has_delimiter)
}

/// Joins to `line` the further lines of its record, with a space for each break, and returns how
/// many lines that were. Lines that make no sound record of several cells stay as they are.
pub(super) fn complete(line: &mut Line, bytes: &mut Bytes<'_>) -> Result<usize> {
    if !line.text.contains('"') {
        return Ok(0);
    }
    let (mut state, mut has_delimiter) = scan(State::StartOfCell, &line.text);
    let mut further = Vec::new();
    while state == State::InQuotes
        && further.len() < MOST_LINES_OF_A_RECORD
        && let Some(next) = bytes.next_line()?
    {
        let scanned = scan(state, &next.text);
        state = if next.continues {
            State::Malformed
        } else {
            scanned.0
        };
        has_delimiter |= scanned.1;
        further.push(next);
    }
    if matches!(state, State::InQuotes | State::Malformed) || !has_delimiter {
        bytes.put_back(further);
        return Ok(0);
    }
    for next in &further {
        line.text.push(' ');
        line.text += &next.text;
    }
    Ok(further.last().map_or(0, |last| last.number - line.number))
}
