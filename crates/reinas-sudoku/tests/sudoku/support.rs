//! What several of these tests share.

use proptest::prelude::*;
use rand::RngExt;
use reinas_core::{Budget, Outcome, seeded_rng};
use reinas_sudoku::local::SudokuLocalSearch;
use reinas_sudoku::*;

pub(crate) fn run(puzzle: &Puzzle, method: &str, seed: u64) -> Outcome<Grid> {
    let search = SudokuLocalSearch::named(method).unwrap();
    search
        .solve(
            puzzle,
            &search.settings(),
            &mut seeded_rng(seed, 0),
            &Budget::unlimited(),
            (),
        )
        .unwrap()
}

/// A random full grid with `percent` of its cells kept, and `typos` of those changed.
pub(crate) fn puzzle(shape: Shape, percent: u32, typos: usize, seed: u64) -> Puzzle {
    let full = run(&Grid::empty(shape).into(), "weighted-dp", seed)
        .value
        .unwrap();
    let mut rng = seeded_rng(seed, 1);
    let mut cells: Vec<_> = full
        .cells()
        .iter()
        .map(|&digit| {
            if rng.random_ratio(percent, 100) {
                digit
            } else {
                0
            }
        })
        .collect();
    for _ in 0..typos {
        cells[rng.random_range(0..shape.cell_count())] = rng.random_range(1..=shape.size() as u8)
    }
    Grid::new(shape, cells).unwrap().into()
}

pub(crate) fn shapes() -> impl Strategy<Value = Shape> {
    prop::sample::select(vec![(2, 2), (2, 3), (3, 2), (2, 4), (3, 3), (3, 3), (3, 3)])
        .prop_map(|(rows, columns)| Shape::new(rows, columns).unwrap())
}
