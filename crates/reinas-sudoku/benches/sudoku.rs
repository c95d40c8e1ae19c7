//! The exact solver on every kernel, and the block step. Each asserts its answer.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

use criterion::{Criterion, criterion_group, criterion_main};
use rand::RngExt;
use reinas_core::{Budget, Kernel, seeded_rng};
use reinas_sudoku::local::{CostTable, hungarian, subset_dp};
use reinas_sudoku::{Difficulty, Shape, exact, generate};

fn solvers(criterion: &mut Criterion) {
    let mut rng = seeded_rng(1, 0);
    let budget = Budget::unlimited();
    let puzzles: Vec<_> = (0..500)
        .map(|_| {
            generate(Shape::CLASSIC, Difficulty::Hard, &mut rng, &budget)
                .unwrap()
                .value
                .unwrap()
        })
        .collect();
    let puzzles: Vec<_> = puzzles.iter().collect();
    for kernel in Kernel::available() {
        criterion.bench_function(&format!("500 hard puzzles/{kernel}"), |bencher| {
            bencher.iter(|| {
                assert!(
                    exact::count_batch(&puzzles, 2, kernel, &budget)
                        .unwrap()
                        .iter()
                        .all(|outcome| outcome.answer().unwrap().count == 1)
                )
            });
        });
    }
    for size in [6, 12] {
        let table = CostTable::from_fn(size, |_, _| rng.random_range(0..100));
        let optimum = table.cost(&subset_dp(&table).unwrap());
        criterion.bench_function(&format!("block of {size}/dp"), |bencher| {
            bencher.iter(|| assert_eq!(table.cost(&subset_dp(&table).unwrap()), optimum))
        });
        criterion.bench_function(&format!("block of {size}/hungarian"), |bencher| {
            bencher.iter(|| assert_eq!(table.cost(&hungarian(&table)), optimum))
        });
    }
}

criterion_group!(benches, solvers);
criterion_main!(benches);
