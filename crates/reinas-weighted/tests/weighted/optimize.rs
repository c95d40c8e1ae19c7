//! Optima, bounds and limits on whole-number weights.

use proptest::prelude::*;
use reinas_core::{Board, Budget, Placement, Status, StopReason, Weights};
use reinas_testing::whole_weights::*;
use reinas_testing::{boards, engines, naive, seeded, solutions};
use reinas_threads::Engine;
use reinas_weighted::{Objective, optimize};

fn least_cost(weights: &Weights, solutions: &[Placement]) -> Option<i64> {
    solutions
        .iter()
        .filter_map(|solution| weights.cost(solution))
        .min()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_optimiser_finds_the_naive_optimum(kind in 0..KINDS, seed: u64, maximize: bool, constrained: bool, board in boards(9), nodes in 0..40_u64) {
        let board = if constrained { board } else { Board::new(board.size())? };
        let (weights, budget) = (weights(kind, board.size(), seed), Budget::unlimited());
        let (objective, sign) = if maximize { (Objective::maximize(&weights), -1) } else { (Objective::minimize(&weights), 1) };
        let objective = objective.on(&board)?;
        let solutions: Vec<_> = naive(&board).into_iter().filter_map(|solution| weights.cost(&solution).map(|cost| (solution, sign * cost))).collect();
        let best = solutions.iter().min_by_key(|(_, cost)| cost);
        let expected = best.map_or((Status::Infeasible, None), |(_, cost)| (Status::Optimal, Some(sign * cost)));

        for engine in engines() {
            let outcome = optimize(&objective, &engine, &budget, ())?;
            prop_assert_eq!((outcome.status, outcome.cost), expected);
        }

        let stopped = optimize(&objective, &Engine::default(), &budget.with_nodes(nodes), ())?;
        prop_assert!(best.is_none_or(|&(_, cost)| stopped.bound.is_some_and(|bound| sign * bound <= cost)));
    }
}

#[test]
fn larger_boards_agree_with_enumeration() {
    let solutions = solutions(&Board::new(12).unwrap());
    for kind in 0..KINDS {
        let weights = weights(kind, 12, 1);
        let objective = Objective::minimize(&weights);
        let expected = least_cost(&weights, &solutions);
        for engine in engines() {
            assert_eq!(
                optimize(&objective, &engine, &Budget::unlimited(), ())
                    .unwrap()
                    .cost,
                expected,
                "kind {kind}"
            )
        }
    }
}

#[test]
fn boards_of_several_vectors_agree_with_enumeration() {
    let weights = weights(10, 70, 1);
    let mut board = Board::new(70).unwrap();
    let solution = reinas_completion::construct(70, &Budget::unlimited())
        .unwrap()
        .value
        .unwrap();
    for queen in solution.squares().filter(|queen| queen.column % 6 != 0) {
        board.add_queen(queen).unwrap();
    }
    let objective = Objective::minimize(&weights).on(&board).unwrap();
    let expected = least_cost(&weights, &solutions(&board));
    for engine in engines() {
        assert_eq!(
            optimize(&objective, &engine, &Budget::unlimited(), ())
                .unwrap()
                .cost,
            expected
        )
    }
}

#[test]
fn awkward_boards_are_proved_at_thirty_and_flat_ones_at_once() {
    for kind in 0..KINDS - 1 {
        let weights = weights(kind, 30, 3);
        let nodes = if kind < 2 { 100 } else { 2_000_000 };
        let outcome = optimize(
            &Objective::minimize(&weights),
            &Engine::default(),
            &Budget::unlimited().with_nodes(nodes),
            (),
        )
        .unwrap();
        assert_eq!(outcome.status, Status::Optimal, "kind {kind}");
    }
}

#[test]
fn a_board_too_large_to_prove_still_gets_a_good_placement() {
    let weights = weights(10, 300, 1);
    let outcome = optimize(
        &Objective::minimize(&weights),
        &Engine::default(),
        &Budget::unlimited().with_nodes(1),
        (),
    )
    .unwrap();
    assert_eq!(outcome.status, Status::Stopped(StopReason::Nodes));
    // A random placement costs 150,000.
    assert!(outcome.bound.unwrap() < outcome.cost.unwrap() && outcome.cost.unwrap() < 15_000);
}

#[test]
fn distances_and_products_are_proved_in_few_states() {
    // The optima are those that HiGHS proves.
    let distance = Weights::from_fn(16, |at| Some(at.row.abs_diff(at.column) as i64)).unwrap();
    let product = Weights::from_fn(24, |at| Some(((at.row + 1) * (at.column + 1)) as i64)).unwrap();
    for (objective, optimum) in [
        (Objective::minimize(&distance), 72),
        (Objective::maximize(&distance), 116),
        (Objective::minimize(&product), 3250),
        (Objective::maximize(&product), 4250),
    ] {
        for engine in engines() {
            let outcome = optimize(
                &objective,
                &engine,
                &Budget::unlimited().with_nodes(1_000_000),
                (),
            )
            .unwrap();
            assert_eq!(
                (outcome.status, outcome.cost),
                (Status::Optimal, Some(optimum))
            );
        }
    }
}
