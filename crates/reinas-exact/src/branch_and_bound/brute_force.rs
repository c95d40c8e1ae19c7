//! Brute force, which finds the cheapest placement by pricing every solution.

use reinas_core::description::{Description, sources};
use reinas_core::{
    Budget, CodeLine, Observer, Outcome, Placement, Search, Square, Step, StepKind, pseudocode,
};
use reinas_threads::Engine;
use reinas_weighted::{Costs, Objective, hold_to_given_weights};

use crate::classical::backtracking;

/// The words fit the least sum and the greatest alike.
const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "place(column):", Enter: "the columns are filled from left to right, whatever they cost";
    "    if column = N:", Goal: "";
    "        add up the weights", Solution: "it does not beat the best so far";
    "        if that beats the best cost: keep it", NewBest: "no solution so far is that good";
    "    for each row that no queen attacks:",
        DeadEnd: "each of its squares is attacked or ruled out";
    "        put a queen there", Child: "it is the next row that is safe";
    "        place(column + 1)";
    "        take the queen back", Exhausted: "every branch has been searched";
};

/// The name, source, pseudocode and options of [`brute_force()`].
pub const BRUTE_FORCE: Description = Description::new(
    "brute-force",
    "prices every solution",
    sources::LAB_REPORTS,
    PSEUDOCODE,
);

/// Enumerates every solution by backtracking and keeps the first cheapest.
///
/// ```
/// use reinas_core::{Budget, Weights};
/// use reinas_exact::branch_and_bound::{Objective, brute_force};
///
/// let weights: Weights = "38 48 39 40\n10 24 22 10\n34 12 43 38\n7 12 1 40".parse()?;
/// assert_eq!(brute_force(&Objective::minimize(&weights), &Budget::unlimited(), ()).cost, Some(93));
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn brute_force(
    problem: &Objective<'_>,
    budget: &Budget,
    observer: impl Observer,
) -> Outcome<Placement> {
    let meter = budget.start();
    let costs = problem.costs();
    let mut board = problem.board.clone().into_owned();
    let squares =
        (0..costs.size).flat_map(|row| (0..costs.size).map(move |column| Square::new(row, column)));
    for forbidden in squares.filter(|&square| problem.weights.get(square).is_none()) {
        board.block(forbidden).expect("the square is on the board");
    }
    let mut solutions = backtracking(
        &board,
        budget,
        WithCosts {
            costs: &costs,
            sign: problem.sign,
            best: None,
            observer,
        },
    );
    let best = solutions
        .by_ref()
        .map(Placement::into_rows)
        .min_by_key(|rows| costs.of(rows));
    let stop = solutions
        .stop_reason()
        .map(|reason| (reason, costs.column_minima()));
    let outcome = problem.outcome(best, stop, solutions.stats(), &meter);
    hold_to_given_weights(problem, outcome, &Engine::default().with_threads(1), &meter)
}

/// Adds the cost so far and the best cost to the steps of the enumeration.
struct WithCosts<'a, O> {
    costs: &'a Costs,
    sign: i64,
    best: Option<i64>,
    observer: O,
}

impl<O: Observer> Observer for WithCosts<'_, O> {
    fn wants_steps(&self) -> bool {
        self.observer.wants_steps()
    }

    fn step(&mut self, step: &Step<'_>) {
        let cost = self.costs.of(step.state);
        if step.kind == StepKind::Solution {
            self.best = self.best.into_iter().chain(cost).min();
        }
        self.observer.step(&step.with_cost(
            cost.map(|cost| self.sign * cost),
            self.best.map(|best| self.sign * best),
        ));
    }

    fn progress(&mut self, progress: &reinas_core::Progress) {
        self.observer.progress(progress);
    }
}
