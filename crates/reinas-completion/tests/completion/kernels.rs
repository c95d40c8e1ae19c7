//! Every kernel against the portable one, on problems small enough for valgrind.

use reinas_completion::complete;
use reinas_core::{Board, seeded_rng};
use reinas_testing::assert_kernels_agree;

#[test]
fn completion_takes_the_same_steps() {
    for (size, blocks) in [(12, 70), (28, 620), (60, 3000)] {
        let board = Board::random_blocked(size, blocks, &mut seeded_rng(1, 0)).unwrap();
        assert_kernels_agree(|engine, budget| {
            let outcome = complete(&board, engine, &budget.clone().with_nodes(2000), ()).unwrap();
            (outcome.value, outcome.stats)
        });
    }
}
