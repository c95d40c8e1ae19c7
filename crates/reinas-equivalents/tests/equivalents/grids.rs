//! Grids to test with.

use rand::RngExt;
use rand::seq::SliceRandom;
use reinas_core::ChaCha8Rng;
use reinas_equivalents::Transformation;
use reinas_grid::Shape;

pub(crate) type Cells = [u8; 81];

/// A full grid with no symmetry to speak of.
const SOLUTION: &[u8; 81] =
    b"534678912672195348198342567859761423426853791713924856961537284287419635345286179";

/// The grid whose cells are `digit(row, column)`.
fn drawn(digit: impl Fn(usize, usize) -> usize) -> Cells {
    std::array::from_fn(|cell| digit(cell / 9, cell % 9) as u8)
}

/// A random equivalent of `cells`.
pub(crate) fn disguised(cells: &Cells, rng: &mut ChaCha8Rng) -> Cells {
    let mut image = [0; 81];
    Transformation::random(Shape::CLASSIC, rng).apply_to_cells(cells, &mut image);
    image
}

/// Blanks all but `count` random cells.
pub(crate) fn thinned(mut cells: Cells, count: usize, rng: &mut ChaCha8Rng) -> Cells {
    let mut order: Vec<usize> = (0..81).collect();
    order.shuffle(rng);
    order[count..].iter().for_each(|&cell| cells[cell] = 0);
    cells
}

/// A grid with `count` givens that do not clash.
pub(crate) fn proper(count: usize, rng: &mut ChaCha8Rng) -> Cells {
    thinned(SOLUTION.map(|digit| digit - b'0'), count, rng)
}

/// A grid with `count` givens that are drawn without regard to the rules, from few digits or many.
pub(crate) fn clashing(count: usize, rng: &mut ChaCha8Rng) -> Cells {
    let greatest = rng.random_range(1..=9);
    let cells = std::array::from_fn(|_| rng.random_range(1..=greatest));
    thinned(cells, count, rng)
}

/// Three Latin squares on the diagonal, each with digits of its own and 18 symmetries.
pub(crate) fn latin_boxes() -> Cells {
    drawn(|r, c| usize::from(r / 3 == c / 3) * (r / 3 * 3 + (r + c) % 3 + 1))
}

/// Grids with many symmetries, with and without clashes.
pub(crate) fn symmetric() -> Vec<Cells> {
    // This is a full grid in which each row is a shift of the first.
    let full = |r: usize, c: usize| (c / 3 + r) % 3 * 3 + (c + r / 3) % 3 + 1;
    vec![
        [0; 81],
        [7; 81],
        drawn(full),
        drawn(|r, c| if r < 3 { full(r, c) } else { 0 }),
        drawn(|r, c| if r / 3 == c / 3 { full(r, c) } else { 0 }),
        drawn(|r, c| if r == c { 0 } else { full(r, c) }),
        drawn(|r, c| usize::from(r == c)),
        drawn(|r, c| usize::from(r == c) * (r + 1)),
        drawn(|_, c| c + 1),
        drawn(|r, c| r / 3 * 3 + c / 3 + 1),
        drawn(|r, c| (r + c) % 9 + 1),
        drawn(|r, c| (r / 3 + c / 3) % 3 * 3 + (r + c) % 3 + 1),
        latin_boxes(),
    ]
}
