//! Sharing the effort between the proof and the search for good placements.

use reinas_core::{Budget, Error, Observer, Outcome, Placement, StopReason};

use crate::objective::{Costs, Objective};
use crate::proof::Proof;
use crate::relaxation::Relaxation;
use crate::shared::Shared;
use crate::unrounded::hold_to_given_weights;
use crate::{beam, chains};
use reinas_threads::{Engine, Workers};

/// Finds the best placement and proves it. When stopped, it returns the best found and a true bound.
///
/// Proofs are practical to about N=50 on random weights; past that, give the budget a time limit.
///
/// ```
/// use reinas_core::{Budget, Weights};
/// use reinas_threads::Engine;
/// use reinas_weighted::{Objective, optimize};
///
/// let weights: Weights = "38 48 39 40\n10 24 22 10\n34 12 43 38\n7 12 1 40".parse()?;
/// let outcome = optimize(&Objective::minimize(&weights), &Engine::default(), &Budget::unlimited(), ())?;
/// assert_eq!(outcome.cost, Some(93));
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn optimize(
    problem: &Objective<'_>,
    engine: &Engine,
    budget: &Budget,
    mut observer: impl Observer,
) -> Result<Outcome<Placement>, Error> {
    let meter = budget.start();
    let costs = problem.costs();
    let workers = Workers::start(engine)?;
    let mut report =
        |expanded, best, bound| observer.progress(&problem.progress(expanded, best, bound));
    let shared = Shared::new(&costs, engine.kernel(), &workers, &meter, &mut report);
    let stop = workers.on_one(|| solve(&costs, &shared)).err();
    let (best, bound, stats) = shared.finish();
    let outcome = problem.outcome(best, stop.map(|reason| (reason, bound)), stats, &meter);
    drop(workers);
    Ok(hold_to_given_weights(problem, outcome, engine, &meter))
}

/// Up to this many free columns a proof is in reach, and gets most of the effort.
const PROVABLE: usize = 60;
/// Whichever matters more, the proof or the heuristics, gets this many times the other's effort.
const FAVOUR: u64 = 8;

fn solve(costs: &Costs, shared: &Shared<'_>) -> Result<(), StopReason> {
    if costs.size == 0 {
        shared.offer(&[]);
        return Ok(());
    }
    let Some(relaxation) = Relaxation::new(costs) else {
        return Ok(());
    };
    shared.raise_bound(relaxation.bound());
    chains::search(relaxation.reduced(), shared, 0)?;
    let mut proof = Proof::new(relaxation, shared)?;
    let has_choice = |&column: &usize| costs.column(column).nth(1).is_some();
    let provable = (0..costs.size).filter(has_choice).count() <= PROVABLE;
    let mut heuristic_effort = 0;
    let mut proof_effort = 0;
    let mut level = 0;
    loop {
        let search = &proof.rounds;
        if search.is_finished(shared) {
            return Ok(());
        }
        shared.raise_bound(search.lower);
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
                chains::search(search.relaxation.reduced(), shared, level + 1)?;
            }
            heuristic_effort += 1 + shared.effort() - before;
            level += 1;
        } else {
            proof.advance(shared)?;
            proof_effort += 1 + shared.effort() - before;
        }
    }
}
