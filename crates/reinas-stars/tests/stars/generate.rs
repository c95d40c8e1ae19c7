//! Generated puzzles against the plain search, the rating and the rules for shapes.

use std::collections::HashSet;
use std::time::Duration;

use reinas_core::{Budget, CancelFlag, Square, Status, StopReason, seeded_rng};
use reinas_stars::generate::{Generated, canonical, generate};
use reinas_stars::techniques::{Level, rate};
use reinas_stars::{Puzzle, Squares, Unit, exact};

use crate::support::{plain_solutions, random_marked_puzzle};

fn make(size: usize, stars: usize, level: Option<Level>, stream: u64) -> Generated {
    let outcome = generate(
        size,
        stars,
        level,
        &mut seeded_rng(5, stream),
        &Budget::unlimited(),
    );
    let made = outcome.unwrap().into_answer().unwrap();
    assert_eq!(
        (made.puzzle.size(), made.puzzle.stars_per_unit()),
        (size, stars)
    );
    assert_good_shapes(&made.puzzle);
    made
}

fn is_connected(mut squares: Squares) -> bool {
    let mut reached: Vec<_> = squares.iter().take(1).collect();
    while let Some(at) = reached.pop() {
        squares.remove(at);
        let shares_side =
            |other: &Square| at.row.abs_diff(other.row) + at.column.abs_diff(other.column) == 1;
        reached.extend(squares.iter().filter(shares_side));
    }
    squares.is_empty()
}

fn assert_good_shapes(puzzle: &Puzzle) {
    let size = puzzle.size();
    assert!((puzzle.holes() | *puzzle.given() | *puzzle.crossed()).is_empty());
    for region in 0..size {
        let squares = puzzle.squares_of(Unit::Region(region));
        assert!(is_connected(squares), "{puzzle:#}");
        let sizes = 2 * puzzle.stars_per_unit()..=size * size * 3 / 5;
        assert!(size == 1 || sizes.contains(&squares.len()), "{puzzle:#}");
    }
}

#[test]
fn the_plain_search_finds_only_the_solution() {
    for size in [1, 4, 5, 6, 7] {
        for stream in 0..4 {
            let made = make(size, 1, None, stream);
            assert_eq!(
                plain_solutions(&made.puzzle),
                [made.solution],
                "{:#}",
                made.puzzle
            );
        }
    }
}

#[test]
fn the_exact_solver_finds_only_the_solution_of_larger_boards() {
    for (size, stars) in [(8, 2), (9, 2), (11, 2), (12, 1), (12, 3), (14, 3), (16, 2)] {
        let made = make(size, stars, None, 0);
        let found: Vec<_> = exact::solutions(&made.puzzle, &Budget::unlimited())
            .take(2)
            .collect();
        assert_eq!(found, [made.solution], "{:#}", made.puzzle);
    }
}

#[test]
fn the_level_is_the_one_that_is_asked_for() {
    for (size, stars) in [(8, 1), (10, 2)] {
        for level in Level::ALL.map(Some).into_iter().chain([None]) {
            let made = make(size, stars, level, 1);
            let rated = rate(&made.puzzle, &Budget::unlimited()).unwrap();
            assert!(rated.is_exact);
            assert_eq!([rated.level, made.level], [level.unwrap_or(made.level); 2]);
        }
    }
}

#[test]
fn stars_that_do_not_fit_are_refused() {
    let refusal = |size, stars| {
        let made = generate(
            size,
            stars,
            None,
            &mut seeded_rng(0, 0),
            &Budget::unlimited(),
        );
        made.unwrap_err().to_string()
    };
    for size in [0, 2, 3] {
        assert!(refusal(size, 1).contains("4 or more"));
    }
    assert!(refusal(7, 2).ends_with("--stars 1"));
    assert!(refusal(1, 2).ends_with("--stars 1"));
    assert!(refusal(32, usize::MAX).ends_with("--stars 8"));
    assert!(refusal(8, 0).contains("at least one star"));
    assert!(refusal(33, 1).contains("32"));
}

#[test]
fn a_level_that_a_board_does_not_have_is_given_up() {
    for size in [1, 4] {
        let outcome = generate(
            size,
            1,
            Some(Level::Expert),
            &mut seeded_rng(0, 0),
            &Budget::unlimited(),
        );
        assert_eq!(outcome.unwrap().status, Status::Stopped(StopReason::Steps));
    }
}

#[test]
fn the_limits_are_kept() {
    let flag = CancelFlag::new();
    flag.cancel();
    for (budget, reason) in [
        (Budget::unlimited().with_cancel(flag), StopReason::Cancelled),
        (
            Budget::unlimited().with_time(Duration::ZERO),
            StopReason::Time,
        ),
        (Budget::unlimited().with_nodes(3), StopReason::Nodes),
    ] {
        let outcome = generate(32, 1, None, &mut seeded_rng(0, 0), &budget).unwrap();
        assert_eq!(
            (outcome.status, outcome.value),
            (Status::Stopped(reason), None)
        );
    }
}

/// The puzzle in which each square is the one that `source` names in `puzzle`.
fn moved(puzzle: &Puzzle, source: impl Fn(Square) -> Square) -> Puzzle {
    let marks = |marks: &Squares| {
        puzzle
            .squares()
            .filter(|&at| marks.contains(source(at)))
            .collect()
    };
    let labels = puzzle.squares().map(|at| puzzle.region_of(source(at)));
    let image = Puzzle::new(labels, puzzle.stars_per_unit()).unwrap();
    let image = image.with_given(marks(puzzle.given())).unwrap();
    image.with_crossed(marks(puzzle.crossed())).unwrap()
}

#[test]
fn all_images_of_a_puzzle_have_one_of_them_as_their_canonical_form() {
    for stream in 0..20 {
        let mut puzzle = random_marked_puzzle(6, 1, &mut seeded_rng(6, stream));
        let mut images = HashSet::new();
        for _ in 0..4 {
            puzzle = moved(&puzzle, |at| Square::new(at.column, 5 - at.row));
            images.extend([
                moved(&puzzle, |at| Square::new(at.column, at.row)),
                puzzle.clone(),
            ]);
        }
        let form = canonical(&puzzle);
        assert!(images.contains(&form));
        assert!(images.iter().all(|image| canonical(image) == form));
    }
}

/// A seed's puzzles are promised to stay the same, on every machine. They change if a technique does.
#[test]
fn a_seed_gives_the_puzzles_that_it_has_always_given() {
    for (size, stars, level, seed, expected) in [
        (
            8,
            1,
            Level::Medium,
            4,
            "AAAAAABBAAAAACCBAADACCCBAADCCCCCAADCECCFEDDEECFFEEEEGGFFEEHHHGGG",
        ),
        (
            10,
            2,
            Level::Expert,
            1,
            "AAAABBBBBBAAAABBBCCBAAADDDCCBBEEAFDDCBBGEFFFDDDDBGEFFFHDGGGGEFHHHDDDGGEHHIHHDDJJHHHIHHDDJJHHIIIIIDJJ",
        ),
    ] {
        let rng = &mut seeded_rng(seed, 0);
        let made = generate(size, stars, Some(level), rng, &Budget::unlimited()).unwrap();
        assert_eq!(made.into_answer().unwrap().puzzle.to_string(), expected);
    }
}
