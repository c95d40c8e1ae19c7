//! Simulated annealing.

use rand::RngExt;
use reinas_core::Cooling;

use crate::{Halt, Walk};

/// The chance of taking a move that adds one attack starts here (a temperature of 0.43). A hotter
/// start only wanders among states with many attacks.
const FIRST_CHANCE: f64 = 0.1;
/// The temperature falls in this many stages, after which no uphill move is taken any more.
const STAGES: u64 = 32;

/// Each of the N² moves gets about two turns in a stage; the smallest boards get a few more.
fn stage_length(size: u64) -> u64 {
    2 * size.pow(2) + 16
}

/// The proposals of one attempt.
pub(crate) fn schedule_length(size: u64) -> u64 {
    stage_length(size).saturating_mul(STAGES)
}

/// Proposes random moves, and takes one that adds `d` attacks with the chance exp(-d / T).
///
/// 1/T grows by ln 2 a stage, so that chance is a power of one number that halves. With no `exp`, a
/// seed gives the same run on every machine.
pub(crate) fn anneal(walk: &mut Walk<'_>) -> Result<(), Halt> {
    let mut chance = FIRST_CHANCE;
    for _ in 0..STAGES {
        for _ in 0..stage_length(walk.size() as u64) {
            if walk.cost() == 0 {
                return Ok(());
            }
            walk.count_step()?;
            let proposal = walk.random_move()?;
            let added = walk.evaluate(proposal)?.saturating_sub(walk.cost());
            if (0..added).all(|_| walk.rng().random_bool(chance)) {
                walk.explain(|details| details.temperature = Some(-1.0 / libm::log(chance)));
                walk.move_queen(proposal)?;
            }
        }
        chance /= 2.0;
    }
    Ok(())
}

/// The same with any schedule, and a new temperature for each proposal.
pub(crate) fn anneal_by(walk: &mut Walk<'_>, cooling: Cooling) -> Result<(), Halt> {
    for temperature in cooling.temperatures() {
        if walk.cost() == 0 {
            break;
        }
        walk.count_step()?;
        let proposal = walk.random_move()?;
        let added = walk.evaluate(proposal)? as i64 - walk.cost() as i64;
        if Cooling::accepts(added, temperature, walk.rng()) {
            walk.explain(|details| details.temperature = Some(temperature));
            walk.move_queen(proposal)?;
        }
    }
    Ok(())
}
