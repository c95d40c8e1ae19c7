//! The cost of a state and of its moves, against reference values and a recount.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use reinas_core::*;
use reinas_stochastic::*;

#[test]
fn the_cost_matrix_is_the_reference_one() {
    let state = Conflicts::new(&vec![7, 5, 3, 1, 6, 4, 0, 5].into()).unwrap();
    assert_eq!(state.cost(), 3);
    let expected = [
        [4, 3, 6, 3, 5, 5, 3, 3],
        [5, 2, 5, 3, 5, 6, 4, 3],
        [4, 2, 4, 4, 7, 4, 2, 2],
        [4, 4, 3, 5, 6, 6, 4, 3],
        [6, 3, 7, 5, 4, 3, 6, 2],
        [6, 3, 6, 5, 7, 6, 5, 3],
        [6, 3, 5, 4, 3, 5, 4, 3],
        [3, 2, 5, 5, 4, 6, 4, 2],
    ];
    assert_eq!(cost_matrix(&state), expected);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn the_incremental_cost_is_the_recomputed_cost(size in 1..12_usize, moves in prop::collection::vec((0..12_usize, 0..12_usize), 0..40)) {
        let mut state = Conflicts::new(&vec![0; size].into())?;
        for (row, column) in moves {
            let to = Square::new(row % size, column % size);
            let predicted = state.cost_after(to);
            state.move_queen(to);
            prop_assert_eq!([predicted, state.cost()], [attacking_pairs(&state.rows().to_vec().into()); 2]);
        }
    }
}
