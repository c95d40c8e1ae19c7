//! The methods of a course in search, against reference counters and one another.

use reinas_methods::sudoku::{self, Puzzle};
use reinas_methods::*;

fn counters<T>(outcome: &Outcome<T>) -> [u64; 3] {
    [
        outcome.stats.expanded,
        outcome.stats.generated,
        outcome.stats.pruned,
    ]
}

/// Each tree search, and each order of values that it has.
fn tree_searches<P: BuiltIn>() -> Vec<Request<P>> {
    let trees = P::methods()
        .iter()
        .filter(|method| method.family() == Family::Tree);
    let names: Vec<_> = trees.map(Method::name).collect();
    P::methods()
        .varied(
            &names,
            &[("values", vec!["ascending", "least-constraining"])],
        )
        .unwrap()
}

fn local_searches() -> impl Iterator<Item = Request<Board>> {
    let is_search = |method: &&Method<Board>| {
        method.family() == Family::Local && method.name() != "random-sampling"
    };
    Board::methods().iter().filter(is_search).map(Request::of)
}

#[test]
fn the_constraint_searches_have_the_reference_counters() {
    for (method, at_8, at_9) in [
        ("forward-checking", [1165, 1724, 560], [4720, 7031, 2312]),
        ("mrv", [1069, 1360, 292], [4274, 5399, 1126]),
        ("mac", [583, 768, 186], [2390, 3137, 748]),
        ("dlx", [1199, 1198, 0], [4663, 4662, 0]),
    ] {
        for (size, expected) in [(8, at_8), (9, at_9)] {
            let mut all = Request::named(method)
                .unwrap()
                .solutions(&Board::new(size).unwrap(), ())
                .unwrap();
            assert_eq!(
                counters(&all.count_solutions()),
                expected,
                "{method} at N={size}"
            );
        }
    }
    let puzzle: Puzzle =
        ".5..493.....17.54...432...94......2.2....74....5...196.1....9....2.........5...63"
            .parse()
            .unwrap();
    for (method, expected) in [
        ("backtracking", [7843, 7842, 0]),
        ("forward-checking", [1323, 1992, 670]),
        ("mrv", [187, 200, 14]),
    ] {
        assert_eq!(
            counters(&Request::named(method).unwrap().solve(&puzzle, ()).unwrap()),
            expected,
            "{method}"
        );
    }
}

#[test]
fn every_tree_search_lists_the_same_placements() {
    for seed in 0..60 {
        let size = seed as usize % 10;
        let mut board =
            Board::random_blocked(size, size * size / 6, &mut seeded_rng(seed, 0)).unwrap();
        for queen in (0..seed as usize % 3).filter(|_| size > 2) {
            board
                .add_queen(Square::new(seed as usize * (queen + 2) % size, 2 * queen))
                .unwrap();
        }
        let expected: Vec<_> = Request::named("backtracking")
            .unwrap()
            .solutions(&board, ())
            .unwrap()
            .collect();
        for request in tree_searches() {
            let mut found: Vec<_> = request.solutions(&board, ()).unwrap().collect();
            found.sort();
            assert_eq!(found, expected, "{} on seed {seed}", request.label());
        }
    }
}

#[test]
fn the_least_constraining_row_is_tried_first() {
    // With the rest of row 3 blocked, a queen on its first square strikes the fewest squares.
    let mut board = Board::new(8).unwrap();
    for column in 1..8 {
        board.block(Square::new(3, column)).unwrap();
    }
    let request = Request::named("forward-checking")
        .unwrap()
        .with_option("values", "least-constraining")
        .unwrap();
    let guided = request.solve(&board, ()).unwrap();
    let plain = Request::named("forward-checking")
        .unwrap()
        .solve(&board, ())
        .unwrap();
    assert_eq!(guided.value.unwrap().rows()[0], 3);
    assert!(3 * guided.stats.expanded < plain.stats.expanded);
}

#[test]
fn every_tree_search_counts_sudoku_as_the_exact_solver_does() {
    let full = "1234341221434321";
    let six = format!("{:.<36}", "123456456123231564");
    let twelve = sudoku::GenerateRequest::new()
        .with_shape("3x4".parse().unwrap())
        .with_seed(1);
    let twelve = twelve.generate(0).unwrap().into_answer().unwrap();
    let texts = [
        &".".repeat(16),
        full,
        "1234341221434312",
        "11..............",
        "12.....3..4...3.",
        &six,
    ];
    for puzzle in texts
        .map(|text| text.parse::<Puzzle>().unwrap())
        .into_iter()
        .chain([twelve])
    {
        let exact = sudoku::CountRequest::new()
            .with_limit(10_000)
            .count(&puzzle)
            .unwrap()
            .into_answer()
            .unwrap();
        for request in tree_searches() {
            if puzzle.shape().size() < 12 || ["mrv", "dlx"].contains(&request.method().name()) {
                let found = request.solutions(&puzzle, ()).unwrap().count();
                assert_eq!(found as u64, exact.count, "{} on {puzzle}", request.label());
            }
        }
    }
}

#[test]
fn every_local_search_solves_eight_queens_by_default() {
    let board = Board::new(8).unwrap();
    for request in local_searches() {
        let runs = request.runs(&board, 0..40).unwrap();
        let solved = runs
            .filter(|outcome| outcome.as_ref().unwrap().status == Status::Solved)
            .count();
        assert!(solved >= 38, "{} solves {solved} of 40", request.label());
    }
}

/// Checks each state that a search shows.
struct Audit<'a>(&'a Board, Vec<Placement>);

impl Observer for Audit<'_> {
    fn wants_steps(&self) -> bool {
        true
    }

    fn step(&mut self, step: &Step<'_>) {
        let state = Placement::from(step.state);
        assert!(matches!(
            verify(self.0, &state),
            Ok(()) | Err(Violation::Attack(..))
        ));
        assert_eq!(step.cost, Some(attacking_pairs(&state) as i64));
        self.1.push(state);
    }
}

fn variants() -> Vec<Request<Board>> {
    let table = Board::methods();
    let breeding = [
        ("selection", vec!["rank", "tournament"]),
        ("crossover", vec!["two-point", "uniform"]),
        ("elite", vec!["2"]),
    ];
    let schedules = [("schedule", vec!["geometric", "linear", "logarithmic"])];
    local_searches()
        .chain(table.varied(&["genetic"], &breeding).unwrap())
        .chain(table.varied(&["annealing"], &schedules).unwrap())
        .collect()
}

#[test]
fn every_local_search_keeps_the_board_and_starts_where_it_is_told() {
    let mut board = Board::new(8).unwrap();
    board.add_queen(Square::new(3, 2)).unwrap();
    board.block_rows(5, [0, 1, 2, 7]).unwrap();
    for request in variants() {
        let request = request
            .with_option("start", "7,5,3,1,6,4,0,5")
            .unwrap()
            .with_option("max-steps", 300)
            .unwrap();
        let mut audit = Audit(&board, Vec::new());
        let outcome = request.solve(&board, &mut audit).unwrap();
        assert_eq!(audit.1[0].rows(), [7, 5, 3, 1, 6, 4, 0, 5]);
        assert_eq!(
            outcome.value,
            request.solve(&board, ()).unwrap().value,
            "watching changes {}",
            request.label()
        );
    }
}

#[test]
fn every_local_search_ends_on_the_smallest_and_on_hopeless_boards() {
    let mut hopeless = Board::new(6).unwrap();
    hopeless.add_queen(Square::new(0, 0)).unwrap();
    let one_state: Board = "..xx\nxx..\nxxxx\nxxxx".parse().unwrap();
    for request in variants() {
        for size in 0..2 {
            assert_eq!(
                request
                    .solve(&Board::new(size).unwrap(), ())
                    .unwrap()
                    .status,
                Status::Solved
            );
        }
        let request = request.with_option("max-steps", 200).unwrap();
        for board in [&hopeless, &one_state] {
            assert_eq!(
                request.solve(board, ()).unwrap().status,
                Status::Stopped(StopReason::Steps),
                "{}",
                request.label()
            );
        }
    }
}

#[test]
fn each_search_moves_by_its_own_rule() {
    let board = Board::new(12).unwrap();
    let path = |method: &str, option: &str, value: &str| {
        let request = Request::named(method)
            .unwrap()
            .with_option("restarts", 0)
            .unwrap()
            .with_option("max-steps", 60)
            .unwrap();
        let mut audit = Audit(&board, Vec::new());
        request
            .with_option(option, value)
            .unwrap()
            .with_seed(3)
            .solve(&board, &mut audit)
            .unwrap();
        audit.1
    };
    let costs = |states: Vec<Placement>| states.iter().map(attacking_pairs).collect::<Vec<_>>();
    for method in ["first-choice", "stochastic-climbing"] {
        assert!(costs(path(method, "restarts", "0")).is_sorted_by(|before, after| before > after));
    }
    for (method, option, value) in [("genetic", "elite", "1"), ("annealing", "temperature", "0")] {
        assert!(costs(path(method, option, value)).is_sorted_by(|before, after| before >= after));
    }
    assert!(
        !costs(path("annealing", "temperature", "100"))
            .is_sorted_by(|before, after| before >= after)
    );
    // A state that comes again beats no best cost, so it needs a move that is tabu.
    let states = path("tabu", "tenure", "10");
    assert!(
        states
            .windows(10)
            .all(|window| !window[1..].contains(&window[0]))
    );
}

#[test]
fn sudoku_is_solved_by_annealing_and_by_the_weights_alone() {
    let puzzle: Puzzle =
        ".4..7..2......24.62....497.527...3.9...93.5...93....8.93258164.476..315885..4..93"
            .parse()
            .unwrap();
    let alone = Request::named("weighted-dp")
        .unwrap()
        .with_option("forced-cells", "leave")
        .unwrap();
    for request in [Request::named("annealing").unwrap(), alone] {
        let outcome = request.solve(&puzzle, ()).unwrap();
        assert!(outcome.status == Status::Solved && outcome.stats.steps > 0);
    }
}
