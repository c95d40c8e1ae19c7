use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use proptest::prelude::*;
use reinas_core::{Board, Budget, Square, Status, StopReason, seeded_rng};
use reinas_exact::Engine;
use reinas_exact::classical::{Search, forward_checking};
use reinas_exact::count::*;

use crate::{boards, engines, images, naive, seeded};

const TOTALS: [u128; 17] = [
    1, 1, 0, 0, 2, 10, 4, 40, 92, 352, 724, 2680, 14_200, 73_712, 365_596, 2_279_184, 14_772_512,
];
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
            let outcome = count(
                &Board::new(size).unwrap(),
                &engine,
                &Budget::unlimited(),
                (),
            )
            .unwrap();
            assert_eq!(outcome.answer(), Some(total), "N={size} on {engine:?}");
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
        let expected = forward_checking(&board, &Budget::unlimited(), ())
            .count_solutions()
            .value;
        assert!(expected > Some(0));
        for engine in engines() {
            assert_eq!(
                count(&board, &engine, &Budget::unlimited(), ())
                    .unwrap()
                    .value,
                expected
            )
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
    let outcome = count(
        &Board::new(32).unwrap(),
        &Engine::default(),
        &Budget::unlimited().with_nodes(1000),
        (),
    )
    .unwrap();
    assert_eq!(
        (outcome.status, outcome.answer()),
        (Status::Stopped(StopReason::Nodes), None)
    );
}

#[test]
fn knuths_estimate_is_near_the_true_count() {
    // With 22 free lines, each job takes two random branches before the rest fits one join.
    let board = Board::random_blocked(22, 315, &mut seeded_rng(7, 0)).unwrap();
    let budget = Budget::unlimited();
    let truth = forward_checking(&board, &budget, ())
        .count_solutions()
        .value
        .unwrap() as f64;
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
fn jobs_that_cannot_be_added_up_are_refused() {
    let board = Board::new(9).unwrap();
    let refusal = |jobs: &[Job]| {
        count_jobs(
            &board,
            jobs,
            &Engine::default(),
            &Budget::unlimited(),
            |_, _| {},
        )
        .unwrap_err()
        .to_string()
    };
    let jobs = |size, shards| {
        Plan::new(&Board::new(size).unwrap(), shards)
            .unwrap()
            .jobs(0)
    };
    assert!(Plan::new(&board, 0).is_err());
    assert!(Plan::new(&board, 3).unwrap().shard(3).is_err());
    assert!(refusal(&jobs(8, 1)).contains("another board"));
    assert!(refusal(&[jobs(9, 1), jobs(9, 1)].concat()).contains("twice"));
    assert!(refusal(&[jobs(9, 1), jobs(9, 50)].concat()).contains("another plan"));
    assert!(refusal(&[Job::new(0, 9, vec![])]).contains("weight"));
    assert!(refusal(&[Job::new(0, 1, vec![Square::new(9, 0)])]).contains("off the board"));
}

#[test]
fn a_job_goes_on_from_any_cursor() {
    let board = Board::new(9).unwrap();
    let solutions = naive(&board);
    let resume = |cursor| {
        let cursors = BTreeMap::from([(0, cursor)]);
        resume_jobs(
            &board,
            &[Job::new(0, 1, vec![])],
            &cursors,
            &Engine::default(),
            &Budget::unlimited(),
            |_, _| {},
        )
    };
    // The columns of a solution's queens in some rows, which a cursor may take in any order.
    let rows = [4, 0, 7];
    let key = |solution: &reinas_core::Placement| {
        rows.map(|row| solution.transposed().unwrap().rows()[row] as usize)
    };
    for (index, solution) in solutions.iter().enumerate().step_by(5) {
        let depth = 1 + index % 3;
        let own = key(solution);
        let path = (0..depth)
            .map(|level| Square::new(rows[level], own[level]))
            .collect();
        let before = solutions
            .iter()
            .filter(|other| key(other)[..depth] < own[..depth])
            .count();
        assert_eq!(
            resume(Cursor::new(path, before as u128)).unwrap().value,
            Some(352)
        );
    }
    assert!(resume(Cursor::new(vec![Square::new(0, 0), Square::new(1, 1)], 0)).is_err());
}

#[test]
fn an_estimate_that_samples_every_job_has_the_exact_total() {
    let outcome = estimate(
        &Board::new(11).unwrap(),
        &Engine::default(),
        Duration::MAX,
        &mut seeded_rng(1, 0),
        &Budget::unlimited(),
    );
    assert_eq!(outcome.unwrap().value.unwrap().solutions.round(), 2680.0);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn counts_and_shards_agree_with_the_naive_enumeration(board in boards(11), shards in 1..9_usize) {
        let (expected, budget) = (naive(&board).len() as u128, Budget::unlimited());
        for engine in engines() {
            prop_assert_eq!(count(&board, &engine, &budget, ())?.value, Some(expected));
        }
        let plan = Plan::new(&board, shards)?;
        let part = |shard| count_jobs(&board, &plan.jobs(shard), &Engine::default(), &budget, |_, _| {}).unwrap().value.unwrap();
        prop_assert_eq!((0..shards).map(part).sum::<u128>(), expected);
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
