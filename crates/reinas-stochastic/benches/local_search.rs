//! Min-conflicts beside its baseline, and the growth of one steepest step with N. Each asserts its answer.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

use criterion::{Criterion, criterion_group, criterion_main};
use reinas_core::{Board, Budget, Status, seeded_rng};
use reinas_stochastic::{QueensLocalSearch, baseline};

fn methods(criterion: &mut Criterion) {
    let run = |size, method, max_steps: Option<u64>| {
        let search = QueensLocalSearch::named(method).unwrap();
        let mut settings = search.settings();
        if let Some(max_steps) = max_steps {
            settings = settings.with("max-steps", max_steps).unwrap();
        }
        let board = Board::new(size).unwrap();
        search
            .solve(
                &board,
                &settings,
                &mut seeded_rng(1, 0),
                &Budget::unlimited(),
                (),
            )
            .unwrap()
    };
    let mut group = criterion.benchmark_group("local search");
    group.sample_size(10);
    group.bench_function("a million queens/baseline", |bencher| {
        bencher.iter(|| {
            assert!(
                baseline(1_000_000, &mut seeded_rng(1, 0))
                    .unwrap()
                    .is_some()
            )
        })
    });
    group.bench_function("a million queens/min-conflicts", |bencher| {
        bencher.iter(|| assert_eq!(run(1_000_000, "min-conflicts", None).status, Status::Solved));
    });
    for size in [250, 500, 1000, 2000] {
        group.bench_function(format!("ten steepest steps/{size}"), |bencher| {
            bencher.iter(|| assert_eq!(run(size, "hill-climbing", Some(10)).stats.steps, 10));
        });
    }
    group.finish();
}

criterion_group!(benches, methods);
criterion_main!(benches);
