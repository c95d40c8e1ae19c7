//! Criterion benchmarks of the fast solvers on every kernel. Each asserts its answer.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

use criterion::{Criterion, criterion_group, criterion_main};
use reinas_core::{Board, Budget, Kernel, Weights, seeded_rng};
use reinas_exact::weighted::{Elaborate, Problem, best_first, optimize};
use reinas_exact::{Engine, complete, count};

fn kernels(criterion: &mut Criterion) {
    let budget = Budget::unlimited();
    let empty = Board::new(15).unwrap();
    let weights = Weights::random(20, 0..=999, &mut seeded_rng(1, 0)).unwrap();
    let problem = Problem::minimize(&weights);
    let optimum = best_first(&problem, Elaborate, &budget, ()).unwrap().cost;
    let blocked = Board::random_blocked(30, 735, &mut seeded_rng(1, 0)).unwrap();
    let solvable = count::count(&blocked, &Engine::default(), &budget, ())
        .unwrap()
        .value
        > Some(0);

    let mut group = criterion.benchmark_group("exact");
    group.sample_size(10);
    group.bench_function("count 15/baseline", |bencher| {
        bencher.iter(|| assert_eq!(count::baseline(15), Ok(2_279_184)))
    });
    for kernel in Kernel::available() {
        let engine = Engine::default().with_kernel(kernel).with_threads(1);
        group.bench_function(format!("count 15/{kernel}"), |bencher| {
            bencher.iter(|| {
                assert_eq!(
                    count::count(&empty, &engine, &budget, ()).unwrap().value,
                    Some(2_279_184)
                )
            });
        });
        group.bench_function(format!("optimize 20/{kernel}"), |bencher| {
            bencher.iter(|| {
                assert_eq!(
                    optimize(&problem, &engine, &budget, ()).unwrap().cost,
                    optimum
                )
            });
        });
        group.bench_function(format!("complete 30/{kernel}"), |bencher| {
            bencher.iter(|| {
                assert_eq!(
                    complete(&blocked, &engine, &budget, ())
                        .unwrap()
                        .value
                        .is_some(),
                    solvable
                )
            });
        });
    }
    group.finish();
}

criterion_group!(benches, kernels);
criterion_main!(benches);
