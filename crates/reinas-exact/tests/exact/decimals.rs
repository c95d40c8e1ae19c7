//! Weights with more digits than a table holds. An optimum must hold for the weights as given.

use rand::RngExt;
use reinas_core::{Board, Budget, Outcome, Placement, Status, Weights, seeded_rng};
use reinas_exact::branch_and_bound::{Elaborate, Objective, best_first, brute_force};

use reinas_testing::naive;

/// The exact weights of these tests are whole numbers of 10^-20.
const PLACES: u32 = 20;
const ONE: i128 = 10_i128.pow(PLACES);
const HUGE: i128 = 10_i128.pow(15) * ONE;

fn exact_weights(kind: u64, size: usize, seed: u64) -> Vec<i128> {
    let mut rng = seeded_rng(seed, kind);
    let mut weight = |cell: usize| {
        let four_decimals = rng.random_range(0..100_000) * (ONE / 10_000);
        let all_digits = rng.random_range(0..ONE);
        let noise = rng.random_range(0..1000);
        let is_rare = rng.random_ratio(1, 10);
        match kind {
            0 if cell == 11 => HUGE,
            1 if rng.random_ratio(1, 2) => HUGE,
            2 if is_rare => -HUGE + four_decimals,
            3 if is_rare => HUGE - ONE,
            4 if is_rare => rng.random_range(HUGE / ONE / 100..HUGE / ONE) * ONE,
            5 if is_rare => HUGE,
            5 | 6 => all_digits,
            7 => rng.random_range(1..4) * (ONE / 3) + noise,
            _ => four_decimals,
        }
    };
    (0..size * size).map(&mut weight).collect()
}

fn table(size: usize, exact: &[i128]) -> Weights {
    let row = |row: &[i128]| {
        row.iter()
            .map(|weight| format!("{weight}e-{PLACES} "))
            .collect()
    };
    let rows: Vec<String> = exact.chunks(size).map(row).collect();
    rows.join("\n").parse().unwrap()
}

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
