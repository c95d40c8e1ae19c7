//! The tree searches against known counters and a naive enumeration.

use proptest::prelude::*;
use reinas_completion::construct;
use reinas_core::{Board, Budget, Observer, Square, Status, Step, StepKind, StopReason};
use reinas_exact::classical::*;

use reinas_testing::{boards, naive, seeded};

struct Levels([u64; 9]);

impl Observer for Levels {
    fn wants_steps(&self) -> bool {
        true
    }

    fn step(&mut self, step: &Step<'_>) {
        self.0[step.state.len()] += u64::from(step.kind == StepKind::Expand);
    }
}

#[test]
fn the_counters_of_eight_queens_are_the_textbook_ones() {
    let board = Board::new(8).unwrap();
    let budget = Budget::unlimited();
    let space = Queens::new(&board);
    let mut levels = Levels([0; 9]);
    let summary = |outcome: reinas_core::Outcome<u128>| {
        (
            outcome.value.unwrap(),
            outcome.stats.expanded,
            outcome.stats.generated,
            outcome.stats.max_open,
        )
    };
    assert_eq!(
        summary(bfs(space.clone(), &budget, &mut levels).count_solutions()),
        (92, 2057, 2056, 573)
    );
    assert_eq!(levels.0, [1, 8, 42, 140, 344, 568, 550, 312, 92]);
    assert_eq!(
        summary(dfs(space.clone(), &budget, ()).count_solutions()),
        (92, 2057, 2056, 19)
    );
    assert_eq!(
        summary(backtracking(&board, &budget, ()).count_solutions()),
        (92, 2057, 2056, 9)
    );
    let deepening = iddfs(space.clone(), None, &budget, ()).count_solutions();
    assert_eq!(
        (deepening.value, deepening.stats.expanded),
        (Some(92), 7565)
    );
    let checked = forward_checking(&board, &budget, ())
        .count_solutions()
        .stats;
    assert!(checked.generated < 2056 && checked.expanded == 1 + checked.generated - checked.pruned);
    assert_eq!(
        iddfs(space.clone(), Some(7), &budget, ())
            .first_solution()
            .status,
        Status::Stopped(StopReason::Depth)
    );
    assert_eq!(
        iddfs(space, Some(8), &budget, ()).count_solutions().status,
        Status::Counted
    );
}

#[test]
fn first_solutions_are_the_known_ones() {
    for rows in [
        &[][..],
        &[0],
        &[0, 4, 7, 5, 2, 6, 1, 3],
        &[0, 2, 5, 7, 9, 4, 8, 1, 3, 6],
    ] {
        let board = Board::new(rows.len()).unwrap();
        assert_eq!(
            backtracking(&board, &Budget::unlimited(), ())
                .next()
                .unwrap()
                .rows(),
            rows
        );
    }
}

#[test]
fn limits_stop_a_search_and_keep_its_counters() {
    let board = Board::new(17).unwrap();
    let outcome = bfs(
        Queens::new(&board),
        &Budget::unlimited().with_memory(1 << 20),
        (),
    )
    .first_solution();
    assert_eq!(outcome.status, Status::Stopped(StopReason::Memory));
    assert!((1 << 18..=1 << 20).contains(&outcome.stats.peak_bytes));
    let outcome = backtracking(&board, &Budget::unlimited().with_nodes(100), ()).count_solutions();
    assert_eq!(
        (outcome.status, outcome.stats.expanded),
        (Status::Stopped(StopReason::Nodes), 100)
    );
}

#[test]
fn boards_wider_than_a_word_work() {
    let mut board = Board::new(150).unwrap();
    let budget = Budget::unlimited();
    let solution = construct(150, &budget).unwrap().value.unwrap();
    for queen in solution
        .squares()
        .filter(|queen: &Square| !queen.column.is_multiple_of(13))
    {
        board.add_queen(queen).unwrap();
    }
    let all: Vec<_> = backtracking(&board, &budget, ()).collect();
    assert!(all.contains(&solution));
    assert_eq!(
        forward_checking(&board, &budget, ()).collect::<Vec<_>>(),
        all
    );
    assert_eq!(
        bfs(Queens::new(&board), &budget, ()).collect::<Vec<_>>(),
        all
    );
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_search_lists_the_naive_solutions_in_order(board in boards(8)) {
        let (expected, budget, space) = (naive(&board), Budget::unlimited(), Queens::new(&board));
        prop_assert_eq!(&backtracking(&board, &budget, ()).collect::<Vec<_>>(), &expected);
        prop_assert_eq!(&forward_checking(&board, &budget, ()).collect::<Vec<_>>(), &expected);
        prop_assert_eq!(&bfs(space.clone(), &budget, ()).collect::<Vec<_>>(), &expected);
        prop_assert_eq!(&dfs(space.clone(), &budget, ()).collect::<Vec<_>>(), &expected);
        prop_assert_eq!(&iddfs(space, None, &budget, ()).collect::<Vec<_>>(), &expected);
    }
}

#[test]
fn the_constraint_searches_have_the_reference_counters() {
    let queens = Queens::owning(Board::new(8).unwrap());
    let budget = Budget::unlimited();
    let by_mrv = reinas_constraints::search(
        queens.clone(),
        reinas_constraints::Strategy::MRV,
        &budget,
        (),
    )
    .count_solutions();
    assert_eq!((by_mrv.value, by_mrv.stats.expanded), (Some(92), 1069));
    let by_links = reinas_constraints::dlx(queens, &budget, ()).count_solutions();
    assert_eq!((by_links.value, by_links.stats.expanded), (Some(92), 1199));
}
