//! Criterion benchmarks of the classical searches. Each asserts its answer.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

use criterion::{Criterion, criterion_group, criterion_main};
use reinas_core::{Board, Budget, Search, Weights, seeded_rng};
use reinas_exact::branch_and_bound::{Elaborate, Objective, best_first, brute_force};
use reinas_exact::classical::{backtracking, forward_checking};

fn searches(criterion: &mut Criterion) {
    let budget = Budget::unlimited();
    let board = Board::new(10).unwrap();
    let weights = Weights::random(12, 0..=999, &mut seeded_rng(1, 0)).unwrap();
    let objective = Objective::minimize(&weights);
    let optimum = brute_force(&objective, &budget, ()).cost;

    let mut group = criterion.benchmark_group("exact");
    group.sample_size(10);
    group.bench_function("list 10/backtracking", |bencher| {
        bencher.iter(|| {
            assert_eq!(
                backtracking(&board, &budget, ()).count_solutions().value,
                Some(724)
            )
        });
    });
    group.bench_function("list 10/forward-checking", |bencher| {
        bencher.iter(|| {
            assert_eq!(
                forward_checking(&board, &budget, ())
                    .count_solutions()
                    .value,
                Some(724)
            )
        });
    });
    group.bench_function("optimize 12/best-first", |bencher| {
        bencher.iter(|| {
            assert_eq!(
                best_first(&objective, Elaborate, &budget, ()).unwrap().cost,
                optimum
            )
        });
    });
    group.finish();
}

criterion_group!(benches, searches);
criterion_main!(benches);
