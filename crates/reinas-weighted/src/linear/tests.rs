//! Tests of the search on diagonals. It is run alone, because on small boards the search on squares
//! would finish before it had a turn.

use rand::RngExt;
use reinas_core::{Board, Budget, ChaCha8Rng, Kernel, Weights, seeded_rng};
use reinas_threads::{Engine, Workers};

use super::{FAILURES, LinearSearch, RETRY};
use crate::objective::Objective;
use crate::optimize::optimize;
use crate::relaxation::Relaxation;
use crate::shared::Shared;

fn patterned(rng: &mut ChaCha8Rng) -> Weights {
    let size = rng.random_range(4..=9);
    let kind = rng.random_range(0..7);
    let scale: i64 = [1, 1, -3, 10, 1000, 1_000_000_007][rng.random_range(0..6)];
    // Noise on so large a scale takes seconds, even on these boards.
    let noise = [0, 0, 1, 9][rng.random_range(0..4)] * i64::from(scale < 1000);
    let forbidden_percent = [0, 0, 15][rng.random_range(0..3)];
    let shift = rng.random_range(-1..=1) * 7;
    let weights = Weights::from_fn(size, |square| {
        let row = square.row as i64;
        let column = square.column as i64;
        let from_centre = |line: i64| (2 * line + 1 - size as i64).abs();
        let pattern = match kind {
            0 => (row - column).abs(),
            1 => (row - column).pow(2),
            2 => (row + 1) * (column + 1),
            3 => row ^ column,
            4 => (row + column) % 2,
            5 => from_centre(row).max(from_centre(column)),
            _ => (row + column - 3).abs() + (row - column) % 3,
        };
        let weight = scale * pattern + shift * (row * row - column) + rng.random_range(0..=noise);
        (!rng.random_ratio(forbidden_percent, 100)).then_some(weight)
    });
    weights.unwrap()
}

/// When the search splits a node.
#[derive(Clone, Copy, PartialEq)]
enum Splitting {
    /// Whenever it can, as on large boards.
    AtOnce,
    /// Only after a search on squares has failed.
    AfterSquares,
}

/// The least cost that the search on diagonals finds, and its number of splits. Returns `None` if
/// the search gives up, as it may where 16 bits are too coarse.
fn least_cost(objective: &Objective<'_>, splitting: Splitting) -> Option<(Option<i64>, u64)> {
    let at_once = splitting == Splitting::AtOnce;
    let costs = objective.costs();
    let workers = Workers::start(&Engine::default().with_threads(1)).unwrap();
    let meter = Budget::unlimited().start();
    let mut report = |_, _, _| {};
    let shared = Shared::new(&costs, Kernel::default(), &workers, &meter, &mut report);
    let linear = Relaxation::new(&costs).and_then(|root| LinearSearch::new(root, &shared).unwrap());
    let Some(mut linear) = linear else {
        return Some((None, 0));
    };
    let mut highest_bound = i64::MIN;
    while linear.lower() <= linear.solver.wanted(&shared) {
        highest_bound = highest_bound.max(linear.lower());
        linear.failures = if at_once { FAILURES } else { 0 };
        linear.splits += u64::from(at_once && linear.splits.is_multiple_of(RETRY));
        if !linear.advance(i64::MIN, &shared).unwrap() {
            return None;
        }
    }
    assert!(shared.best_cost().is_none_or(|best| highest_bound <= best));
    Some((shared.best_cost(), linear.splits))
}

#[test]
fn patterned_boards_have_the_optimum_of_brute_force() {
    let solutions_by_size: Vec<_> = (0..=9)
        .map(|size| reinas_testing::solutions(&Board::new(size).unwrap()))
        .collect();
    let mut split = 0;
    for seed in 0..1500 {
        let weights = patterned(&mut seeded_rng(seed, 0));
        let solutions = &solutions_by_size[weights.size()];
        let costs = || {
            solutions
                .iter()
                .filter_map(|solution| weights.cost(solution))
        };
        let splitting = if seed % 3 > 0 {
            Splitting::AtOnce
        } else {
            Splitting::AfterSquares
        };
        for (objective, expected) in [
            (Objective::minimize(&weights), costs().min()),
            (Objective::maximize(&weights), costs().max()),
        ] {
            let budget = Budget::unlimited();
            if let Some((cost, splits)) = least_cost(&objective, splitting) {
                assert_eq!(
                    cost.map(|cost| objective.sign * cost),
                    expected,
                    "seed {seed}"
                );
                split += u64::from(splits > 2);
            }
            let whole = optimize(&objective, &Engine::default().with_threads(1), &budget, ());
            assert_eq!(whole.unwrap().cost, expected, "seed {seed}");
        }
    }
    assert!(split > 500, "only {split} problems were split");
}
