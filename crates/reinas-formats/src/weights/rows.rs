//! The rows of a table of text cells, from delimited lines or from a pasted nested list.

use reinas_core::Weights;

use super::number::is_data;
use crate::cells::{announced_separator, separator_of, split};
use crate::source::Line;
use crate::{ParseError, Source};

/// Fits a whole 1000x1000 nested list of full-precision floats.
const LINE_LIMIT: usize = 32 << 20;
/// Rows or columns, with room for titles, headings and empty margins.
const MOST: usize = Weights::MAX_SIZE + 50;
const TEXT_LIMIT: usize = 128 << 20;
const TOO_LARGE: &str = "the table is larger than the limit of 1000x1000";

pub(super) struct Row {
    pub(super) line: usize,
    /// The columns dropped on the left.
    pub(super) skipped: usize,
    pub(super) cells: Vec<String>,
}

/// The rows that are not wholly empty, without their trailing empty cells, and the separator of the last.
pub(super) fn read(source: &mut Source<'_>) -> Result<(Vec<Row>, Option<char>), ParseError> {
    let mut rows = Vec::<Row>::new();
    let mut announced = None;
    let mut separator = None;
    let mut list = None::<NestedList>;
    let mut bytes = 0;
    while let Some(line) = source.next_line(LINE_LIMIT)? {
        let at_line = |cause: &str| source.error(cause).on_line(line.number);
        bytes += line.text.len();
        if list.is_none() && opens_list(&line.text) {
            rows.retain(|row| row.cells.iter().all(|cell| is_data(cell)));
            list = Some(NestedList::default());
        }
        if let Some(list) = &mut list {
            list.feed(&line, &mut rows).map_err(at_line)?;
        } else if let Some(given) = announced_separator(&line.text) {
            announced = Some(given);
        } else {
            let (mut cells, used) = cells_of(&line.text, announced);
            cells.truncate(
                cells
                    .iter()
                    .rposition(|cell| !cell.is_empty())
                    .map_or(0, |last| last + 1),
            );
            // Markdown rules a line under its header.
            if cells
                .iter()
                .any(|cell| !cell.chars().all(|symbol| "-:".contains(symbol)) || cell == "-")
            {
                rows.push(Row {
                    line: line.number,
                    skipped: 0,
                    cells,
                });
                separator = used;
            }
        }
        if rows.len() > MOST
            || rows.last().is_some_and(|row| row.cells.len() > MOST)
            || bytes > TEXT_LIMIT
        {
            return Err(at_line(TOO_LARGE));
        }
    }
    match list {
        Some(list) if list.depth > 0 => Err(source
            .error("the list ends without its closing `]`")
            .on_line(list.last_line)),
        Some(_) => Ok((rows, Some(','))),
        None => Ok((rows, separator)),
    }
}

fn cells_of(line: &str, announced: Option<char>) -> (Vec<String>, Option<char>) {
    let separator = announced.or_else(|| separator_of(line));
    // Spreadsheets pad to the right, so far more empty cells than the limit are fine.
    let cells = split(
        line.trim_end_matches(|symbol| Some(symbol) == separator),
        separator,
        MOST + 1,
    );
    // `1,5 2,5`, or columns aligned with both tabs and spaces.
    let holds_several = |cell: &String| {
        cell.contains(' ')
            && cell.split_whitespace().all(is_data)
            && (separator != Some(';') || !is_data(cell))
    };
    if announced.is_none()
        && cells.iter().any(holds_several)
        && split(line, None, MOST)
            .iter()
            .all(|cell| is_data(cell) && !cell.ends_with(','))
    {
        return (split(line, None, MOST + 1), None);
    }
    (cells, separator)
}

/// `[[`, `array([[`, `weights = [` and the like, but not a title such as `Costs [EUR]`.
fn opens_list(line: &str) -> bool {
    line.split_once('[').is_some_and(|(before, after)| {
        let first = after
            .trim_start()
            .split([',', ' ', ']'])
            .next()
            .unwrap_or("");
        (before.trim().is_empty() || before.trim_end().ends_with(['=', '(', ':']))
            && (first.is_empty() || first.starts_with('[') || is_data(first))
    })
}

#[derive(Default)]
struct NestedList {
    depth: usize,
    /// The row being read, from its `[` on.
    row: Option<Row>,
    last_line: usize,
}

impl NestedList {
    fn feed(&mut self, line: &Line, rows: &mut Vec<Row>) -> Result<(), &'static str> {
        self.last_line = line.number;
        for part in line.text.split_inclusive(['[', ']']) {
            let text = part.trim_end_matches(['[', ']']);
            let tokens = || {
                text.split([',', ' ', '\t'])
                    .filter(|token| !token.is_empty())
            };
            match &mut self.row {
                Some(row) => row.cells.extend(tokens().take(MOST + 1).map(unwrapped)),
                None if self.depth > 0
                    && tokens().any(|token| !["array(", ")"].contains(&token)) =>
                {
                    return Err("the list holds something other than rows");
                }
                None => {}
            }
            if rows.len() > MOST || self.row.as_ref().is_some_and(|row| row.cells.len() > MOST) {
                return Err(TOO_LARGE);
            }
            if part.ends_with('[') {
                if self.depth == 2
                    || self
                        .row
                        .as_ref()
                        .is_some_and(|row| row.cells.iter().any(|cell| cell != "array("))
                {
                    return Err("the list is nested deeper than a list of rows");
                }
                self.depth += 1;
                self.row = Some(Row {
                    line: line.number,
                    skipped: 0,
                    cells: Vec::new(),
                });
            } else if part.ends_with(']') {
                self.depth = self.depth.checked_sub(1).ok_or("this `]` closes no list")?;
                rows.extend(self.row.take().filter(|row| !row.cells.is_empty()));
            }
        }
        Ok(())
    }
}

/// `np.int64(3)`, `float('inf')` and `math.inf` without their wrapping.
fn unwrapped(token: &str) -> String {
    let (sign, token) = token
        .strip_prefix('-')
        .map_or(("", token), |rest| ("-", rest));
    let inner = token
        .strip_suffix(')')
        .and_then(|call| call.split_once('('))
        .map_or(token, |(_, argument)| argument);
    let inner = ["np.", "numpy.", "math."]
        .iter()
        .find_map(|module| inner.strip_prefix(module))
        .unwrap_or(inner);
    format!("{sign}{}", inner.trim_matches(['"', '\'']))
}
