//! Square tables of symbols, for a kind of puzzle that needs no reader of its own.

use reinas_output::plural;

use crate::container::Part;
use crate::container::line::Line;
use crate::error::{ParseError, Result};
use crate::reading::Reading;
use crate::shape::table::Table;
use crate::shape::{drawing, tree};
use crate::source::Source;

/// The most lines of a file. A longer one is refused before it takes much memory.
const MOST_LINES: usize = 1 << 20;

/// A square table of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SquareTable {
    /// The line on which it starts, from 1.
    pub line: usize,
    /// The number of its rows, and of its columns.
    pub size: usize,
    /// The text of each cell, row by row. An empty cell is an empty string.
    pub cells: Vec<String>,
}

/// Reads every square table of a file: drawings, delimited text or a sheet, with blank lines between
/// tables, or nested lists. It is an error if the file holds anything else but `#` comments.
pub fn read_squares(source: &mut Source<'_>) -> Result<Vec<SquareTable>> {
    let tables = all_tables(source).map_err(|error| source.own(error))?;
    source.reading.found(plural(tables.len(), "table"));
    Ok(tables)
}

fn all_tables(source: &mut Source<'_>) -> Result<Vec<SquareTable>> {
    let mut lines: Vec<Line> = Vec::new();
    let mut tables = Vec::new();
    let mut follows_gap = false;
    while let Some(part) = source.next_part()? {
        match part {
            Part::Line(line) => {
                // A comment does not close a gap, and a row of empty cells is one.
                follows_gap |= line.after_gap;
                match line.without_comment() {
                    Some(line) if line.text.trim_matches([',', ';', '\t', ' ']).is_empty() => {
                        follows_gap = true
                    }
                    Some(line) => lines.push(Line {
                        after_gap: std::mem::take(&mut follows_gap),
                        ..line
                    }),
                    None => {}
                }
            }
            Part::Table(table) => tables.push(square(table, &mut source.reading)?),
            Part::Value(value) => {
                let found = tree::table(&value.node, &mut source.reading)?;
                let found = found.ok_or_else(|| value.node.error("this is not a list of rows"))?;
                tables.push(square(found.table, &mut source.reading)?);
            }
        }
        if lines.len() + tables.len() > MOST_LINES {
            let cause = format!("the file has more lines than the limit of {MOST_LINES}");
            return Err(ParseError::new("", cause));
        }
    }
    for lines in lines.chunk_by(|_, next| !next.after_gap) {
        tables.push(drawing::read(lines, &mut source.reading, square)?);
    }
    tables.sort_by_key(|table| table.line);
    if tables.is_empty() {
        return Err(ParseError::at(1, "there is no table in the file"));
    }
    Ok(tables)
}

fn square(table: Table, reading: &mut Reading) -> Result<SquareTable> {
    let size = table.rows.len();
    let Some(first) = table.rows.first() else {
        return Err(ParseError::new("", "the table has no rows"));
    };
    if let Some(row) = table.rows.iter().find(|row| row.len() != size) {
        let cells = plural(row.len(), "cell");
        return Err(row.error(format!(
            "the row has {cells}, but the table has {}",
            plural(size, "row")
        )));
    }
    reading.take_rows(&table.rows, table.separator)?;
    Ok(SquareTable {
        line: first.line,
        size,
        cells: table.cells().map(String::from).collect(),
    })
}
