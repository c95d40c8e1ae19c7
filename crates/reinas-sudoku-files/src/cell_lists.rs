//! Puzzles that are written as a list of their cells: each given with its row and its column, or a
//! record for every cell.

use reinas_grid::Shape;
use reinas_tables::ParseError;
use reinas_tables::container::{Content, Node};
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::CellOrder;
use reinas_tables::shape::placed::{self, CONTENT_NAMES, Placed};
use reinas_tables::shape::{Row, Table, whole_number};

use crate::entry::Entry;
use crate::meaning;
use crate::notation::blank_as_dot;
use crate::options::Options;

/// Which columns of a table hold the row, the column and the digit of each given.
#[derive(Clone, Copy)]
pub(crate) struct Triples {
    columns: [usize; 3],
    /// The number of names in the heading. A printed table has one column more, for its index.
    names: usize,
}

impl Triples {
    /// The columns that `heading` names, if it names a row and a column.
    pub(crate) fn named_by(heading: &Row) -> Option<Self> {
        let [row, column] = placed::named_axes(heading.cells())?;
        let others = (heading.cells().enumerate())
            .filter(|(index, name)| ![row, column].contains(index) && !name.is_empty());
        let named = (others.clone())
            .find(|(_, name)| CONTENT_NAMES.contains(&name.to_lowercase().as_str()));
        Some(Self {
            columns: [row, column, named.or(others.last())?.0],
            names: heading.len(),
        })
    }

    /// The columns of `table`, if it has just three, and more rows than that. Only a 4x4 with an
    /// empty column is as narrow.
    pub(crate) fn filling(table: &Table) -> Option<Self> {
        let columns = table
            .filled_columns()
            .filter(|columns| columns.len() == 3)?;
        let is_full = |row: &&Row| {
            row.filled() == Some(columns.clone())
                && whole_number(row.cell(columns.start + 1)).is_some()
        };
        let full_rows = table.rows.iter().filter(is_full).count();
        let is_list = full_rows > 3 && 2 * full_rows > table.filled_rows()?.len();
        is_list.then_some(Self {
            columns: [0, 1, 2].map(|index| columns.start + index),
            names: table.width(),
        })
    }

    pub(crate) fn read(
        self,
        table: &Table,
        options: &Options,
        reading: &mut Reading,
    ) -> Result<Entry> {
        let columns = self
            .columns
            .map(|index| index + usize::from(table.width() == self.names + 1));
        let [row_at, column_at, digit_at] = columns;
        let mut cells = Vec::new();
        for row in table.rows.iter().filter(|row| !row.is_blank()) {
            let number =
                |index| whole_number(row.cell(index)).ok_or_else(|| row.error_at(index, EXPECTED));
            if row.len() <= digit_at {
                return Err(row.error(EXPECTED));
            }
            cells.push(Placed {
                line: row.line,
                row: number(row_at)?,
                column: number(column_at)?,
                content: Some(row.cell(digit_at)),
            });
        }
        let filled = table.filled_columns().unwrap_or(0..0);
        for index in filled.filter(|index| !columns.contains(index)) {
            reading.leave_out_column(index, "");
        }
        let mut table = table.clone();
        table.trim();
        reading.take_rows(&table.rows, table.separator)?;
        of_placed(&cells, options, reading)
    }
}

const EXPECTED: &str = "expected a row, a column and a digit";

/// Reads `nodes` that each give a row, a column and a digit.
pub(crate) fn of_nodes<'a>(
    nodes: impl Iterator<Item = &'a Node>,
    options: &Options,
    reading: &mut Reading,
) -> Result<Entry> {
    let cell = |node: &'a Node| {
        leave_out_other_fields(node, reading);
        Placed::of(node)
            .filter(|cell| cell.content.is_some())
            .ok_or_else(|| node.error(EXPECTED))
    };
    let cells = nodes.map(cell).collect::<Result<Vec<_>>>()?;
    of_placed(&cells, options, reading)
}

/// Names the fields of `node` other than those for the row, the column and the digit.
pub(crate) fn leave_out_other_fields(node: &Node, reading: &mut Reading) {
    let keys = node.fields().unwrap_or_default().iter().map(|(key, _)| key);
    if keys.len() > 3
        && let Some(triples) = Triples::named_by(&Row::new(0, keys.clone()))
    {
        let others = keys
            .enumerate()
            .filter(|(index, _)| !triples.columns.contains(index));
        others.for_each(|(_, key)| reading.leave_out_field(key));
    }
}

/// Reads `node` if it has all rows under one key, all columns under another and all digits under a third.
pub(crate) fn of_columns(
    node: &Node,
    options: &Options,
    reading: &mut Reading,
) -> Option<Result<Entry>> {
    let fields = node
        .fields()
        .filter(|fields| fields.iter().all(|(_, column)| column.text().is_none()))?;
    let triples = Triples::named_by(&Row::new(0, fields.iter().map(|(key, _)| key)))?;
    let [rows, columns, digits] = triples.columns.map(|index| match &fields[index].1.content {
        Content::Record(cells) => cells
            .iter()
            .map(|(_, cell)| cell.text())
            .collect::<Option<Vec<_>>>(),
        _ => fields[index].1.items()?.iter().map(Node::text).collect(),
    });
    let (rows, columns, digits) = (rows?, columns?, digits?);
    let cell = |index: usize| {
        let [row, column] = [&rows, &columns].map(|numbers| whole_number(numbers.get(index)?));
        Some(Placed {
            line: node.line(),
            row: row?,
            column: column?,
            content: Some(digits.get(index)?),
        })
    };
    let cells: Option<Vec<_>> = (0..rows.len().max(columns.len()).max(digits.len()))
        .map(cell)
        .collect();
    let cells = cells?;
    leave_out_other_fields(node, reading);
    Some(of_placed(&cells, options, reading))
}

fn of_placed(cells: &[Placed<'_>], options: &Options, reading: &mut Reading) -> Result<Entry> {
    let line = cells
        .first()
        .ok_or_else(|| ParseError::at(1, EXPECTED))?
        .line;
    let digits = cells.iter().filter_map(|cell| whole_number(cell.content?));
    if cells.iter().all(|cell| cell.content == Some("")) {
        return Err(ParseError::at(line, EXPECTED));
    }
    let largest = placed::coordinates(cells).chain(digits).max().unwrap_or(0);
    let usual = [4, 6, 9, 12, 16, 25, 36]
        .into_iter()
        .find(|&size| size >= largest);
    let size = options.shape.map_or(usual.unwrap_or(9), Shape::size);
    let base = placed::evident_base(placed::coordinates(cells), size, reading)
        .ok_or_else(|| placed::unknown_base(line))?;
    let mut symbols = vec![None; size * size];
    for cell in cells {
        let square = cell.square(base, size, "the list")?;
        if symbols[square.row * size + square.column]
            .replace(cell.content)
            .is_some()
        {
            return Err(ParseError::at(cell.line, "this cell is given twice"));
        }
    }
    reading.remark("each item of the list is a row, a column and a digit");
    let symbols: Vec<_> = symbols
        .into_iter()
        .map(|symbol| symbol.flatten().unwrap_or(""))
        .collect();
    of_symbols(&symbols, line, options, reading)
}

fn of_symbols(
    symbols: &[&str],
    line: usize,
    options: &Options,
    reading: &mut Reading,
) -> Result<Entry> {
    let row = |symbols: &[&str]| Row::new(line, symbols.iter().copied().map(blank_as_dot));
    let table = Table {
        rows: symbols.chunks(symbols.len().isqrt()).map(row).collect(),
        separator: Some(' '),
        ..Table::default()
    };
    meaning::of_grid(&table, &CellOrder::default(), options, reading)
}

/// Reads `items` if they are a record such as `{"value": 5}` for each cell, flat or row by row.
pub(crate) fn of_records(
    items: &[Node],
    options: &Options,
    reading: &mut Reading,
) -> Option<Result<Entry>> {
    let is_row = |item: &Node| item.items().is_some_and(|cells| cells.len() == items.len());
    let records: Vec<_> = match items.iter().all(is_row) {
        true => items.iter().filter_map(Node::items).flatten().collect(),
        false => items.iter().collect(),
    };
    Shape::for_size(records.len().isqrt()).filter(|shape| shape.cell_count() == records.len())?;
    let fields = records[0].fields()?;
    let is_content =
        |key: &str| fields.len() == 1 || CONTENT_NAMES.contains(&key.to_lowercase().as_str());
    let (key, _) = fields.iter().find(|(key, _)| is_content(key))?;
    let symbols: Vec<_> = records
        .iter()
        .map(|record| record.field(&[key])?.text().filter(|text| text.len() <= 4))
        .collect::<Option<_>>()?;
    for (other, _) in fields.iter().filter(|(other, _)| other != key) {
        reading.leave_out_field(other);
    }
    Some(of_symbols(&symbols, records[0].line(), options, reading))
}
