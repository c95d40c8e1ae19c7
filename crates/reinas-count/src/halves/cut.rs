//! Choosing where to cut what is left of a board into two halves.

use crate::residual::{Geometry, Line, MAX_FREE_LINES, Residual};

/// The factor by which a join slows down for each diagonal that crosses the cut, since each leaves
/// one bit fewer for loose columns. It is fitted to timed jobs of N=17 to 19, and anything from 1.1
/// to 1.3 does as well.
const COST_OF_A_DIAGONAL: f64 = 1.2;

/// An allowed square.
#[derive(Clone, Copy)]
pub(crate) struct Choice {
    /// Columns are numbered from the one with the most squares to the one with the fewest.
    pub(crate) column: usize,
    pub(crate) diagonals: [usize; 2],
}

/// Whether the rows of a [`Cut`] are the rows of the board or its columns.
#[derive(Clone, Copy)]
enum Orientation {
    Upright,
    Sideways,
}

/// The free rows of a board, seen upright or on its side, and the place between two of them where the halves meet.
pub(crate) struct Cut {
    choices: Vec<Choice>,
    /// Where each row's choices start, and where the last row's end.
    starts: Vec<usize>,
    /// For each diagonal, a bit for each row where it has an allowed square.
    pub(crate) rows_of: Vec<u32>,
    pub(crate) upper_rows: usize,
    cost: f64,
}

impl Cut {
    /// The best cut between rows and the best cut between columns. The cheaper of the two comes
    /// first.
    pub(crate) fn both(geometry: &Geometry, residual: &Residual) -> [Self; 2] {
        let turned = residual.transposed();
        let upright = Self::best(geometry, residual, &turned, Orientation::Upright);
        let sideways = Self::best(geometry, &turned, residual, Orientation::Sideways);
        if upright.cost <= sideways.cost {
            [upright, sideways]
        } else {
            [sideways, upright]
        }
    }

    fn best(
        geometry: &Geometry,
        residual: &Residual,
        transposed: &Residual,
        orientation: Orientation,
    ) -> Self {
        let mut columns: Vec<_> = residual.columns.iter().collect();
        columns.sort_by_key(|&column| std::cmp::Reverse(transposed.choices(column)));
        let mut number_of = [0; MAX_FREE_LINES];
        for (number, &column) in columns.iter().enumerate() {
            number_of[column] = number;
        }

        let lines = columns.len();
        let mut choices = Vec::with_capacity(lines * lines);
        let mut starts = vec![0];
        let mut rows_of = vec![0; geometry.diagonal_count];
        for (index, row) in residual.rows.iter().enumerate() {
            for (_, column) in residual.squares_of(Line::Row(row)) {
                let diagonals = geometry.diagonals(match orientation {
                    Orientation::Upright => (row, column),
                    Orientation::Sideways => (column, row),
                });
                for &diagonal in diagonals.iter() {
                    rows_of[diagonal] |= 1 << index;
                }
                choices.push(Choice {
                    column: number_of[column],
                    diagonals,
                });
            }
            starts.push(choices.len());
        }

        let mut cut = Self {
            choices,
            starts,
            rows_of,
            upper_rows: lines / 2,
            cost: f64::INFINITY,
        };
        cut.choose_upper_rows();
        cut
    }

    /// Gives the middle row, if there is one, to the half that makes the join cheaper.
    fn choose_upper_rows(&mut self) {
        let lines = self.lines();
        for upper_rows in lines / 2..=lines.div_ceil(2) {
            let crossing = self
                .rows_of
                .iter()
                .filter(|&&rows| crosses(rows, upper_rows))
                .count();
            let placements = self.placements(0..upper_rows) + self.placements(upper_rows..lines);
            // Plain products round alike on every machine, so the counters do not depend on it.
            let mut cost = placements;
            for _ in 0..crossing {
                cost *= COST_OF_A_DIAGONAL;
            }
            if cost < self.cost {
                self.upper_rows = upper_rows;
                self.cost = cost;
            }
        }
    }

    pub(crate) fn lines(&self) -> usize {
        self.starts.len() - 1
    }

    pub(crate) fn choices(&self, row: usize) -> &[Choice] {
        &self.choices[self.starts[row]..self.starts[row + 1]]
    }

    /// Roughly how many placements a join stores: those of both halves without their last rows.
    pub(crate) fn stored(&self) -> f64 {
        self.placements(0..self.upper_rows - 1) + self.placements(self.upper_rows + 1..self.lines())
    }

    /// Roughly the number of ways to fill `rows`. Each queen takes one column from the next row, and by its diagonals
    /// about a twelfth of what is left.
    fn placements(&self, rows: std::ops::Range<usize>) -> f64 {
        let mut product = 1.0;
        let mut unattacked = 1.0;
        for (placed, row) in rows.enumerate() {
            let free_share = (self.lines() - placed) as f64 / self.lines() as f64;
            product *= self.choices(row).len() as f64 * unattacked * free_share;
            unattacked *= 11.0 / 12.0;
        }
        product
    }
}

/// Whether a diagonal with squares in `rows` has some both among the first `upper_rows` and below them.
pub(crate) fn crosses(rows: u32, upper_rows: usize) -> bool {
    rows >> upper_rows != 0 && (rows.trailing_zeros() as usize) < upper_rows
}
