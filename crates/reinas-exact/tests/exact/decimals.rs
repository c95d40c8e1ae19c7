//! Weights with more digits than a table holds. An optimum must hold for the weights as given.

use reinas_core::{Board, Budget, Outcome, Placement, Status, Weights};
use reinas_exact::branch_and_bound::{Elaborate, Objective, best_first, brute_force};

use reinas_testing::decimal_weights::*;
use reinas_testing::naive;

fn by_each_method(problem: &Objective<'_>) -> [Outcome<Placement>; 2] {
    let budget = Budget::unlimited();
    [
        best_first(problem, Elaborate, &budget, ()).unwrap(),
        brute_force(problem, &budget, ()),
    ]
}

#[test]
fn the_optimum_is_that_of_the_weights_as_given() {
    const SIZE: usize = 8;
    let solutions = naive(&Board::new(SIZE).unwrap());
    for (kind, seed) in (0..8).flat_map(|kind| (0..12).map(move |seed| (kind, seed))) {
        let exact = exact_weights(kind, SIZE, seed);
        let weights = table(SIZE, &exact);
        assert!(
            kind > 3 || !weights.is_rounded(),
            "kind {kind}, seed {seed}"
        );
        let cost = |placement: &Placement| -> i128 {
            placement
                .squares()
                .map(|at| exact[at.row * SIZE + at.column])
                .sum()
        };
        let costs = || solutions.iter().map(cost);
        for (problem, best) in [
            (Objective::minimize(&weights), costs().min().unwrap()),
            (Objective::maximize(&weights), costs().max().unwrap()),
        ] {
            for outcome in by_each_method(&problem) {
                let placement = outcome.value.unwrap();
                let found = (outcome.status, cost(&placement));
                assert_eq!(found, (Status::Optimal, best), "kind {kind}, seed {seed}");
                if kind <= 4 {
                    let written = weights.format_cost(&placement).unwrap();
                    let (whole, fraction) = written.split_once('.').unwrap_or((&written, ""));
                    assert_eq!(format!("{whole}{fraction:0<20}").parse(), Ok(best));
                }
            }
        }
    }
}

#[test]
fn an_optimum_that_cannot_be_proved_is_only_solved() {
    // The two solutions differ only in the fortieth digit, which is not kept.
    let long = format!("1.{}1", "0".repeat(38));
    let weights: Weights = format!("1 1 1 1\n{long} 1 1 1\n1 1 1 1\n1 1 1 1")
        .parse()
        .unwrap();
    for outcome in by_each_method(&Objective::minimize(&weights)) {
        assert_eq!(outcome.status, Status::Solved);
        assert!(outcome.bound < outcome.cost);
    }
}

#[test]
fn a_bound_holds_for_the_weights_as_given() {
    // Each weight is rounded up to 1.
    let weights: Weights = format!("{}\n", "0.99999999999999999 ".repeat(8))
        .repeat(8)
        .parse()
        .unwrap();
    let budget = Budget::unlimited().with_nodes(1);
    let outcome = best_first(&Objective::minimize(&weights), Elaborate, &budget, ()).unwrap();
    assert!(weights.to_float(outcome.bound.unwrap()) < 8.0);
}
