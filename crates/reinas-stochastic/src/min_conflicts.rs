//! Min-conflicts (Minton, Johnston, Philips and Laird). Large boards use [`swaps`](crate::swaps)
//! instead.

use rand::seq::IndexedRandom;

use crate::{Halt, Walk};

/// From a greedy start, a solution takes some 50 steps on any board. An attempt that has had this
/// many, and more for each queen, is likely trapped.
const PATIENCE: usize = 100;
const PATIENCE_PER_QUEEN: usize = 10;

/// Moves a random attacked queen to the least attacked square of its column. The last attempt goes
/// on until a limit ends it.
pub(crate) fn repair(walk: &mut Walk<'_>) -> Result<(), Halt> {
    let patience = PATIENCE + PATIENCE_PER_QUEEN * walk.size();
    let mut steps = 0;
    while steps < patience || walk.is_last_attempt() {
        let columns = walk.movable_columns().iter().copied();
        let attacked: Vec<_> = columns
            .filter(|&column| walk.state().attackers(column) > 0)
            .collect();
        let Some(&column) = attacked.choose(walk.rng()) else {
            break;
        };
        walk.count_step()?;
        let square = walk.least_attacked(column)?;
        walk.move_queen(square)?;
        steps += 1;
    }
    Ok(())
}
