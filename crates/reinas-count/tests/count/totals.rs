//! Whole counts, in all and up to symmetry.

use std::collections::BTreeSet;

use proptest::prelude::*;
use reinas_completion::{Completions, complete, construct};
use reinas_core::{Board, Budget, Kernel, Square, Status, StopReason, seeded_rng};
use reinas_count::probes::count_by_wide_join;
use reinas_count::{CountMethod, Plan, baseline, count, count_by, count_jobs, count_unique};
use reinas_testing::{
    board_with_closed_diagonals, boards, count_solutions, engines, images, naive, seeded,
};
use reinas_threads::Engine;

const TOTALS: [u128; 17] = [
    1, 1, 0, 0, 2, 10, 4, 40, 92, 352, 724, 2680, 14_200, 73_712, 365_596, 2_279_184, 14_772_512,
];
const METHODS: [CountMethod; 2] = [CountMethod::Colours, CountMethod::Halves];
const UNIQUE: [u128; 14] = [1, 1, 0, 0, 1, 2, 1, 6, 12, 46, 92, 341, 1787, 9233];

#[test]
fn every_kernel_gives_the_known_totals() {
    for engine in engines() {
        // Lists get long enough for every path of the pairing only at the last sizes.
        for (size, total) in
            TOTALS
                .iter()
                .enumerate()
                .take(if engine.threads() == 2 { 17 } else { 15 })
        {
            for method in METHODS {
                let outcome = count_by(
                    method,
                    &Board::new(size).unwrap(),
                    &engine,
                    &Budget::unlimited(),
                    (),
                );
                assert_eq!(
                    outcome.unwrap().answer(),
                    Some(total),
                    "N={size} by {method} on {engine:?}"
                );
            }
        }
    }
}

#[test]
fn the_baseline_and_the_unique_counts_are_the_known_ones() {
    for (size, unique) in UNIQUE.iter().enumerate() {
        assert_eq!(baseline(size), Ok(TOTALS[size]));
        assert_eq!(
            count_unique(
                &Board::new(size).unwrap(),
                &Engine::default(),
                &Budget::unlimited(),
                ()
            )
            .unwrap()
            .answer(),
            Some(unique)
        );
    }
}

#[test]
fn naucks_board_has_two_completions() {
    let mut board = Board::new(8).unwrap();
    for queen in [Square::new(3, 3), Square::new(4, 1)] {
        board.add_queen(queen).unwrap();
    }
    assert_eq!(
        count(&board, &Engine::default(), &Budget::unlimited(), ())
            .unwrap()
            .value,
        Some(2)
    );
}

#[test]
fn large_blocked_boards_agree_with_forward_checking() {
    for (size, blocks) in [(14, 20), (17, 130), (19, 205), (22, 330)] {
        let board = Board::random_blocked(size, blocks, &mut seeded_rng(7, 0)).unwrap();
        let expected = Some(count_solutions(&board));
        assert!(expected > Some(0));
        for engine in engines() {
            let outcome = count_by(
                CountMethod::Halves,
                &board,
                &engine,
                &Budget::unlimited(),
                (),
            );
            assert_eq!(outcome.unwrap().value, expected);
        }
        if size < 19 {
            let outcome = count_by(
                CountMethod::Colours,
                &board,
                &Engine::default(),
                &Budget::unlimited(),
                (),
            );
            assert_eq!(outcome.unwrap().value, expected);
        }
    }
}

#[test]
fn limits_are_kept() {
    assert!(
        count(
            &Board::new(33).unwrap(),
            &Engine::default(),
            &Budget::unlimited(),
            ()
        )
        .is_err()
    );
    for (method, size) in [(CountMethod::Halves, 32), (CountMethod::Colours, 24)] {
        let budget = Budget::unlimited().with_nodes(1000);
        let outcome = count_by(
            method,
            &Board::new(size).unwrap(),
            &Engine::default(),
            &budget,
            (),
        )
        .unwrap();
        assert_eq!(
            (outcome.status, outcome.answer()),
            (Status::Stopped(StopReason::Nodes), None)
        );
    }
}

#[test]
fn closed_diagonals_lose_no_solution() {
    let engine = Engine::default().with_threads(1);
    for seed in 0..1200 {
        let Some(board) = board_with_closed_diagonals(seed) else {
            continue;
        };
        let counted = count(&board, &engine, &Budget::unlimited(), ()).unwrap();
        assert_eq!(counted.value, Some(count_solutions(&board)), "seed {seed}");
    }
}

#[test]
fn only_the_free_lines_of_a_huge_board_matter() {
    let mut board = Board::new(2550).unwrap();
    let budget = Budget::unlimited().with_nodes(100_000);
    let solution = construct(2550, &budget).unwrap().value.unwrap();
    for queen in solution.squares().filter(|queen| queen.column % 170 != 0) {
        board.add_queen(queen).unwrap();
    }
    assert!(
        count(&board, &Engine::default(), &Budget::unlimited(), ())
            .unwrap()
            .value
            >= Some(1)
    );
}

#[test]
fn wide_joins_agree_with_a_listing() {
    let budget = Budget::unlimited();
    let mut wide = 0;
    for seed in 0..10 {
        // Seventeen free lines with the diagonals of a larger board, and few enough solutions to list.
        let mut board = Board::random_blocked(24, 180, &mut seeded_rng(seed, 0)).unwrap();
        let solution = complete(&board, &Default::default(), &budget, ())
            .unwrap()
            .value
            .unwrap();
        for queen in solution
            .squares()
            .filter(|queen| (8..15).contains(&queen.row))
        {
            board.add_queen(queen).unwrap();
        }
        let joins: Option<Vec<_>> = Kernel::available()
            .map(|kernel| Some((kernel, count_by_wide_join(&board, kernel)?)))
            .collect();
        let Some(joins) = joins else {
            continue;
        };
        wide += 1;
        let expected = Completions::new(&board, &Default::default(), &budget, ())
            .unwrap()
            .count() as u64;
        for (kernel, solutions) in joins {
            assert_eq!(solutions, expected, "seed {seed} on {kernel}");
        }
    }
    assert!(wide > 0);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn counts_and_shards_agree_with_the_naive_enumeration(board in boards(11), shards in 1..9_usize) {
        let (expected, budget) = (naive(&board).len() as u128, Budget::unlimited());
        for method in METHODS {
            for engine in engines() {
                prop_assert_eq!(count_by(method, &board, &engine, &budget, ())?.value, Some(expected));
            }
            let plan = Plan::by(method, &board, shards)?;
            let part = |shard| count_jobs(&board, &plan.jobs(shard), &Engine::default(), &budget, |_, _| {}).unwrap().value.unwrap();
            prop_assert_eq!((0..shards).map(part).sum::<u128>(), expected);
        }
    }

    #[test]
    fn unique_counts_the_orbits_under_the_boards_own_symmetries(board in boards(9)) {
        let image = |squares: &mut dyn Iterator<Item = Square>, turn: usize| squares.map(|at| images(at, board.size())[turn]).collect::<BTreeSet<_>>();
        let parts = |turn| (image(&mut board.queens(), turn), image(&mut board.blocked(), turn));
        let group: Vec<_> = (0..8).filter(|&turn| parts(turn) == parts(0)).collect();
        let orbits: BTreeSet<_> = naive(&board).iter().map(|solution| group.iter().map(|&turn| image(&mut solution.squares(), turn)).min()).collect();
        prop_assert_eq!(count_unique(&board, &Engine::default(), &Budget::unlimited(), ())?.value, Some(orbits.len() as u128));
    }
}
