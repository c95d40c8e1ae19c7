//! The canonical form is the least equivalent, and all equivalents share it.

use rand::RngExt;
use reinas_core::{ChaCha8Rng, seeded_rng};
use reinas_equivalents::{canonical, canonical_cells};
use reinas_grid::{Grid, Shape};

use crate::grids::{Cells, clashing, disguised, latin_boxes, proper, symmetric, thinned};
use crate::reference::least_form;

fn assert_least(cells: &Cells) {
    assert_eq!(canonical_cells(cells), least_form(cells), "{cells:?}");
}

fn assert_invariant(cells: &Cells, rng: &mut ChaCha8Rng) {
    let form = canonical_cells(cells);
    let image = disguised(cells, rng);
    assert_eq!(canonical_cells(&image), form, "{cells:?}");
    assert_eq!(canonical_cells(&form), form, "{cells:?}");
    assert!(form <= image, "{cells:?}");
}

#[test]
fn the_form_is_the_least_of_all_equivalents() {
    let rng = &mut seeded_rng(1, 0);
    for count in [3, 10, 17, 25, 50, 80, 81] {
        assert_least(&proper(count, rng));
        assert_least(&clashing(count, rng));
    }
}

#[test]
fn the_form_of_a_symmetric_grid_is_the_least_of_all_equivalents() {
    let rng = &mut seeded_rng(2, 0);
    // The first two grids are uniform, which is the reference's slowest case.
    for cells in &symmetric()[2..] {
        assert_least(&disguised(cells, rng));
    }
}

#[test]
fn equivalent_grids_of_every_density_share_their_form() {
    let rng = &mut seeded_rng(3, 0);
    for count in (0..=81).cycle().take(82 * 10) {
        assert_invariant(&proper(count, rng), rng);
        assert_invariant(&clashing(count, rng), rng);
    }
}

#[test]
fn equivalent_grids_that_are_nearly_symmetric_share_their_form() {
    let rng = &mut seeded_rng(4, 0);
    for cells in symmetric() {
        for count in [81, 80, 79, 78, 75, 60, 40, 20] {
            assert_invariant(&thinned(cells, count, rng), rng);
        }
    }
}

#[test]
fn a_stray_given_decides_among_bands_with_symmetries_of_their_own() {
    let rng = &mut seeded_rng(6, 0);
    for round in 0..30 {
        let mut cells = latin_boxes();
        cells[rng.random_range(0..81)] = rng.random_range(0..=9);
        assert_invariant(&cells, rng);
        if round < 3 {
            assert_least(&cells);
        }
    }
}

#[test]
fn uniform_grids_have_the_plain_forms() {
    assert_eq!(canonical_cells(&[0; 81]), [0; 81]);
    assert_eq!(canonical_cells(&[7; 81]), [1; 81]);
    assert_eq!(canonical_cells(&[u8::MAX; 81]), [1; 81]);
}

#[test]
fn only_the_classic_shape_has_a_form() {
    let cells = proper(30, &mut seeded_rng(5, 0));
    let grid = Grid::new(Shape::CLASSIC, cells.into()).unwrap();
    assert_eq!(canonical(&grid).unwrap().cells(), canonical_cells(&cells));
    let error = canonical(&Grid::empty(Shape::new(2, 3).unwrap())).unwrap_err();
    assert!(error.to_string().contains("6x6"), "{error}");
}
