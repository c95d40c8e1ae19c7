//! Tabu search.
//!
//! A square that a queen has just left is *tabu*: she may not go back to it. The one exception, called
//! *aspiration*, is a move that beats the best cost so far.

use std::collections::HashMap;

use rand::RngExt;
use reinas_core::description::Description;
use reinas_core::options::{Declaration, Settings};
use reinas_core::{CodeLine, Error, Square, pseudocode};

use crate::algorithm::Algorithm;
use crate::halt::Halt;
use crate::step_limits;
use crate::walk::Walk;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "start from a random state", Start: "", Restart: "";
    "while some queens attack each other:";
    "    take the best move that is not tabu,",
        Gain: "no move that is allowed leaves fewer",
        Level: "no move that is allowed gains",
        Loss: "every move that is allowed loses";
    "        or that beats the best cost so far",
        Aspiration: "the square is tabu, but no state of this attempt was as good";
    "    the square that was left is tabu for `tenure` steps";
    "    after 100N steps with no gain: start again", Stuck: "the best cost had stopped falling";
    "report the solution", Solution: "";
};

/// An attempt ends after this many steps for each queen with no new best cost.
const PATIENCE: u64 = 100;
/// This tenure is long enough to leave a plateau, and short enough to leave a small board some moves.
pub(crate) const DEFAULT_TENURE: u64 = 10;

/// Always takes the best move that is not tabu, even uphill.
pub(crate) struct Tabu {
    /// The number of steps for which a square stays tabu.
    pub(crate) tenure: u64,
}

impl Algorithm for Tabu {
    const DESCRIPTION: Description = Description::new(
        "tabu",
        "always the best move, but never straight back",
        "Glover's tabu search, with aspiration",
        PSEUDOCODE,
    )
    .with_options(options);

    fn new(settings: &Settings, _: usize) -> Result<Self, Error> {
        Ok(Self {
            tenure: settings.get("tenure")?,
        })
    }

    fn default_max_steps(&self, size: u64) -> u64 {
        step_limits::rating_moves_one_by_one(size, 1)
    }

    fn attempt(&self, walk: &mut Walk<'_>) -> Result<(), Halt> {
        search(walk, self.tenure)
    }
}

fn options() -> Vec<Declaration> {
    vec![
        Declaration::integer(
            "tenure",
            0..=u64::MAX,
            "Steps for which a square that was left is tabu",
        )
        .with_known_default(DEFAULT_TENURE),
    ]
}

fn search(walk: &mut Walk<'_>, tenure: u64) -> Result<(), Halt> {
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

/// Lists, for a replay, each square that is tabu after `step`, with the steps for which it stays so.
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
