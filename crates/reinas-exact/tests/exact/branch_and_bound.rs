//! Brute force and best-first search against published counters and a naive enumeration.

use std::cell::Cell;

use proptest::prelude::*;
use reinas_core::{Board, Budget, Placement, Status, StopReason, Weights};
use reinas_exact::branch_and_bound::*;

use reinas_testing::whole_weights::*;
use reinas_testing::{boards, naive, seeded};

const ALL_BOUNDS: [&dyn Bound; 3] = [&Simple, &Horizontal, &Elaborate];

#[test]
fn the_classroom_boards_give_the_published_counters() {
    let small = Weights::from_rows(&[
        [38, 48, 39, 40],
        [10, 24, 22, 10],
        [34, 12, 43, 38],
        [7, 12, 1, 40],
    ])
    .unwrap();
    let large = Weights::from_rows(&[
        [222, 573, 21, 640, 863, 592, 310, 291],
        [976, 692, 451, 379, 138, 653, 489, 776],
        [537, 463, 199, 517, 114, 323, 611, 674],
        [788, 700, 801, 556, 194, 188, 479, 230],
        [914, 353, 680, 85, 124, 100, 383, 212],
        [365, 67, 554, 672, 886, 817, 555, 50],
        [229, 666, 547, 189, 837, 577, 536, 905],
        [74, 659, 559, 72, 35, 689, 678, 494],
    ])
    .unwrap();
    for (bound, counters) in ALL_BOUNDS.into_iter().zip([
        [485, 816, 168, 269],
        [277, 535, 0, 260],
        [110, 293, 35, 149],
    ]) {
        let solve = |weights| {
            best_first(
                &Objective::minimize(weights),
                bound,
                &Budget::unlimited(),
                (),
            )
            .unwrap()
        };
        let small = solve(&small);
        let large = solve(&large);
        assert_eq!(
            (small.value.unwrap().rows(), small.cost),
            (&[2, 0, 3, 1][..], Some(93))
        );
        assert_eq!(
            (large.value.unwrap().rows(), large.cost),
            (&[7, 2, 0, 5, 1, 4, 6, 3][..], Some(2234))
        );
        assert_eq!(
            [
                large.stats.expanded,
                large.stats.generated,
                large.stats.pruned,
                large.stats.max_open
            ],
            counters
        );
    }
}

/// Checks each bound that the search asks for against the cheapest completion.
struct Audited<'a> {
    bound: &'a dyn Bound,
    solutions: &'a [(Placement, i64)],
    sound: &'a Cell<bool>,
}

impl Bound for Audited<'_> {
    fn bound(&self, state: &State<'_>) -> Option<i64> {
        let bound = self.bound.bound(state);
        let mut completions = self
            .solutions
            .iter()
            .filter(|(solution, _)| solution.rows().starts_with(state.rows()));
        self.sound.set(
            self.sound.get()
                && completions.all(|&(_, cost)| bound.is_some_and(|bound| bound <= cost)),
        );
        bound
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_method_finds_the_naive_optimum(kind in 0..KINDS, seed: u64, maximize: bool, constrained: bool, board in boards(9), nodes in 0..40_u64) {
        let board = if constrained { board } else { Board::new(board.size())? };
        let (weights, budget) = (weights(kind, board.size(), seed), Budget::unlimited());
        let (problem, sign) = if maximize { (Objective::maximize(&weights), -1) } else { (Objective::minimize(&weights), 1) };
        let problem = problem.on(&board)?;
        let solutions: Vec<_> = naive(&board).into_iter().filter_map(|solution| weights.cost(&solution).map(|cost| (solution, sign * cost))).collect();
        let best = solutions.iter().min_by_key(|(_, cost)| cost);
        let expected = best.map_or((Status::Infeasible, None), |(_, cost)| (Status::Optimal, Some(sign * cost)));

        let plain = brute_force(&problem, &budget, ());
        prop_assert_eq!(plain.value.as_ref(), best.map(|(solution, _)| solution));
        let sound = Cell::new(true);
        let audited = ALL_BOUNDS.map(|bound| best_first(&problem, Audited { bound, solutions: &solutions, sound: &sound }, &budget, ()).unwrap());
        prop_assert!(sound.get());
        for outcome in audited.into_iter().chain([plain]) {
            prop_assert_eq!((outcome.status, outcome.cost), expected);
        }

        let short = budget.with_nodes(nodes);
        for outcome in [best_first(&problem, Simple, &short, ())?, brute_force(&problem, &short, ())] {
            prop_assert!(best.is_none_or(|&(_, cost)| outcome.bound.is_some_and(|bound| sign * bound <= cost)));
        }
    }
}

#[test]
fn brute_force_and_best_first_search_agree_on_larger_boards() {
    for kind in 0..KINDS {
        let weights = weights(kind, 12, 1);
        let problem = Objective::minimize(&weights);
        let expected = best_first(&problem, Elaborate, &Budget::unlimited(), ())
            .unwrap()
            .cost;
        assert_eq!(
            brute_force(&problem, &Budget::unlimited(), ()).cost,
            expected,
            "kind {kind}"
        );
    }
}

#[test]
fn brute_force_takes_boards_wider_than_a_word() {
    let weights = weights(10, 70, 1);
    let mut board = Board::new(70).unwrap();
    let solution = reinas_completion::construct(70, &Budget::unlimited())
        .unwrap()
        .value
        .unwrap();
    for queen in solution.squares().filter(|queen| queen.column % 6 != 0) {
        board.add_queen(queen).unwrap();
    }
    let problem = Objective::minimize(&weights).on(&board).unwrap();
    let outcome = brute_force(&problem, &Budget::unlimited(), ());
    assert_eq!(outcome.status, Status::Optimal);
    assert!(outcome.cost <= weights.cost(&solution));
}

#[test]
fn best_first_packs_its_states_and_stops_at_the_memory_limit() {
    let weights = weights(10, 24, 1);
    let outcome = best_first(
        &Objective::minimize(&weights),
        Simple,
        &Budget::unlimited().with_memory(1 << 20),
        (),
    )
    .unwrap();
    assert_eq!(outcome.status, Status::Stopped(StopReason::Memory));
    assert!(outcome.stats.peak_bytes <= 1 << 20 && outcome.stats.max_open > (1 << 20) / 33);
}
