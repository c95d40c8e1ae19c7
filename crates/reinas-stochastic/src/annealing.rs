//! Simulated annealing.

use rand::RngExt;
use reinas_core::{Observer, StepKind, StopReason};

use crate::walk::Walk;

/// The chance of taking a move that adds one attack starts here (a temperature of 0.43).
const FIRST_CHANCE: f64 = 0.1;
/// The temperature falls in this many stages.
const STAGES: u64 = 32;

/// Proposals in one attempt: each of the N² moves gets its turn a number of times.
pub(crate) fn schedule_length(size: u64) -> u64 {
    size.pow(2)
        .saturating_mul(2 * STAGES)
        .saturating_add(16 * STAGES)
}

/// Proposes random moves, and takes one that adds `d` attacks with the chance exp(-d / T).
///
/// 1/T grows by ln 2 a stage, so that chance is a power of one number that halves. With no `exp`, a seed gives the
/// same run on every machine.
pub(crate) fn anneal<O: Observer>(walk: &mut Walk<'_, O>) -> Result<(), StopReason> {
    let mut chance = FIRST_CHANCE;
    for _ in 0..STAGES {
        for _ in 0..schedule_length(walk.size() as u64) / STAGES {
            if walk.state.cost() == 0 {
                return Ok(());
            }
            walk.count_step()?;
            let proposal = walk.random_square();
            walk.run.stats.evaluations += 1;
            let added = walk
                .state
                .cost_after(proposal)
                .saturating_sub(walk.state.cost());
            if (0..added).all(|_| walk.run.rng.random_bool(chance)) {
                walk.move_queen(proposal, StepKind::Move);
            }
        }
        chance /= 2.0;
    }
    Ok(())
}
