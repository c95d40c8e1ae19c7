//! Criterion benchmarks of counting by both methods on every kernel. Each asserts its answer.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

use criterion::{Criterion, criterion_group, criterion_main};
use reinas_core::{Board, Budget, Kernel};
use reinas_count::{CountMethod, baseline, count_by};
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
        for method in [CountMethod::Colours, CountMethod::Halves] {
            group.bench_function(format!("count 15/{method}/{kernel}"), |bencher| {
                bencher.iter(|| {
                    let outcome = count_by(method, &board, &engine, &budget, ()).unwrap();
                    assert_eq!(outcome.value, Some(2_279_184));
                });
            });
        }
    }
    group.finish();
}

criterion_group!(benches, kernels);
criterion_main!(benches);
