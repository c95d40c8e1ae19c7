//! The shared vocabulary against plain definitions.

use std::collections::BTreeSet;
use std::time::Duration;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use reinas_core::*;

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

    #[test]
    fn line_sets_behave_as_sets(lines in prop::collection::btree_set(0..200_usize, 0..20), from in 0..210_usize) {
        let mut wide = WideLineSet::new(200);
        prop_assert!(lines.iter().all(|&line| wide.insert(line)));
        prop_assert_eq!(wide.first_from(from), lines.range(from..).next().copied());
        let narrow: LineSet = lines.range(..64).copied().collect();
        prop_assert_eq!(narrow.iter().collect::<BTreeSet<_>>(), lines.range(..64).copied().collect());
    }
}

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

#[test]
fn weights_are_exact_and_bounded() {
    let weights = Weights::from_rows(&[[1]])
        .unwrap()
        .with_decimals(2)
        .unwrap();
    assert_eq!(
        [weights.format(-5), weights.format(1234)],
        ["-0.05", "12.34"]
    );
    assert!(Weights::from_rows(&[[i64::MIN]]).is_err());
    assert!(Weights::from_rows(&[[1, 2]]).is_err());
    assert!(Weights::from_fn(1001, |_| None).is_err());
}

#[test]
fn a_random_board_has_the_blocks_asked_for() {
    for blocks in [0, 7, 25] {
        assert_eq!(
            Board::random_blocked(5, blocks, &mut seeded_rng(1, 0))
                .unwrap()
                .blocked()
                .len(),
            blocks
        );
    }
    assert!(Board::random_blocked(5, 26, &mut seeded_rng(1, 0)).is_err());
}

#[test]
fn a_meter_names_the_limit_that_ends_it() {
    let cancel = CancelFlag::new();
    let meter = Budget::unlimited()
        .with_nodes(5)
        .with_memory(9)
        .with_cancel(cancel.clone())
        .start();
    assert_eq!(
        (meter.tick(4, 1), meter.tick(5, 1)),
        (Ok(()), Err(StopReason::Nodes))
    );
    assert_eq!(
        (meter.check_memory(9), meter.check_memory(10)),
        (Ok(()), Err(StopReason::Memory))
    );
    cancel.cancel();
    assert_eq!(meter.check(0), Err(StopReason::Cancelled));
    assert_eq!(
        Budget::unlimited()
            .with_time(Duration::ZERO)
            .start()
            .check(0),
        Err(StopReason::Time)
    );
}

#[cfg(feature = "serde")]
#[test]
fn serde_round_trips_and_keeps_the_invariants() {
    let board = Board::random_blocked(5, 4, &mut seeded_rng(1, 0)).unwrap();
    let json = serde_json::to_string(&board).unwrap();
    assert_eq!(serde_json::from_str::<Board>(&json).unwrap(), board);
    assert!(serde_json::from_str::<Board>(&json.replace("\"size\":5", "\"size\":1")).is_err());
    let weights: Weights = "1 2 3\n4 x 6\n7 8 9.5".parse().unwrap();
    assert_eq!(
        serde_json::from_str::<Weights>(&serde_json::to_string(&weights).unwrap()).unwrap(),
        weights
    );
    assert!(serde_json::from_str::<Weights>(r#"{"size":2,"cells":[1],"decimals":0}"#).is_err());
}
