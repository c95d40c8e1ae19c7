//! The local searches against reference values and their promises.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use reinas_core::*;
use reinas_stochastic::*;

const SOLVERS: [Method; 4] = [
    Method::HillClimbing,
    Method::Kick,
    Method::Annealing,
    Method::MinConflicts,
];

fn methods() -> impl Iterator<Item = Method> {
    SOLVERS.into_iter().chain([Method::RandomSampling])
}

fn run(board: &Board, method: Method, options: &Options, stream: u64) -> Outcome<Placement> {
    search(
        board,
        method,
        options,
        &mut seeded_rng(1, stream),
        &Budget::unlimited(),
        (),
    )
    .unwrap()
}

fn eight_queens(method: Method, options: &Options, runs: u64) -> Vec<Outcome<Placement>> {
    (0..runs)
        .map(|stream| run(&Board::new(8).unwrap(), method, options, stream))
        .collect()
}

/// Asserts that the mean of `values` is within four standard errors of `expected`, which was rounded to one decimal.
#[track_caller]
fn assert_mean(values: impl Iterator<Item = u64>, expected: f64) {
    let values: Vec<_> = values.map(|value| value as f64).collect();
    let count = values.len() as f64;
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    let error = (values
        .iter()
        .map(|value| (value - mean).powi(2))
        .sum::<f64>()
        / count
        / count)
        .sqrt();
    assert!(
        (mean - expected).abs() < 4.0 * error + 0.05,
        "{mean} ± {error} is not {expected}"
    );
}

#[test]
fn the_cost_matrix_is_the_reference_one() {
    let state = Conflicts::new(&vec![7, 5, 3, 1, 6, 4, 0, 5].into()).unwrap();
    assert_eq!(state.cost(), 3);
    let expected = [
        [4, 3, 6, 3, 5, 5, 3, 3],
        [5, 2, 5, 3, 5, 6, 4, 3],
        [4, 2, 4, 4, 7, 4, 2, 2],
        [4, 4, 3, 5, 6, 6, 4, 3],
        [6, 3, 7, 5, 4, 3, 6, 2],
        [6, 3, 6, 5, 7, 6, 5, 3],
        [6, 3, 5, 4, 3, 5, 4, 3],
        [3, 2, 5, 5, 4, 6, 4, 2],
    ];
    assert_eq!(cost_matrix(&state), expected);
}

#[test]
fn hill_climbing_has_the_textbook_rates() {
    for (sideways, percent, steps) in [(0, 14.1, 4.1), (100, 94.3, 19.0)] {
        let runs = eight_queens(
            Method::HillClimbing,
            &Options::default().with_sideways(sideways).with_restarts(0),
            5000,
        );
        assert_mean(
            runs.iter()
                .map(|run| 100 * u64::from(run.status == Status::Solved)),
            percent,
        );
        assert_mean(
            runs.iter()
                .filter(|run| run.status == Status::Solved)
                .map(|run| run.stats.steps),
            steps,
        );
    }
}

#[test]
fn the_kick_method_has_the_reference_statistics() {
    let runs = eight_queens(Method::Kick, &Options::default().with_restarts(0), 20_000);
    assert_mean(runs.iter().map(|run| run.stats.steps), 28.7);
    assert_mean(runs.iter().map(|run| run.stats.kicks), 2.9);
    assert_mean(
        runs.iter()
            .filter(|run| run.stats.kicks == 0)
            .map(|run| run.stats.steps),
        5.8,
    );
}

#[test]
fn the_smallest_boards_end_at_once() {
    for (method, size) in methods().flat_map(|method| (0..4).map(move |size| (method, size))) {
        let outcome = run(
            &Board::new(size).unwrap(),
            method,
            &Options::default().with_restarts(u64::MAX),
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
        .map(|size| (Method::MinConflicts, size, 1));
    for (method, size, seeds) in small.chain(large).chain([(Method::Annealing, 1000, 1)]) {
        for stream in 0..seeds {
            assert_eq!(
                run(
                    &Board::new(size).unwrap(),
                    method,
                    &Options::default(),
                    stream
                )
                .status,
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
    let solution = run(
        &Board::new(2550).unwrap(),
        Method::MinConflicts,
        &Options::default(),
        0,
    )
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
        assert_eq!(
            run(&board, Method::MinConflicts, &Options::default(), 1).status,
            Status::Solved
        );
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
        .chain([(&large, Method::MinConflicts)])
    {
        assert!(
            matches!(
                run(board, method, &Options::default(), 0).status,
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
    let options = Options::default().with_start(solution.clone());
    assert!(
        methods().all(|method| run(&board, method, &options, 0).value.as_ref() == Some(&solution))
    );
    board.block(Square::new(0, 0)).unwrap();
    assert!(
        search(
            &board,
            Method::Kick,
            &options,
            &mut seeded_rng(1, 0),
            &Budget::unlimited(),
            ()
        )
        .is_err()
    );
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn the_incremental_cost_is_the_recomputed_cost(size in 1..12_usize, moves in prop::collection::vec((0..12_usize, 0..12_usize), 0..40)) {
        let mut state = Conflicts::new(&vec![0; size].into())?;
        for (row, column) in moves {
            let to = Square::new(row % size, column % size);
            let predicted = state.cost_after(to);
            state.move_queen(to);
            prop_assert_eq!([predicted, state.cost()], [attacking_pairs(&state.rows().to_vec().into()); 2]);
        }
    }

    #[test]
    fn solved_means_verified_and_a_seed_repeats(size in 4..10_usize, blocks in 0..12_usize, given in 0..20_usize, steps in 0..60_u64, seed: u64) {
        let mut board = Board::random_blocked(size, blocks, &mut seeded_rng(seed, 0))?;
        if given < size {
            board.add_queen(Square::new(given, 1))?;
        }
        for method in methods() {
            let options = Options::default().with_max_steps(steps).with_restarts(2);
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
