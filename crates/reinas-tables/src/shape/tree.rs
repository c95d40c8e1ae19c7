//! The tables in a tree: nested lists, and the forms in which pandas writes a data frame.

use compact_str::CompactString;

use super::labels::{Axis, CellOrder, LabelStyle, Labels, SideNumbers};
use super::table::{Row, Table};
use crate::container::node::Node;
use crate::error::Result;
use crate::format::Format;
use crate::reading::Reading;

type Fields = [(CompactString, Node)];

/// A table whose labels, if it had any, have been taken off.
pub struct Found {
    pub table: Table,
    pub order: CellOrder,
    /// Whether it is a plain list of rows, which may still hold labels among its cells.
    pub is_bare: bool,
}

pub fn row(node: &Node) -> Option<Row> {
    Some(Row::new(
        node.line(),
        node.flat()?.iter().filter_map(Node::text).map(str::trim),
    ))
}

fn table_of(rows: Vec<Row>) -> Table {
    Table {
        rows,
        separator: Some(' '),
        ..Table::default()
    }
}

fn keys(fields: &Fields) -> impl Iterator<Item = &str> + Clone {
    fields.iter().map(|(key, _)| key.as_str())
}

fn flat_fields(node: &Node) -> Option<&Fields> {
    node.fields().filter(|fields| {
        !fields.is_empty() && fields.iter().all(|(_, value)| value.text().is_some())
    })
}

/// Reads `node` as a table, if it is one.
pub fn table(node: &Node, reading: &mut Reading) -> Result<Option<Found>> {
    if let Some(items) = node.items().filter(|items| !items.is_empty()) {
        if let Some(rows) = items.iter().map(row).collect() {
            return Ok(Some(Found {
                table: table_of(rows),
                order: CellOrder::default(),
                is_bare: true,
            }));
        }
        return match items.iter().map(flat_fields).collect::<Option<Vec<_>>>() {
            Some(records) if items.len() > 1 => of_records(items, &records).map(Some),
            _ => Ok(None),
        };
    }
    if let (Some(columns), Some(data)) = (
        node.field(&["columns"]).and_then(Node::flat),
        node.field(&["data"]),
    ) && let Some(Some(rows)) = data.items().map(|rows| rows.iter().map(row).collect())
    {
        let labels = |labels: &[Node]| Labels::of(labels.iter().filter_map(Node::text));
        let side = node.field(&["index"]).and_then(Node::flat).and_then(labels);
        return Ok(Some(Found {
            table: table_of(rows),
            order: CellOrder::new(side, labels(columns), SideNumbers::Rows, reading),
            is_bare: false,
        }));
    }
    match node.fields() {
        Some(fields) if fields.len() > 1 => of_dictionary(node, fields, reading),
        _ => Ok(None),
    }
}

/// The cells of each record, in the order of the first one's keys.
fn aligned(nodes: &[&Node], records: &[&Fields]) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    for (node, record) in nodes.iter().zip(records) {
        let mut row = Row::new(node.line(), [""; 0]);
        for (index, key) in keys(records[0]).enumerate() {
            let in_place = record.get(index).filter(|(own, _)| own == key);
            match in_place.or_else(|| record.iter().find(|(own, _)| own == key)) {
                Some((_, value)) if record.len() == records[0].len() => {
                    row.push(value.text().unwrap_or("").trim())
                }
                _ => return Err(node.error("this record has other keys than the first")),
            }
        }
        rows.push(row);
    }
    Ok(rows)
}

/// Reads a table that has a record for each row. The keys become a heading, as in a CSV file.
fn of_records(items: &[Node], records: &[&Fields]) -> Result<Found> {
    let mut rows = vec![Row::new(items[0].line(), keys(records[0]))];
    rows.extend(aligned(&items.iter().collect::<Vec<_>>(), records)?);
    Ok(Found {
        table: Table {
            is_aligned: true,
            ..table_of(rows)
        },
        order: CellOrder::default(),
        is_bare: true,
    })
}

/// Reads a table that has a list or a record under each key. A key may stand for a row or a column.
fn of_dictionary(node: &Node, fields: &Fields, reading: &mut Reading) -> Result<Option<Found>> {
    let values: Vec<_> = fields.iter().map(|(_, value)| value).collect();
    let mut inner = None;
    let rows: Vec<Row> = if let Some(rows) = values.iter().map(|value| row(value)).collect() {
        rows
    } else if let Some(records) = values
        .iter()
        .map(|value| flat_fields(value))
        .collect::<Option<Vec<_>>>()
    {
        inner = Labels::of(keys(records[0]));
        if records
            .iter()
            .any(|record| record.len() != records[0].len())
            && inner.is_none()
        {
            return Ok(None);
        }
        aligned(&values, &records)?
    } else {
        return Ok(None);
    };
    // A dictionary that is far from square is a record of several things, and not a table.
    if rows[0].len().abs_diff(rows.len()) > 1 {
        return Ok(None);
    }

    let outer = Labels::of(keys(fields));
    let is_symmetric = || {
        let cells: Vec<Vec<_>> = rows.iter().map(|row| row.cells().collect()).collect();
        (0..rows.len()).all(|a| (0..a).all(|b| cells[a].get(b) == cells[b].get(a)))
    };
    let axis = match axis_of_keys(outer.as_ref(), inner.as_ref(), fields, reading) {
        Some(axis) => axis,
        None if is_symmetric() => Axis::Row,
        None if reading.is_compact_json && fields[0].1.fields().is_some() => {
            reading.remark("the file has the form of pandas' `to_json`; if it was saved by rows, say --format rows");
            Axis::Column
        }
        None => return Err(node.error("each key could be a row or a column; say --format rows, or --format columns for what pandas writes by default")),
    };
    reading.remark(if axis == Axis::Column {
        "each key is a column"
    } else {
        "each key is a row"
    });
    let order = CellOrder::oriented(outer, inner, axis, reading);
    Ok(Some(Found {
        table: table_of(rows),
        order,
        is_bare: false,
    }))
}

fn axis_of_keys(
    outer: Option<&Labels>,
    inner: Option<&Labels>,
    fields: &Fields,
    reading: &Reading,
) -> Option<Axis> {
    let across = |axis| {
        if axis == Axis::Row {
            Axis::Column
        } else {
            Axis::Row
        }
    };
    let is_numbers =
        |labels: Option<&Labels>| labels.is_some_and(|labels| labels.style == LabelStyle::Numbers);
    let has_inner_keys = fields[0].1.fields().is_some();
    if reading.says(Format::Rows) {
        Some(Axis::Row)
    } else if reading.says(Format::Columns) {
        Some(Axis::Column)
    } else if let Some(named) = outer
        .and_then(Labels::axis)
        .or(inner.and_then(Labels::axis).map(across))
    {
        Some(named)
    } else if has_inner_keys && is_numbers(outer) != is_numbers(inner) {
        // A data frame has numbers as its index and names for its columns, far more often than the
        // other way round.
        Some(if is_numbers(inner) {
            Axis::Column
        } else {
            Axis::Row
        })
    } else {
        let are_files = outer.is_some_and(|outer| outer.style == LabelStyle::Letters)
            && fields[0].0.starts_with(char::is_lowercase);
        (are_files && !has_inner_keys).then_some(Axis::Column)
    }
}
