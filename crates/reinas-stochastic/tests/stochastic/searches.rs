//! Every search solves what it should, ends on what it cannot solve, and repeats from its seed.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use reinas_core::*;
use reinas_stochastic::*;

use crate::support::run;

const SOLVERS: [&str; 4] = ["hill-climbing", "kick", "annealing", "min-conflicts"];

fn methods() -> impl Iterator<Item = &'static str> {
    SOLVERS.into_iter().chain(["random-sampling"])
}

#[test]
fn the_smallest_boards_end_at_once() {
    for (method, size) in methods().flat_map(|method| (0..4).map(move |size| (method, size))) {
        let outcome = run(
            &Board::new(size).unwrap(),
            method,
            &[("restarts", u64::MAX)],
            0,
        );
        assert_eq!(
            outcome.status,
            if size < 2 {
                Status::Solved
            } else {
                Status::Infeasible
            }
        );
        assert!(outcome.stats.steps <= 1);
    }
}

#[test]
fn the_defaults_solve_every_size() {
    let small = (4..=100)
        .flat_map(|size| SOLVERS.map(|method| (method, size, if size < 12 { 100 } else { 2 })));
    let large = (101..=10_000)
        .step_by(23)
        .chain([1_000_000])
        .map(|size| ("min-conflicts", size, 1));
    for (method, size, seeds) in small.chain(large).chain([("annealing", 1000, 1)]) {
        for stream in 0..seeds {
            assert_eq!(
                run(&Board::new(size).unwrap(), method, &[], stream).status,
                Status::Solved,
                "{method:?} at N={size}"
            );
        }
    }
    assert!((0..60).all(
        |size| baseline(size, &mut seeded_rng(1, 0)).unwrap().is_some() != (size == 2 || size == 3)
    ));
}

#[test]
fn large_boards_keep_their_given_queens_and_blocks() {
    let solution = run(&Board::new(2550).unwrap(), "min-conflicts", &[], 0)
        .value
        .unwrap();
    for given in [20, 1200] {
        let mut board = Board::new(2550).unwrap();
        for queen in solution.squares().step_by(2).take(given) {
            board.add_queen(queen).unwrap();
        }
        for square in solution.squares().skip(1).step_by(2) {
            board.block(square).unwrap();
        }
        assert_eq!(run(&board, "min-conflicts", &[], 1).status, Status::Solved);
    }
}

#[test]
fn a_board_with_no_solution_ends_by_itself() {
    let mut corner = Board::new(6).unwrap();
    corner.add_queen(Square::new(0, 0)).unwrap();
    let mut frozen = Board::new(4).unwrap();
    for cell in 0..12 {
        frozen.block(Square::new(cell / 4, cell % 4)).unwrap();
    }
    let mut large = Board::new(600).unwrap();
    for column in 0..600 {
        large.block(Square::new(0, column)).unwrap();
    }
    for (board, method) in methods()
        .flat_map(|method| [(&corner, method), (&frozen, method)])
        .chain([(&large, "min-conflicts")])
    {
        assert!(
            matches!(
                run(board, method, &[], 0).status,
                Status::Stuck | Status::Stopped(StopReason::Steps)
            ),
            "{method:?}"
        );
    }
}

#[test]
fn a_search_starts_where_it_is_told() {
    let mut board = Board::new(8).unwrap();
    let solution = Placement::from(vec![0, 4, 7, 5, 2, 6, 1, 3]);
    let from_solution = |board: &Board, method: &str| {
        let search = QueensLocalSearch::named(method)?;
        let settings = search.settings().with("start", &solution)?;
        search.solve(
            board,
            &settings,
            &mut seeded_rng(1, 0),
            &Budget::unlimited(),
            (),
        )
    };
    for method in methods() {
        assert_eq!(
            from_solution(&board, method).unwrap().value.as_ref(),
            Some(&solution)
        );
    }
    board.block(Square::new(0, 0)).unwrap();
    assert!(from_solution(&board, "kick").is_err());
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn solved_means_verified_and_a_seed_repeats(size in 4..10_usize, blocks in 0..12_usize, given in 0..20_usize, steps in 0..60_u64, seed: u64) {
        let mut board = Board::random_blocked(size, blocks, &mut seeded_rng(seed, 0))?;
        if given < size {
            board.add_queen(Square::new(given, 1))?;
        }
        for method in methods() {
            let options = [("max-steps", steps), ("restarts", 2)];
            let (outcome, again) = (run(&board, method, &options, seed), run(&board, method, &options, seed));
            prop_assert_eq!((&outcome.value, outcome.stats), (&again.value, again.stats));
            prop_assert!(outcome.stats.steps <= steps);
            let broken = outcome.value.as_ref().map(|placement| violations(&board, placement, usize::MAX));
            prop_assert_eq!(outcome.status == Status::Solved, broken.as_ref().is_some_and(Vec::is_empty));
            prop_assert!(broken.iter().flatten().all(|violation| matches!(violation, Violation::Attack(..))));
            prop_assert_eq!(outcome.cost, broken.map(|attacks| attacks.len() as i64));
        }
    }
}
