//! Every kernel against the portable one, on problems small enough for valgrind.

use reinas_core::{Board, Square};
use reinas_count::{CountMethod, Job, RowSets, count_by, count_jobs};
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
        let short_lists = count_by(
            CountMethod::Halves,
            &Board::new(12).unwrap(),
            engine,
            budget,
            (),
        )
        .unwrap();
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

/// In this stratum the fuller colour is paired by hits and the other by lanes.
#[test]
fn counting_by_colours_makes_the_same_look_ups() {
    let job = Job::of_row_sets(0, RowSets::new(6, 80..82, 70..72));
    assert_kernels_agree(|engine, budget| {
        let jobs = std::slice::from_ref(&job);
        let outcome =
            count_jobs(&Board::new(18).unwrap(), jobs, engine, budget, |_, _| {}).unwrap();
        assert!(outcome.value > Some(0));
        (outcome.value, outcome.stats)
    });
}
