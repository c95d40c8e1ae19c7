//! Random puzzles, and the plainest search for their solutions.

use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};
use reinas_core::{ChaCha8Rng, Square};
use reinas_stars::{Puzzle, Squares, violations};

/// A board whose regions have grown from random squares. It may have any number of solutions.
pub(crate) fn random_puzzle(size: usize, stars: usize, rng: &mut ChaCha8Rng) -> Puzzle {
    let mut labels: Vec<_> = (0..size * size)
        .map(|at| (at < size).then_some(at))
        .collect();
    labels.shuffle(rng);
    while labels.contains(&None) {
        let at = rng.random_range(0..labels.len());
        let (row, column) = (at / size, at % size);
        let sides = [
            (row.wrapping_sub(1), column),
            (row + 1, column),
            (row, column.wrapping_sub(1)),
            (row, column + 1),
        ];
        let &(row, column) = sides.choose(rng).unwrap();
        if row.max(column) < size {
            labels[at] = labels[at].or(labels[row * size + column]);
        }
    }
    Puzzle::new(labels, stars).unwrap()
}

/// The same with up to two holes, three crosses and one given star.
pub(crate) fn random_marked_puzzle(size: usize, stars: usize, rng: &mut ChaCha8Rng) -> Puzzle {
    let whole = random_puzzle(size, stars, rng);
    let mut some_squares = |most| -> Squares {
        let count = rng.random_range(0..=most);
        let square = |_| Square::new(rng.random_range(0..size), rng.random_range(0..size));
        (0..count).map(square).collect()
    };
    let holes = some_squares(2);
    let label = |square| whole.region_of(square).filter(|_| !holes.contains(square));
    // The holes may have taken a whole region.
    let puzzle = Puzzle::new(whole.squares().map(label), stars).unwrap_or(whole.clone());
    let puzzle = puzzle.with_crossed(some_squares(3)).unwrap();
    puzzle.with_given(some_squares(1)).unwrap()
}

/// Every solution, sorted. The search places stars in reading order and asks only the verifier.
pub(crate) fn plain_solutions(puzzle: &Puzzle) -> Vec<Squares> {
    fn extend(puzzle: &Puzzle, stars: Squares, first_column: usize, found: &mut Vec<Squares>) {
        let broken = violations(puzzle, &stars);
        let (row, placed) = (stars.len() / puzzle.stars_per_unit(), stars.len());
        if broken.is_empty() {
            found.push(stars);
        } else if row < puzzle.size() && broken.iter().all(|rule| rule.is_shortage()) {
            let starts_row = placed % puzzle.stars_per_unit() == 0;
            for column in if starts_row { 0 } else { first_column }..puzzle.size() {
                extend(
                    puzzle,
                    stars | Square::new(row, column).into(),
                    column + 1,
                    found,
                );
            }
        }
    }
    let mut found = Vec::new();
    extend(puzzle, Squares::EMPTY, 0, &mut found);
    found.sort();
    found
}
