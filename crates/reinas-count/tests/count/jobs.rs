//! The checks on jobs, and resuming a job from a cursor.

use std::collections::BTreeMap;

use reinas_core::{Board, Budget, Square};
use reinas_count::{Cursor, Job, Plan, count_jobs, resume_jobs};
use reinas_testing::naive;
use reinas_threads::Engine;

#[test]
fn jobs_that_cannot_be_added_up_are_refused() {
    let board = Board::new(9).unwrap();
    let refusal = |jobs: &[Job]| {
        count_jobs(
            &board,
            jobs,
            &Engine::default(),
            &Budget::unlimited(),
            |_, _| {},
        )
        .unwrap_err()
        .to_string()
    };
    let jobs = |size, shards| {
        Plan::new(&Board::new(size).unwrap(), shards)
            .unwrap()
            .jobs(0)
    };
    assert!(Plan::new(&board, 0).is_err());
    assert!(Plan::new(&board, 3).unwrap().shard(3).is_err());
    assert!(refusal(&jobs(8, 1)).contains("another board"));
    assert!(refusal(&[jobs(9, 1), jobs(9, 1)].concat()).contains("twice"));
    assert!(refusal(&[jobs(9, 1), jobs(9, 50)].concat()).contains("another plan"));
    assert!(refusal(&[Job::new(0, 9, vec![])]).contains("weight"));
    assert!(refusal(&[Job::new(0, 1, vec![Square::new(9, 0)])]).contains("off the board"));
}

#[test]
fn a_job_goes_on_from_any_cursor() {
    let board = Board::new(9).unwrap();
    let solutions = naive(&board);
    let resume = |cursor| {
        let cursors = BTreeMap::from([(0, cursor)]);
        resume_jobs(
            &board,
            &[Job::new(0, 1, vec![])],
            &cursors,
            &Engine::default(),
            &Budget::unlimited(),
            |_, _| {},
        )
    };
    // The columns of a solution's queens in some rows, which a cursor may take in any order.
    let rows = [4, 0, 7];
    let key = |solution: &reinas_core::Placement| {
        rows.map(|row| solution.transposed().unwrap().rows()[row] as usize)
    };
    for (index, solution) in solutions.iter().enumerate().step_by(5) {
        let depth = 1 + index % 3;
        let own = key(solution);
        let path = (0..depth)
            .map(|level| Square::new(rows[level], own[level]))
            .collect();
        let before = solutions
            .iter()
            .filter(|other| key(other)[..depth] < own[..depth])
            .count();
        assert_eq!(
            resume(Cursor::new(path, before as u128)).unwrap().value,
            Some(352)
        );
    }
    assert!(resume(Cursor::new(vec![Square::new(0, 0), Square::new(1, 1)], 0)).is_err());
}
