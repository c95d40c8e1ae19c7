//! What the tests of several crates share: a naive solver, and random boards.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rand::RngExt;
use reinas_core::{Board, Kernel, Placement, Square, seeded_rng};
use reinas_threads::Engine;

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
