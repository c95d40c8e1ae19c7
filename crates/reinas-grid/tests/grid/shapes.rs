//! The boxes of each shape, and the names of cells.

use reinas_core::Square;
use reinas_grid::{Shape, cell_name};

#[test]
fn boxes_are_numbered_row_by_row() {
    for (rows, columns) in (2..=6).flat_map(|rows| (2..=6).map(move |columns| (rows, columns))) {
        let shape = Shape::new(rows, columns).unwrap();
        let mut number = 0;
        for top in (0..shape.size()).step_by(rows) {
            for left in (0..shape.size()).step_by(columns) {
                assert_eq!(shape.box_of(Square::new(top, left)), number);
                assert_eq!(
                    shape.box_of(Square::new(top + rows - 1, left + columns - 1)),
                    number
                );
                number += 1;
            }
        }
        assert!(shape.units().iter().all(|unit| unit.len() == shape.size()));
    }
}

#[test]
fn the_usual_boxes_are_as_square_as_can_be_and_wider_than_tall() {
    for (size, usual) in [(4, "2x2"), (6, "2x3"), (12, "3x4"), (36, "6x6")] {
        assert_eq!(Shape::for_size(size), usual.parse().ok());
    }
    assert!(
        [0, 1, 7, 14, 49]
            .iter()
            .all(|&size| Shape::for_size(size).is_none())
    );
    assert!(Shape::new(1, 4).is_err() && Shape::new(2, 7).is_err());
}

#[test]
fn cells_are_named_from_one() {
    assert_eq!(cell_name(Shape::CLASSIC.square(15)), "r2c7");
}
