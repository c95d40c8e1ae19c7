//! Bit sets, boards and open squares against the standard library's sets and two loops.

use std::collections::BTreeSet;

use proptest::collection::btree_set;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use reinas_core::*;

fn squares(size: usize, most: usize) -> impl Strategy<Value = BTreeSet<Square>> {
    btree_set((0..size, 0..size).prop_map(Square::from), 0..most)
}

fn every_square(size: usize) -> impl Iterator<Item = Square> {
    (0..size * size).map(move |cell| Square::new(cell % size, cell / size))
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn narrow_sets_combine_as_sets(a in btree_set(0..64_usize, 0..30), b in btree_set(0..64_usize, 0..30), line in 0..64_usize) {
        let packed = |lines: &BTreeSet<usize>| lines.iter().copied().collect::<LineSet>();
        let set = packed(&a);
        prop_assert_eq!(set | packed(&b), packed(&(&a | &b)));
        prop_assert_eq!(set & packed(&b), packed(&(&a & &b)));
        prop_assert_eq!(set - packed(&b), packed(&(&a - &b)));
        prop_assert_eq!(set.len(), a.len());
        prop_assert_eq!(set.contains(line), a.contains(&line));
        prop_assert!(!set.contains(64) && set.with(line).contains(line));
        prop_assert_eq!(set.without(line), packed(&(&a - &[line].into())));
        prop_assert!(set.raised(line).iter().eq(a.range(..64 - line).map(|own| own + line)));
        prop_assert!(set.lowered(line).iter().eq(a.range(line..).map(|own| own - line)));
    }

    #[test]
    fn wide_sets_show_any_window(lines in btree_set(0..200_usize, 0..60), from in 0..200_usize) {
        let mut wide = WideLineSet::new(200);
        for &line in &lines {
            wide.insert(line);
        }
        prop_assert!(wide.window(from).iter().eq(lines.range(from..from + 64).map(|line| line - from)));
        for &line in &lines {
            prop_assert!(!wide.is_empty() && wide.remove(line) && !wide.remove(line));
        }
        prop_assert!(wide.is_empty());
    }

    #[test]
    fn blocked_squares_are_a_set(blocked in squares(140, 400), column in 0..140_usize, rows in btree_set(0..140_usize, 0..90)) {
        let mut board = Board::new(140)?;
        for &square in blocked.iter().chain(&blocked) {
            board.block(square)?;
        }
        prop_assert_eq!(board.is_constrained(), !blocked.is_empty());
        prop_assert!(board.block_rows(column, [0, 140]).is_err());
        board.block_rows(column, rows.iter().copied())?;
        let all = &blocked | &rows.iter().map(|&row| Square::new(row, column)).collect();
        prop_assert!(board.blocked().eq(all.iter().copied()));
        let in_column = || (0..140).filter(|&row| all.contains(&Square::new(row, column)));
        prop_assert!(board.blocked_rows(column).eq(in_column()));
        prop_assert!((0..140).filter(|&row| board.is_blocked(Square::new(row, column))).eq(in_column()));
    }

    #[test]
    fn open_squares_are_those_that_nothing_rules_out(queens in squares(9, 4), blocked in squares(9, 20)) {
        let mut board = Board::new(9)?;
        for &square in &blocked {
            board.block(square)?;
        }
        for &queen in &queens {
            board.add_queen(queen)?;
        }
        let is_open = |square: Square| !blocked.contains(&square) && queens.iter().all(|&queen| queen == square || !queen.attacks(square));
        let is_sound = queens.iter().all(|&queen| is_open(queen));
        prop_assert_eq!(board.clash().is_none(), is_sound);
        if is_sound {
            let open = OpenSquares::new(&board);
            prop_assert!(every_square(9).all(|square| open.contains(square) == is_open(square)));
            prop_assert!(open.rows(4).eq((0..9).filter(|&row| is_open(Square::new(row, 4)))));
            prop_assert!(open.free_rows().eq((0..9).filter(|&row| queens.iter().all(|queen| queen.row != row))));
            prop_assert!(open.free_columns().eq((0..9).filter(|&column| queens.iter().all(|queen| queen.column != column))));
        }
    }
}

#[test]
fn an_occupancy_forgets_a_queen_that_is_taken_away() {
    let mut occupancy = Occupancy::new(70);
    let queen = Square::new(3, 66);
    occupancy.place(queen);
    occupancy.place(Square::new(69, 69));
    occupancy.remove(Square::new(69, 69));
    for square in every_square(70).filter(|square| square.column != queen.column) {
        assert_eq!(occupancy.attacks(square), queen.attacks(square));
    }
}

#[test]
fn a_random_board_closes_whole_diagonals_of_both_directions() {
    let mut ever_closed = BTreeSet::new();
    for seed in 0..600 {
        let board = Board::random_diagonals(12, 1, &mut seeded_rng(seed, 0)).unwrap();
        let blocked: BTreeSet<_> = board.blocked().collect();
        let first = *blocked.first().unwrap();
        let falling = every_square(12)
            .filter(|square| square.diagonal(12) == first.diagonal(12))
            .collect();
        let rising = every_square(12)
            .filter(|square| square.antidiagonal() == first.antidiagonal())
            .collect();
        assert!(blocked == falling || blocked == rising);
        ever_closed.insert(blocked);
    }
    assert_eq!(ever_closed.len(), 2 * 23);

    let mut fewest_free = 12;
    for board in (0..40).flat_map(|seed| Board::random_diagonals(12, 18, &mut seeded_rng(seed, 0)))
    {
        for line in 0..12 {
            let in_row = board.blocked().filter(|square| square.row == line).count();
            fewest_free = fewest_free.min(12 - in_row.max(board.blocked_rows(line).count()));
        }
    }
    assert_eq!(fewest_free, 4);
    assert!(Board::random_diagonals(12, 40, &mut seeded_rng(1, 0)).is_err());
}

#[test]
fn random_weights_keep_to_their_range() {
    let draw = |low, high| Weights::random(2, low..=high, &mut seeded_rng(1, 0));
    assert_eq!(draw(7, 7).unwrap().to_string(), "7 7\n7 7");
    assert!(draw(1, 2).is_ok() && draw(2, 1).is_err());
}
