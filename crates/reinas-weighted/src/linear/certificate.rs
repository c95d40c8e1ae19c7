//! Turning the floating-point prices of the simplex method into a true bound.
//!
//! Let a run of diagonals hold at least `k` queens. For any `p >= 0`, no such placement costs more
//! if each of the run's squares is made `p` cheaper and `p * k` is charged once. The like holds for
//! at most `k` queens and `p <= 0`. So any prices at all give a bound, which is worked out in
//! integers; the simplex method only makes it a good one.

use reinas_completion::diagonals::region::{Cell, DIRECTIONS, lines_of_kind};

use super::simplex::Simplex;
use crate::costs::Costs;
use crate::relaxation::Relaxation;
use crate::scaled::FRACTION_BITS;

/// Prices are capped at this. It is far above any cost, yet the sum of thousands of them fits in an
/// `i128`.
const LARGEST_PRICE: f64 = 1e30;

pub(super) fn row_and_column(size: usize, cell: Cell) -> (usize, usize) {
    (cell[0].into(), usize::from(cell[1]) - size)
}

/// Narrows `root` to the squares and limits of `simplex`, and gives it the prices of `simplex`.
/// Returns `None` if a column has no square.
pub(super) fn certify(root: &Relaxation, simplex: &Simplex) -> Option<Relaxation> {
    let size = root.reduced().size;
    let line_count = lines_of_kind(size, 3).end;
    let mut costs = Costs {
        size,
        cells: vec![None; size * size],
    };
    for (cell, _) in simplex.fractions().chain(simplex.nonbasic.iter().copied()) {
        if cell
            .iter()
            .all(|&line| simplex.constraints[usize::from(line)].high > 0)
        {
            let (row, column) = row_and_column(size, cell);
            costs.cells[row * size + column] = root.reduced().get(row, column);
        }
    }
    let price_of = |index: usize| {
        let scaled = -simplex.constraints[index].dual * f64::from(1 << FRACTION_BITS);
        scaled.clamp(-LARGEST_PRICE, LARGEST_PRICE).round() as i128
    };

    // What the runs charge each diagonal is fixed. `credit` undoes its being paid back in full.
    let mut charged = vec![0; line_count];
    let mut credit = 0;
    for (index, run) in simplex.constraints.iter().enumerate().skip(line_count) {
        let price = price_of(index);
        let queens = if price > 0 { run.high } else { run.low };
        credit += price * (run.lines.len() as i128 - i128::from(queens));
        charged[run.lines.clone()]
            .iter_mut()
            .for_each(|own| *own += price);
    }

    let lines = root.lines();
    let mut prices = vec![0; lines.count()];
    let mut floors = root.floors().to_vec();
    for (row, price) in prices[..size].iter_mut().enumerate() {
        *price = price_of(row);
    }
    for (direction, kind) in DIRECTIONS.into_iter().enumerate() {
        for (own, line) in (lines.first_diagonal(direction)..).zip(lines_of_kind(size, kind)) {
            let limits = &simplex.constraints[line];
            let price = match (limits.low, limits.high) {
                (_, 0) => 0,
                (0, _) => price_of(line).max(0),
                _ => price_of(line),
            };
            prices[own] = charged[line] + price;
            floors[own] = (limits.low == 0).then_some(charged[line]);
        }
    }
    root.narrowed(costs, prices, floors, credit)
}
