//! The parts of a count by colours: its kernels, its symmetries, its pruning and its overflow guard.

use std::collections::BTreeMap;

use proptest::prelude::*;
use rand::RngExt;
use reinas_completion::complete;
use reinas_core::{Board, Budget, Kernel, Square, seeded_rng};
use reinas_count::probes::{Pairer, Setup, Shortcuts, weighted_cells};
use reinas_count::{CountMethod, count_by};
use reinas_testing::{boards, count_solutions, images, naive, seeded, solutions};
use reinas_threads::Engine;

const USUAL: Shortcuts = Shortcuts {
    symmetry: true,
    moments: true,
};
const NONE: Shortcuts = Shortcuts {
    symmetry: false,
    moments: false,
};

fn usual() -> Setup {
    Setup {
        engine: Engine::default(),
        shortcuts: USUAL,
        pairer: None,
        saturated: i16::MAX,
    }
}

/// The rows and the columns of the light queens among `queens`, with a bit for each line.
pub(crate) fn cell_of(queens: impl Iterator<Item = Square>) -> (u32, u32) {
    let light = queens.filter(|queen| (queen.row + queen.column) % 2 == 0);
    light.fold((0, 0), |(rows, columns), queen| {
        (rows | 1 << queen.row, columns | 1 << queen.column)
    })
}

fn by_halves(board: &Board) -> u128 {
    let outcome = count_by(
        CountMethod::Halves,
        board,
        &Engine::default(),
        &Budget::unlimited(),
        (),
    );
    outcome.unwrap().into_answer().unwrap()
}

/// `board` with the light squares blocked outside `light_rows`, and the dark ones inside.
fn with_light_rows(board: &Board, light_rows: u32) -> Board {
    let mut board = board.clone();
    for (row, column) in (0..board.size().pow(2))
        .map(|index| (index / board.size(), index % board.size()))
        .collect::<Vec<_>>()
    {
        if ((row + column) % 2 == 0) != (light_rows >> row & 1 == 1) {
            board.block(Square::new(row, column)).unwrap();
        }
    }
    board
}

#[test]
fn both_kernels_count_alike_with_prefixes_of_any_length() {
    for kernel in Kernel::available() {
        for pairer in (0..5).flat_map(|depth| [Pairer::Lanes(depth), Pairer::Hits(depth)]) {
            let setup = Setup {
                engine: Engine::default().with_kernel(kernel),
                pairer: Some(pairer),
                ..usual()
            };
            for (size, total) in [(1, 1), (6, 4), (11, 2680), (12, 14_200)] {
                assert_eq!(
                    setup.count(&Board::new(size).unwrap()),
                    total,
                    "N={size}, {setup:?}"
                );
            }
        }
    }
}

/// Only lists as long as these fill several layers and passes, and need three and four tables.
#[test]
fn large_row_sets_count_alike_on_every_kernel() {
    let board = Board::new(20).unwrap();
    // The light queens are 10, 12 and 14 of the 20.
    for light_rows in [
        0b110_0100_1011_0011_0011,
        0b1111_0010_0110_0100_1111,
        0b1111_1100_1001_0011_1111,
    ] {
        let expected = by_halves(&with_light_rows(&board, light_rows));
        assert!(expected > 0, "{light_rows:b}");
        for kernel in Kernel::available() {
            for pairer in [
                Pairer::Lanes(0),
                Pairer::Lanes(2),
                Pairer::Hits(0),
                Pairer::Hits(2),
            ] {
                let setup = Setup {
                    engine: Engine::default().with_kernel(kernel),
                    pairer: Some(pairer),
                    ..usual()
                };
                assert_eq!(
                    setup.count_row_set(&board, light_rows),
                    expected,
                    "{light_rows:b}, {setup:?}"
                );
            }
        }
    }
}

/// No count of these sizes can finish, but one of their row sets can if most squares are blocked.
#[test]
fn large_row_sets_agree_with_halves_up_to_the_limit() {
    for size in 21..=32 {
        let mut rng = seeded_rng(size as u64, 0);
        let obstacles = Board::random_blocked(size, 4 * size, &mut rng).unwrap();
        let found = complete(&obstacles, &Default::default(), &Budget::unlimited(), ());
        let planted: Vec<_> = found.unwrap().into_answer().unwrap().squares().collect();
        let mut board = Board::new(size).unwrap();
        for square in (0..size * size).map(|index| Square::new(index / size, index % size)) {
            if !planted.contains(&square) && rng.random_range(0..size) >= 12 {
                board.block(square).unwrap();
            }
        }
        let (light_rows, _) = cell_of(planted.into_iter());
        let expected = by_halves(&with_light_rows(&board, light_rows));
        assert!(expected > 0, "N={size}");
        assert_eq!(
            usual().count_row_set(&board, light_rows),
            expected,
            "N={size}"
        );
    }
}

/// The cell that the symmetry number `turn` makes of a cell.
fn image_of((rows, columns): (u32, u32), size: usize, turn: usize) -> (u32, u32) {
    // Any queens with these lines will do, so rows and columns of the right parity are matched in order.
    let lines = |set: u32, parity: usize| {
        (parity..size)
            .step_by(2)
            .filter(move |line| set >> line & 1 == 1)
    };
    let classes = [
        (rows, 0, columns, 0),
        (rows, 1, columns, 1),
        (!rows, 0, !columns, 1),
        (!rows, 1, !columns, 0),
    ];
    let queens = classes
        .into_iter()
        .flat_map(|(rows, row_parity, columns, column_parity)| {
            lines(rows, row_parity).zip(lines(columns, column_parity))
        });
    cell_of(queens.map(|(row, column)| images(Square::new(row, column), size)[turn]))
}

#[test]
fn the_weights_in_each_orbit_of_cells_add_up_to_its_size() {
    for size in 1..=12 {
        let board = Board::new(size).unwrap();
        let orbits = |shortcuts| {
            let mut weights = BTreeMap::new();
            for cell in weighted_cells(&board, shortcuts) {
                let least = (0..8)
                    .map(|turn| image_of((cell.rows, cell.columns), size, turn))
                    .min();
                *weights.entry(least).or_insert(0) += cell.weight;
            }
            weights
        };
        assert_eq!(
            orbits(Shortcuts {
                symmetry: true,
                ..NONE
            }),
            orbits(NONE),
            "N={size}"
        );
    }
}

#[test]
fn every_cell_with_a_solution_passes_the_moment_rule() {
    for size in 4..=11 {
        let board = Board::new(size).unwrap();
        let kept = weighted_cells(
            &board,
            Shortcuts {
                moments: true,
                ..NONE
            },
        );
        assert!(kept.len() < weighted_cells(&board, NONE).len(), "N={size}");
        let kept: BTreeMap<_, _> = kept
            .iter()
            .map(|cell| ((cell.rows, cell.columns), cell.weight))
            .collect();
        for solution in solutions(&board) {
            assert_eq!(
                kept.get(&cell_of(solution.squares())),
                Some(&1),
                "{solution:?}"
            );
        }
    }
}

#[test]
fn no_shortcut_changes_a_total() {
    for (size, total) in [(12, 14_200), (13, 73_712), (14, 365_596), (15, 2_279_184)] {
        for (symmetry, moments) in [(false, false), (false, true), (true, false)] {
            let setup = Setup {
                shortcuts: Shortcuts { symmetry, moments },
                ..usual()
            };
            assert_eq!(
                setup.count(&Board::new(size).unwrap()),
                total,
                "N={size}, {setup:?}"
            );
        }
    }
}

#[test]
fn boards_with_all_eight_symmetries_keep_their_totals() {
    for size in 7..=13 {
        for seed in 0..6 {
            let mut rng = seeded_rng(seed, 0);
            let mut board = Board::new(size).unwrap();
            let square = Square::new(rng.random_range(0..size / 2), rng.random_range(0..size));
            images(square, size)
                .into_iter()
                .for_each(|image| board.block(image).unwrap());
            if size % 2 == 1 && seed % 2 == 0 {
                board.add_queen(Square::new(size / 2, size / 2)).unwrap();
            }
            assert_eq!(
                usual().count(&board),
                count_solutions(&board),
                "N={size}, seed {seed}"
            );
        }
    }
}

#[test]
fn a_cell_whose_count_saturates_is_counted_again() {
    for (size, total) in [(12, 14_200), (13, 73_712)] {
        for saturated in [1, 2] {
            assert_eq!(
                Setup {
                    saturated,
                    ..usual()
                }
                .count(&Board::new(size).unwrap()),
                total
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn each_row_set_has_the_solutions_of_the_naive_enumeration(board in boards(10), depth in 0..4_usize, by_hits: bool) {
        let given = cell_of(board.queens()).0;
        let mut expected = BTreeMap::new();
        for solution in naive(&board) {
            *expected.entry(cell_of(solution.squares()).0 & !given).or_insert(0) += 1;
        }
        let setup = Setup { pairer: Some(if by_hits { Pairer::Hits(depth) } else { Pairer::Lanes(depth) }), ..usual() };
        prop_assert_eq!(setup.count(&board), expected.values().sum::<u128>());
        for (light_rows, solutions) in expected.into_iter().take(8) {
            prop_assert_eq!(setup.count_row_set(&board, light_rows), solutions);
        }
    }
}
