//! The exact solver against a plain search, known counts, and boards that are made to trap it.

use std::time::Duration;

use rand::RngExt;
use rand::seq::SliceRandom;
use reinas_core::{Budget, CancelFlag, ChaCha8Rng, Search, Square, Status, StopReason, seeded_rng};
use reinas_stars::{Puzzle, Squares, exact};

use crate::support::{plain_solutions, random_marked_puzzle, random_puzzle};

fn board(size: usize, stars: usize, region_of: impl Fn(usize, usize) -> usize) -> Puzzle {
    let label = |at| Some(region_of(at / size, at % size));
    Puzzle::new((0..size * size).map(label), stars).unwrap()
}

/// A board whose regions are its rows, and so ask for nothing more.
fn striped(size: usize, stars: usize) -> Puzzle {
    board(size, stars, |row, _| row)
}

fn some_squares(puzzle: &Puzzle, share: f64, rng: &mut ChaCha8Rng) -> Squares {
    puzzle
        .squares()
        .filter(|_| rng.random_bool(share))
        .collect()
}

/// A puzzle that is made around a solution, and that solution. Each square goes with its nearest
/// star, and a `crossed` share of the empty squares is crossed out.
fn planted(size: usize, stars: usize, crossed: f64, rng: &mut ChaCha8Rng) -> (Puzzle, Squares) {
    let free = striped(size, stars);
    let solution = loop {
        let crossed = some_squares(&free, 0.1, rng);
        let puzzle = free.clone().with_crossed(crossed).unwrap();
        if let Some(solution) = exact::solve(&puzzle, &Budget::unlimited()).value {
            break solution;
        }
    };
    let mut seeds: Vec<_> = solution.iter().collect();
    seeds.shuffle(rng);
    seeds.sort_by_key(|star| (star.row / 4, star.column / 4));
    let puzzle = board(size, stars, |row, column| {
        let distance = |star: Square| star.row.abs_diff(row) + star.column.abs_diff(column);
        (0..seeds.len())
            .min_by_key(|&at| distance(seeds[at]))
            .unwrap()
            / stars
    });
    let crossed = some_squares(&puzzle, crossed, rng) - solution;
    (puzzle.with_crossed(crossed).unwrap(), solution)
}

fn mirrored(squares: &Squares) -> Squares {
    squares
        .iter()
        .map(|square| Square::new(square.column, square.row))
        .collect()
}

fn sorted_solutions(puzzle: &Puzzle) -> Vec<Squares> {
    let mut found: Vec<_> = exact::solutions(puzzle, &Budget::unlimited()).collect();
    found.sort();
    found
}

fn count(puzzle: &Puzzle, limit: u64) -> (u64, bool) {
    let found = exact::count(puzzle, limit, &Budget::unlimited())
        .into_answer()
        .unwrap();
    assert_eq!(
        found.first,
        exact::solve(puzzle, &Budget::unlimited()).value
    );
    (found.count, found.exact)
}

#[test]
fn small_boards_have_the_solutions_of_the_plain_search() {
    let mut rng = seeded_rng(1, 0);
    for case in 0..400 {
        let puzzle = random_marked_puzzle(1 + case % 7, 1, &mut rng);
        assert_eq!(
            sorted_solutions(&puzzle),
            plain_solutions(&puzzle),
            "{puzzle:?}"
        );
    }
}

#[test]
fn larger_boards_have_the_solutions_of_the_plain_search() {
    let mut rng = seeded_rng(2, 0);
    let shapes = [
        (9, 1, 0.4),
        (11, 1, 0.6),
        (12, 1, 0.65),
        (9, 2, 0.1),
        (10, 2, 0.3),
        (13, 3, 0.45),
    ];
    for &(size, stars, crossed) in shapes.iter().cycle().take(24) {
        let (puzzle, solution) = planted(size, stars, crossed, &mut rng);
        let given = some_squares(&puzzle, 0.05, &mut rng) & solution;
        let puzzle = puzzle.with_given(given).unwrap();
        let expected = plain_solutions(&puzzle);
        assert_eq!(sorted_solutions(&puzzle), expected, "{puzzle:?}");
        assert_eq!(count(&puzzle, u64::MAX), (expected.len() as u64, true));
    }
}

/// The counts for one star are those of Hertzsprung's problem, A002464 of the OEIS.
#[test]
fn boards_without_regions_have_the_known_counts() {
    for (size, expected) in (1..).zip([1, 0, 0, 2, 14, 90, 646, 5242, 47_622]) {
        assert_eq!(count(&striped(size, 1), u64::MAX), (expected, true));
    }
    for (size, stars, expected) in [(7, 2, 0), (8, 2, 2), (9, 2, 664), (12, 3, 2), (32, 8, 2)] {
        assert_eq!(count(&striped(size, stars), u64::MAX), (expected, true));
    }
}

/// These listings are too long for the plain search. They restart, and the mirror image takes a
/// quite different path.
#[test]
fn a_long_listing_agrees_with_that_of_the_mirror_image() {
    let mut rng = seeded_rng(3, 0);
    let mut restarts = 0;
    for _ in 0..4 {
        let (puzzle, solution) = planted(14, 3, 0.06, &mut rng);
        let mut search = exact::solutions(&puzzle, &Budget::unlimited());
        let mut found: Vec<_> = search.by_ref().map(|stars| mirrored(&stars)).collect();
        restarts += search.stats().restarts;
        found.sort();
        assert!(found.contains(&mirrored(&solution)));
        assert!(found.windows(2).all(|pair| pair[0] != pair[1]));
        let image = board(14, 3, |row, column| {
            puzzle.region_of(Square::new(column, row)).unwrap()
        });
        let image = image.with_crossed(mirrored(puzzle.crossed())).unwrap();
        assert_eq!(found, sorted_solutions(&image));
    }
    assert!(restarts > 0);
}

#[test]
fn large_boards_are_solved_in_few_nodes() {
    let mut rng = seeded_rng(4, 0);
    for (size, stars) in [(17, 4), (25, 6), (31, 2), (32, 1), (32, 6)] {
        let (puzzle, _) = planted(size, stars, 0.0, &mut rng);
        let outcome = exact::solve(&puzzle, &Budget::unlimited().with_nodes(20_000));
        assert_eq!(outcome.status, Status::Solved, "{puzzle}");
    }
}

#[test]
fn too_many_units_within_too_few_lines_are_refuted_in_few_nodes() {
    let budget = Budget::unlimited().with_nodes(2000);
    for (size, stars) in [(11, 1), (32, 1), (32, 2), (32, 4)] {
        // One region more than there are odd rows lies within the odd rows.
        let penned = size / 2 + 1;
        let regions = board(size, stars, |row, column| match row % 2 {
            1 => (row + column) % penned,
            _ => penned + (row + column) % (size - penned),
        });
        let is_crossed = |square: &Square| square.row < penned && square.column >= penned - 1;
        let crossed = regions.squares().filter(is_crossed).collect();
        let rows = striped(size, stars);
        let scattered = board(size, stars, |row, column| (row + column) % size);
        let with_crosses = [rows, scattered].map(|puzzle| puzzle.with_crossed(crossed).unwrap());
        for puzzle in with_crosses.iter().chain([&regions]) {
            assert_eq!(
                exact::solve(puzzle, &budget).status,
                Status::Infeasible,
                "{puzzle:?}"
            );
        }
    }
}

#[test]
fn impossible_quotas_and_clashing_givens_have_no_solution() {
    let mut rng = seeded_rng(5, 0);
    for size in 2..=32_usize {
        for stars in [size / 4 + 1, size.div_ceil(2), size] {
            assert_eq!(count(&random_puzzle(size, stars, &mut rng), 2), (0, true));
        }
    }
    for (size, stars) in [(8, 1), (10, 1), (12, 1), (10, 2)] {
        let clashes: [&[_]; 3] = [
            &[(2, 2), (3, 3)],
            &[(0, 0), (0, 2), (0, 4)],
            &[(1, 5), (3, 5), (5, 5)],
        ];
        for given in clashes {
            let given = given.iter().copied().map(Square::from).collect();
            let puzzle = striped(size, stars).with_given(given).unwrap();
            assert_eq!(count(&puzzle, 2), (0, true));
        }
        let square = Squares::from(Square::new(1, 1));
        let puzzle = striped(size, stars).with_given(square).unwrap();
        assert_eq!(count(&puzzle.with_crossed(square).unwrap(), 2), (0, true));
    }
}

#[test]
fn a_count_is_exact_only_below_its_limit() {
    for puzzle in [striped(4, 1), striped(8, 2)] {
        let counts = [0, 1, 2, 3].map(|limit| count(&puzzle, limit));
        assert_eq!(counts, [(1, false), (1, false), (2, false), (2, true)]);
    }
}

#[test]
fn a_stopped_search_says_why_and_keeps_what_it_found() {
    let cancelled = CancelFlag::new();
    cancelled.cancel();
    for puzzle in [striped(8, 1), striped(11, 1), striped(12, 2)] {
        let outcome = exact::count(&puzzle, u64::MAX, &Budget::unlimited().with_nodes(500));
        assert_eq!(
            (outcome.status, outcome.stats.expanded),
            (Status::Stopped(StopReason::Nodes), 500)
        );
        let found = outcome.value.unwrap();
        assert!(found.count > 1 && !found.exact && found.first.is_some());
        for (budget, reason) in [
            (
                Budget::unlimited().with_time(Duration::ZERO),
                StopReason::Time,
            ),
            (
                Budget::unlimited().with_cancel(cancelled.clone()),
                StopReason::Cancelled,
            ),
        ] {
            let mut search = exact::solutions(&puzzle, &budget);
            assert_eq!((search.next(), search.next()), (None, None));
            assert_eq!(search.stop_reason(), Some(reason));
        }
    }
}
