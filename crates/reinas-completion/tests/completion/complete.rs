//! Finding one completion of a board, and listing them all.

use proptest::prelude::*;
use reinas_completion::{complete, construct, for_each_completion};
use reinas_core::{Board, Budget, Placement, Square, Status, seeded_rng};
use reinas_testing::{boards, engines, is_solvable, naive, seeded, solutions};
use reinas_threads::Engine;

fn completions(board: &Board, engine: &Engine) -> Vec<Placement> {
    let mut all = Vec::new();
    let keep = |solution| {
        all.push(solution);
        true
    };
    let outcome = for_each_completion(board, engine, &Budget::unlimited(), (), keep).unwrap();
    assert_eq!(outcome.answer(), Some(&(all.len() as u128)));
    all.sort_by(|a, b| a.rows().cmp(b.rows()));
    all
}

#[test]
fn listing_goes_on_past_lines_too_long_to_pack() {
    // Column 0 and row 0 keep all their 20 squares.
    let mut board = Board::new(20).unwrap();
    let sparse = Board::random_blocked(20, 265, &mut seeded_rng(1, 0)).unwrap();
    for square in sparse
        .blocked()
        .filter(|square| square.row * square.column > 0)
    {
        board.block(square).unwrap();
    }
    let expected = solutions(&board);
    assert!(expected.len() > 10);
    assert_eq!(completions(&board, &Engine::default()), expected);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn completion_agrees_with_the_naive_enumeration(board in boards(9)) {
        let solutions = naive(&board);
        for engine in engines() {
            let outcome = complete(&board, &engine, &Budget::unlimited(), ())?;
            prop_assert_eq!(outcome.status, if solutions.is_empty() { Status::Infeasible } else { Status::Solved });
            prop_assert!(outcome.value.is_none_or(|found| solutions.contains(&found)));
            prop_assert_eq!(&completions(&board, &engine), &solutions);
        }
    }
}

#[test]
fn boards_at_the_threshold_agree_with_forward_checking() {
    let budget = Budget::unlimited();
    let mut solved = 0;
    for seed in 0..40 {
        let board = Board::random_blocked(20, 275, &mut seeded_rng(seed, 0)).unwrap();
        let expected = if is_solvable(&board) {
            Status::Solved
        } else {
            Status::Infeasible
        };
        solved += u32::from(expected == Status::Solved);
        // Completion runs on one thread, so only the kernel can change its steps.
        for engine in engines().filter(|engine| engine.threads() == 1) {
            assert_eq!(
                complete(&board, &engine, &budget, ()).unwrap().status,
                expected
            );
        }
    }
    assert!(
        (3..37).contains(&solved),
        "both answers must occur: {solved}"
    );
}

#[test]
fn dense_boards_are_solved_and_refuted() {
    let engine = Engine::default();
    let budget = Budget::unlimited().with_nodes(1_000_000);
    for size in [0, 17, 30, 64, 100] {
        assert_eq!(
            complete(&Board::new(size).unwrap(), &engine, &budget, ())
                .unwrap()
                .status,
            Status::Solved
        );
    }
    // The first two columns keep only squares that attack each other.
    let mut board = Board::new(40).unwrap();
    for square in (2..40).flat_map(|row| [0, 1].map(|column| Square::new(row, column))) {
        board.block(square).unwrap();
    }
    assert_eq!(
        complete(&board, &engine, &budget, ()).unwrap().status,
        Status::Infeasible
    );
}

#[test]
fn only_the_free_lines_of_a_huge_board_matter() {
    let mut board = Board::new(2550).unwrap();
    let budget = Budget::unlimited().with_nodes(100_000);
    let solution = construct(2550, &budget).unwrap().value.unwrap();
    for queen in solution.squares().filter(|queen| queen.column % 170 != 0) {
        board.add_queen(queen).unwrap();
    }
    assert_eq!(
        complete(&board, &Engine::default(), &budget, ())
            .unwrap()
            .status,
        Status::Solved
    );
}
