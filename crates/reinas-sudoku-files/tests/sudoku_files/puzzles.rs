//! Random puzzles for the other modules, made from a pattern so that no solver is needed.

use rand::seq::SliceRandom;
use reinas_core::{ChaCha8Rng, seeded_rng};
use reinas_grid::{Grid, Shape};

/// A random order of `groups` groups of `length` lines, in which each group stays together.
fn shuffled_lines(groups: usize, length: usize, rng: &mut ChaCha8Rng) -> Vec<usize> {
    let mut lines: Vec<_> = (0..groups * length).collect();
    let mut groups: Vec<_> = lines.chunks_mut(length).collect();
    groups.shuffle(rng);
    for group in &mut groups {
        group.shuffle(rng);
    }
    groups.into_iter().flatten().map(|line| *line).collect()
}

/// A solved grid: shifted copies of one row, with the rows, columns and digits shuffled.
pub(crate) fn solution(size: usize, seed: u64) -> Grid {
    let shape = Shape::for_size(size).unwrap();
    let (height, width) = (shape.box_rows(), shape.box_columns());
    let rng = &mut seeded_rng(seed, 0);
    let rows = shuffled_lines(width, height, rng);
    let columns = shuffled_lines(height, width, rng);
    let digits = shuffled_lines(1, size, rng);
    let digit = |cell: usize| {
        let (row, column) = (rows[cell / size], columns[cell % size]);
        digits[(row % height * width + row / height + column) % size] as u8 + 1
    };
    let grid = Grid::new(shape, (0..size * size).map(digit).collect()).unwrap();
    assert_eq!(grid.clashes().next(), None);
    grid
}

/// The [`solution`] of the same seed, with half of its cells blank.
pub(crate) fn puzzle(size: usize, seed: u64) -> Grid {
    let solution = solution(size, seed);
    let mut cells = solution.cells().to_vec();
    for cell in shuffled_lines(1, size * size, &mut seeded_rng(seed, 1))
        .into_iter()
        .step_by(2)
    {
        cells[cell] = 0;
    }
    Grid::new(solution.shape(), cells).unwrap()
}
