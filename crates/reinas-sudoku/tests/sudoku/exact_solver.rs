//! The exact solver against a naive one, and on the inputs that break other solvers.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use reinas_core::{Budget, Kernel, Status, StopReason, seeded_rng};
use reinas_sudoku::local::SudokuLocalSearch;
use reinas_sudoku::*;

use crate::support::{puzzle, run, shapes};

const METHODS: [&str; 3] = ["swap", "dp", "weighted-dp"];

fn line(start: &str) -> Puzzle {
    Grid::new(
        Shape::CLASSIC,
        format!("{start:.<81}")
            .bytes()
            .map(|symbol| symbol.saturating_sub(b'0'))
            .collect(),
    )
    .unwrap()
    .into()
}

/// Counts the solutions of `givens`, up to `limit`, by trying every digit in every cell.
fn naive_count(givens: &Grid, limit: u64) -> u64 {
    let shape = givens.shape();
    let size = shape.size();
    let place = |cell: usize| {
        [
            cell / size,
            cell % size,
            cell / size / shape.box_rows() * size + cell % size / shape.box_columns(),
        ]
    };
    let places: Vec<_> = (0..size * size).map(place).collect();
    let peers_of = |cell: usize| {
        let is_peer = |&other: &usize| {
            other != cell && (0..3).any(|unit| places[other][unit] == places[cell][unit])
        };
        (0..size * size).filter(is_peer).collect()
    };
    let peers: Vec<_> = (0..size * size).map(peers_of).collect();
    fill_from(0, &mut givens.cells().to_vec(), &peers, limit)
}

fn fill_from(cell: usize, cells: &mut [u8], peers: &[Vec<usize>], limit: u64) -> u64 {
    let Some(&given) = cells.get(cell) else {
        return 1;
    };
    let mut seen = 0_u64;
    for &peer in &peers[cell] {
        seen |= 1 << cells[peer];
    }
    let mut count = 0;
    for digit in 1..=cells.len().isqrt() as u8 {
        if (given == 0 || given == digit) && seen >> digit & 1 == 0 && count < limit {
            cells[cell] = digit;
            count += fill_from(cell + 1, cells, peers, limit - count);
        }
    }
    cells[cell] = given;
    count
}

#[test]
fn the_empty_four_by_four_has_288_solutions() {
    assert_eq!(
        exact::count(
            &Grid::empty(Shape::for_size(4).unwrap()).into(),
            1000,
            &Budget::unlimited()
        )
        .value
        .unwrap()
        .count,
        288
    );
}

#[test]
fn empty_grids_of_every_shape_are_solved_and_counted_to_the_limit() {
    for (rows, columns) in (2..=6).flat_map(|rows| (2..=6).map(move |columns| (rows, columns))) {
        let found = exact::count(
            &Grid::empty(Shape::new(rows, columns).unwrap()).into(),
            2,
            &Budget::unlimited().with_nodes(100_000),
        )
        .value
        .unwrap();
        assert_eq!((found.count, found.exact), (2, false));
    }
}

#[test]
fn half_filled_large_grids_are_solved() {
    let shape = Shape::for_size(25).unwrap();
    for seed in 0..4 {
        let puzzle = puzzle(shape, 46, 0, seed);
        let grid = exact::solve(&puzzle, &Budget::unlimited())
            .into_answer()
            .unwrap();
        assert_eq!(verify(&puzzle, &grid), Ok(()));
    }
}

#[test]
fn inputs_that_break_other_solvers() {
    let budget = Budget::unlimited();
    let search = SudokuLocalSearch::named("weighted-dp").unwrap();
    let few_steps = search.settings().with("max-steps", 10_000).unwrap();
    assert_eq!(
        line("11").clash().unwrap().to_string(),
        "cells (0,0) and (0,1) hold the same digit"
    );
    assert!(
        METHODS
            .iter()
            .all(|&method| run(&line("11"), method, 0).status == Status::Infeasible)
    );
    for impossible in [line("11"), line("12345678.........9")] {
        assert_eq!(
            exact::solve(&impossible, &budget).status,
            Status::Infeasible
        );
        assert!(
            METHODS
                .iter()
                .all(|&method| run(&impossible, method, 0).answer().is_none())
        );
    }
    let many =
        line("001000000200000000003000000400000005005000600600000040007103000800000000009020000");
    assert_eq!(
        exact::count(&many, 2, &budget.clone().with_nodes(1000))
            .answer()
            .unwrap()
            .count,
        2
    );

    let hard = generate(
        Shape::CLASSIC,
        Difficulty::Expert,
        &mut seeded_rng(1, 0),
        &budget,
    )
    .unwrap()
    .value
    .unwrap();
    let full = exact::solve(&hard, &budget).value.unwrap();
    assert_eq!(
        exact::solve(&full.clone().into(), &budget).value.as_ref(),
        Some(&full)
    );
    let mut wrong = full.cells().to_vec();
    wrong[40] = wrong[41];
    assert_eq!(
        exact::solve(&Grid::new(Shape::CLASSIC, wrong).unwrap().into(), &budget).status,
        Status::Infeasible
    );

    // Ruling out one digit of the only solution leaves a puzzle that singles cannot refute.
    let marks = |ruled_out: usize| {
        let allowed = |(cell, &given): (usize, &u8)| {
            (1..=9)
                .filter(|&digit| {
                    (given == 0 || usize::from(given) == digit)
                        && (cell != ruled_out || digit != usize::from(full.cells()[cell]))
                })
                .collect()
        };
        Puzzle::from_marks(
            Shape::CLASSIC,
            hard.givens()
                .cells()
                .iter()
                .enumerate()
                .map(allowed)
                .collect(),
        )
        .unwrap()
    };
    assert_eq!(
        exact::solve(&marks(81), &budget).value.as_ref(),
        Some(&full)
    );
    assert!((0..81).all(|cell| exact::solve(&marks(cell), &budget).status == Status::Infeasible));
    let endings: Vec<_> = (0..20)
        .map(|cell| {
            search
                .solve(&marks(cell), &few_steps, &mut seeded_rng(1, 0), &budget, ())
                .unwrap()
                .status
        })
        .collect();
    assert!(
        endings.contains(&Status::Stopped(StopReason::Steps)) && !endings.contains(&Status::Solved)
    );
}

#[test]
fn every_solver_agrees_with_the_generator() {
    let budget = Budget::unlimited();
    for (difficulty, range) in [
        (Difficulty::Easy, 0..=0),
        (Difficulty::Medium, 0..=0),
        (Difficulty::Hard, 1..=9),
        (Difficulty::Expert, 10..=99),
    ] {
        for shape in [9, 12, 16].map(|size| Shape::for_size(size).unwrap()) {
            let puzzle = generate(shape, difficulty, &mut seeded_rng(2, 0), &budget)
                .unwrap()
                .value
                .unwrap();
            assert!(range.contains(&guesses(&puzzle, 1000).unwrap()));
            let found = exact::count(&puzzle, 2, &budget).value.unwrap();
            assert_eq!(found.count, 1);
            assert_eq!(
                run(&puzzle, "weighted-dp", 1).answer(),
                found.first.as_ref()
            );
        }
    }
    assert!(
        generate(
            Shape::for_size(4).unwrap(),
            Difficulty::Hard,
            &mut seeded_rng(1, 0),
            &budget
        )
        .is_err()
    );
}

#[test]
fn every_kernel_makes_the_same_guesses() {
    let puzzles: Vec<_> = (0..40)
        .map(|seed| puzzle(Shape::CLASSIC, 30, seed as usize % 2, seed))
        .collect();
    let on = |kernel| {
        let outcomes = exact::count_batch(
            &puzzles.iter().collect::<Vec<_>>(),
            5,
            kernel,
            &Budget::unlimited(),
        )
        .unwrap();
        outcomes
            .into_iter()
            .map(|outcome| (outcome.value, outcome.stats))
            .collect::<Vec<_>>()
    };
    for kernel in Kernel::available() {
        assert_eq!(on(kernel), on(Kernel::Portable));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn counts_equal_the_naive_solvers(shape in shapes(), percent in 35..70_u32, typos in 0..2_usize, seed: u64) {
        let puzzles = [puzzle(shape, percent, typos, seed), puzzle(Shape::CLASSIC, 45, 0, seed)];
        let expected = puzzles.each_ref().map(|puzzle| if puzzle.clash().is_some() { 0 } else { naive_count(puzzle.givens(), 50) });
        let alone = puzzles.each_ref().map(|puzzle| exact::count(puzzle, 50, &Budget::unlimited()).value.unwrap());
        prop_assert_eq!(alone.each_ref().map(|found| (found.count, found.exact)), expected.map(|count| (count, count < 50)));
        for kernel in Kernel::available() {
            let batch = exact::count_batch(&puzzles.iter().cycle().take(40).collect::<Vec<_>>(), 50, kernel, &Budget::unlimited())?;
            prop_assert!(batch.iter().zip(alone.iter().cycle()).all(|(outcome, alone)| outcome.answer() == Some(alone)));
        }
    }
}
