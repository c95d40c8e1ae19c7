//! The forward-checking oracle against the naive one.

use proptest::prelude::*;
use reinas_testing::{boards, count_solutions, is_solvable, naive, seeded, solutions};

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn forward_checking_finds_the_naive_solutions(board in boards(8)) {
        let expected = naive(&board);
        prop_assert_eq!(count_solutions(&board), expected.len() as u128);
        prop_assert_eq!(is_solvable(&board), !expected.is_empty());
        prop_assert_eq!(solutions(&board), expected);
    }
}
