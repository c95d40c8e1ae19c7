//! The classical searches, against the plain search and the verifier.

use rand::seq::IndexedRandom;
use reinas_core::{
    Budget, Observer, Outcome, Search, Square, Status, Step, StepKind, StopReason, seeded_rng,
};
use reinas_stars::classical::{LocalSearch, TreeSearch};
use reinas_stars::{Puzzle, Squares, Unit, Violation, violations};

use crate::support::{plain_solutions, random_marked_puzzle, random_puzzle};

/// A board whose regions are its rows.
fn stripes(size: usize, stars: usize) -> Puzzle {
    Puzzle::new((0..size * size).map(|at| Some(at / size)), stars).unwrap()
}

fn fitting(puzzle: &Puzzle) -> impl Iterator<Item = &'static TreeSearch> {
    let fits = |search: &&TreeSearch| search.name() != "dlx" || puzzle.stars_per_unit() == 1;
    TreeSearch::ALL.iter().filter(fits)
}

fn assert_all_list(puzzle: &Puzzle, expected: &[Squares]) {
    for search in fitting(puzzle) {
        let reordered = search.settings().with("values", "least-constraining");
        for settings in [search.settings()].into_iter().chain(reordered) {
            let listed = search.solutions(puzzle, &settings, &Budget::unlimited(), ());
            let mut found: Vec<_> = listed.unwrap().collect();
            found.sort();
            assert_eq!(found, expected, "{} on {puzzle:?}", search.name());
        }
    }
}

fn walk(
    search: &LocalSearch,
    puzzle: &Puzzle,
    options: &[(&str, u64)],
    observer: impl Observer,
) -> Outcome<Squares> {
    let mut settings = search.settings();
    for (name, value) in options {
        settings = settings.with(name, value).unwrap();
    }
    let (rng, budget) = (&mut seeded_rng(1, 0), Budget::unlimited());
    search
        .solve(puzzle, &settings, rng, &budget, observer)
        .unwrap()
}

/// The conflicts of `stars`, by the verifier.
fn conflicts(puzzle: &Puzzle, stars: &Squares) -> i64 {
    let of_rule = |rule| match rule {
        Violation::Touch(..) => 1,
        Violation::TooMany(Unit::Column(_) | Unit::Region(_), held) => {
            held - puzzle.stars_per_unit()
        }
        Violation::TooFew(Unit::Column(_) | Unit::Region(_), _) => 0,
        _ => panic!("no state may have {rule:?}"),
    };
    violations(puzzle, stars)
        .into_iter()
        .map(of_rule)
        .sum::<usize>() as i64
}

#[test]
fn tree_searches_list_what_the_plain_search_lists() {
    let mut solvable = 0;
    for seed in 0..210 {
        let puzzle = random_marked_puzzle(1 + seed as usize % 7, 1, &mut seeded_rng(seed, 0));
        let expected = plain_solutions(&puzzle);
        solvable += usize::from(!expected.is_empty());
        assert_all_list(&puzzle, &expected);
    }
    assert!(solvable > 30, "{solvable}");
}

#[test]
fn tree_searches_list_each_solution_with_two_stars_once() {
    let mut solvable = 0;
    for seed in 0..12 {
        let rng = &mut seeded_rng(seed, 1);
        // Few random boards have a solution, so this one is built around one, of which a part is given.
        let stripes = stripes(9, 2);
        let mrv = TreeSearch::named("mrv").unwrap();
        let listed = mrv.solutions(&stripes, &mrv.settings(), &Budget::unlimited(), ());
        let stars: Vec<_> = listed.unwrap().nth(seed as usize).unwrap().iter().collect();
        let order: Vec<_> = stars.sample(rng, 18).copied().collect();
        let marked = random_marked_puzzle(9, 2, rng);
        let label = |square| match order.iter().position(|&star| star == square) {
            Some(place) => Some(place / 2),
            None => marked.region_of(square),
        };
        let puzzle = Puzzle::new(marked.squares().map(label), 2).unwrap();
        // The plain search heeds crosses at once, and given stars only at the end.
        let given: Squares = stars.sample(rng, 3).copied().collect();
        let crossed = *marked.crossed() | (given.with_neighbours(9) - given);
        let loose = puzzle.with_given(given).unwrap();
        let expected = plain_solutions(&loose.clone().with_crossed(crossed).unwrap());
        solvable += usize::from(!expected.is_empty());
        assert_all_list(&loose.with_crossed(*marked.crossed()).unwrap(), &expected);
    }
    assert!(solvable > 5, "{solvable}");
}

#[test]
fn stripes_have_their_known_numbers_of_solutions() {
    // With one star these are Hertzsprung's numbers, A002464 in the OEIS. With two, 8 rows are the fewest.
    for (size, stars, known) in [
        (1, 1, 1),
        (3, 1, 0),
        (7, 1, 646),
        (6, 2, 0),
        (8, 2, 2),
        (3, 3, 0),
    ] {
        let puzzle = stripes(size, stars);
        for search in fitting(&puzzle) {
            let listed = search.solutions(&puzzle, &search.settings(), &Budget::unlimited(), ());
            assert_eq!(
                listed.unwrap().count(),
                known,
                "{} at {size}",
                search.name()
            );
        }
    }
}

#[test]
fn stronger_inference_expands_fewer_states() {
    for puzzle in [random_puzzle(8, 1, &mut seeded_rng(3, 0)), stripes(7, 2)] {
        let expanded = ["mac", "forward-checking", "backtracking"].map(|name| {
            let search = TreeSearch::named(name).unwrap();
            let listed = search.solutions(&puzzle, &search.settings(), &Budget::unlimited(), ());
            listed.unwrap().count_solutions().stats.expanded
        });
        assert!(expanded.is_sorted_by(|a, b| a < b), "{expanded:?}");
    }
}

#[test]
fn dlx_refuses_several_stars() {
    let dlx = TreeSearch::named("dlx").unwrap();
    let listed = dlx.solutions(&stripes(8, 2), &dlx.settings(), &Budget::unlimited(), ());
    assert!(listed.err().unwrap().to_string().contains("needs 2"));
}

#[test]
fn given_stars_that_clash_or_suffice_need_no_search() {
    let given = |columns: &[usize]| {
        let stars = (0..)
            .zip(columns)
            .map(|(row, &column)| Square::new(row, column));
        stripes(4, 1).with_given(stars.collect()).unwrap()
    };
    let (clashing, solved) = (given(&[0, 1]), given(&[1, 3, 0, 2]));
    assert_all_list(&clashing, &[]);
    assert_all_list(&solved, &[*solved.given()]);
    let first_row = stripes(4, 1).squares_of(Unit::Row(0));
    let starved = stripes(4, 1).with_crossed(first_row).unwrap();
    for search in LocalSearch::ALL {
        let status = |puzzle| walk(search, puzzle, &[], ()).status;
        assert_eq!([&clashing, &starved].map(status), [Status::Infeasible; 2]);
        assert_eq!(status(&solved), Status::Solved);
    }
}

#[test]
fn a_limit_stops_every_search_on_the_largest_board() {
    let budget = Budget::unlimited().with_nodes(5);
    for puzzle in [1, 6, 32].map(|stars| stripes(32, stars)) {
        for search in fitting(&puzzle) {
            let listed = search.solutions(&puzzle, &search.settings(), &budget, ());
            let outcome = listed.unwrap().first_solution();
            assert!(outcome.value.is_none() && outcome.stats.expanded <= 5);
        }
        for search in LocalSearch::ALL {
            let rng = &mut seeded_rng(1, 0);
            let outcome = search.solve(&puzzle, &search.settings(), rng, &budget, ());
            assert_eq!(outcome.unwrap().status, Status::Stopped(StopReason::Nodes));
        }
    }
}

/// Checks the cost of each state of a local search against the verifier, and keeps the lowest.
struct Audit<'a> {
    puzzle: &'a Puzzle,
    lowest: Option<i64>,
    starts: u64,
}

impl Observer for Audit<'_> {
    fn wants_steps(&self) -> bool {
        true
    }

    fn step(&mut self, step: &Step<'_>) {
        let size = self.puzzle.size();
        let square = |&number: &u32| Square::new(number as usize / size, number as usize % size);
        let cost = conflicts(self.puzzle, &step.state.iter().map(square).collect());
        assert_eq!(step.cost, Some(cost));
        assert_eq!(step.cells.is_empty(), cost == 0);
        self.lowest = Some(self.lowest.map_or(cost, |lowest| lowest.min(cost)));
        self.starts += u64::from(step.kind == StepKind::Start);
    }
}

#[test]
fn local_searches_count_conflicts_as_the_verifier_does_and_return_their_best() {
    for seed in 0..24 {
        let (size, stars) = (4 + seed as usize % 6, 1 + seed as usize % 4 / 2);
        let puzzle = random_marked_puzzle(size, stars, &mut seeded_rng(seed, 2));
        for search in LocalSearch::ALL {
            let mut audit = Audit {
                puzzle: &puzzle,
                lowest: None,
                starts: 0,
            };
            let outcome = walk(search, &puzzle, &[("max-steps", 500)], &mut audit);
            assert_eq!(outcome.cost, audit.lowest);
            assert_eq!(
                outcome.cost,
                outcome.value.map(|stars| conflicts(&puzzle, &stars))
            );
            assert_eq!(outcome.stats.restarts, audit.starts.saturating_sub(1));
            let unwatched = walk(search, &puzzle, &[("max-steps", 500)], ());
            assert_eq!(
                (outcome.value, outcome.stats),
                (unwatched.value, unwatched.stats)
            );
        }
    }
}

#[test]
fn local_searches_solve_what_has_a_solution() {
    let one_star = (0..30).map(|seed| random_marked_puzzle(6, 1, &mut seeded_rng(seed, 3)));
    let solvable = one_star.filter(|puzzle| !plain_solutions(puzzle).is_empty());
    let puzzles: Vec<_> = solvable.chain([stripes(10, 2), stripes(15, 3)]).collect();
    assert!(puzzles.len() > 5);
    for puzzle in &puzzles {
        for search in LocalSearch::ALL {
            let stars = walk(search, puzzle, &[], ()).into_answer().unwrap();
            assert_eq!(violations(puzzle, &stars), []);
        }
    }
}

#[test]
fn local_searches_give_up_at_their_limits() {
    let hopeless = stripes(3, 1);
    for search in LocalSearch::ALL {
        // This cooling ends an attempt of annealing after one step.
        let mut options = vec![("restarts", 1), ("cooling", 0)];
        options.retain(|(name, _)| search.settings().declaration(name).is_some());
        let stuck = walk(search, &hopeless, &options, ());
        assert_eq!((stuck.status, stuck.stats.restarts), (Status::Stuck, 1));
        let stopped = walk(search, &hopeless, &[("max-steps", 77)], ());
        let expected = (Status::Stopped(StopReason::Steps), 77);
        assert_eq!((stopped.status, stopped.stats.steps), expected);
    }
    let by_itself = walk(&LocalSearch::ALL[0], &hopeless, &[], ());
    assert_eq!(by_itself.status, Status::Stopped(StopReason::Steps));
}
