//! Every kernel against the portable one, on problems small enough for valgrind.

use reinas_core::{Board, Square};
use reinas_count::{Job, count, count_jobs};
use reinas_testing::assert_kernels_agree;

#[test]
fn counting_makes_the_same_placements() {
    let job = Job::new(
        0,
        1,
        [(8, 1), (9, 12), (3, 8), (15, 9)]
            .map(|(row, column)| Square::new(row, column))
            .into(),
    );
    assert_kernels_agree(|engine, budget| {
        let short_lists = count(&Board::new(12).unwrap(), engine, budget, ()).unwrap();
        let long_lists = count_jobs(
            &Board::new(18).unwrap(),
            std::slice::from_ref(&job),
            engine,
            budget,
            |_, _| {},
        )
        .unwrap();
        assert!(long_lists.value > Some(0));
        [short_lists, long_lists].map(|outcome| (outcome.value, outcome.stats))
    });
}
