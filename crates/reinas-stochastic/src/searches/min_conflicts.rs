//! Min-conflicts, after Minton, Johnston, Philips and Laird.
//!
//! On a large board it repairs a permutation by [`swaps`] instead, in linear time.

use rand::seq::IndexedRandom;
use reinas_core::description::{Description, sources};
use reinas_core::options::Settings;
use reinas_core::{Board, CodeLine, Error, pseudocode};

use crate::algorithm::{Algorithm, Shortcut};
use crate::halt::Halt;
use crate::walk::Walk;
use crate::{step_limits, swaps};

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "give each column in turn its least attacked square", Start: "", Restart: "";
    "while some queens attack each other:";
    "    pick one of them at random";
    "    move her to her column's least attacked square",
        Gain: "she was attacked, and no square of her column has fewer attackers",
        Level: "that square tied with her own for the fewest attackers",
        Stay: "she is attacked, but no square of her column has fewer attackers";
    "    after 100 + 10N steps: start again", Stuck: "the repairs seemed trapped";
    "report the solution", Solution: "";
};

/// From a greedy start, a solution takes some 50 steps on any board. An attempt that has had this
/// many, and more for each queen, is likely trapped.
const PATIENCE: usize = 100;
const PATIENCE_PER_QUEEN: usize = 10;

/// Starts greedily, and moves attacked queens to their least attacked square.
pub(crate) struct MinConflicts;

impl Algorithm for MinConflicts {
    const DESCRIPTION: Description = Description::new(
        "min-conflicts",
        "a greedy start and repair, in linear time",
        sources::AIMA_CONSTRAINTS,
        PSEUDOCODE,
    );

    fn new(_: &Settings, _: usize) -> Result<Self, Error> {
        Ok(Self)
    }

    /// A step looks at N queens and N squares, each at ten times the cost of rating a square.
    fn default_max_steps(&self, size: u64) -> u64 {
        step_limits::STEPS_PER_QUEEN * size + (200_000_000 / size).min(1_000_000)
    }

    fn work_of_a_step(&self, size: usize) -> usize {
        size
    }

    fn start(&self, walk: &mut Walk<'_>) -> Result<(), Halt> {
        walk.start_greedily()
    }

    fn shortcut(&self, board: &Board) -> Option<Shortcut> {
        swaps::suits(board).then_some(swaps::search)
    }

    fn attempt(&self, walk: &mut Walk<'_>) -> Result<(), Halt> {
        repair(walk)
    }
}

/// Moves a random attacked queen to the least attacked square of its column. The last attempt goes
/// on until a limit ends it.
fn repair(walk: &mut Walk<'_>) -> Result<(), Halt> {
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
