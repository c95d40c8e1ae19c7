//! The outcome of a run, whether it was refused at the start or has made its attempts.

use reinas_core::{Outcome, Placement, Square, Status, StopReason, attacking_pairs, verify};

use crate::run::Run;

/// Returns the outcome of a run that cannot start, because the board plainly has no solution or
/// needs too much memory.
pub(crate) fn refusal(run: &Run<'_>, bytes_per_queen: u64) -> Option<Outcome<Placement>> {
    let board = run.board;
    let size = board.size();
    let tops_blocked_column =
        |square: Square| square.row == 0 && board.blocked_rows(square.column).count() == size;
    let status = if size == 2
        || size == 3
        || board.clash().is_some()
        || board.blocked().any(tops_blocked_column)
    {
        Status::Infeasible
    } else {
        Status::Stopped(
            run.meter
                .check_memory(bytes_per_queen.saturating_mul(size as u64))
                .err()?,
        )
    };
    Some(Outcome::new(status, None, run.stats, run.meter.elapsed()))
}

/// Only the verifier calls a placement solved, whatever the method believes.
pub(crate) fn verdict(
    run: &Run<'_>,
    placement: Option<Placement>,
    stop: Option<StopReason>,
) -> Outcome<Placement> {
    let unsolved = stop.map_or(Status::Stuck, Status::Stopped);
    let (status, cost) = match &placement {
        Some(placement) if verify(run.board, placement).is_ok() => (Status::Solved, Some(0)),
        Some(placement) => (unsolved, Some(attacking_pairs(placement) as i64)),
        None => (unsolved, None),
    };
    Outcome::new(status, placement, run.stats, run.meter.elapsed()).with_cost(cost, None)
}
