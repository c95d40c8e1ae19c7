use reinas_core::Square;
use reinas_regions::Squares;

#[test]
fn a_set_gives_its_squares_in_reading_order() {
    let listed = [(0, 31), (2, 0), (2, 5), (31, 0), (31, 31)].map(Square::from);
    let mut set: Squares = listed.into_iter().rev().collect();
    assert!(set.iter().eq(listed));
    set.remove(Square::new(2, 5));
    set.remove(Square::new(2, 40));
    assert_eq!(set.len(), 4);
    assert!(!set.contains(Square::new(2, 32)));
    assert_eq!(Squares::board(32).len(), 1024);
}

#[test]
fn the_neighbours_of_a_square_are_a_kings_move_away() {
    for size in [1, 2, 7, 32] {
        let board = Squares::board(size);
        for square in board.iter() {
            let is_near = |other: &Square| {
                other.row.abs_diff(square.row) <= 1 && other.column.abs_diff(square.column) <= 1
            };
            let expected: Squares = board.iter().filter(is_near).collect();
            assert_eq!(Squares::from(square).with_neighbours(size), expected);
        }
    }
}
