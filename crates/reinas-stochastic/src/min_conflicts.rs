//! Min-conflicts (Minton, Johnston, Philips and Laird). Large boards use [`swaps`](crate::swaps) instead.

use rand::seq::IndexedRandom;
use reinas_core::{Observer, StepKind, StopReason};

use crate::walk::Walk;

/// Gives each column in turn its least attacked square.
pub(crate) fn start_greedily<O: Observer>(walk: &mut Walk<'_, O>) -> Result<(), StopReason> {
    walk.clear();
    for index in 0..walk.movable.len() {
        if index % 256 == 255 {
            walk.run.meter.check(0)?;
        }
        let square = walk.least_attacked(walk.movable[index], false);
        walk.state.put(square);
    }
    walk.started();
    Ok(())
}

/// Moves a random attacked queen to the least attacked square of its column. An attempt that has not finished in a few
/// steps for each queen is likely trapped, and gives way to the next; the last goes on until a limit ends it.
pub(crate) fn repair<O: Observer>(walk: &mut Walk<'_, O>, is_last: bool) -> Result<(), StopReason> {
    for _ in 0..if is_last {
        usize::MAX
    } else {
        100 + 10 * walk.size()
    } {
        let attacked: Vec<_> = walk
            .movable
            .iter()
            .copied()
            .filter(|&column| walk.state.attackers(column) > 0)
            .collect();
        let Some(&column) = attacked.choose(walk.run.rng) else {
            break;
        };
        walk.count_step()?;
        let square = walk.least_attacked(column, true);
        walk.move_queen(square, StepKind::Move);
    }
    Ok(())
}
