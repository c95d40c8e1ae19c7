//! The local searches solve what they should, keep the board, and move by their own rules.

use reinas_methods::sudoku::Puzzle;
use reinas_methods::*;

fn local_searches() -> impl Iterator<Item = Request<Board>> {
    let is_search = |method: &&Method<Board>| {
        method.family() == Family::Local && method.name() != "random-sampling"
    };
    Board::methods().iter().filter(is_search).map(Request::of)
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
