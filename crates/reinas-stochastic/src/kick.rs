//! The forced-move climber with a periodic kick.

use reinas_core::{Observer, StepKind, StopReason};

use crate::walk::Walk;

/// The method can be trapped for good (about one run in twenty at N=6), so an attempt ends after this many steps.
const PATIENCE: usize = 5000;

/// Always takes the best move, even uphill. The last attempt goes on until a limit ends it.
pub(crate) fn climb<O: Observer>(walk: &mut Walk<'_, O>, is_last: bool) -> Result<(), StopReason> {
    let mut since_kick = 0;
    for _ in 0..if is_last {
        usize::MAX
    } else {
        PATIENCE.max(2 * walk.size())
    } {
        if walk.state.cost() == 0 {
            break;
        }
        let Some(best) = walk.best_move()? else { break };
        walk.count_step()?;
        walk.move_queen(best, StepKind::Move);
        if walk.state.cost() > 0 && since_kick == walk.size() {
            let anywhere = walk.random_square();
            walk.run.stats.kicks += 1;
            walk.move_queen(anywhere, StepKind::Kick);
            since_kick = 0;
        }
        since_kick += 1;
    }
    Ok(())
}
