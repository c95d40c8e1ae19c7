//! Steepest hill climbing with sideways moves, which are moves that leave the cost as it is.

use reinas_core::description::{Description, sources};
use reinas_core::options::{Declaration, Settings};
use reinas_core::{CodeLine, Error, pseudocode};

use crate::algorithm::Algorithm;
use crate::halt::Halt;
use crate::step_limits;
use crate::walk::Walk;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "start from a random state", Start: "", Restart: "";
    "while some queens attack each other:";
    "    find the best move, ties at random";
    "    if it gains: take it", Gain: "no move leaves fewer";
    "    else if it is level, and `sideways` allows: take it",
        Level: "no move gains, but the plateau may have a way out";
    "    else: give up, and start again",
        Stuck: "no move gained, and no sideways move was left to make";
    "report the solution", Solution: "";
};

/// Russell and Norvig allow this many sideways moves in a row.
pub(crate) const DEFAULT_SIDEWAYS: u64 = 100;

/// Takes the best move while it gains, or is one of a limited run of sideways moves.
pub(crate) struct HillClimbing {
    /// The most sideways moves in a row.
    pub(crate) sideways: u64,
}

impl Algorithm for HillClimbing {
    const DESCRIPTION: Description = Description::new(
        "hill-climbing",
        "steepest descent with sideways moves and restarts",
        sources::AIMA_LOCAL_SEARCH,
        PSEUDOCODE,
    )
    .with_options(options);

    fn new(settings: &Settings, _: usize) -> Result<Self, Error> {
        Ok(Self {
            sideways: settings.get("sideways")?,
        })
    }

    fn default_max_steps(&self, size: u64) -> u64 {
        step_limits::rating_whole_columns(size)
    }

    fn work_of_a_step(&self, size: usize) -> usize {
        size
    }

    fn attempt(&self, walk: &mut Walk<'_>) -> Result<(), Halt> {
        climb(walk, self.sideways)
    }
}

fn options() -> Vec<Declaration> {
    vec![
        Declaration::integer(
            "sideways",
            0..=u64::MAX,
            "Equal moves in a row that hill climbing may make",
        )
        .with_known_default(DEFAULT_SIDEWAYS),
    ]
}

/// Takes the best move until every move loses, or `sideways_limit` in a row have gained nothing.
fn climb(walk: &mut Walk<'_>, sideways_limit: u64) -> Result<(), Halt> {
    let mut sideways = 0;
    while walk.cost() > 0
        && let Some(best) = walk.best_move()?
    {
        let cost_after = walk.state().cost_after(best);
        if cost_after == walk.cost() {
            sideways += 1;
        } else {
            sideways = 0;
        }
        if cost_after > walk.cost() || sideways > sideways_limit {
            break;
        }
        walk.count_step()?;
        walk.move_queen(best)?;
    }
    Ok(())
}
