//! Puzzles in a node that is a table: a list of rows, or a data frame.

use reinas_tables::container::Node;
use reinas_tables::error::Result;
use reinas_tables::shape::labels::CellOrder;
use reinas_tables::shape::{Table, frame, tree, whole_number};

use super::walk::{Entries, Walk, with_dots};
use crate::entry::Entry;
use crate::meaning;

impl Walk<'_> {
    /// Reads `node` as one grid, or as a 4x4 or a 6x6 in each row. Returns `None` if it is no table.
    pub(super) fn table(&mut self, node: &Node) -> Option<Entries> {
        let found = match tree::table(node, self.reading) {
            Ok(found) => found?,
            Err(error) => return Some(vec![Err(error)]),
        };
        let mut table = found.table;
        let width = table.width();
        let is_small = |cell: &str| whole_number(cell).is_none_or(|digit| digit <= width.isqrt());
        if [16, 36].contains(&width)
            && !table.is_aligned
            && (table.rows.len() != width || table.cells().all(is_small))
        {
            return Some(
                table
                    .rows
                    .iter()
                    .map(|row| {
                        meaning::of_line(&with_dots(row), Some(' '), self.options, self.reading)
                    })
                    .collect(),
            );
        }
        let mut order = found.order;
        if found.is_bare {
            table.rows = table.rows.iter().map(with_dots).collect();
            // The keys of records are a heading, whatever they are.
            if std::mem::take(&mut table.is_aligned) && !frame::is_heading(&table.rows[0]) {
                table.rows.remove(0);
            }
            order = match frame::strip(&mut table, self.reading) {
                Ok(order) => order,
                Err(error) => return Some(vec![Err(error)]),
            };
        }
        Some(vec![self.grid(&table, &order)])
    }

    fn grid(&mut self, table: &Table, order: &CellOrder) -> Result<Entry> {
        let size = table.width();
        let Some(first) = table.rows.first() else {
            return Err(reinas_tables::ParseError::at(1, "the grid has no rows"));
        };
        meaning::check_rows(&table.rows, size)?;
        if table.rows.len() != size || !order.fits(size) {
            return Err(first.error(format!(
                "{} rows of {size} cells are not a Sudoku grid",
                table.rows.len()
            )));
        }
        meaning::of_grid(
            &table.with_rows(table.rows.iter().map(with_dots).collect()),
            order,
            self.options,
            self.reading,
        )
    }
}
