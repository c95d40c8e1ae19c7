//! Every search lists the same solutions, keeps to its budget, and counts the steps that it shows.

use reinas_constraints::{Strategy, dlx, search};
use reinas_core::options::Settings;
use reinas_core::{Budget, Observer, Search, Status, Step, StepKind, StopReason};

use crate::latin_square::LatinSquare;

const STRATEGIES: [Strategy; 4] = [
    Strategy::BACKTRACKING,
    Strategy::FORWARD_CHECKING,
    Strategy::MRV,
    Strategy::MAC,
];

#[test]
fn every_search_lists_the_known_number_of_latin_squares() {
    let budget = Budget::unlimited();
    // These are the Latin squares with a given first row, which are A000479 in the OEIS.
    for (size, known) in [1, 1, 1, 2, 24, 1344].into_iter().enumerate() {
        let mut expected: Vec<_> = dlx(LatinSquare(size), &budget, ()).collect();
        expected.sort();
        expected.dedup();
        assert_eq!(expected.len(), known);
        for plain in STRATEGIES {
            for strategy in [plain, plain.with_least_constraining_values()] {
                let mut found: Vec<_> = search(LatinSquare(size), strategy, &budget, ()).collect();
                found.sort();
                assert_eq!(found, expected, "{strategy:?} at size {size}");
            }
        }
    }
}

#[test]
fn stronger_inference_expands_fewer_states() {
    let expanded = |strategy| {
        search(LatinSquare(5), strategy, &Budget::unlimited(), ())
            .count_solutions()
            .stats
            .expanded
    };
    assert!(expanded(Strategy::MAC) < expanded(Strategy::FORWARD_CHECKING));
    assert!(expanded(Strategy::FORWARD_CHECKING) < expanded(Strategy::BACKTRACKING));
}

#[test]
fn a_limit_stops_either_search() {
    for (budget, reason) in [
        (Budget::unlimited().with_nodes(10), StopReason::Nodes),
        (Budget::unlimited().with_memory(10), StopReason::Memory),
    ] {
        let by_search = search(LatinSquare(5), Strategy::MRV, &budget, ()).first_solution();
        let by_links = dlx(LatinSquare(5), &budget, ()).first_solution();
        assert_eq!(
            [by_search.status, by_links.status],
            [Status::Stopped(reason); 2]
        );
    }
}

#[derive(Default)]
struct Kinds(Vec<StepKind>);

impl Observer for Kinds {
    fn wants_steps(&self) -> bool {
        true
    }

    fn wants_details(&self) -> bool {
        true
    }

    fn step(&mut self, step: &Step<'_>) {
        assert_eq!(step.details.domains.len(), 16);
        self.0.push(step.kind);
    }
}

#[test]
fn the_counters_count_the_steps_that_an_observer_sees() {
    for strategy in STRATEGIES {
        let mut kinds = Kinds::default();
        let stats = search(LatinSquare(4), strategy, &Budget::unlimited(), &mut kinds)
            .count_solutions()
            .stats;
        let seen = |kind| kinds.0.iter().filter(|&&own| own == kind).count() as u64;
        assert_eq!(seen(StepKind::Expand), stats.expanded);
        assert_eq!(seen(StepKind::Prune), stats.pruned);
        assert_eq!(seen(StepKind::Generate), stats.generated - stats.pruned);
        assert_eq!(seen(StepKind::Solution), 24);
    }
}

#[test]
fn the_option_values_sets_the_order_of_values() {
    let settings = Settings::new(Strategy::options());
    assert_eq!(Strategy::MAC.with_settings(&settings), Ok(Strategy::MAC));
    let settings = settings.with("values", "least-constraining").unwrap();
    assert_eq!(
        Strategy::MAC.with_settings(&settings),
        Ok(Strategy::MAC.with_least_constraining_values())
    );
}
