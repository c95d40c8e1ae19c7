//! Steepest hill climbing with sideways moves.

use reinas_core::{Observer, StepKind, StopReason};

use crate::walk::Walk;

/// Takes the best move until every move loses, or `sideways_limit` in a row have gained nothing.
pub(crate) fn climb<O: Observer>(
    walk: &mut Walk<'_, O>,
    sideways_limit: u64,
) -> Result<(), StopReason> {
    let mut sideways = 0;
    while walk.state.cost() > 0
        && let Some(best) = walk.best_move()?
    {
        let now = walk.state.cost();
        let after = walk.state.cost_after(best);
        sideways = if after == now { sideways + 1 } else { 0 };
        if after > now || sideways > sideways_limit {
            break;
        }
        walk.count_step()?;
        walk.move_queen(best, StepKind::Move);
    }
    Ok(())
}
