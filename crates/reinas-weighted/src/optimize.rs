//! The entry point of the optimiser.

use reinas_core::{Budget, Error, Observer, Outcome, Placement};
use reinas_threads::Engine;

use crate::objective::Objective;
use crate::search::search;
use crate::unrounded::hold_to_given_weights;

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
    objective: &Objective<'_>,
    engine: &Engine,
    budget: &Budget,
    mut observer: impl Observer,
) -> Result<Outcome<Placement>, Error> {
    let meter = budget.start();
    let outcome = search(objective, engine, &meter, &mut observer)?;
    Ok(hold_to_given_weights(objective, outcome, engine, &meter))
}
