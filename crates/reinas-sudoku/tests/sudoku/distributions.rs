//! The generators favour no digit, cell, band or stack, and the minimal 9x9 grids are uniform.
//!
//! A *rectangle* is two digits on four cells in two rows, two columns and two boxes, which can be
//! swapped. No renaming or reordering changes how many a grid has, so they show a bias that a
//! shuffle would only hide.

use rand::seq::{IndexedRandom, SliceRandom};
use reinas_core::{Budget, ChaCha8Rng, Kernel, seeded_rng};
use reinas_sudoku::{Difficulty, Grid, Puzzle, Shape, Symmetry, exact, generate, generate_minimal};

fn minimal(shape: Shape, symmetry: Symmetry, count: u64) -> Vec<(Puzzle, Grid)> {
    let mut rngs: Vec<_> = (0..count).map(|stream| seeded_rng(7, stream)).collect();
    let budget = Budget::unlimited();
    let made = generate_minimal(shape, symmetry, &mut rngs, Kernel::default(), &budget);
    made.unwrap().into_answer().unwrap()
}

/// The rectangles in each band, and then in each stack.
fn rectangles(grid: &Grid) -> [Vec<f64>; 2] {
    let shape = grid.shape();
    let size = shape.size();
    let pairs = |lines: std::ops::Range<usize>| {
        let start = lines.start;
        lines.flat_map(move |second| (start..second).map(move |first| (first, second)))
    };
    let count = |lines: usize, along: usize, across: usize| {
        let at = |line: usize, place: usize| grid.cells()[line * along + place * across];
        let in_group = |first: usize| {
            let of_lines = |(a, b)| {
                let is_one =
                    |&(p, q): &(usize, usize)| at(a, p) == at(b, q) && at(a, q) == at(b, p);
                pairs(0..size).filter(is_one).count() as f64
            };
            pairs(first..first + lines).map(of_lines).sum()
        };
        (0..size).step_by(lines).map(in_group).collect()
    };
    [
        count(shape.box_rows(), size, 1),
        count(shape.box_columns(), 1, size),
    ]
}

/// The mean of `values`, and its variance.
fn mean(values: impl Iterator<Item = f64>) -> (f64, f64) {
    let values: Vec<_> = values.collect();
    let count = values.len() as f64;
    let mean = values.iter().sum::<f64>() / count;
    let squares: f64 = values.iter().map(|value| (value - mean).powi(2)).sum();
    (mean, squares / count / count)
}

#[track_caller]
fn assert_same_mean(what: &str, (a, a_variance): (f64, f64), (b, b_variance): (f64, f64)) {
    let margin = 4.5 * (a_variance + b_variance).sqrt();
    assert!((a - b).abs() <= margin, "{what}: {a} is not {b} ± {margin}");
}

#[track_caller]
fn assert_unbiased(made: &[(Puzzle, Grid)]) {
    let shape = made[0].1.shape();
    let size = shape.size();
    let share = |count: usize| {
        let share = count as f64 / made.len() as f64;
        (share, share * (1.0 - share) / made.len() as f64)
    };
    for cell in 0..shape.cell_count() {
        for digit in 1..=size as u8 {
            let count = made.iter().filter(|(_, grid)| grid.cells()[cell] == digit);
            let what = format!("the share of {digit} in cell {cell}");
            assert_same_mean(&what, share(count.count()), (1.0 / size as f64, 0.0));
        }
    }
    let rectangles: Vec<_> = made.iter().map(|(_, grid)| rectangles(grid)).collect();
    let in_group = |axis: usize, group: usize| mean(rectangles.iter().map(|all| all[axis][group]));
    for (axis, groups) in rectangles[0].iter().enumerate() {
        let first_axis = if shape.box_rows() == shape.box_columns() {
            0
        } else {
            axis
        };
        for group in 0..groups.len() {
            assert_same_mean("rectangles", in_group(axis, group), in_group(first_axis, 0));
        }
    }
}

#[track_caller]
fn assert_every_cell_is_given_alike(made: &[(Puzzle, Grid)]) {
    let is_given = |cell: usize| {
        mean(
            made.iter()
                .map(|(puzzle, _)| f64::from(puzzle.givens().cells()[cell] != 0)),
        )
    };
    for cell in 0..made[0].1.cells().len() {
        assert_same_mean("givens", is_given(cell), is_given(0));
    }
}

#[test]
fn minimal_puzzles_favour_no_digit_cell_band_or_stack() {
    for (shape, count) in [("3x3", 10_000), ("2x2", 2000), ("2x3", 2000)] {
        let made = minimal(shape.parse().unwrap(), Symmetry::None, count);
        assert_unbiased(&made);
        assert_every_cell_is_given_alike(&made);
    }
    for &symmetry in &Symmetry::ALL[1..] {
        assert_unbiased(&minimal(Shape::CLASSIC, symmetry, 2000));
    }
}

#[test]
fn difficulty_levels_favour_no_digit_cell_band_or_stack() {
    let budget = Budget::unlimited();
    for (shape, difficulty) in [("3x3", Difficulty::Easy), ("2x3", Difficulty::Medium)] {
        let make = |stream| {
            let made = generate(
                shape.parse().unwrap(),
                difficulty,
                &mut seeded_rng(7, stream),
                &budget,
            );
            let puzzle = made.unwrap().into_answer().unwrap();
            let grid = exact::solve(&puzzle, &budget).into_answer().unwrap();
            (puzzle, grid)
        };
        let made: Vec<_> = (0..1500).map(make).collect();
        assert_unbiased(&made);
        assert_every_cell_is_given_alike(&made);
    }
}

/// The digits of each column of a band, as bits.
type Columns = [u16; 9];

fn subsets_of_three(digits: u16) -> impl Iterator<Item = u16> {
    let smaller = move |&set: &u16| (set != 0).then(|| (set - 1) & digits);
    std::iter::successors(Some(digits), smaller).filter(|set| set.count_ones() == 3)
}

/// Counts the ways to give each of `rows` rows one digit of each column, with all nine digits in a
/// row. The present row has taken the digits `used` from the columns before `column`.
fn ways_to_fill(columns: &mut Columns, rows: u32, column: usize, used: u16) -> u32 {
    if column == columns.len() {
        return if rows == 1 {
            1
        } else {
            ways_to_fill(columns, rows - 1, 0, 0)
        };
    }
    let mut ways = 0;
    let mut untried = columns[column] & !used;
    while untried != 0 {
        let digit = 1 << untried.trailing_zeros();
        untried ^= digit;
        columns[column] ^= digit;
        ways += ways_to_fill(columns, rows, column + 1, used | digit);
        columns[column] ^= digit;
    }
    ways
}

/// The number of bands with these columns. After the first two rows, the third is forced.
fn bands_with(columns: &Columns) -> f64 {
    ways_to_fill(&mut { *columns }, 2, 0, 0).into()
}

/// A uniformly random band: its rows, and the digits of its columns.
fn random_band(rng: &mut ChaCha8Rng) -> ([[u8; 9]; 3], Columns) {
    let mut digits = [0, 1, 2, 3, 4, 5, 6, 7, 8];
    digits.shuffle(rng);
    let first: [u16; 3] =
        [0, 1, 2].map(|row| digits[3 * row..][..3].iter().map(|digit| 1 << digit).sum());
    let second = *next_triples(first).choose(rng).unwrap();
    let third = [0, 1, 2].map(|row| 0o777 ^ first[row] ^ second[row]);
    let mut rows = [[0; 9]; 3];
    let mut columns = [0; 9];
    for (stack, triples) in [first, second, third].into_iter().enumerate() {
        for (row, triple) in triples.into_iter().enumerate() {
            let mut digits: Vec<u8> = (0..9).filter(|digit| triple >> digit & 1 == 1).collect();
            digits.shuffle(rng);
            for (column, digit) in (3 * stack..).zip(digits) {
                rows[row][column] = digit + 1;
                columns[column] |= 1 << digit;
            }
        }
    }
    (rows, columns)
}

/// The 56 ways to share out the digits among three lines of the next box, given those of one box.
fn next_triples(taken: [u16; 3]) -> Vec<[u16; 3]> {
    let with_first = |first: u16| {
        let seconds = subsets_of_three(0o777 & !taken[1] & !first);
        seconds.map(move |second| [first, second, 0o777 ^ first ^ second])
    };
    let all = subsets_of_three(0o777 ^ taken[0]).flat_map(with_first);
    all.filter(|triples| triples[2] & taken[2] == 0).collect()
}

/// The mean number of rectangles in a uniformly random grid, by importance sampling, and its variance.
/// A uniform top band and uniform columns for the middle band are weighed by their number of grids.
fn rectangles_of_uniform_grids(samples: u64) -> (f64, f64) {
    let mut rng = seeded_rng(3, 0);
    let mut sample = || {
        let (rows, top) = random_band(&mut rng);
        let stacks = top.as_chunks().0.iter();
        let middle: Vec<_> = stacks
            .flat_map(|&stack| *next_triples(stack).choose(&mut rng).unwrap())
            .collect();
        let middle: Columns = middle.try_into().unwrap();
        let bottom = std::array::from_fn(|column| 0o777 ^ top[column] ^ middle[column]);
        let grid = Grid::new(Shape::CLASSIC, rows.concat().repeat(3)).unwrap();
        // By symmetry, all three bands and three stacks have the same mean.
        (
            bands_with(&middle) * bands_with(&bottom),
            6.0 * rectangles(&grid)[0][0],
        )
    };
    let samples: Vec<_> = (0..samples).map(|_| sample()).collect();
    let total: f64 = samples.iter().map(|(weight, _)| weight).sum();
    let mean = samples
        .iter()
        .map(|(weight, value)| weight * value)
        .sum::<f64>()
        / total;
    let squares = samples
        .iter()
        .map(|(weight, value)| (weight * (value - mean) / total).powi(2));
    (mean, squares.sum())
}

/// `REINAS_GRIDS` sets the size of the sample, and `--nocapture` shows the two means.
#[test]
fn minimal_grids_have_the_rectangles_of_uniform_grids() {
    let grids = std::env::var("REINAS_GRIDS").map_or(15_000, |grids| grids.parse().unwrap());
    let made = minimal(Shape::CLASSIC, Symmetry::None, grids);
    let ours = mean(
        made.iter()
            .map(|(_, grid)| rectangles(grid).concat().iter().sum()),
    );
    let uniform = rectangles_of_uniform_grids(grids);
    println!(
        "ours {} ± {}, uniform {} ± {}",
        ours.0,
        ours.1.sqrt(),
        uniform.0,
        uniform.1.sqrt()
    );
    assert_same_mean("rectangles", ours, uniform);
}
