//! Tabu search: always take the best move, even uphill, but never back to a square just left.
//!
//! ```text
//! repeat:
//!     take the best move that is not tabu, or that beats the best cost so far (aspiration)
//!     the square that the queen has left is tabu for the next `tenure` steps
//! ```

use std::collections::HashMap;

use rand::RngExt;
use reinas_core::Square;

use crate::{Halt, Walk};

/// An attempt ends after this many steps for each queen with no new best cost.
const PATIENCE: u64 = 100;

pub(crate) fn search(walk: &mut Walk<'_>, tenure: u64) -> Result<(), Halt> {
    let mut left_at = HashMap::new();
    let mut best_cost = walk.cost();
    let mut best_step = 0;
    let mut step = 0;
    while walk.cost() > 0 && step - best_step < PATIENCE * walk.size() as u64 {
        let mut least_cost = u64::MAX;
        let mut ties = 0_u64;
        let mut chosen = None;
        walk.for_each_move(|square, cost, rng| {
            let is_tabu = || {
                left_at
                    .get(&square)
                    .is_some_and(|&left| step - left <= tenure)
            };
            if cost > least_cost || (cost >= best_cost && is_tabu()) {
                return;
            }
            ties = if cost < least_cost { 1 } else { ties + 1 };
            least_cost = cost;
            if rng.random_range(0..ties) == 0 {
                chosen = Some(square);
            }
        })?;
        let Some(square) = chosen else {
            break;
        };
        walk.count_step()?;
        left_at.insert(walk.state.queen(square.column), step);
        let size = walk.size();
        walk.explain(|details| details.tabu = tabu_list(&left_at, step, tenure, size));
        walk.move_queen(square)?;
        step += 1;
        if walk.cost() < best_cost {
            best_cost = walk.cost();
            best_step = step;
        }
    }
    Ok(())
}

/// For a replay: each square that is tabu after `step`, with the steps for which it stays so.
fn tabu_list(
    left_at: &HashMap<Square, u64>,
    step: u64,
    tenure: u64,
    size: usize,
) -> Vec<(usize, u64)> {
    let mut list: Vec<_> = left_at
        .iter()
        .filter(|&(_, &left)| step - left < tenure)
        .map(|(square, &left)| (square.row * size + square.column, tenure - (step - left)))
        .collect();
    list.sort_by_key(|&(_, steps)| steps);
    list
}
