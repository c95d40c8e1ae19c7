use reinas_core::Square;
use reinas_regions::{Puzzle, Squares, verify, violations};

fn squares(pairs: &[(usize, usize)]) -> Squares {
    pairs.iter().copied().map(Square::from).collect()
}

#[test]
fn each_broken_rule_is_named() {
    let puzzle: Puzzle = "AABB CABB CCD@ CDDD".parse().unwrap();
    let puzzle = puzzle.with_given(squares(&[(3, 2)])).unwrap();
    let puzzle = puzzle.with_crossed(squares(&[(0, 0)])).unwrap();
    let stars = squares(&[(0, 0), (1, 1), (2, 3), (7, 0)]);
    let named: Vec<_> = violations(&puzzle, &stars)
        .into_iter()
        .map(|violation| violation.describe(&puzzle))
        .collect();
    assert_eq!(
        named,
        [
            "the star at r1c1 is on a crossed-out square",
            "the stars at r1c1 and r2c2 touch",
            "the star at r3c4 is in a hole",
            "the star at r8c1 is off the board",
            "the given star at r4c3 is missing",
            "row 4 has no star, and needs 1",
            "column 3 has no star, and needs 1",
            "region A has 2 stars, and takes only 1",
            "region B has no star, and needs 1",
            "region C has no star, and needs 1",
            "region D has no star, and needs 1",
        ]
    );
}

/// With the rows as regions, the solutions are those of Hertzsprung's problem (OEIS A002464).
#[test]
fn of_all_sets_of_squares_only_the_solutions_pass() {
    let puzzle: Puzzle = "AAAA BBBB CCCC DDDD".parse().unwrap();
    let set_of = |bits: u32| {
        let is_set = |square: &Square| bits >> (4 * square.row + square.column) & 1 == 1;
        puzzle.squares().filter(is_set).collect()
    };
    let passed = (0..1 << 16).filter(|&bits| verify(&puzzle, &set_of(bits)).is_ok());
    assert_eq!(passed.count(), 2);
}
