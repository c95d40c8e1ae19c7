//! Methods and bounds from outside the crate get what the built-in ones get, and are verified.

use reinas_methods::sudoku::Puzzle;
use reinas_methods::*;

use crate::support::{claim, error_of};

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

/// Lists some placements as solutions, whether they are or not.
struct Claims(std::vec::IntoIter<Placement>);

impl Iterator for Claims {
    type Item = Placement;

    fn next(&mut self) -> Option<Placement> {
        self.0.next()
    }
}

impl Search for Claims {
    fn stats(&self) -> Stats {
        Stats::default()
    }

    fn stop_reason(&self) -> Option<StopReason> {
        None
    }

    fn elapsed(&self) -> std::time::Duration {
        Default::default()
    }
}

/// Lists a solution of the 4x4 board, a placement that is none, and the other solution.
fn right_wrong_right<P>(_: P, _: Call<'_>) -> Result<Solutions<'_, Placement>, Error> {
    let claims = [[1, 3, 0, 2], [0, 1, 2, 3], [2, 0, 3, 1]].map(Placement::from);
    Ok(Solutions::new(Claims(Vec::from(claims).into_iter())))
}

#[test]
fn a_wrong_solution_ends_a_list() {
    let built_in = Board::methods().get("auto").unwrap().clone();
    for method in [
        Method::tree_search("auto", "", right_wrong_right),
        built_in.with_list(right_wrong_right),
    ] {
        let mut listed = Request::of(&method)
            .solutions(&Board::new(4).unwrap(), ())
            .unwrap();
        let outcome = listed.count_solutions();
        assert_eq!(
            (outcome.status, outcome.value),
            (Status::Stopped(StopReason::Fault), Some(1))
        );
        let error = listed.error().unwrap().to_string();
        assert!(error.starts_with("the method `auto` gave a wrong answer"));
        assert_eq!(listed.next(), None);
    }
}

#[test]
fn a_listed_placement_needs_no_cost_but_must_avoid_the_forbidden_squares() {
    let request = Request::of(&Method::tree_search("mine", "", right_wrong_right));
    for (first_row, right) in [("1 1 1 1", 1), ("1 1 x 1", 0)] {
        let weights: Weights = format!("{first_row}\n{}", "1 1 1 1\n".repeat(3))
            .parse()
            .unwrap();
        assert_eq!(
            request
                .solutions(&WeightedBoard::from(weights), ())
                .unwrap()
                .count(),
            right
        );
    }
}

#[test]
fn a_kind_of_problem_from_outside_has_a_table_like_any_other() {
    /// A board on which the first queen must stand in the upper half.
    #[derive(Clone)]
    struct UpperHalf(Board);

    impl Problem for UpperHalf {
        type Answer = Placement;

        fn answer_length(&self) -> usize {
            self.0.size()
        }

        fn check(&self, outcome: &Outcome<Placement>) -> Result<(), Error> {
            self.0.check(outcome)?;
            match &outcome.value {
                Some(placement) if 2 * placement.rows()[0] < self.0.size() as u32 => Ok(()),
                _ => Err(Error::Invalid("the first queen is too low".into())),
            }
        }
    }

    impl BuiltIn for UpperHalf {
        fn methods() -> &'static Table<Self> {
            static TABLE: std::sync::LazyLock<Table<UpperHalf>> = std::sync::LazyLock::new(|| {
                let auto = Method::tree_search("auto", "", |problem: UpperHalf, call| {
                    Request::named("backtracking")?.solutions(&problem.0, call.observer)
                });
                Table::new().with(auto).unwrap()
            });
            &TABLE
        }
    }

    let problem = UpperHalf(Board::new(6).unwrap());
    assert!(
        Request::new()
            .solve(&problem, ())
            .unwrap()
            .answer()
            .is_some()
    );
    let mut listed = Request::new().solutions(&problem, ()).unwrap();
    assert_eq!(listed.by_ref().count(), 2);
    assert!(listed.error().unwrap().to_string().ends_with("too low"));
}
