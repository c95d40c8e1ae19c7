//! Boards with closed diagonals, against a search that does not use the moment test.

use reinas_completion::{Completions, complete};
use reinas_core::{Board, Budget, Search, Square, Status, seeded_rng};
use reinas_testing::{board_with_closed_diagonals, count_solutions, is_solvable};
use reinas_threads::Engine;

#[test]
fn no_solution_is_ever_lost() {
    let engine = Engine::default().with_threads(1);
    let budget = Budget::unlimited();
    let mut refuted_at_once = 0;
    let mut solvable = 0;
    for seed in 0..1200 {
        let Some(board) = board_with_closed_diagonals(seed) else {
            continue;
        };
        let expected = count_solutions(&board) as usize;
        let mut listing = Completions::new(&board, &engine, &budget, ()).unwrap();
        assert_eq!(listing.by_ref().count(), expected, "seed {seed}");
        let status = complete(&board, &engine, &budget, ()).unwrap().status;
        assert_eq!(status == Status::Solved, expected > 0, "seed {seed}");
        refuted_at_once += usize::from(listing.stats().expanded == 0 && board.clash().is_none());
        solvable += usize::from(expected > 0);
    }
    assert!(
        refuted_at_once > 100 && solvable > 100,
        "{refuted_at_once}, {solvable}"
    );
}

#[test]
fn boards_that_plain_search_finds_hard_get_its_answer() {
    for seed in 0..20 {
        let board = Board::random_diagonals(17, 14, &mut seeded_rng(seed, 0)).unwrap();
        let expected = if is_solvable(&board) {
            Status::Solved
        } else {
            Status::Infeasible
        };
        let outcome = complete(&board, &Engine::default(), &Budget::unlimited(), ()).unwrap();
        assert_eq!(outcome.status, expected, "seed {seed}");
    }
}

#[test]
fn a_board_with_little_but_the_diagonals_of_a_solution_is_solved() {
    for seed in 0..12 {
        let size = 24 + seed as usize;
        let budget = Budget::unlimited();
        let loose = Board::random_diagonals(size, size / 2, &mut seeded_rng(seed, 0)).unwrap();
        let planted = complete(&loose, &Engine::default(), &budget, ())
            .unwrap()
            .value
            .unwrap();
        let mut board = Board::new(size).unwrap();
        for square in (0..size * size).map(|cell| Square::new(cell / size, cell % size)) {
            let is_on_diagonal = planted
                .squares()
                .any(|queen| queen.diagonal(size) == square.diagonal(size));
            let is_on_antidiagonal = planted
                .squares()
                .any(|queen| queen.antidiagonal() == square.antidiagonal());
            if !is_on_diagonal || !(is_on_antidiagonal || square.antidiagonal() % 7 == 0) {
                board.block(square).unwrap();
            }
        }
        let outcome = complete(
            &board,
            &Engine::default(),
            &budget.with_nodes(100_000_000),
            (),
        )
        .unwrap();
        assert_eq!(outcome.status, Status::Solved, "seed {seed}");
    }
}
