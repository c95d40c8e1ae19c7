//! What the tests of several crates share: plain solvers that serve as oracles, and random boards.

pub mod decimal_weights;
mod forward_checking;
pub mod whole_weights;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rand::RngExt;
use reinas_core::{Board, Budget, Kernel, Placement, Square, seeded_rng};
use reinas_threads::Engine;

pub use forward_checking::{count_solutions, is_solvable, solutions};

/// The settings of a property test that tries the same `cases` every time.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

/// Each kernel of this CPU, on one thread and on two.
pub fn engines() -> impl Iterator<Item = Engine> {
    Kernel::available().flat_map(|kernel| {
        [1, 2].map(|threads| Engine::default().with_kernel(kernel).with_threads(threads))
    })
}

/// Asserts that `run` gives the same result on every kernel as on the portable one, on one thread.
#[track_caller]
pub fn assert_kernels_agree<T: PartialEq + std::fmt::Debug>(run: impl Fn(&Engine, &Budget) -> T) {
    let on = |kernel| {
        run(
            &Engine::default().with_kernel(kernel).with_threads(1),
            &Budget::unlimited(),
        )
    };
    let expected = on(Kernel::Portable);
    for kernel in Kernel::available().filter(|&kernel| kernel != Kernel::Portable) {
        assert_eq!(on(kernel), expected, "{kernel}");
    }
}

/// Every solution in lexicographic order, by comparing queens pair by pair.
pub fn naive(board: &Board) -> Vec<Placement> {
    let mut partial = vec![Placement::default()];
    for column in 0..board.size() {
        let fits = |before: &Placement, square: Square| {
            !board.is_blocked(square)
                && board
                    .queens()
                    .all(|given| given.column != column || given == square)
                && before.squares().all(|queen| !queen.attacks(square))
        };
        let children = |before: &Placement| {
            let rows = (0..board.size()).filter(|&row| fits(before, Square::new(row, column)));
            rows.map(|row| Placement::from([before.rows(), &[row as u32]].concat()))
                .collect::<Vec<_>>()
        };
        partial = partial.iter().flat_map(children).collect();
    }
    partial
}

/// The eight images of a square.
pub fn images(square: Square, size: usize) -> [Square; 8] {
    let r = square.row;
    let c = square.column;
    let s = size - 1 - square.row;
    let d = size - 1 - square.column;
    [
        (r, c),
        (s, d),
        (c, s),
        (d, r),
        (r, d),
        (s, c),
        (c, r),
        (d, s),
    ]
    .map(|(row, column)| Square::new(row, column))
}

/// Boards with some given queens and blocks; many have a symmetry.
pub fn boards(largest: usize) -> impl Strategy<Value = Board> {
    let groups = prop::sample::select(vec![
        &[0][..],
        &[0],
        &[0, 1],
        &[0, 4],
        &[0, 6],
        &[0, 1, 2, 3],
        &[0, 1, 2, 3, 4, 5, 6, 7],
    ]);
    (1..=largest, -2..3_i32, 0..30_usize, groups, any::<u64>()).prop_map(
        |(size, queens, percent, group, seed)| {
            let mut board = Board::new(size).unwrap();
            let mut rng = seeded_rng(seed, 0);
            let mut orbit = || {
                let images = images(
                    Square::new(rng.random_range(0..size), rng.random_range(0..size)),
                    size,
                );
                group.iter().map(move |&image: &usize| images[image])
            };
            for square in (0..queens).flat_map(|_| orbit().take(2)) {
                board.add_queen(square).unwrap();
            }
            for square in (0..size * size * percent / 100 / group.len()).flat_map(|_| orbit()) {
                board.block(square).unwrap();
            }
            board
        },
    )
}

/// A board of size 7 to 13 with many closed diagonals. A quarter of the seeds add a given queen, and
/// another quarter a blocked square. Returns `None` if the diagonals cannot be drawn for this seed.
pub fn board_with_closed_diagonals(seed: u64) -> Option<Board> {
    let mut rng = seeded_rng(seed, 0);
    let size = rng.random_range(7..=13);
    let closed = rng.random_range(size / 3..=size - 2);
    let mut board = Board::random_diagonals(size, closed, &mut rng).ok()?;
    let mut square = || Square::new(rng.random_range(0..size), rng.random_range(0..size));
    match seed % 4 {
        0 => board.add_queen(square()).unwrap(),
        1 => board.block(square()).unwrap(),
        _ => {}
    }
    Some(board)
}
