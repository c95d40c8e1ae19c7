//! Every kernel against the portable one, on problems small enough for valgrind.

use reinas_core::{Weights, seeded_rng};
use reinas_testing::assert_kernels_agree;
use reinas_weighted::{Objective, optimize};

#[test]
fn the_optimiser_takes_the_same_steps() {
    for size in [14, 33, 70] {
        let weights = Weights::random(size, -500..=500, &mut seeded_rng(1, 0)).unwrap();
        assert_kernels_agree(|engine, budget| {
            let outcome = optimize(
                &Objective::minimize(&weights),
                engine,
                &budget.clone().with_nodes(600),
                (),
            )
            .unwrap();
            (outcome.value, outcome.bound, outcome.stats)
        });
    }
}
