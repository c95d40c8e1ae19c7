//! Criterion benchmarks of counting on every kernel. Each asserts its answer.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

use criterion::{Criterion, criterion_group, criterion_main};
use reinas_core::{Board, Budget, Kernel};
use reinas_count::{baseline, count};
use reinas_threads::Engine;

fn kernels(criterion: &mut Criterion) {
    let budget = Budget::unlimited();
    let board = Board::new(15).unwrap();

    let mut group = criterion.benchmark_group("count");
    group.sample_size(10);
    group.bench_function("count 15/baseline", |bencher| {
        bencher.iter(|| assert_eq!(baseline(15), Ok(2_279_184)))
    });
    for kernel in Kernel::available() {
        let engine = Engine::default().with_kernel(kernel).with_threads(1);
        group.bench_function(format!("count 15/{kernel}"), |bencher| {
            bencher.iter(|| {
                let outcome = count(&board, &engine, &budget, ()).unwrap();
                assert_eq!(outcome.value, Some(2_279_184));
            });
        });
    }
    group.finish();
}

criterion_group!(benches, kernels);
criterion_main!(benches);
