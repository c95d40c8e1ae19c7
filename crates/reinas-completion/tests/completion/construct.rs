//! The closed-form solution of an empty board.

use reinas_completion::construct;
use reinas_core::{Budget, Status};

#[test]
fn the_construction_solves_every_size_but_two_and_three() {
    for size in 0..400 {
        let expected = if size == 2 || size == 3 {
            Status::Infeasible
        } else {
            Status::Solved
        };
        assert_eq!(
            construct(size, &Budget::unlimited()).unwrap().status,
            expected
        );
    }
}
