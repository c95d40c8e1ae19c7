//! The canonical form and random transformations. Each asserts its answer.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

use criterion::{Criterion, criterion_group, criterion_main};
use reinas_core::seeded_rng;
use reinas_equivalents::{Transformation, canonical_cells};
use reinas_grid::Shape;

const PUZZLE: &[u8; 81] =
    b"530070000600195000098000060800060003400803001700020006060000280000419005000080079";
const SOLUTION: &[u8; 81] =
    b"534678912672195348198342567859761423426853791713924856961537284287419635345286179";

/// Fills `images` with random equivalents of a grid, the same ones at every call.
fn disguise(cells: &[u8; 81], images: &mut [[u8; 81]]) {
    let rng = &mut seeded_rng(1, 0);
    for image in images {
        Transformation::random(Shape::CLASSIC, rng).apply_to_cells(cells, image);
    }
}

fn canonical_forms(criterion: &mut Criterion) {
    for (name, count, text) in [("puzzles", 1000, PUZZLE), ("full grids", 10, SOLUTION)] {
        let cells = text.map(|digit| digit - b'0');
        let form = canonical_cells(&cells);
        let mut images = vec![[0; 81]; count];
        disguise(&cells, &mut images);
        criterion.bench_function(&format!("canonical forms of {count} {name}"), |bencher| {
            bencher.iter(|| assert!(images.iter().all(|image| canonical_cells(image) == form)));
        });
    }
}

fn transformations(criterion: &mut Criterion) {
    let cells = PUZZLE.map(|digit| digit - b'0');
    let mut images = vec![[0; 81]; 1000];
    criterion.bench_function("1000 random equivalents", |bencher| {
        bencher.iter(|| {
            disguise(&cells, &mut images);
            assert_eq!(canonical_cells(&images[999]), canonical_cells(&cells));
        });
    });
}

criterion_group!(benches, canonical_forms, transformations);
criterion_main!(benches);
