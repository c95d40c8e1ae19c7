//! Splitting one line into cells.

use super::border::is_bar;
use super::table::Row;
use crate::container::line::Line;
use crate::format::Format;
use crate::reading::Reading;

/// The separator that a line announces as Excel's `sep=;`.
pub fn announced_separator(line: &str) -> Option<char> {
    line.trim_matches([' ', '"'])
        .strip_prefix("sep=")?
        .chars()
        .next()
        .filter(char::is_ascii)
}

/// The delimiter of `line`. The comma is tried last, since decimal commas occur beside the other
/// delimiters, unless the file as a whole has shown it to be the one.
pub fn delimiter_of(line: &str, reading: &Reading) -> Option<char> {
    let delimiters: &[char] = match () {
        () if reading.is_sheet || reading.says(Format::Tsv) => &['\t'],
        () if reading.says(Format::Csv) && reading.delimiter != Some(',') => &[';', ','],
        () if reading.says(Format::Markdown) => &[],
        () if reading.delimiter == Some(',') => &[',', ';', '\t'],
        () if reading.delimiter == Some('\t') => &['\t', ';', ','],
        () => &[';', '\t', ','],
    };
    let outside_quotes = || line.split('"').step_by(2);
    delimiters
        .iter()
        .copied()
        .find(|&delimiter| outside_quotes().any(|part| part.contains(delimiter)))
}

/// What a file with `separator` between its cells is called.
pub fn container_name(separator: char) -> &'static str {
    match separator {
        ',' => "CSV",
        ';' => "CSV with semicolons",
        '\t' => "a table with tabs",
        '|' => "a table with bars",
        _ => "text",
    }
}

fn clean(cell: &str) -> &str {
    cell.trim().trim_matches(['"', '\'']).trim()
}

/// The trimmed, unquoted cells between delimiters.
pub fn delimited(line: &Line, delimiter: char) -> Row {
    if !line.text.contains('"') {
        return Row::new(line.number, line.text.split(delimiter).map(clean));
    }
    let mut builder = csv::ReaderBuilder::new();
    builder
        .has_headers(false)
        .delimiter(delimiter as u8)
        .buffer_capacity(line.text.len() + 1);
    let record = builder
        .from_reader(line.text.as_bytes())
        .into_records()
        .flatten()
        .next();
    Row::new(line.number, record.iter().flatten().map(clean))
}

/// The words between spaces and bars. Quotes keep several words together.
pub fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    let mut is_quoted = false;
    let is_gap = move |symbol: char| {
        is_quoted ^= symbol == '"';
        !is_quoted && (symbol.is_whitespace() || is_bar(symbol))
    };
    text.split(is_gap)
        .filter(|word| !word.is_empty())
        .map(clean)
}

/// Each symbol that is neither spacing nor a bar.
pub fn characters(text: &str) -> impl Iterator<Item = &str> + Clone {
    let is_cell =
        |symbol: char| !symbol.is_whitespace() && !is_bar(symbol) && !",;\"'".contains(symbol);
    text.char_indices()
        .filter(move |&(_, symbol)| is_cell(symbol))
        .map(|(start, symbol)| &text[start..start + symbol.len_utf8()])
}

/// The pieces between bars. A bar at the start or the end of the line makes no empty piece.
pub fn segments(text: &str) -> impl Iterator<Item = &str> + Clone {
    let inner = text.trim_start().strip_prefix(is_bar).unwrap_or(text);
    inner.strip_suffix(is_bar).unwrap_or(inner).split(is_bar)
}
