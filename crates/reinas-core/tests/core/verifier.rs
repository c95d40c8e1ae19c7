//! The verifier against a comparison of all pairs of queens.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use reinas_core::*;

#[test]
fn the_verifier_checks_the_board_too() {
    let mut board = Board::new(4).unwrap();
    let solution = Placement::from(vec![2, 0, 3, 1]);
    assert_eq!(
        verify(&board, &vec![2, 0, 3].into()),
        Err(Violation::WrongSize {
            found: 3,
            expected: 4
        })
    );
    assert_eq!(
        verify(&board, &vec![2, 0, 3, 4].into()),
        Err(Violation::OffBoard(Square::new(4, 3)))
    );
    board.block(Square::new(0, 1)).unwrap();
    assert_eq!(
        verify(&board, &solution),
        Err(Violation::Blocked(Square::new(0, 1)))
    );
    board.add_queen(Square::new(0, 0)).unwrap();
    assert_eq!(
        verify(&board, &solution),
        Err(Violation::MissingQueen(Square::new(0, 0)))
    );
    board.add_queen(Square::new(3, 3)).unwrap();
    assert_eq!(
        board.clash(),
        Some(Violation::Attack(Square::new(0, 0), Square::new(3, 3)))
    );
    assert!(board.add_queen(Square::new(4, 0)).is_err());
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn the_verifier_names_exactly_the_attacking_pairs(rows in (0..9_u32).prop_flat_map(|n| prop::collection::vec(0..n.max(1), n as usize))) {
        let placement = Placement::from(rows);
        let queens: Vec<_> = placement.squares().collect();
        let pairs: Vec<_> = queens.iter().flat_map(|&a| queens.iter().map(move |&b| (a, b))).filter(|(a, b)| a < b && a.attacks(*b)).collect();
        let board = Board::new(placement.size())?;
        let named = violations(&board, &placement, usize::MAX);
        prop_assert_eq!(named.len(), pairs.len());
        prop_assert!(pairs.iter().all(|&(a, b)| named.contains(&Violation::Attack(a, b))));
        prop_assert_eq!(attacking_pairs(&placement), pairs.len() as u64);
        prop_assert_eq!(verify(&board, &placement).is_ok(), pairs.is_empty());
        prop_assert_eq!(violations(&board, &placement, 2).len(), pairs.len().min(2));
    }
}
