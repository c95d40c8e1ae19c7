//! Every path of every kernel against the portable one, on problems small enough for valgrind.

use reinas_core::{Board, Budget, Kernel, Square, Weights, seeded_rng};

use reinas_exact::count::{Job, count, count_jobs};
use reinas_exact::weighted::{Problem, optimize};
use reinas_exact::{Engine, complete};

#[track_caller]
fn assert_kernels_agree<T: PartialEq + std::fmt::Debug>(run: impl Fn(&Engine, &Budget) -> T) {
    let on = |kernel| {
        run(
            &Engine::default().with_kernel(kernel).with_threads(1),
            &Budget::unlimited(),
        )
    };
    let expected = on(Kernel::Portable);
    for kernel in Kernel::available().filter(|&kernel| kernel != Kernel::Portable) {
        assert_eq!(on(kernel), expected, "{kernel}");
    }
}

#[test]
fn counting_makes_the_same_placements() {
    let job = Job::new(
        0,
        1,
        [(8, 1), (9, 12), (3, 8), (15, 9)]
            .map(|(row, column)| Square::new(row, column))
            .into(),
    );
    assert_kernels_agree(|engine, budget| {
        let short_lists = count(&Board::new(12).unwrap(), engine, budget, ()).unwrap();
        let long_lists = count_jobs(
            &Board::new(18).unwrap(),
            std::slice::from_ref(&job),
            engine,
            budget,
            |_, _| {},
        )
        .unwrap();
        assert!(long_lists.value > Some(0));
        [short_lists, long_lists].map(|outcome| (outcome.value, outcome.stats))
    });
}

#[test]
fn the_optimiser_takes_the_same_steps() {
    for size in [14, 33, 70] {
        let weights = Weights::random(size, -500..=500, &mut seeded_rng(1, 0)).unwrap();
        assert_kernels_agree(|engine, budget| {
            let outcome = optimize(
                &Problem::minimize(&weights),
                engine,
                &budget.clone().with_nodes(600),
                (),
            )
            .unwrap();
            (outcome.value, outcome.bound, outcome.stats)
        });
    }
}

#[test]
fn completion_takes_the_same_steps() {
    for (size, blocks) in [(12, 70), (28, 620), (60, 3000)] {
        let board = Board::random_blocked(size, blocks, &mut seeded_rng(1, 0)).unwrap();
        assert_kernels_agree(|engine, budget| {
            let outcome = complete(&board, engine, &budget.clone().with_nodes(2000), ()).unwrap();
            (outcome.value, outcome.stats)
        });
    }
}
