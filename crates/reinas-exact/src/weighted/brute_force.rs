use reinas_core::{Budget, Observer, Outcome, Placement, Square, Step, StepKind};

use super::{Costs, Problem};
use crate::classical::{Search, backtracking};

/// Enumerates every solution by backtracking and keeps the first cheapest.
pub fn brute_force(
    problem: &Problem<'_>,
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
        Pricing {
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
    problem.outcome(best, stop, solutions.stats(), &meter)
}

/// Adds the cost so far and the best cost to the steps of the enumeration.
struct Pricing<'a, O> {
    costs: &'a Costs,
    sign: i64,
    best: Option<i64>,
    observer: O,
}

impl<O: Observer> Observer for Pricing<'_, O> {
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
