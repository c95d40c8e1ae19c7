//! The verifier passes a solution, and names the rule that any other grid breaks.

use reinas_core::{LineSet, Square};
use reinas_grid::{Grid, Puzzle, Shape, Violation, verify};

/// Makes a 9x9 puzzle that begins with `start`, and is blank after it.
fn line(start: &str) -> Puzzle {
    format!("{start:.<81}").parse().unwrap()
}

#[test]
fn the_verifier_refuses_each_kind_of_wrong_grid() {
    let shape = Shape::CLASSIC;
    let empty = line("");
    let latin = Grid::new(
        shape,
        (0..81)
            .map(|cell| ((cell / 9 + cell % 9) % 9 + 1) as u8)
            .collect(),
    )
    .unwrap();
    assert!(matches!(verify(&empty, &latin), Err(Violation::Clash(..))));
    assert!(matches!(
        verify(&empty, &Grid::empty(shape)),
        Err(Violation::Blank(_))
    ));
    assert!(matches!(
        verify(&line("2"), &latin),
        Err(Violation::RuledOut(_))
    ));
    assert_eq!(
        verify(&empty, &Grid::empty(Shape::for_size(4).unwrap())),
        Err(Violation::WrongShape)
    );
}

#[test]
fn a_solution_must_keep_to_the_pencil_marks() {
    let grid: Grid = "1234 3412 2143 4321".parse().unwrap();
    let mut marks = vec![(1..=4).collect::<LineSet>(); 16];
    let with = |marks: &[LineSet]| Puzzle::from_marks(grid.shape(), marks.to_vec());
    assert_eq!(verify(&with(&marks).unwrap(), &grid), Ok(()));

    marks[6] = marks[6].without(1);
    assert_eq!(
        verify(&with(&marks).unwrap(), &grid),
        Err(Violation::RuledOut(Square::new(1, 2)))
    );
    marks[6] = marks[6].with(5);
    assert!(with(&marks).is_err());
}

#[test]
fn givens_clash_in_a_row_a_column_or_a_box_and_nowhere_else() {
    for (start, clashes) in [
        ("1.......1", true),
        ("1........1", true),
        ("1.........1", true),
        ("1...........1", false),
    ] {
        assert_eq!(line(start).clash().is_some(), clashes, "{start}");
    }
}
