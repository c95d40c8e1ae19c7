//! The canonical form by its definition, which tries all 3,359,232 ways to move the cells.

use crate::grids::Cells;

/// The 1,296 orders of nine lines that keep each group of three together.
fn line_orders() -> Vec<[usize; 9]> {
    let orders = [
        [0, 1, 2],
        [0, 2, 1],
        [1, 0, 2],
        [1, 2, 0],
        [2, 0, 1],
        [2, 1, 0],
    ];
    (0..1296)
        .map(|code| {
            let [groups, within @ ..] = [1, 6, 36, 216].map(|unit| orders[code / unit % 6]);
            std::array::from_fn(|line| 3 * groups[line / 3] + within[line / 3][line % 3])
        })
        .collect()
}

pub(crate) fn least_form(cells: &Cells) -> Cells {
    let transposed = std::array::from_fn(|cell| cells[cell % 9 * 9 + cell / 9]);
    let orders = line_orders();
    let mut least = [u8::MAX; 81];
    for grid in [cells, &transposed] {
        for rows in &orders {
            for columns in &orders {
                lower(&mut least, |row, column| {
                    grid[9 * rows[row] + columns[column]]
                });
            }
        }
    }
    least
}

/// Names the digits of a grid in the order in which they appear, and keeps the result if it is less.
fn lower(least: &mut Cells, digit_at: impl Fn(usize, usize) -> u8) {
    let (mut names, mut named, mut is_less) = ([0; 10], 0, false);
    for (row, cells) in least.chunks_exact_mut(9).enumerate() {
        for (column, cell) in cells.iter_mut().enumerate() {
            let digit = usize::from(digit_at(row, column));
            if digit != 0 && names[digit] == 0 {
                named += 1;
                names[digit] = named;
            }
            if !is_less && names[digit] > *cell {
                return;
            }
            is_less |= names[digit] < *cell;
            *cell = names[digit];
        }
    }
}
