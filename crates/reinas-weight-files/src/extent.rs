//! Collecting the parts of a file of weights, and refusing one that is too large as early as can be.

use reinas_core::Weights;
use reinas_tables::container::{ListLimits, MOST_ROWS, MOST_TEXT, Part, too_tall};
use reinas_tables::error::Result;
use reinas_tables::shape::{has_word, whole_number};
use reinas_tables::{Format, ParseError, Source};

/// The most lines of a file. It is enough for a million boards of 4x4.
const MOST_LINES: usize = 1 << 22;

pub(crate) fn parts_within_limits(source: &mut Source<'_>) -> Result<Vec<Part>> {
    let is_stacked = source.reading.says(Format::Stacked);
    source.container.wanted.lists = ListLimits {
        // A flat list may hold the largest board, and a record has a key for each value.
        items: 2 * Weights::MAX_SIZE.pow(2),
        rows: if is_stacked { usize::MAX } else { MOST_ROWS },
    };
    let mut parts = Vec::new();
    let mut text = 0;
    while let Some(part) = source.next_part()? {
        let (line, length) = match &part {
            Part::Line(line) => (line.number, line.text.len()),
            Part::Table(table) => (
                table.rows[0].line,
                table.cells().map(|cell| cell.len() + 1).sum(),
            ),
            Part::Value(value) => (value.node.line(), value.node.weight()),
        };
        text += length;
        if text > MOST_TEXT || parts.len() == MOST_LINES {
            let cause = format!(
                "the file is larger than the limit of {} MiB or {MOST_LINES} lines",
                MOST_TEXT >> 20
            );
            return Err(ParseError::at(line, cause));
        }
        parts.push(part);
        if parts.len() == 2 * MOST_ROWS && !is_stacked && is_one_tall_table(&parts) {
            return Err(too_tall(line));
        }
    }
    Ok(parts)
}

/// Whether the later half of `parts` are bare rows of numbers, and nothing states the size of a board.
fn is_one_tall_table(parts: &[Part]) -> bool {
    let lines = parts.iter().map(|part| match part {
        Part::Line(line) => Some(line),
        Part::Value(_) | Part::Table(_) => None,
    });
    let Some(lines) = lines.collect::<Option<Vec<_>>>() else {
        return false;
    };
    let width = |text: &str| cells(text).count();
    let rows = &lines[lines.len() / 2..];
    let usual = width(&rows[0].text);
    let is_number = |cell: &str| cell.bytes().any(|byte| byte.is_ascii_digit());
    let may_state_a_size =
        |text: &str| width(text) < usual && cells(text).all(|cell| whole_number(cell).is_some());
    rows.iter().all(|row| {
        let text = &row.text;
        !row.after_gap && width(text) == usual && cells(text).any(is_number) && !has_word(text)
    }) && !lines.iter().any(|line| may_state_a_size(&line.text))
}

fn cells(text: &str) -> impl Iterator<Item = &str> {
    text.split([',', ';', '\t', ' ', '|'])
        .filter(|cell| !cell.is_empty())
}
