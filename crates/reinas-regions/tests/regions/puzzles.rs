use reinas_core::Square;
use reinas_regions::{Puzzle, Squares, Unit};

#[test]
fn regions_are_numbered_as_they_appear_and_keep_their_symbols() {
    let puzzle: Puzzle = "zz7 @z7 éé7".parse().unwrap();
    assert_eq!(puzzle.to_string(), "AAB@ABCCB");
    assert_eq!(format!("{puzzle:#}"), "AAB\n@AB\nCCB");
    assert_eq!(puzzle.unit_name(Unit::Region(2)), "region é");
    assert_eq!(puzzle.holes(), Square::new(1, 0).into());
    assert_eq!(puzzle.squares_of(Unit::Column(0)).len(), 2);
    assert_eq!(puzzle.without_region_names(), "AAB@ABCCB".parse().unwrap());
}

#[test]
fn what_is_no_puzzle_is_refused_with_its_cause() {
    let refusal = |text: &str| text.parse::<Puzzle>().unwrap_err().to_string();
    assert!(refusal("").contains("0 squares"));
    assert!(refusal("AAB").contains("3 squares"));
    assert!(refusal("ABCC").contains("needs 2 regions, but this one has 3"));
    assert!(refusal(&"A".repeat(33 * 33)).contains("past the limit of 32"));
    assert!(Puzzle::new((0..1024).map(Some), 1).is_err());

    let puzzle: Puzzle = "AABB".parse().unwrap();
    assert!(puzzle.clone().with_stars_per_unit(0).is_err());
    assert!(puzzle.clone().with_stars_per_unit(3).is_err());
    assert!(puzzle.with_given(Squares::board(3)).is_err());
}
