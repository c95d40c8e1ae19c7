//! A grid reads back what it prints, and refuses what is no grid.

use reinas_grid::{Grid, Shape};

#[test]
fn every_digit_of_every_size_reads_back() {
    for shape in (4..=Shape::MAX_SIZE).filter_map(Shape::for_size) {
        let cells = (0..shape.cell_count()).map(|cell| (cell % (shape.size() + 1)) as u8);
        let grid = Grid::new(shape, cells.collect()).unwrap();
        assert_eq!(grid.to_string().parse().as_ref(), Ok(&grid));
        assert_eq!(format!("{grid:#}").parse(), Ok(grid));
    }
}

#[test]
fn a_wrong_length_a_stray_symbol_and_too_large_a_digit_are_refused() {
    for text in ["1234", "1234 3412 2143 432?", "1234 3412 2143 4325"] {
        assert!(text.parse::<Grid>().is_err(), "{text}");
    }
}
