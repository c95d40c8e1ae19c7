//! Whatever is written reads back as the same puzzle.

use rand::RngExt;
use rand::seq::SliceRandom;
use reinas_core::{ChaCha8Rng, Square, seeded_rng};
use reinas_regions::{Puzzle, Squares};
use reinas_stars_files::{to_csv, to_line, to_picture, to_puzzlink, to_text};

use crate::support::*;

/// A puzzle whose regions are the pieces of a path that winds through the rows, so each is connected.
fn connected_puzzle(size: usize, rng: &mut ChaCha8Rng) -> Puzzle {
    let mut starts: Vec<_> = (1..size * size).collect();
    starts.shuffle(rng);
    starts.truncate(size - 1);
    let label = |at: usize| {
        let (row, column) = (at / size, at % size);
        let step = row * size
            + if row % 2 == 0 {
                column
            } else {
                size - 1 - column
            };
        Some(starts.iter().filter(|&&start| start <= step).count())
    };
    Puzzle::new((0..size * size).map(label), rng.random_range(1..=size)).unwrap()
}

/// Anything from no square to nearly all.
fn random_squares(size: usize, rng: &mut ChaCha8Rng) -> Squares {
    let count = [0, 1, size, 3 * size * size][rng.random_range(0..4)];
    let square = |_| Square::new(rng.random_range(0..size), rng.random_range(0..size));
    (0..count).map(square).collect()
}

/// A puzzle with holes and marks, whose regions may be scattered and may have names.
fn marked_puzzle(size: usize, rng: &mut ChaCha8Rng) -> Puzzle {
    let whole = connected_puzzle(size, rng);
    let holes = random_squares(size, rng);
    let label = |square| whole.region_of(square).filter(|_| !holes.contains(square));
    let mut labels: Vec<_> = whole.squares().map(label).collect();
    if rng.random_bool(0.3) {
        labels.shuffle(rng);
    }
    let mut puzzle = Puzzle::new(labels, whole.stars_per_unit()).unwrap_or(whole);
    if rng.random_bool(0.3) {
        let numbers = (0..size).map(|region| region.to_string()).collect();
        puzzle = puzzle.with_region_names(numbers).unwrap();
    }
    let puzzle = puzzle.with_given(random_squares(size, rng)).unwrap();
    puzzle.with_crossed(random_squares(size, rng)).unwrap()
}

#[test]
fn every_writer_reads_back() {
    let mut rng = seeded_rng(1, 0);
    let unnamed = |text: &str| only(text).puzzle.without_region_names();
    for size in (1..=9).cycle().take(45).chain([16, 25, 27, 32]) {
        let (puzzle, stars) = (
            marked_puzzle(size, &mut rng),
            random_squares(size, &mut rng),
        );
        let expected = puzzle.clone().without_region_names();
        for text in [to_text(&puzzle), to_csv(&puzzle), to_line(&puzzle, None)] {
            assert_eq!(unnamed(&text), expected, "{text}");
        }
        assert_eq!(only(&to_line(&puzzle, Some(&stars))).answer, Some(stars));
        let (picture, given) = (to_picture(&puzzle, &stars), stars | *puzzle.given());
        assert_eq!(
            unnamed(&picture),
            expected.with_given(given).unwrap(),
            "{picture}"
        );
    }
}

#[test]
fn puzzles_written_one_after_another_read_back() {
    let mut rng = seeded_rng(2, 0);
    let sizes = (1..=8).cycle().take(24);
    let puzzles: Vec<_> = sizes
        .map(|size| marked_puzzle(size, &mut rng).without_region_names())
        .collect();
    let picture = |puzzle: &Puzzle| to_picture(puzzle, &Squares::EMPTY);
    for write in [to_text, to_csv, picture, |puzzle: &Puzzle| {
        to_line(puzzle, None)
    }] {
        for gap in ["", "\n"] {
            let file = Vec::from_iter(puzzles.iter().map(write)).join(gap);
            let read_back = read(&file)
                .0
                .into_iter()
                .map(|entry| entry.map(|entry| entry.puzzle));
            assert_eq!(
                read_back.collect::<Result<_, _>>(),
                Ok(puzzles.clone()),
                "{file}"
            );
        }
    }
}

#[test]
fn plain_names_are_written() {
    let puzzle = only(&grid(
        ["red", "blue", "pink", "grey", "gold", "Gold", "teal"],
        " ",
    ))
    .puzzle;
    assert_eq!(only(&to_csv(&puzzle)).puzzle, puzzle);
    assert_eq!(to_text(&sample()), format!("7 7 1\n{GRID}"));
    assert!(to_picture(&sample(), &solution()).contains("\nD  D  A* C  C  C  C\n"));
}

#[test]
fn a_link_is_written_only_where_borders_say_all() {
    assert_eq!(to_puzzlink(&sample()).as_deref(), Some(LINK));
    let mut rng = seeded_rng(3, 0);
    for size in 1..=32 {
        let puzzle = connected_puzzle(size, &mut rng);
        assert_eq!(only(&to_puzzlink(&puzzle).unwrap()).puzzle, puzzle);
    }
    for text in [
        LINE.replace("GGGGGGG", "GGGGGGA"),
        LINE.replacen('D', "@", 1),
    ] {
        assert_eq!(to_puzzlink(&text.parse().unwrap()), None);
    }
    assert_eq!(to_puzzlink(&sample().with_given(solution()).unwrap()), None);
}
