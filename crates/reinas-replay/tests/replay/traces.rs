//! What traces say of every classical method, checked against the rules of the puzzles.

use std::collections::HashSet;

use reinas_methods::stars;
use reinas_methods::sudoku::Puzzle;
use reinas_methods::{
    Board, Budget, BuiltIn, Family, Request, Search, Square, WeightedBoard, Weights, seeded_rng,
};
use reinas_replay::trace::{Subject, Trace};
use reinas_replay::{svg, viewer};
use serde_json::{Value, json};

const PUZZLE: &str =
    "8.4.......265....735..2..........3.17....1.69....3.........2.....16...3....1..54.";

fn lines(trace: &Trace) -> (Value, Vec<Value>) {
    let parse = |line| serde_json::from_str::<Value>(line).unwrap();
    let text = trace.to_jsonl();
    let mut lines: Vec<_> = text.lines().map(parse).collect();
    (lines.remove(0), lines)
}

fn record<P: Subject>(request: &Request<P>, problem: &P) -> Trace {
    let mut trace = Trace::of(request, problem).unwrap();
    let outcome = request.solve(problem, &mut trace).unwrap();
    assert_eq!(
        outcome.stats,
        request.solve(problem, ()).unwrap().stats,
        "watching changed {request:?}"
    );
    trace.end(&outcome);
    trace
}

fn steps_of(request: Request<Board>, size: usize) -> Vec<Value> {
    lines(&record(&request, &Board::new(size).unwrap())).1
}

fn named(method: &str) -> Request<Board> {
    Request::named(method).unwrap()
}

fn numbers(list: &Value) -> Vec<usize> {
    let list = list.as_array().map_or(&[][..], Vec::as_slice);
    list.iter()
        .map(|number| number.as_u64().unwrap() as usize)
        .collect()
}

fn queens(step: &Value) -> Vec<Square> {
    let columns = numbers(&step["cells"]);
    let rows = numbers(&step["state"]).into_iter().enumerate();
    rows.map(|(index, row)| Square::new(row, columns.get(index).copied().unwrap_or(index)))
        .collect()
}

fn with_moment<'a>(steps: &'a [Value], moment: &'a str) -> impl Iterator<Item = &'a Value> {
    steps.iter().filter(move |step| step["moment"] == moment)
}

/// A board with regions, a hole, a cross and a given star.
fn marked_regions() -> stars::Puzzle {
    let regions = "AAABBBCC ADDBBCCC ADDEEECC AFDE@EGG FFDEEGGG FFHHHHGG FFFHHHHG FFFFHHHH";
    let puzzle: stars::Puzzle = regions.parse().unwrap();
    let puzzle = puzzle.with_crossed(Square::new(0, 0).into()).unwrap();
    puzzle.with_given(Square::new(2, 2).into()).unwrap()
}

/// A board of 8 rows whose regions are its rows, with two stars in each.
fn two_star_stripes() -> stars::Puzzle {
    stars::Puzzle::new((0..64).map(|square| Some(square / 8)), 2).unwrap()
}

/// The stars of a step on a board of 8 rows.
fn stars_of(step: &Value) -> stars::Squares {
    let squares = numbers(&step["state"]).into_iter();
    squares
        .map(|square| Square::new(square / 8, square % 8))
        .collect()
}

fn check_captions<P: BuiltIn + Subject>(problem: &P) {
    for method in P::methods()
        .iter()
        .filter(|method| method.family() != Family::Fast)
    {
        for seed in 0..3 {
            let budget = Budget::unlimited().with_nodes(400);
            let request = Request::of(method).with_seed(seed).with_budget(budget);
            let (header, steps) = lines(&record(&request, problem));
            let length = header["pseudocode"].as_array().unwrap().len();
            assert!(!steps.is_empty() && method.source().is_some(), "{method}");
            for step in &steps {
                let line = step["line"].as_u64().unwrap_or(0) as usize;
                assert!(
                    (1..=length).contains(&line),
                    "{method} lights no line at {step}"
                );
                let sentence = step["sentence"].as_str().unwrap();
                assert!(
                    sentence.starts_with(char::is_uppercase) && sentence.ends_with('.'),
                    "{sentence}"
                );
            }
            let ending = &header["ending"];
            assert!(
                ending["status"] == "stopped" || ending["line"].is_u64(),
                "{method}: {ending}"
            );
        }
    }
}

#[test]
fn every_step_of_every_method_has_a_sentence_and_a_line() {
    check_captions(&Board::new(6).unwrap());
    let mut board = Board::random_blocked(9, 15, &mut seeded_rng(1, 0)).unwrap();
    let open = (0..9)
        .map(|row| Square::new(row, 4))
        .find(|&square| !board.is_blocked(square));
    board.add_queen(open.unwrap()).unwrap();
    check_captions(&board);
    let weights = Weights::random(6, -9..=9, &mut seeded_rng(1, 0)).unwrap();
    check_captions(&WeightedBoard::from(weights.clone()));
    check_captions(&WeightedBoard::from(weights).with_maximize(true));
    check_captions(&PUZZLE.parse::<Puzzle>().unwrap());
    check_captions(&marked_regions());
}

#[test]
fn domains_are_the_safe_rows_and_the_branch_is_what_died() {
    for method in ["forward-checking", "mrv", "dlx"] {
        let steps = steps_of(named(method), 8);
        for step in with_moment(&steps, "enter") {
            let queens = queens(step);
            for column in (0..8).filter(|&column| queens.iter().all(|queen| queen.column != column))
            {
                let is_safe = |&row: &usize| {
                    queens
                        .iter()
                        .all(|queen| !queen.attacks(Square::new(row, column)))
                };
                let safe: Vec<_> = (0..8).filter(is_safe).collect();
                assert_eq!(numbers(&step["domains"][column]), safe, "{method}: {step}");
            }
        }
        let dead: Vec<_> = with_moment(&steps, "prune")
            .chain(with_moment(&steps, "dead-end"))
            .collect();
        assert!(!dead.is_empty());
        for step in dead {
            for cell in numbers(&step["branch"]["cells"]) {
                let square = Square::new(cell / 8, cell % 8);
                assert!(
                    queens(step).iter().any(|queen| queen.attacks(square)),
                    "{method}: {step}"
                );
            }
        }
    }
}

#[test]
fn a_row_keeps_the_squares_on_which_a_star_breaks_no_rule() {
    for (puzzle, methods) in [
        (marked_regions(), &["backtracking", "mrv", "dlx"][..]),
        (two_star_stripes(), &["backtracking", "forward-checking"]),
    ] {
        for method in methods {
            let request = Request::named(method).unwrap();
            let request = request.with_budget(Budget::unlimited().with_nodes(60));
            let (_, steps) = lines(&record(&request, &puzzle));
            assert!(steps[1..].iter().all(|step| step["parent"].is_u64()));
            for step in with_moment(&steps, "enter") {
                let stars = stars_of(step);
                for square in puzzle.squares() {
                    let broken = stars::violations(&puzzle, &(stars | square.into()));
                    // A row's stars are placed from left to right.
                    let is_passed = stars
                        .iter()
                        .any(|star| star.row == square.row && star.column > square.column);
                    let is_open = broken.iter().all(|rule| rule.is_shortage()) && !is_passed;
                    let is_left = numbers(&step["domains"][square.row]).contains(&square.column);
                    assert_eq!(
                        is_left,
                        is_open || stars.contains(square),
                        "{method}: {step}"
                    );
                }
            }
        }
    }
}

#[test]
fn a_search_for_two_stars_names_each_star_and_ends_at_a_goal() {
    let request = Request::named("mac").unwrap();
    let (header, steps) = lines(&record(&request, &two_star_stripes()));
    assert_eq!(
        (&header["layout"], &header["piece"]["total"]),
        (&json!("pieces"), &json!(16))
    );
    assert_eq!(steps[0]["branch"]["name"], "star 1 of row 1");
    let goals: Vec<_> = with_moment(&steps, "goal").map(stars_of).collect();
    assert!(goals.len() == 1 && stars::verify(&two_star_stripes(), &goals[0]).is_ok());
}

#[test]
fn min_conflicts_moves_a_star_in_conflict_to_its_cheapest_square() {
    let (request, puzzle) = (Request::named("min-conflicts").unwrap(), marked_regions());
    let request = request.with_option("max-steps", 100).unwrap();
    let (_, steps) = lines(&record(&request, &puzzle));
    let mut log = Vec::new();
    request
        .solve(&puzzle, puzzle.log(&mut log, Default::default()))
        .unwrap();
    let log = String::from_utf8(log).unwrap();
    let mut moves = 0;
    for pair in steps.windows(2).filter(|pair| pair[1]["kind"] == "move") {
        let costs = numbers(&pair[1]["table"]).into_iter().skip(1).step_by(2);
        assert_eq!(pair[1]["cost"], costs.min().unwrap());
        let (before, after) = (stars_of(&pair[0]), stars_of(&pair[1]));
        for (from, to) in (before - after).iter().zip((after - before).iter()) {
            assert!(numbers(&pair[0]["cells"]).contains(&(from.row * 8 + from.column)));
            let [from, to] = [from, to].map(stars::square_name);
            let words = format!("the star from {from} to {to}");
            assert!(pair[1]["sentence"].as_str().unwrap().contains(&words) && log.contains(&words));
            moves += 1;
        }
    }
    assert!(moves > 0);
}

#[test]
fn iterative_deepening_tells_cut_offs_from_dead_ends() {
    let request = named("iddfs");
    let board = Board::new(4).unwrap();
    let mut trace = Trace::of(&request, &board).unwrap();
    let outcome = request
        .solutions(&board, &mut trace)
        .unwrap()
        .count_solutions();
    trace.end(&outcome);
    let (_, steps) = lines(&trace);
    // The levels hold 1, 4, 6, 4 and 2 states. Two on each of the levels 2 and 3 have no child.
    assert_eq!(with_moment(&steps, "cut-off").count(), 1 + 4 + 6 + 4);
    assert_eq!(with_moment(&steps, "dead-end").count(), 2 + 4);
    let picture = svg::tree("", &trace);
    assert_eq!(picture.matches("M0 -16 15 10").count(), 15);
    assert!(
        picture.contains("depth limit 4")
            && picture.contains(&format!(">{}<", outcome.stats.expanded))
    );
}

#[test]
fn a_bound_is_the_sum_of_its_squares() {
    let weights = Weights::random(7, 1..=99, &mut seeded_rng(2, 0)).unwrap();
    for (bound, maximize) in [
        ("simple", false),
        ("horizontal", true),
        ("elaborate", false),
    ] {
        let request = Request::named("best-first")
            .unwrap()
            .with_option("bound", bound)
            .unwrap();
        let problem = WeightedBoard::from(weights.clone()).with_maximize(maximize);
        let (header, steps) = lines(&record(&request, &problem));
        for step in steps.iter().filter(|step| step["cost"].is_i64()) {
            let ahead = numbers(&step["bound_squares"])
                .into_iter()
                .map(|cell| Square::new(cell / 7, cell % 7));
            let sum: i64 = ahead
                .chain(queens(step))
                .map(|square| weights.get(square).unwrap())
                .sum();
            assert_eq!(step["cost"], sum, "{bound}: {step}");
        }
        let shown = &steps[header["ending"]["step"].as_u64().unwrap() as usize];
        assert_eq!(
            (&shown["moment"], &shown["cost"]),
            (&json!("new-best"), &header["ending"]["cost"])
        );
    }
}

#[test]
fn annealing_folds_what_changes_nothing_and_counts_every_draw() {
    let steps = steps_of(
        named("annealing")
            .with_seed(1)
            .with_option("restarts", 0)
            .unwrap(),
        8,
    );
    let shown: Vec<_> = steps
        .iter()
        .filter(|step| step["folded"].is_null())
        .collect();
    assert!(shown.len() < steps.len());
    for pair in shown.windows(2) {
        let count = |step: &Value| step["stats"]["steps"].as_u64().unwrap_or(0);
        assert_ne!(pair[0]["state"], pair[1]["state"]);
        assert_eq!(
            count(pair[1]) - count(pair[0]),
            pair[1]["rejected"].as_u64().unwrap_or(0) + 1
        );
    }
    // At first, a move that adds one attack has the chance 0.1.
    let first = steps[1]["temperature"].as_f64().unwrap();
    assert!(((-1.0 / first).exp() - 0.1).abs() < 1e-12);
}

#[test]
fn a_tabu_square_is_entered_only_by_aspiration() {
    let mut aspirations = 0;
    for seed in 0..20 {
        let request = named("tabu")
            .with_seed(seed)
            .with_option("tenure", 12)
            .unwrap();
        let steps = steps_of(request.with_option("restarts", 0).unwrap(), 8);
        for (number, pair) in (1..).zip(steps.windows(2)) {
            assert!(pair[1]["tabu"].as_array().unwrap().len() <= number.min(12));
            if pair[1]["moment"] == "aspiration" {
                assert!(pair[1]["cost"].as_i64() < pair[0]["best"].as_i64());
                aspirations += 1;
            }
        }
    }
    assert!(aspirations > 0);
}

#[test]
fn with_no_mutation_each_gene_comes_from_a_parent() {
    let request = named("genetic").with_option("mutation", 0).unwrap();
    let steps = steps_of(request.with_option("max-steps", 5).unwrap(), 8);
    assert_eq!(with_moment(&steps, "generation").count(), 5);
    for pair in steps[1..].windows(2) {
        for (place, child) in pair[1]["population"].as_array().unwrap().iter().enumerate() {
            let parents = numbers(&pair[1]["parents"][place]);
            assert_eq!(parents.len(), 2);
            for column in 0..8 {
                assert!(
                    parents
                        .iter()
                        .any(|&parent| pair[0]["population"][parent][column] == child[column])
                );
            }
        }
    }
}

#[test]
fn no_two_modules_of_the_viewer_declare_one_name() {
    let script = viewer::join(viewer::MODULES.iter().copied());
    let mut names = HashSet::new();
    for line in script.lines() {
        let mut words = line.split([' ', '(']);
        if let (Some("const" | "let" | "function"), Some(name)) = (words.next(), words.next()) {
            assert!(names.insert(name), "{name} is declared twice");
        }
    }
    assert!(names.contains("mountReplays"));
}

#[test]
fn steps_outlast_their_details() {
    let request = named("forward-checking").with_budget(Budget::unlimited().with_nodes(9000));
    let trace = record(&request, &Board::new(64).unwrap());
    let (_, steps) = lines(&trace);
    let page: Vec<Value> = serde_json::from_str(&trace.to_json()).unwrap();
    assert!(page.len() < steps.len() && page[0]["truncated"] == true);
    assert!(page.last().unwrap()["domains"].is_array());
    assert!(steps.last().unwrap()["sentence"].is_string());
}
