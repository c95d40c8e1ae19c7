//! The table of costs that the solvers minimise.

use reinas_core::Square;
use reinas_core::board_symmetry::BoardSymmetry;

/// The cost of each square. When the objective is a maximum, the costs are the negated weights.
#[derive(Clone)]
#[doc(hidden)]
pub struct Costs {
    /// The board's N.
    pub size: usize,
    /// The costs, row by row. A square where no queen may stand has `None`.
    pub cells: Vec<Option<i64>>,
}

impl Costs {
    /// The cost of one square, or `None` if no queen may stand there.
    #[inline]
    pub fn get(&self, row: usize, column: usize) -> Option<i64> {
        self.cells[row * self.size + column]
    }

    /// The cost of queens in the first columns, on the given `rows`. Returns `None` if one of them
    /// may not stand there.
    #[inline]
    pub fn of(&self, rows: &[u32]) -> Option<i64> {
        rows.iter()
            .enumerate()
            .map(|(column, &row)| self.get(row as usize, column))
            .sum()
    }

    /// The row and the cost of each allowed square in `column`.
    #[inline]
    pub fn column(&self, column: usize) -> impl Iterator<Item = (usize, i64)> + '_ {
        (0..self.size).filter_map(move |row| Some((row, self.get(row, column)?)))
    }

    /// The symmetries that change no cost.
    pub fn symmetries(&self) -> Vec<BoardSymmetry> {
        let keeps = |symmetry: &BoardSymmetry| {
            self.cells.iter().enumerate().all(|(cell, &cost)| {
                let image =
                    symmetry.apply(Square::new(cell / self.size, cell % self.size), self.size);
                self.get(image.row, image.column) == cost
            })
        };
        BoardSymmetry::all().filter(keeps).collect()
    }

    /// The least cost in `column`, or `None` if it has no allowed square.
    pub fn column_minimum(&self, column: usize) -> Option<i64> {
        self.column(column).map(|(_, cost)| cost).min()
    }

    /// The sum of the least costs of all columns, which is the simplest lower bound.
    pub fn column_minima(&self) -> Option<i64> {
        (0..self.size)
            .map(|column| self.column_minimum(column))
            .sum()
    }
}
