//! Random sampling: no search at all, though often printed as "hill climbing".

use crate::{Halt, Walk};

/// As in the published version.
const SAMPLES: u32 = 1000;

/// Draws states until one solves, and otherwise ends on the best. Each state is a step.
pub(crate) fn sample(walk: &mut Walk<'_>) -> Result<(), Halt> {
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
