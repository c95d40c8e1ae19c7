//! Finding boards of weights in the tree of a JSON, XML or literal value.

use reinas_tables::Format;
use reinas_tables::container::{Content, Node, Part, Syntax, Value, names_size};
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::CellOrder;
use reinas_tables::shape::{Row, tree};

use crate::frame::{Framed, check_square, without_summaries};
use crate::number::{IN_A_LIST, is_data, no_number};
use crate::sections::Sections;

const SEPARATOR: Option<char> = Some(IN_A_LIST);

pub(crate) fn is_flat_record(node: &Node) -> bool {
    node.fields()
        .is_some_and(|fields| fields.iter().all(|(_, value)| value.text().is_some()))
}

/// Adds a table that is written as JSON lines, with a record for each row.
pub(crate) fn add_records(
    records: &[Part],
    sections: &mut Sections,
    reading: &mut Reading,
) -> Result<()> {
    let node_of = |part: &Part| {
        if let Part::Value(value) = part {
            Some(value.node.clone())
        } else {
            None
        }
    };
    let records: Vec<_> = records.iter().filter_map(node_of).collect();
    add_node(
        &Node::new(records[0].line(), Content::List(records)),
        sections,
        reading,
    )
    .map(drop)
}

pub(crate) fn add(value: &Value, sections: &mut Sections, reading: &mut Reading) -> Result<()> {
    let node = &value.node;
    // What `reinas show` writes has no labels, and is meant as weights even if it is a Sudoku too.
    if node
        .field(&["kind"])
        .is_some_and(|kind| kind.text() == Some("weights"))
        && !reading.says(Format::Plain)
    {
        reading.formats.push(Format::Plain);
    }
    if value.after_gap {
        sections.add_gap();
    }
    if let (Syntax::Facts, Some(facts)) = (value.syntax, node.fields()) {
        let of_squares = facts
            .iter()
            .filter_map(|(_, arguments)| tree::row(arguments))
            .filter(|row| row.len() > 1);
        for row in of_squares {
            sections.add_row(row, SEPARATOR)?;
        }
        sections.end_table();
    } else if let Some(items) = node.flat().filter(|_| rows_as_text(node).is_none()) {
        // MATLAB ends a row at the end of a line, where NumPy only wraps a long one.
        let lines: Vec<_> = items.chunk_by(|a, b| a.line() == b.line()).collect();
        let is_square = lines.iter().all(|line| line.len() == lines.len());
        for cells in if is_square { lines } else { vec![items] } {
            sections.add_row(
                Row::new(cells[0].line(), cells.iter().filter_map(Node::text)),
                SEPARATOR,
            )?;
        }
    } else if let Some(size) = node.number().filter(|_| names_size(&value.name)) {
        sections.announce(size, node.line());
    } else if node.text().is_some() {
        reading.pass_over(node.line());
    } else if !add_node(node, sections, reading)? {
        return Err(node.error("there is no table of weights in this"));
    }
    Ok(())
}

/// The rows of a list that has one string of numbers for each row, as XML often does.
fn rows_as_text(node: &Node) -> Option<Vec<Row>> {
    let row = |item: &Node| {
        Row::new(
            item.line(),
            item.text()
                .unwrap_or("")
                .split([' ', ','])
                .filter(|cell| !cell.is_empty()),
        )
    };
    let rows: Vec<_> = node.flat()?.iter().map(row).collect();
    (rows.len() > 1 && rows[0].cells().filter(|cell| is_data(cell)).count() >= rows.len())
        .then_some(rows)
}

/// Adds the boards in `node`, and returns whether there were any.
fn add_node(node: &Node, sections: &mut Sections, reading: &mut Reading) -> Result<bool> {
    if let Some(rows) = rows_as_text(node) {
        sections.end_table();
        check_square(&rows)?;
        sections.add_board(Framed {
            rows,
            order: CellOrder::default(),
            separator: SEPARATOR,
        });
        return Ok(true);
    }
    if let Some(found) = tree::table(node, reading)? {
        add_table(node, found, sections, reading)?;
        return Ok(true);
    }
    match &node.content {
        Content::List(items) if node.flat().is_none() => {
            for item in items {
                if !add_node(item, sections, reading)? {
                    return Err(item
                        .error("the list holds something other than rows, or boards, of weights"));
                }
            }
            Ok(!items.is_empty())
        }
        Content::Record(_) => add_fields(node, sections, reading),
        _ => Ok(false),
    }
}

/// Adds the table that was `found` in `node`.
fn add_table(
    node: &Node,
    found: tree::Found,
    sections: &mut Sections,
    reading: &mut Reading,
) -> Result<()> {
    let rows = found.table.rows;
    sections.end_table();
    if !found.is_bare {
        let height = rows.len();
        let rows = without_summaries(rows, reading)?;
        check_square(&rows)?;
        let counts_summaries = rows.len() < height && found.order.is_ascending();
        if rows.is_empty() || !(found.order.fits(rows.len()) || counts_summaries) {
            return Err(node.error("the labels do not count the rows and columns"));
        }
        sections.add_board(Framed {
            rows,
            order: found.order,
            separator: SEPARATOR,
        });
        return Ok(());
    }
    for (index, row) in rows.into_iter().enumerate() {
        // In a text file this would be skipped as padding or prose, but in a list it is an
        // error.
        if let Some(last) = row
            .cells()
            .last()
            .filter(|last| last.is_empty() || (index > 0 && !row.cells().any(is_data)))
        {
            return Err(row.error_at(row.len() - 1, no_number(last)));
        }
        sections.add_row(row, SEPARATOR)?;
    }
    sections.end_table();
    Ok(())
}

/// Adds the boards in the fields of the record `node`, and returns whether there were any.
fn add_fields(node: &Node, sections: &mut Sections, reading: &mut Reading) -> Result<bool> {
    let fields = node.fields().unwrap_or_default();
    let size = node.stated_size();
    let mut has_board = false;
    let mut others = Vec::new();
    // The schema of pandas only describes the table beside it.
    for (key, field) in fields.iter().filter(|(key, _)| key != "schema") {
        let is_flat_board =
            |row: &Row| size.is_some_and(|(size, _)| size.checked_mul(size) == Some(row.len()));
        if let Some((size, line)) = size.filter(|_| {
            tree::row(field).is_none_or(|row| is_flat_board(&row))
                && field.items().is_some_and(|items| !items.is_empty())
        }) {
            sections.announce(size, line);
        }
        if let Some(row) = tree::row(field).filter(is_flat_board) {
            sections.add_row(row, SEPARATOR)?;
            sections.end_table();
            has_board = true;
        } else if field.text().is_none() && add_node(field, sections, reading)? {
            has_board = true;
        } else if !names_size(key) {
            others.push(key);
        }
    }
    // A record with a status is reinas' own, and its other fields need no note.
    if has_board && node.field(&["status"]).is_none() {
        for key in others {
            reading.leave_out_field(key);
        }
    }
    Ok(has_board)
}
