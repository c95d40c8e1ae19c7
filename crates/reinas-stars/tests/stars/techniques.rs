//! The steps of a person's solve: that each is sound, and that the ratings follow from them.

use std::collections::BTreeSet;
use std::time::Duration;

use rand::RngExt;
use rand::seq::IteratorRandom;
use reinas_core::{Budget, CancelFlag, ChaCha8Rng, Square, StopReason, seeded_rng};
use reinas_stars::techniques::{Explanation, Level, Refusal, Step, Technique, explain, rate};
use reinas_stars::{Puzzle, Squares, exact};

use crate::support::{plain_solutions, random_marked_puzzle};

/// The steps of a puzzle with any number of solutions.
fn explain_unchecked(puzzle: &Puzzle, budget: &Budget) -> Option<Explanation> {
    Explanation::new(puzzle, budget.start())
}

/// The level of a puzzle, if the techniques up to `highest` finish it.
fn level_up_to(puzzle: &Puzzle, highest: Level, budget: &Budget) -> Option<Level> {
    let rated = explain_unchecked(puzzle, budget)?.skip_steps_up_to(highest);
    rated.is_exact.then_some(rated.level)
}

fn random_square(size: usize, rng: &mut ChaCha8Rng) -> Square {
    Square::new(rng.random_range(0..size), rng.random_range(0..size))
}

/// Some stars that keep the rules of rows, columns and touching.
fn random_stars(size: usize, stars: usize, rng: &mut ChaCha8Rng) -> Squares {
    let rows = Puzzle::new((0..size * size).map(|at| Some(at / size)), stars).unwrap();
    loop {
        let crossed = (0..size).map(|_| random_square(size, rng)).collect();
        if let Some(found) = exact::solve(
            &rows.clone().with_crossed(crossed).unwrap(),
            &Budget::unlimited(),
        )
        .value
        {
            return found;
        }
    }
}

/// A puzzle and its only solution. Each square joins the region of a star near it, but for a hole or
/// two. Crosses, and now and then a given star, then shut out the other solutions.
fn unique_puzzle(size: usize, stars: usize, rng: &mut ChaCha8Rng) -> (Puzzle, Squares) {
    let solution = random_stars(size, stars, rng);
    let mut seeds: Vec<_> = solution.iter().collect();
    seeds.sort_by_key(|star| (star.row / 4, star.column));
    let holes: Squares = (0..rng.random_range(0..3))
        .map(|_| random_square(size, rng))
        .collect();
    let label = |square: Square| {
        let distance =
            |star: &Square| star.row.abs_diff(square.row) + star.column.abs_diff(square.column);
        let nearest =
            (0..seeds.len()).min_by_key(|&at| distance(&seeds[at]) * rng.random_range(2..5));
        nearest
            .map(|at| at / stars)
            .filter(|_| !(holes - solution).contains(square))
    };
    let mut puzzle = Puzzle::new(Squares::board(size).iter().map(label), stars).unwrap();
    // With several stars, some crosses at the start keep the solve short.
    let crossed: Squares = puzzle
        .squares()
        .filter(|_| rng.random_ratio(stars as u32 - 1, 7))
        .collect();
    puzzle = puzzle.with_crossed(crossed - solution).unwrap();
    while let Some(other) =
        exact::solutions(&puzzle, &Budget::unlimited()).find(|other| *other != solution)
    {
        puzzle = if rng.random_ratio(1, 20) {
            let given = *puzzle.given() | (solution - other).iter().choose(rng).unwrap().into();
            puzzle.with_given(given).unwrap()
        } else {
            let crossed = *puzzle.crossed() | (other - solution).iter().choose(rng).unwrap().into();
            puzzle.with_crossed(crossed).unwrap()
        };
    }
    (puzzle, solution)
}

fn assert_sound(step: &Step, solution: Squares, puzzle: &Puzzle) {
    let is_sound = (step.places() - solution).is_empty() && (step.strikes() & solution).is_empty();
    assert!(is_sound, "{step:?} of {puzzle:?}");
}

/// Checks every step of a solve and all three ways to rate it, and returns the techniques.
fn check_solve(puzzle: &Puzzle, solution: Squares) -> Vec<Technique> {
    let budget = Budget::unlimited();
    let mut steps = explain(puzzle, &budget).unwrap();
    let (mut stars, mut crossed, mut used) = (steps.stars(), steps.crossed(), Vec::new());
    assert_eq!(stars, *puzzle.given());
    while let Some(step) = steps.next() {
        assert_sound(&step, solution, puzzle);
        let changed = step.places() | step.strikes();
        assert!(!changed.is_empty() && (changed & (stars | crossed)).is_empty());
        (stars, crossed) = (stars | step.places(), crossed | step.strikes());
        assert_eq!((stars, crossed), (steps.stars(), steps.crossed()));
        assert_eq!(
            stars.with_neighbours(puzzle.size()) - crossed - puzzle.holes(),
            stars
        );
        assert!(
            step.supposed()
                .is_none_or(|star| step.strikes() == star.into())
        );
        assert!(step.sentence().ends_with('.') && !step.squares().is_empty());
        used.push(step.technique());
    }
    let rated = rate(puzzle, &budget).unwrap();
    assert_eq!(rated, steps.rated());
    assert_eq!(
        (rated.steps, rated.technique),
        (used.len(), used.iter().copied().max())
    );
    assert_eq!(rated.is_exact, stars == solution);
    for highest in Level::ALL {
        let expected = (rated.is_exact && rated.level <= highest).then_some(rated.level);
        assert_eq!(level_up_to(puzzle, highest, &budget), expected);
    }
    used
}

/// Checks `cases` random puzzles of each of `sizes`, and returns the levels of their steps.
fn check_random_solves(sizes: &[usize], stars: usize, cases: u64) -> BTreeSet<Level> {
    let mut levels = BTreeSet::new();
    for &size in sizes {
        for case in 0..cases {
            let (puzzle, solution) = unique_puzzle(size, stars, &mut seeded_rng(case, size as u64));
            levels.extend(
                check_solve(&puzzle, solution)
                    .into_iter()
                    .map(Technique::level),
            );
        }
    }
    levels
}

#[test]
fn steps_agree_with_the_solution_for_one_star() {
    let levels = check_random_solves(&[5, 7, 8, 9], 1, 40);
    assert_eq!(levels, Level::ALL.into());
}

#[test]
fn steps_agree_with_the_solution_for_two_stars() {
    let levels = check_random_solves(&[9, 10], 2, 12);
    assert_eq!(levels, Level::ALL.into());
}

#[test]
fn steps_agree_with_the_solution_for_three_stars() {
    assert!(check_random_solves(&[13], 3, 6).len() > 1);
}

#[test]
fn steps_agree_with_every_solution_of_a_loose_board() {
    let (budget, mut checked) = (Budget::unlimited(), 0);
    for case in 0..300 {
        let mut rng = seeded_rng(case, 0);
        let (size, stars) = if case % 10 == 0 {
            (9, 2)
        } else {
            (rng.random_range(1..=7), 1)
        };
        let puzzle = random_marked_puzzle(size, stars, &mut rng);
        let solutions = if stars == 1 {
            plain_solutions(&puzzle)
        } else {
            exact::solutions(&puzzle, &budget).collect()
        };
        for step in explain_unchecked(&puzzle, &budget).into_iter().flatten() {
            solutions
                .iter()
                .for_each(|&solution| assert_sound(&step, solution, &puzzle));
            checked += solutions.len();
        }
        let refusal = match solutions.len() {
            0 => Some(Refusal::NoSolution),
            1 => None,
            _ => Some(Refusal::SeveralSolutions),
        };
        assert_eq!(rate(&puzzle, &budget).err(), refusal);
        assert!(refusal.is_none() || level_up_to(&puzzle, Level::Expert, &budget).is_none());
    }
    assert!(checked > 1000);
}

#[test]
fn the_largest_board_is_solved() {
    let mut rng = seeded_rng(1, 0);
    let solution = random_stars(32, 1, &mut rng);
    // Each region is a row. Its open squares are its star and the one above the next star.
    let puzzle = Puzzle::new((0..32 * 32).map(|at| Some(at / 32)), 1).unwrap();
    let decoys = solution
        .iter()
        .zip(solution.iter().skip(1))
        .map(|(star, next)| Square::new(star.row, next.column));
    let puzzle = puzzle
        .with_crossed(Squares::board(32) - solution - decoys.collect())
        .unwrap();
    assert!(check_solve(&puzzle, solution).len() >= 32);
}

#[test]
fn impossible_numbers_of_stars_have_no_level() {
    for (size, stars) in [(2, 1), (3, 1), (7, 2), (8, 8), (32, 9), (32, 32)] {
        let puzzle = Puzzle::new((0..size * size).map(|at| Some(at / size)), stars).unwrap();
        assert_eq!(
            level_up_to(&puzzle, Level::Expert, &Budget::unlimited()),
            None
        );
    }
}

#[test]
fn a_board_beyond_the_techniques_is_said_to_be_so() {
    let rows = Puzzle::new((0..36).map(|at| Some(at / 6)), 1).unwrap();
    let mut steps = explain_unchecked(&rows, &Budget::unlimited()).unwrap();
    assert_eq!(steps.next(), None);
    let rated = steps.rated();
    assert_eq!(
        (rated.level, rated.is_exact, rated.stopped),
        (Level::Expert, false, None)
    );
}

#[test]
fn limits_end_the_steps() {
    let (puzzle, _) = unique_puzzle(8, 1, &mut seeded_rng(1, 0));
    let no_time = Budget::unlimited().with_time(Duration::ZERO);
    assert_eq!(
        rate(&puzzle, &no_time),
        Err(Refusal::Stopped(StopReason::Time))
    );
    assert_eq!(level_up_to(&puzzle, Level::Expert, &no_time), None);
    assert_eq!(
        explain_unchecked(&puzzle, &Budget::unlimited().with_nodes(3))
            .unwrap()
            .count(),
        3
    );

    let cancel = CancelFlag::new();
    let mut steps = explain(&puzzle, &Budget::unlimited().with_cancel(cancel.clone())).unwrap();
    assert!(steps.next().is_some());
    cancel.cancel();
    assert_eq!(steps.next(), None);
    let rated = steps.rated();
    assert_eq!(
        (rated.steps, rated.is_exact, rated.stopped),
        (1, false, Some(StopReason::Cancelled))
    );
}

#[test]
fn levels_read_back_and_techniques_are_sorted_by_them() {
    for level in Level::ALL {
        assert_eq!(level.to_string().parse::<Level>().unwrap(), level);
    }
    assert!("harder".parse::<Level>().is_err());
    assert!(Technique::ALL.is_sorted_by_key(|technique| technique.level()));
}
