//! A climber that must always move, and is kicked by a random move now and then.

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
    "    take the best move, even uphill",
        Gain: "no move leaves fewer",
        Level: "no move gains, and staying is not allowed",
        Loss: "every move loses, and staying is not allowed";
    "    after every N moves: move a random queen anywhere",
        Kick: "a random move now and then breaks cycles";
    "    after 5000 moves: start again", Stuck: "the moves seemed trapped";
    "report the solution", Solution: "";
};

/// The method can be trapped for good (about one run in twenty at N=6), so an attempt ends after
/// this many steps, or after two for each queen of a huge board.
const PATIENCE: usize = 5000;

/// Always takes the best move, and after every N moves sends a random queen to a random row.
pub(crate) struct Kick;

impl Algorithm for Kick {
    const DESCRIPTION: Description = Description::new(
        "kick",
        "always the best move, and a random one every N",
        sources::LAB_REPORTS,
        PSEUDOCODE,
    );

    fn new(_: &Settings, _: usize) -> Result<Self, Error> {
        Ok(Self)
    }

    fn default_max_steps(&self, size: u64) -> u64 {
        step_limits::rating_whole_columns(size)
    }

    fn work_of_a_step(&self, size: usize) -> usize {
        size
    }

    fn attempt(&self, walk: &mut Walk<'_>) -> Result<(), Halt> {
        climb(walk)
    }
}

/// Always takes the best move, even uphill. The last attempt goes on until a limit ends it.
fn climb(walk: &mut Walk<'_>) -> Result<(), Halt> {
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
