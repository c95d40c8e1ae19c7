//! Listing solutions outwards from a known one.

use std::time::Duration;

use reinas_completion::{Completions, OutwardList};
use reinas_core::{Board, Budget, Outcome, Search, Stats, Status, seeded_rng};
use reinas_threads::Engine;

#[test]
fn listing_outwards_from_a_solution_gives_every_solution_once() {
    let engine = Engine::default();
    let budget = Budget::unlimited();
    for (size, blocks) in [(9, 5), (18, 190), (22, 330), (36, 1030)] {
        let board = Board::random_blocked(size, blocks, &mut seeded_rng(7, 0)).unwrap();
        let mut expected: Vec<_> = Completions::new(&board, &engine, &budget, ())
            .unwrap()
            .collect();
        assert!(expected.len() > 1, "N={size}");
        let first = Some(expected[expected.len() / 2].clone());
        let first = Outcome::new(Status::Solved, first, Stats::default(), Duration::ZERO);
        let mut list = OutwardList::new(first, board, engine, budget.start(), ());
        let mut found: Vec<_> = list.by_ref().collect();
        assert_eq!(list.stop_reason(), None);
        expected.sort();
        found.sort();
        assert_eq!(found, expected);
    }
}
