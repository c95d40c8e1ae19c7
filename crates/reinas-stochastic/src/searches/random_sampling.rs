//! Random sampling, which is no search at all, though it is often printed as "hill climbing".

use reinas_core::description::{Description, sources};
use reinas_core::options::Settings;
use reinas_core::{CodeLine, Error, pseudocode};

use crate::algorithm::Algorithm;
use crate::halt::Halt;
use crate::walk::Walk;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "repeat 1000 times:", Restart: "";
    "    draw a random state", Start: "", Sample: "nothing is learnt from the states before";
    "    if it has no attack: report it", Solution: "";
    "end on the best that was drawn", Stuck: "none of 1000 samples was a solution";
};

/// The published version draws this many states.
const SAMPLES: u32 = 1000;

/// Draws 1000 random states and keeps the best. It seldom solves a board.
pub(crate) struct RandomSampling;

impl Algorithm for RandomSampling {
    const DESCRIPTION: Description = Description::new(
        "random-sampling",
        "the best of 1000 random states",
        sources::LAB_REPORTS,
        PSEUDOCODE,
    );

    fn new(_: &Settings, _: usize) -> Result<Self, Error> {
        Ok(Self)
    }

    const DEFAULT_RESTARTS: u64 = 0;

    fn default_max_steps(&self, _: u64) -> u64 {
        1_000_000
    }

    fn work_of_a_step(&self, size: usize) -> usize {
        size
    }

    fn attempt(&self, walk: &mut Walk<'_>) -> Result<(), Halt> {
        sample(walk)
    }
}

/// Draws states until one solves, and otherwise ends on the best. Each state is a step.
fn sample(walk: &mut Walk<'_>) -> Result<(), Halt> {
    let mut best = walk.state.clone();
    for drawn in 0..SAMPLES {
        walk.count_step()?;
        if drawn > 0 {
            walk.start_randomly()?;
        }
        walk.run.stats.evaluations += 1;
        if walk.state.cost() < best.cost() {
            best = walk.state.clone();
        }
        if best.cost() == 0 {
            break;
        }
    }
    walk.state = best;
    Ok(())
}
