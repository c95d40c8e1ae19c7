//! Stochastic hill climbing: take a random move among those that gain, the likelier the more it gains.

use rand::RngExt;

use crate::{Halt, Walk};

pub(crate) fn climb(walk: &mut Walk<'_>) -> Result<(), Halt> {
    while walk.cost() > 0 {
        let cost = walk.cost();
        let mut all_gains = 0;
        let mut chosen = None;
        walk.for_each_move(|square, cost_after, rng| {
            // Each move displaces the choice with its share of the gains so far.
            let gain = cost.saturating_sub(cost_after);
            all_gains += gain;
            if gain > 0 && rng.random_range(0..all_gains) < gain {
                chosen = Some(square);
            }
        })?;
        let Some(square) = chosen else {
            break;
        };
        walk.count_step()?;
        walk.move_queen(square)?;
    }
    Ok(())
}
