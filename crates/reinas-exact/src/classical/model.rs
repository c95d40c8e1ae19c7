//! Queens as a model: each column is a variable, and its values are rows.

use reinas_constraints::{Choice, Model};
use reinas_core::{Placement, Square};

use super::space::Queens;

impl Model for Queens<'_> {
    type Solution = Placement;

    fn variables(&self) -> usize {
        self.board().size()
    }

    fn values(&self) -> usize {
        self.board().size()
    }

    fn allows(&self, (column, row): Choice) -> bool {
        self.open.contains(Square::new(row, column))
    }

    fn neighbours(&self, column: usize) -> impl Iterator<Item = usize> {
        (0..self.variables()).filter(move |&other| other != column)
    }

    fn clashing(&self, (column, row): Choice, other: usize) -> impl Iterator<Item = usize> {
        let size = self.values();
        let distance = column.abs_diff(other);
        [row.wrapping_sub(distance), row, row + distance]
            .into_iter()
            .filter(move |&row| row < size)
    }

    /// The items are the columns, the rows, and the diagonals of both directions.
    fn item_count(&self) -> usize {
        6 * self.values()
    }

    fn items(&self, (column, row): Choice) -> [usize; 4] {
        let size = self.values();
        let square = Square::new(row, column);
        [
            column,
            size + row,
            2 * size + square.diagonal(size),
            4 * size + square.antidiagonal(),
        ]
    }

    fn needs(&self, item: usize) -> bool {
        item < 2 * self.values()
    }

    fn picture(&self, choices: &[Choice]) -> (Vec<u32>, Vec<usize>) {
        choices
            .iter()
            .map(|&(column, row)| (row as u32, column))
            .unzip()
    }

    fn cell(&self, (column, row): Choice) -> usize {
        row * self.values() + column
    }

    /// Diagonals need no cover, so they are never branched on.
    fn name(&self, item: usize) -> String {
        match item.checked_sub(self.values()) {
            None => format!("column {item}"),
            Some(row) => format!("row {row}"),
        }
    }

    fn solution(&self, choices: &[Choice]) -> Placement {
        let mut rows = vec![0; choices.len()];
        for &(column, row) in choices {
            rows[column] = row as u32;
        }
        reinas_core::verified(self.board(), rows.into())
    }
}
