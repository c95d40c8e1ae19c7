//! The door gives each problem a solver that finishes, and turns misuse into errors.

use std::time::Duration;

use reinas_methods::options::Declaration;
use reinas_methods::sudoku::{self, Difficulty, GenerateRequest, Puzzle};
use reinas_methods::*;

fn error_of<T>(result: Result<T, Error>) -> String {
    result.err().expect("this is an error").to_string()
}

fn claim<T>(status: Status, value: Option<T>) -> Outcome<T> {
    Outcome::new(status, value, Stats::default(), Duration::ZERO)
}

#[test]
fn a_large_board_with_given_queens_is_solved_and_listed() {
    let mut board = Board::new(500).unwrap();
    board.add_queen(Square::new(7, 7)).unwrap();
    board.block(Square::new(0, 1)).unwrap();
    assert_eq!(
        verify(&board, &solve(&board).unwrap().into_answer().unwrap()),
        Ok(())
    );
    let listed: std::collections::HashSet<_> = solutions(&board).unwrap().take(20).collect();
    assert_eq!(listed.len(), 20);
    assert!(
        listed
            .iter()
            .all(|solution| verify(&board, solution).is_ok())
    );
}

#[test]
fn every_listing_method_agrees_with_the_counter() {
    let board = Board::random_blocked(9, 12, &mut seeded_rng(3, 0)).unwrap();
    let expected = count(&board).unwrap().value;
    assert!(expected > Some(1));
    for method in Board::methods() {
        let listed = Request::of(method).solutions(&board, ());
        assert_eq!(listed.is_ok(), method.can_list());
        if let Ok(mut search) = listed {
            assert_eq!(search.count_solutions().value, expected, "{method}");
        }
    }
}

#[test]
fn requests_and_searches_can_be_owned_and_sent() {
    fn check<T: Send + 'static>(_: &T) {}
    let board = Board::new(8).unwrap();
    let request = Request::named("kick").unwrap().with_seed(5);
    let runs = request.runs(&board, 0..700).unwrap();
    check(&request);
    check(&solutions(&board).unwrap());
    let outcomes: Vec<_> = std::thread::spawn(move || runs.map(Result::unwrap).collect())
        .join()
        .unwrap();
    let alone = request.with_run(613).solve(&board, ()).unwrap();
    assert_eq!(outcomes.len(), 700);
    assert_eq!(
        (&outcomes[613].value, outcomes[613].stats),
        (&alone.value, alone.stats)
    );
}

#[test]
fn options_are_checked_against_their_declarations() {
    let named = |name| Request::<Board>::named(name).unwrap();
    assert!(error_of(Request::<Board>::named("kik")).contains("kick"));
    assert!(
        error_of(named("kick").with_option("sideways", 1)).contains("it takes restarts, max-steps")
    );
    assert!(
        error_of(named("kick").with_option("restarts", -1)).contains("a whole number, 0 or more")
    );
    assert!(error_of(named("kick").with_option("restarts", 0.5)).contains("a whole number"));
    assert!(error_of(named("bfs").runs(&Board::new(4).unwrap(), 0..2)).contains("no local search"));
    assert!(
        Declaration::real("chance", 0.0..=1.0, "")
            .with_default(f64::NAN)
            .is_err()
    );
    assert!(
        Table::<Board>::built_in()
            .with(Method::local_search("kick", "", |_| Ok(())))
            .is_err()
    );
    let twins = [named("kick"), named("kick").with_seed(2)];
    assert!(error_of(compare(&Board::new(4).unwrap(), &twins, 1)).contains("two requests"));

    let undeclared = Method::new("mine", "", Family::Local, |board, call| {
        call.option::<u64>("patience")?;
        solve(board)
    });
    let board = Board::new(4).unwrap();
    assert!(error_of(Request::of(&undeclared).solve(&board, ())).contains("does not declare"));
    let mistyped = undeclared.with_option(
        Declaration::choice("patience", ["long"], "")
            .with_default("long")
            .unwrap(),
    );
    assert!(error_of(Request::of(&mistyped).solve(&board, ())).contains("cannot be read as u64"));
}

#[test]
fn a_local_search_that_breaks_the_rules_is_an_error() {
    let board: Board =
        "Q.......\n.x......\n........\n........\n........\n........\n........\n........"
            .parse()
            .unwrap();
    for square in [(1, 1), (5, 0), (8, 2), (2, 8)] {
        let method = Method::local_search("mine", "", move |walk| walk.move_queen(square.into()));
        assert!(error_of(Request::of(&method).solve(&board, ())).contains("the method chose"));
    }
    let endless = Method::local_search("mine", "", |walk| {
        loop {
            walk.move_queen(Square::new(4, 4))?;
        }
    });
    assert!(error_of(Request::of(&endless).solve(&board, ())).contains("without counting a step"));
}

#[derive(Default)]
struct Kinds(Vec<StepKind>);

impl Observer for Kinds {
    fn wants_steps(&self) -> bool {
        true
    }

    fn step(&mut self, step: &Step<'_>) {
        self.0.push(step.kind);
    }
}

#[test]
fn a_local_search_of_ones_own_gets_restarts_limits_and_traces() {
    let one_move = Method::local_search("mine", "", |walk| {
        walk.count_step()?;
        let square = walk.random_move()?;
        walk.move_queen(square)
    });
    let board = Board::new(30).unwrap();
    let mut kinds = Kinds::default();
    let outcome = Request::of(&one_move)
        .with_option("restarts", 2)
        .unwrap()
        .solve(&board, &mut kinds)
        .unwrap();
    assert_eq!((outcome.status, outcome.stats.restarts), (Status::Stuck, 2));
    assert_eq!(kinds.0, [StepKind::Start, StepKind::Move].repeat(3));
    let limited = Request::of(&one_move).with_budget(Budget::unlimited().with_nodes(7));
    let outcome = limited.solve(&board, ()).unwrap();
    assert_eq!(
        (outcome.status, outcome.stats.steps),
        (Status::Stopped(StopReason::Nodes), 7)
    );
}

#[test]
fn a_bound_that_is_not_optimistic_proves_nothing() {
    /// Dives to the leftmost solution, and takes all else for worse.
    struct Hasty;
    impl reinas_methods::Bound for Hasty {
        fn bound(&self, state: &reinas_methods::State<'_>) -> Option<i64> {
            Some(1000 * (1 + i64::from(state.rows()[0])))
        }
    }
    let weights: Weights = "38 48 39 40\n10 24 22 10\n34 12 43 38\n7 12 1 40"
        .parse()
        .unwrap();
    let request = Request::named("best-first")
        .unwrap()
        .with_bound(Hasty)
        .unwrap();
    let outcome = request.solve(&WeightedBoard::from(weights), ()).unwrap();
    assert_eq!(
        (outcome.status, outcome.cost, outcome.bound),
        (Status::Solved, Some(99), Some(93))
    );
}

#[test]
fn a_wrong_answer_never_passes() {
    let weights = Weights::random(4, 1..=9, &mut seeded_rng(1, 0)).unwrap();
    let cheap = Method::new("cheap", "", Family::Fast, |_: &WeightedBoard, _| {
        Ok(claim(Status::Optimal, Some([2, 0, 3, 1].into())).with_cost(Some(0), Some(0)))
    });
    assert!(
        error_of(Request::of(&cheap).solve(&weights.into(), ())).contains("not the outcome's cost")
    );

    let puzzles: [Puzzle; 1] = ["1..4 ..1. .1.. 43.1".parse().unwrap()];
    let built_in = Puzzle::methods().get("auto").unwrap().clone();
    let lazy = built_in.clone().with_batch(|puzzles, _| {
        Ok(puzzles
            .iter()
            .map(|puzzle| claim(Status::Solved, Some(puzzle.givens().clone())))
            .collect())
    });
    assert!(error_of(Request::of(&lazy).solve_many(&puzzles)).contains("wrong answer"));
    let short = built_in.with_batch(|_, _| Ok(Vec::new()));
    assert!(error_of(Request::of(&short).solve_many(&puzzles)).contains("list of outcomes"));
}

#[test]
fn a_batch_runs_the_method_that_was_asked_for() {
    let request = GenerateRequest::new().with_difficulty(Difficulty::Easy);
    let made: Vec<_> = request
        .generate_many(0..5)
        .unwrap()
        .map(|made| made.unwrap().into_answer().unwrap())
        .collect();
    let puzzles: Vec<_> = made.iter().cycle().take(3000).collect();
    let gives_up = Method::new("gives-up", "", Family::Fast, |_: &Puzzle, _| {
        Ok(claim(Status::Stuck, None))
    });
    let outcomes = Request::of(&gives_up).solve_many(&puzzles).unwrap();
    assert!(
        outcomes.len() == 3000
            && outcomes
                .iter()
                .all(|outcome| outcome.status == Status::Stuck)
    );

    let outcomes = Request::<Puzzle>::new()
        .with_threads(2)
        .solve_many(&puzzles)
        .unwrap();
    assert_eq!(outcomes.len(), 3000);
    for (puzzle, outcome) in puzzles.iter().zip(outcomes) {
        assert_eq!(
            sudoku::verify(puzzle, &outcome.into_answer().unwrap()),
            Ok(())
        );
    }
}

#[test]
fn a_bound_of_ones_own_is_used() {
    struct CostSoFar;
    impl Bound for CostSoFar {
        fn bound(&self, state: &State<'_>) -> Option<i64> {
            Some(state.cost())
        }
    }
    let problem = Weights::random(8, 0..=99, &mut seeded_rng(1, 0))
        .unwrap()
        .into();
    let request = Request::<WeightedBoard>::named("best-first").unwrap();
    let usual = request.solve(&problem, ()).unwrap();
    let own = request
        .with_bound(CostSoFar)
        .unwrap()
        .solve(&problem, ())
        .unwrap();
    assert_eq!(own.cost, usual.cost);
    assert!(own.stats.expanded > usual.stats.expanded);
    assert!(
        Request::<WeightedBoard>::new()
            .with_bound(CostSoFar)
            .is_err()
    );
}
