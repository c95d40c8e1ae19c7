//! Random transformations keep the rules, are uniform, and follow from the seed.

use std::collections::HashMap;

use reinas_core::seeded_rng;
use reinas_equivalents::Transformation;
use reinas_grid::{Grid, Puzzle, Shape, verify};

/// A full grid, in which each row is a shift of the first.
fn solution(shape: Shape) -> Grid {
    let digit = |cell| {
        let square = shape.square(cell);
        let shift = square.row * shape.box_columns() + square.row / shape.box_rows();
        ((square.column + shift) % shape.size() + 1) as u8
    };
    Grid::new(shape, (0..shape.cell_count()).map(digit).collect()).unwrap()
}

/// Asserts that the images of `grid` are `orbit` different grids, each about as frequent as any other.
fn assert_uniform(grid: &Grid, orbit: u32) {
    const EXPECTED: u32 = 20;
    let rng = &mut seeded_rng(1, 0);
    let mut counts = HashMap::new();
    for _ in 0..orbit * EXPECTED {
        let image = Transformation::random(grid.shape(), rng).apply(grid);
        *counts.entry(image).or_insert(0u32) += 1;
    }
    assert_eq!(counts.len(), orbit as usize);
    let squares: u32 = counts
        .values()
        .map(|count| count.abs_diff(EXPECTED).pow(2))
        .sum();
    let chi_squared = f64::from(squares) / f64::from(EXPECTED);
    let freedom = f64::from(orbit - 1);
    assert!(
        (chi_squared - freedom).abs() < 4.0 * (2.0 * freedom).sqrt(),
        "{chi_squared}"
    );
}

#[test]
fn images_are_uniform_over_the_whole_group() {
    // This puzzle has no symmetry, so each of the 2 * 8 * 8 * 4! transformations gives another image.
    assert_uniform(&"123. .... .4.. ....".parse().unwrap(), 3072);
}

#[test]
fn images_are_uniform_where_boxes_are_not_square() {
    let mut cells = vec![0; 36];
    cells[..2].copy_from_slice(&[1, 2]);
    // There are 6 rows, 6 pairs of columns that share a stack, and 30 ordered pairs of digits.
    assert_uniform(
        &Grid::new(Shape::new(2, 3).unwrap(), cells).unwrap(),
        6 * 6 * 30,
    );
}

#[test]
fn the_image_of_a_solution_solves_the_image_of_its_puzzle() {
    let rng = &mut seeded_rng(2, 0);
    for (rows, columns) in (2..=6).flat_map(|rows| (2..=6).map(move |columns| (rows, columns))) {
        let shape = Shape::new(rows, columns).unwrap();
        let solution = solution(shape);
        let mut givens = solution.cells().to_vec();
        givens.iter_mut().step_by(3).for_each(|cell| *cell = 0);
        let puzzle = Puzzle::from(Grid::new(shape, givens).unwrap());
        for _ in 0..4 {
            let transformation = Transformation::random(shape, rng);
            let image = transformation.apply_to_puzzle(&puzzle);
            assert_eq!(verify(&image, &transformation.apply(&solution)), Ok(()));
            assert_eq!(image, transformation.apply(puzzle.givens()).into());
        }
    }
}

#[test]
fn pencil_marks_move_and_are_renamed_as_digits_are() {
    let rng = &mut seeded_rng(3, 0);
    let marked = |a: &Grid, b: &Grid| {
        let pairs = a.cells().iter().zip(b.cells());
        let marks = pairs.map(|(&a, &b)| [a, b].into_iter().map(usize::from).collect());
        Puzzle::from_marks(a.shape(), marks.collect()).unwrap()
    };
    for shape in [(2, 3), (3, 3), (6, 6)].map(|sides| Shape::try_from(sides).unwrap()) {
        let a = solution(shape);
        let b = Transformation::random(shape, rng).apply(&a);
        for _ in 0..4 {
            let transformation = Transformation::random(shape, rng);
            assert_eq!(
                transformation.apply_to_puzzle(&marked(&a, &b)),
                marked(&transformation.apply(&a), &transformation.apply(&b))
            );
        }
    }
}

#[test]
fn a_seed_gives_one_image_on_every_machine() {
    let transformation = Transformation::random(Shape::CLASSIC, &mut seeded_rng(4, 0));
    assert_eq!(
        transformation.apply(&solution(Shape::CLASSIC)).to_string(),
        "394257816572816943681439257816394572943572168725168439257681394439725681168943725"
    );
}
