//! The textbook counter that the fast one is measured against.

use reinas_core::{Error, LineSet};

use crate::residual::MAX_FREE_LINES;

/// Counts the solutions of the empty board of `size` by the usual recursive backtracking on
/// bitmasks, with mirror symmetry and on one thread.
pub fn baseline(size: usize) -> Result<u128, Error> {
    Error::check_limit("N for counting", size, MAX_FREE_LINES)?;
    let starting_in = |row: usize| {
        let queen = LineSet::EMPTY.with(row);
        completions(
            LineSet::below(size) - queen,
            queen.raised(1),
            queen.lowered(1),
        )
    };
    let mirrored: u128 = (0..size / 2).map(starting_in).sum();
    Ok(2 * mirrored
        + if size % 2 == 1 {
            starting_in(size / 2)
        } else {
            u128::from(size == 0)
        })
}

fn completions(free_rows: LineSet, falling: LineSet, rising: LineSet) -> u128 {
    if free_rows.is_empty() {
        return 1;
    }
    let mut solutions = 0;
    for row in (free_rows - falling - rising).iter() {
        solutions += completions(
            free_rows.without(row),
            falling.with(row).raised(1),
            rising.with(row).lowered(1),
        );
    }
    solutions
}
