//! The forced-move climber with a periodic kick.

use crate::{Halt, Walk};

/// The method can be trapped for good (about one run in twenty at N=6), so an attempt ends after
/// this many steps, or after two for each queen of a huge board.
const PATIENCE: usize = 5000;

/// Always takes the best move, even uphill. The last attempt goes on until a limit ends it.
pub(crate) fn climb(walk: &mut Walk<'_>) -> Result<(), Halt> {
    let patience = PATIENCE.max(2 * walk.size());
    let mut steps = 0;
    let mut since_kick = 0;
    while walk.cost() > 0
        && (steps < patience || walk.is_last_attempt())
        && let Some(best) = walk.best_move()?
    {
        walk.count_step()?;
        walk.move_queen(best)?;
        if walk.cost() > 0 && since_kick == walk.size() {
            let anywhere = walk.random_move()?;
            walk.kick_queen(anywhere)?;
            since_kick = 0;
        }
        since_kick += 1;
        steps += 1;
    }
    Ok(())
}
