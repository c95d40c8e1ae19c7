//! Estimates of a count from samples.

use std::time::Duration;

use reinas_core::{Board, Budget, seeded_rng};
use reinas_count::{CountMethod, estimate, estimate_by};
use reinas_testing::count_solutions;
use reinas_threads::Engine;

#[test]
fn knuths_estimate_is_near_the_true_count() {
    // With 22 free lines, each job takes two random branches before the rest fits one join.
    let board = Board::random_blocked(22, 315, &mut seeded_rng(7, 0)).unwrap();
    let budget = Budget::unlimited();
    let truth = count_solutions(&board) as f64;
    let estimates: Vec<_> = (0..12)
        .map(|stream| {
            let outcome = estimate(
                &board,
                &Engine::default(),
                Duration::MAX,
                &mut seeded_rng(1, stream),
                &budget,
            );
            outcome.unwrap().value.unwrap().solutions
        })
        .collect();
    assert!(
        estimates.iter().any(|&other| other != estimates[0]),
        "no branch was drawn"
    );
    let mean = estimates.iter().sum::<f64>() / estimates.len() as f64;
    assert!((mean / truth - 1.0).abs() < 0.1, "{mean} for {truth}");
}

#[test]
fn an_estimate_that_samples_every_job_has_the_exact_total() {
    for method in [CountMethod::Colours, CountMethod::Halves] {
        let (board, budget) = (Board::new(11).unwrap(), Budget::unlimited());
        let outcome = estimate_by(
            method,
            &board,
            &Engine::default(),
            Duration::MAX,
            &mut seeded_rng(1, 0),
            &budget,
        );
        assert_eq!(outcome.unwrap().value.unwrap().solutions.round(), 2680.0);
    }
}

/// Past N=24 a sample is one part of each class. Given queens keep this board's count short.
#[test]
fn large_boards_are_estimated_by_colours_without_bias() {
    let mut board = Board::new(25).unwrap();
    let budget = Budget::unlimited();
    let solution = reinas_completion::construct(25, &budget)
        .unwrap()
        .value
        .unwrap();
    for queen in solution.squares().filter(|queen| queen.column % 3 == 1) {
        board.add_queen(queen).unwrap();
    }
    let truth = reinas_count::count(&board, &Engine::default(), &budget, ())
        .unwrap()
        .value
        .unwrap() as f64;
    let outcome = estimate_by(
        CountMethod::Colours,
        &board,
        &Engine::default(),
        Duration::MAX,
        &mut seeded_rng(1, 0),
        &budget,
    );
    let solutions = outcome.unwrap().value.unwrap().solutions;
    assert!(
        solutions != truth && (solutions / truth - 1.0).abs() < 0.1,
        "{solutions} for {truth}"
    );
}
