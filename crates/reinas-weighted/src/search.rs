//! Sharing the effort between the proof and the heuristics that look for good placements.

use reinas_core::{Error, Meter, Observer, Outcome, Placement, StopReason};
use reinas_threads::{Engine, Workers};

use crate::costs::Costs;
use crate::objective::Objective;
use crate::proof::Proof;
use crate::relaxation::Relaxation;
use crate::shared::Shared;
use crate::{beam, ejection_chains};

/// Up to this many free columns a proof is in reach, and gets most of the effort.
const PROVABLE: usize = 60;
/// Whichever matters more, the proof or the heuristics, gets this many times the other's effort.
const FAVOUR: u64 = 8;

/// Finds and proves the optimum for the integers in the table of weights, which may be rounded.
pub(crate) fn search(
    objective: &Objective<'_>,
    engine: &Engine,
    meter: &Meter,
    observer: &mut dyn Observer,
) -> Result<Outcome<Placement>, Error> {
    let costs = objective.costs();
    let workers = Workers::start(engine)?;
    let mut report =
        |expanded, best, bound| observer.progress(&objective.progress(expanded, best, bound));
    let shared = Shared::new(&costs, engine.kernel(), &workers, meter, &mut report);
    let stop = workers.on_one(|| solve(&costs, &shared)).err();
    let (best, bound, stats) = shared.finish();
    Ok(objective.outcome(best, stop.map(|reason| (reason, bound)), stats, meter))
}

fn solve(costs: &Costs, shared: &Shared<'_>) -> Result<(), StopReason> {
    if costs.size == 0 {
        shared.offer(&[]);
        return Ok(());
    }
    let Some(relaxation) = Relaxation::new(costs) else {
        return Ok(());
    };
    shared.raise_bound(relaxation.bound());
    ejection_chains::search(relaxation.reduced(), shared, 0)?;
    let mut proof = Proof::new(relaxation, shared)?;
    let has_choice = |&column: &usize| costs.column(column).nth(1).is_some();
    let provable = (0..costs.size).filter(has_choice).count() <= PROVABLE;
    let mut heuristic_effort = 0;
    let mut proof_effort = 0;
    let mut level = 0;
    loop {
        let rounds = &proof.rounds;
        if rounds.is_finished(shared) {
            return Ok(());
        }
        shared.raise_bound(rounds.lower);
        let before = shared.effort();
        let heuristics_are_due = if provable {
            heuristic_effort * FAVOUR < proof_effort
        } else {
            heuristic_effort < proof_effort * FAVOUR
        };
        if heuristics_are_due {
            if costs.size <= beam::MAX_SIZE {
                beam::search(proof.guide(level), shared, level)?;
            }
            if !provable || shared.best_cost().is_none() {
                ejection_chains::search(rounds.relaxation.reduced(), shared, level + 1)?;
            }
            heuristic_effort += 1 + shared.effort() - before;
            level += 1;
        } else {
            proof.advance(shared)?;
            proof_effort += 1 + shared.effort() - before;
        }
    }
}
