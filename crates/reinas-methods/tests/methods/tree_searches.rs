//! The tree searches against reference counters and one another.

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
