//! Stochastic hill climbing.

use rand::RngExt;
use reinas_core::description::{Description, sources};
use reinas_core::options::Settings;
use reinas_core::{CodeLine, Error, pseudocode};

use crate::algorithm::Algorithm;
use crate::halt::Halt;
use crate::step_limits;
use crate::walk::Walk;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "start from a random state", Start: "", Restart: "";
    "while some queens attack each other:";
    "    list the moves that gain";
    "    if there is none: give up, and start again", Stuck: "no move gained";
    "    take one, the likelier the more it gains", Gain: "it was drawn from the moves that gain";
    "report the solution", Solution: "";
};

/// Takes a random move among those that gain, with a chance in proportion to its gain.
pub(crate) struct StochasticClimbing;

impl Algorithm for StochasticClimbing {
    const DESCRIPTION: Description = Description::new(
        "stochastic-climbing",
        "a random move among those that gain",
        sources::AIMA_LOCAL_SEARCH,
        PSEUDOCODE,
    );

    fn new(_: &Settings, _: usize) -> Result<Self, Error> {
        Ok(Self)
    }

    fn default_max_steps(&self, size: u64) -> u64 {
        step_limits::rating_moves_one_by_one(size, 1)
    }

    fn attempt(&self, walk: &mut Walk<'_>) -> Result<(), Halt> {
        climb(walk)
    }
}

fn climb(walk: &mut Walk<'_>) -> Result<(), Halt> {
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
