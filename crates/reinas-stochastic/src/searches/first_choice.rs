//! First-choice hill climbing.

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
    "    draw a random move";
    "    if it gains: take it", Gain: "it is the first draw that gains";
    "    after 5N² draws with no gain: start again", Stuck: "draw after draw brought no gain";
    "report the solution", Solution: "";
};

/// After this many draws for each of the N² moves, one that gains is missed once in 150 times.
const DRAWS_OF_A_MOVE: usize = 5;

/// Draws moves at random, and takes the first that gains.
pub(crate) struct FirstChoice;

impl Algorithm for FirstChoice {
    const DESCRIPTION: Description = Description::new(
        "first-choice",
        "the first random move that gains",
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
