//! First-choice hill climbing: draw moves at random, and take the first that gains.

use crate::{Halt, Walk};

/// After this many draws for each of the N² moves, one that gains is missed once in 150 times.
const DRAWS_OF_A_MOVE: usize = 5;

pub(crate) fn climb(walk: &mut Walk<'_>) -> Result<(), Halt> {
    let patience = DRAWS_OF_A_MOVE.saturating_mul(walk.size().saturating_pow(2));
    let mut failures = 0;
    while walk.cost() > 0 && failures < patience {
        walk.watch_the_clock(failures, 1)?;
        let proposal = walk.random_move()?;
        if walk.evaluate(proposal)? < walk.cost() {
            walk.count_step()?;
            walk.move_queen(proposal)?;
            failures = 0;
        } else {
            failures += 1;
        }
    }
    Ok(())
}
