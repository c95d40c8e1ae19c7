//! Weights with more digits than a table holds. An optimum must hold for the weights as given.

use reinas_core::{Board, Budget, Outcome, Placement, Status, Weights};
use reinas_testing::decimal_weights::*;
use reinas_testing::naive;
use reinas_threads::Engine;
use reinas_weighted::{Objective, optimize};

fn solve(objective: &Objective<'_>) -> Outcome<Placement> {
    optimize(
        objective,
        &Engine::default().with_threads(1),
        &Budget::unlimited(),
        (),
    )
    .unwrap()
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
        for (objective, best) in [
            (Objective::minimize(&weights), costs().min().unwrap()),
            (Objective::maximize(&weights), costs().max().unwrap()),
        ] {
            let outcome = solve(&objective);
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

#[test]
fn an_optimum_that_cannot_be_proved_is_only_solved() {
    // The two solutions differ only in the fortieth digit, which is not kept.
    let long = format!("1.{}1", "0".repeat(38));
    let weights: Weights = format!("1 1 1 1\n{long} 1 1 1\n1 1 1 1\n1 1 1 1")
        .parse()
        .unwrap();
    let outcome = solve(&Objective::minimize(&weights));
    assert_eq!(outcome.status, Status::Solved);
    assert!(outcome.bound < outcome.cost);
}
