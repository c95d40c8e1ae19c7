//! Boards and tables of weights keep their invariants, even through serde.

use reinas_core::*;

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
