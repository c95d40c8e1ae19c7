//! Criterion benchmarks of the optimiser on every kernel. Each asserts its answer.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

use criterion::{Criterion, criterion_group, criterion_main};
use reinas_core::{Budget, Kernel, Weights, seeded_rng};
use reinas_threads::Engine;
use reinas_weighted::{Objective, optimize};

fn kernels(criterion: &mut Criterion) {
    let budget = Budget::unlimited();
    let weights = Weights::random(20, 0..=999, &mut seeded_rng(1, 0)).unwrap();
    let objective = Objective::minimize(&weights);
    // Best-first search proves the same optimum.
    let optimum = Some(2399);

    let mut group = criterion.benchmark_group("weighted");
    group.sample_size(10);
    for kernel in Kernel::available() {
        let engine = Engine::default().with_kernel(kernel).with_threads(1);
        group.bench_function(format!("optimize 20/{kernel}"), |bencher| {
            bencher.iter(|| {
                let outcome = optimize(&objective, &engine, &budget, ()).unwrap();
                assert_eq!(outcome.cost, optimum);
            });
        });
    }
    group.finish();
}

criterion_group!(benches, kernels);
criterion_main!(benches);
