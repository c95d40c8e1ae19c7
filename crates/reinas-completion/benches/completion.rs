//! Criterion benchmarks of completion on every kernel. Each asserts its answer.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

use criterion::{Criterion, criterion_group, criterion_main};
use reinas_completion::complete;
use reinas_core::{Board, Budget, Kernel, seeded_rng};
use reinas_threads::Engine;

fn kernels(criterion: &mut Criterion) {
    let budget = Budget::unlimited();
    let board = Board::random_blocked(30, 735, &mut seeded_rng(1, 0)).unwrap();
    let is_solvable = reinas_testing::is_solvable(&board);

    let mut group = criterion.benchmark_group("completion");
    group.sample_size(10);
    for kernel in Kernel::available() {
        let engine = Engine::default().with_kernel(kernel).with_threads(1);
        group.bench_function(format!("complete 30/{kernel}"), |bencher| {
            bencher.iter(|| {
                let outcome = complete(&board, &engine, &budget, ()).unwrap();
                assert_eq!(outcome.value.is_some(), is_solvable);
            });
        });
    }
    group.finish();
}

criterion_group!(benches, kernels);
criterion_main!(benches);
