//! The closed-form solution of an empty board.

use reinas_core::{Board, Budget, Error, Meter, Outcome, Placement, Stats, Status, StopReason};

/// Writing this many rows takes about a millisecond.
const ROWS_BETWEEN_CHECKS: usize = 1 << 20;

/// Each queen takes four bytes for its row, and a few bits in the verifier.
const BYTES_PER_QUEEN: u64 = 5;

/// Writes down one solution of the empty board of `size` from a formula, with no search. N=2 and
/// N=3 have no solution.
///
/// ```
/// let outcome = reinas_completion::construct(6, &reinas_core::Budget::unlimited())?;
/// assert_eq!(outcome.into_answer()?.rows(), [1, 3, 5, 0, 2, 4]);
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn construct(size: usize, budget: &Budget) -> Result<Outcome<Placement>, Error> {
    let board = Board::new(size)?;
    let meter = budget.start();
    if size == 2 || size == 3 {
        return Ok(Outcome::new(
            Status::Infeasible,
            None,
            Stats::default(),
            meter.elapsed(),
        ));
    }
    let rows = meter
        .check_memory(BYTES_PER_QUEEN * size as u64)
        .and_then(|()| staircases(size as u32, &meter));
    Ok(match rows {
        Ok(rows) => Outcome::new(
            Status::Solved,
            Some(reinas_core::verified(&board, rows.into())),
            Stats::default(),
            meter.elapsed(),
        ),
        Err(reason) => meter.stopped(reason),
    })
}

/// Lays the queens out in two staircases of knight's moves: first the odd rows, then the even ones.
/// If N modulo 6 is 2 or 3, the staircases attack each other, and a few queens must move to the end
/// of theirs.
fn staircases(size: u32, meter: &Meter) -> Result<Vec<u32>, StopReason> {
    let mut rows = Vec::with_capacity(size as usize);
    let mut steps = (1..size).step_by(2).chain((0..size).step_by(2));
    rows.extend(steps.by_ref().take(ROWS_BETWEEN_CHECKS));
    while rows.len() < size as usize {
        meter.check_clock()?;
        rows.extend(steps.by_ref().take(ROWS_BETWEEN_CHECKS));
    }
    let (odd, even) = rows.split_at_mut(size as usize / 2);
    match size % 6 {
        2 => {
            even.swap(0, 1);
            even[2..].rotate_left(1);
        }
        3 => {
            odd.rotate_left(1);
            even.rotate_left(2);
        }
        _ => {}
    }
    Ok(rows)
}
