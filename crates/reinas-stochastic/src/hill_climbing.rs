//! Steepest hill climbing with sideways moves.

use crate::{Halt, Walk};

/// Takes the best move until every move loses, or `sideways_limit` in a row have gained nothing.
pub(crate) fn climb(walk: &mut Walk<'_>, sideways_limit: u64) -> Result<(), Halt> {
    let mut sideways = 0;
    while walk.cost() > 0
        && let Some(best) = walk.best_move()?
    {
        let cost_after = walk.state().cost_after(best);
        if cost_after == walk.cost() {
            sideways += 1;
        } else {
            sideways = 0;
        }
        if cost_after > walk.cost() || sideways > sideways_limit {
            break;
        }
        walk.count_step()?;
        walk.move_queen(best)?;
    }
    Ok(())
}
