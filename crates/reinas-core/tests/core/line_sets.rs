//! Sets of lines against the standard library's sets.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use reinas_core::*;
use std::collections::BTreeSet;

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn line_sets_behave_as_sets(lines in prop::collection::btree_set(0..200_usize, 0..20), from in 0..210_usize) {
        let mut wide = WideLineSet::new(200);
        prop_assert!(lines.iter().all(|&line| wide.insert(line)));
        prop_assert_eq!(wide.first_from(from), lines.range(from..).next().copied());
        let narrow: LineSet = lines.range(..64).copied().collect();
        prop_assert_eq!(narrow.iter().collect::<BTreeSet<_>>(), lines.range(..64).copied().collect());
    }
}
