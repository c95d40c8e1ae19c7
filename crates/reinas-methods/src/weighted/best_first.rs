//! Running best-first search with the bound that a request names or brings.

use reinas_core::{Error, Outcome, Placement, Status};
use reinas_exact::branch_and_bound::{BOUNDS, Bound, best_first};
use reinas_weighted::optimize;

use super::board::WeightedBoard;
use crate::call::Call;

pub(super) fn solve(
    board: &WeightedBoard,
    call: &mut Call<'_>,
) -> Result<Outcome<Placement>, Error> {
    let name: &str = call.option("bound")?;
    let bound: &dyn Bound = match (
        &call.own_bound,
        BOUNDS.iter().find(|&&(known, _)| known == name),
    ) {
        (Some(own), _) => own.as_ref(),
        (None, Some(&(_, named))) => named,
        (None, None) => return Err(Error::Invalid(format!("there is no bound {name:?}"))),
    };
    let outcome = best_first(
        &board.objective()?,
        bound,
        &call.budget,
        &mut *call.observer,
    )?;
    // On a rounded table, `auto` has already checked any placement that was found.
    let is_checked = board.weights.is_rounded() && outcome.value.is_some();
    if call.own_bound.is_some() && outcome.status.stop_reason().is_none() && !is_checked {
        return confirmed(outcome, board, call);
    }
    Ok(outcome)
}

/// A bound that is not optimistic proves nothing, and nobody can tell by looking at it. So `auto`,
/// which takes no time at these sizes, has the last word.
fn confirmed(
    mut outcome: Outcome<Placement>,
    board: &WeightedBoard,
    call: &Call<'_>,
) -> Result<Outcome<Placement>, Error> {
    let engine = call.engine()?.with_threads(1);
    let budget = call.budget.after(outcome.elapsed).with_nodes(u64::MAX);
    let proved = optimize(&board.objective()?, &engine, &budget, ())?;
    if proved.status.stop_reason().is_some() {
        outcome.status = proved.status;
    } else if proved.cost != outcome.cost {
        outcome.status = if outcome.value.is_some() {
            Status::Solved
        } else {
            Status::Stuck
        };
    }
    outcome.bound = proved.bound;
    Ok(outcome)
}
