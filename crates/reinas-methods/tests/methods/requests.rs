//! Requests give each problem a solver that finishes, and turn misuse into errors.

use reinas_methods::options::Declaration;
use reinas_methods::sudoku::{self, Difficulty, GenerateRequest, Puzzle};
use reinas_methods::*;

use crate::support::{claim, error_of};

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
