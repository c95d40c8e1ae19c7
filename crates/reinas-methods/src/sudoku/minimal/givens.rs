//! Bringing a minimal puzzle to a chosen number of givens.

use std::ops::RangeInclusive;

use rand::RngExt;
use rand::seq::SliceRandom;
use reinas_core::ChaCha8Rng;
use reinas_sudoku::{Grid, Puzzle, Symmetry};

pub(super) fn count(puzzle: &Puzzle) -> usize {
    puzzle
        .givens()
        .cells()
        .iter()
        .filter(|&&digit| digit != 0)
        .count()
}

/// Adds digits of `solution` to `puzzle`, in the pattern of `symmetry`, up to a number of givens that
/// is drawn evenly from those of `wanted` that it can reach. More givens leave it its one solution.
pub(super) fn add(
    puzzle: Puzzle,
    solution: &Grid,
    wanted: &RangeInclusive<usize>,
    symmetry: Symmetry,
    rng: &mut ChaCha8Rng,
) -> Puzzle {
    let (mut grid, mut givens) = (puzzle.givens().clone(), count(&puzzle));
    let (least, most) = (
        givens.max(*wanted.start()),
        grid.cells().len().min(*wanted.end()),
    );
    if least > most {
        return puzzle;
    }
    let target = rng.random_range(least..=most);
    let mut orbits = symmetry.orbits(grid.shape().size());
    orbits.shuffle(rng);
    for orbit in orbits {
        if givens < target && givens + orbit.len() <= most && grid.cells()[orbit[0]] == 0 {
            givens += orbit.len();
            orbit
                .into_iter()
                .for_each(|cell| grid.cells_mut()[cell] = solution.cells()[cell]);
        }
    }
    grid.into()
}
