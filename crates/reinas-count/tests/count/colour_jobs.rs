//! The jobs of a count by colours: their plan, their cursors, their limits and their recount.

use std::collections::BTreeMap;
use std::time::Duration;

use reinas_core::{Board, Budget, Square, Status, StopReason};
use reinas_count::CountMethod::{Auto, Colours, Halves};
use reinas_count::{
    Cursor, Job, JobProgress, Plan, Recount, RowSets, count_by, count_jobs, recount_jobs,
    resume_jobs,
};
use reinas_testing::naive;
use reinas_threads::Engine;

use crate::colours::cell_of;

fn resume(board: &Board, job: &Job, cursor: Cursor) -> Result<u128, reinas_core::Error> {
    let cursors = BTreeMap::from([(job.id, cursor)]);
    let engine = Engine::default().with_threads(1);
    let outcome = resume_jobs(
        board,
        std::slice::from_ref(job),
        &cursors,
        &engine,
        &Budget::unlimited(),
        |_, _| {},
    )?;
    Ok(outcome.into_answer().unwrap())
}

#[test]
fn auto_takes_colours_unless_the_board_is_small_or_crowded() {
    let with = |size, queens: &[(usize, usize)], blocked: &dyn Fn(usize, usize) -> bool| {
        let mut board = Board::new(size).unwrap();
        queens
            .iter()
            .for_each(|&(row, column)| board.add_queen(Square::new(row, column)).unwrap());
        let squares = (0..size * size).map(|index| Square::new(index / size, index % size));
        squares
            .filter(|at| blocked(at.row, at.column))
            .for_each(|at| board.block(at).unwrap());
        Auto.for_board(&board)
    };
    let none = &|_, _| false;
    assert_eq!(
        [9, 10, 32].map(|size| with(size, &[], none)),
        [Halves, Colours, Colours]
    );
    assert_eq!(with(20, &[(3, 7), (12, 9)], none), Colours);
    assert_eq!(
        with(
            20,
            &[(3, 7), (12, 9), (8, 10), (9, 4), (11, 15), (15, 8)],
            none
        ),
        Halves
    );
    assert_eq!(with(33, &[(0, 0)], none), Halves);
    assert_eq!(
        with(20, &[], &|row, column| (row + 3 * column) % 10 == 0),
        Colours
    );
    assert_eq!(
        with(20, &[], &|row, column| (row + 3 * column) % 10 < 4),
        Halves
    );
    assert_eq!(with(20, &[], &|row, column| column == 5 && row > 1), Halves);
    assert_eq!(Halves.for_board(&Board::new(20).unwrap()), Halves);
    assert_eq!("colours".parse(), Ok(Colours));
    assert!(
        "colors"
            .parse::<reinas_count::CountMethod>()
            .unwrap_err()
            .to_string()
            .contains("auto, colours and halves")
    );
}

#[test]
fn a_board_past_32_is_refused_by_name() {
    let mut board = Board::new(33).unwrap();
    board.add_queen(Square::new(0, 0)).unwrap();
    let error = count_by(
        Colours,
        &board,
        &Engine::default(),
        &Budget::unlimited(),
        (),
    )
    .unwrap_err();
    assert!(error.to_string().contains("by colours"), "{error}");
}

#[test]
fn shards_get_even_shares_of_the_look_ups() {
    for size in [16, 17] {
        let board = Board::new(size).unwrap();
        let plan = Plan::by(Colours, &board, 8).unwrap();
        let work = |shard| {
            count_jobs(
                &board,
                &plan.jobs(shard),
                &Engine::default(),
                &Budget::unlimited(),
                |_, _| {},
            )
            .unwrap()
            .stats
            .expanded
        };
        let work: Vec<_> = (0..8).map(work).collect();
        assert!(
            work.iter().max().unwrap() * 8 < work.iter().sum::<u64>() * 12 / 10,
            "{work:?}"
        );
    }
}

#[test]
fn jobs_and_cursors_that_the_board_lacks_are_refused() {
    let board = Board::new(10).unwrap();
    let job = |queens, odd, even| Job::of_row_sets(0, RowSets::new(queens, odd, even));
    assert!(resume(&board, &job(3, 0..10, 0..10), Cursor::default()).unwrap() > 0);
    for job in [
        job(3, 0..11, 0..10),
        job(3, 0..10, 0..11),
        job(3, 4..4, 0..10),
        job(2, 0..1, 0..1),
        job(6, 0..1, 0..1),
    ] {
        assert!(
            resume(&board, &job, Cursor::default())
                .unwrap_err()
                .to_string()
                .contains("row sets"),
            "{job:?}"
        );
    }
    for cursor in [
        Cursor::in_row_sets(100, 0, 0),
        Cursor::new(vec![Square::new(0, 0)], 0),
        Cursor::in_row_sets(0, 0, u128::MAX),
    ] {
        assert!(
            resume(&board, &job(3, 0..10, 0..10), cursor)
                .unwrap_err()
                .to_string()
                .contains("cursor")
        );
    }
    let mixed = [job(3, 0..10, 0..10), Job::new(1, 1, vec![])];
    let error = count_jobs(
        &board,
        &mixed,
        &Engine::default(),
        &Budget::unlimited(),
        |_, _| {},
    )
    .unwrap_err();
    assert!(error.to_string().contains("another plan"));
}

/// Each step of a cursor passes the solutions of one choice of rows and one set of even columns.
#[test]
fn a_job_goes_on_from_any_cursor() {
    let mut board = Board::new(8).unwrap();
    board.block(Square::new(0, 1)).unwrap();
    let mut expected = BTreeMap::new();
    for solution in naive(&board) {
        let (rows, columns) = cell_of(solution.squares());
        *expected.entry((rows, columns & 0x55)).or_insert(0) += 1;
    }
    let mut expected: Vec<u128> = expected.into_values().collect();
    // Every solution of this board has two queens in each class, which gives six sets of each kind.
    let job = Job::of_row_sets(0, RowSets::new(2, 0..6, 0..6));
    let from = |step: u32| {
        resume(
            &board,
            &job,
            Cursor::in_row_sets(step / 6, step as u16 % 6, 1000),
        )
        .unwrap()
    };
    let left: Vec<_> = (0..6 * 36).map(from).chain([1000]).collect();
    let mut passed: Vec<_> = left
        .windows(2)
        .map(|pair| pair[0] - pair[1])
        .filter(|&solutions| solutions > 0)
        .collect();
    expected.sort_unstable();
    passed.sort_unstable();
    assert_eq!(passed, expected);
}

#[test]
fn a_long_job_is_finished_in_pieces() {
    let board = Board::new(26).unwrap();
    let jobs = [Job::of_row_sets(0, RowSets::new(7, 1000..1002, 500..502))];
    let engine = Engine::default().with_threads(1);
    let whole = count_jobs(&board, &jobs, &engine, &Budget::unlimited(), |_, _| {}).unwrap();
    let mut cursors = BTreeMap::new();
    for round in 1.. {
        let budget = Budget::unlimited().with_time(Duration::from_millis(220 + 20 * round));
        let piece = resume_jobs(
            &board,
            &jobs,
            &cursors.clone(),
            &engine,
            &budget,
            |job, progress| {
                if let JobProgress::Reached(cursor) = progress {
                    cursors.insert(job.id, cursor.clone());
                }
            },
        );
        if let Some(solutions) = piece.unwrap().answer() {
            return assert_eq!(Some(solutions), whole.answer());
        }
    }
}

#[test]
fn large_lists_are_made_in_parts_under_a_memory_limit() {
    let board = Board::new(25).unwrap();
    let jobs = [Job::of_row_sets(0, RowSets::new(7, 100..101, 900..901))];
    let engine = Engine::default().with_threads(1);
    let within = |bytes| {
        count_jobs(
            &board,
            &jobs,
            &engine,
            &Budget::unlimited().with_memory(bytes),
            |_, _| {},
        )
        .unwrap()
    };
    let free = within(u64::MAX);
    assert!(free.value > Some(0));
    // Whole lists cannot fit, since the count without a limit held no more than it needed.
    // At the lower limit, a whole panel cannot fit either.
    for limit in [free.stats.peak_bytes * 2 / 3, free.stats.peak_bytes / 5] {
        let limited = within(limit);
        assert_eq!(limited.answer(), free.answer());
        assert!(limited.stats.peak_bytes <= limit);
    }
    assert_eq!(within(100_000).status, Status::Stopped(StopReason::Memory));
}

#[test]
fn a_recount_takes_the_most_independent_route_that_it_can_afford() {
    for (method, size, route) in [
        (Halves, 12, Recount::ByColours),
        (Colours, 12, Recount::ByBacktracking),
        (Colours, 13, Recount::ByBacktracking),
    ] {
        let board = Board::new(size).unwrap();
        let jobs = Plan::by(method, &board, 1).unwrap().jobs(0);
        assert_eq!(Recount::of(&board, &jobs), route);
        let (mut first, mut again) = (BTreeMap::new(), BTreeMap::new());
        let (engine, budget) = (Engine::default(), Budget::unlimited());
        count_jobs(&board, &jobs, &engine, &budget, |job, solutions| {
            assert_eq!(first.insert(job.id, solutions), None)
        })
        .unwrap();
        recount_jobs(&board, &jobs, &engine, &budget, |job, solutions| {
            assert_eq!(again.insert(job.id, solutions), None)
        })
        .unwrap();
        assert_eq!((first.len(), &first), (jobs.len(), &again));
    }
    let huge = [Job::of_row_sets(0, RowSets::new(7, 0..4, 0..32))];
    assert_eq!(
        Recount::of(&Board::new(28).unwrap(), &huge),
        Recount::Portable
    );
    assert_eq!(
        Recount::of(&Board::new(40).unwrap(), &[Job::new(0, 1, vec![])]),
        Recount::Portable
    );
}
