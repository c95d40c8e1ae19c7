//! Lists of generated puzzles with regions.

use std::collections::HashSet;

use reinas_core::{Budget, Status, StopReason};
use reinas_methods::stars::{GenerateRequest, Level, Puzzle, canonical};
use reinas_threads::Engine;

/// At most `count` puzzles, and the status of the outcome that ended the list before that.
fn list(request: &GenerateRequest, count: usize) -> (Vec<Puzzle>, Option<Status>) {
    let (mut puzzles, mut end) = (Vec::new(), None);
    for outcome in request.puzzles().unwrap().take(count) {
        let outcome = outcome.unwrap();
        assert_eq!(end, None, "the list went on after its end");
        match outcome.value {
            Some(made) => puzzles.push(made.puzzle),
            None => end = Some(outcome.status),
        }
    }
    (puzzles, end)
}

#[test]
fn a_seed_gives_the_same_puzzles_on_any_number_of_threads() {
    let batch = |seed, threads| {
        let engine = Engine::default().with_threads(threads);
        list(
            &GenerateRequest::new(6).with_seed(seed).with_engine(engine),
            40,
        )
    };
    let alone = batch(1, 1);
    assert_eq!(alone.0.len(), 40);
    assert_eq!(batch(1, 3), alone);
    assert_ne!(batch(2, 1), alone);
}

#[test]
fn a_small_board_runs_out_without_a_duplicate() {
    for (size, level, least) in [(1, Level::Easy, 1), (4, Level::Medium, 2)] {
        let (puzzles, end) = list(&GenerateRequest::new(size).with_level(level), usize::MAX);
        let forms: HashSet<_> = puzzles.iter().map(canonical).collect();
        assert!(puzzles.len() >= least);
        assert_eq!(forms.len(), puzzles.len());
        assert_eq!(end, Some(Status::Stopped(StopReason::Steps)));
    }
}

#[test]
fn a_request_that_cannot_be_met_ends() {
    assert!(GenerateRequest::new(7).with_stars(2).puzzles().is_err());
    let too_hard = GenerateRequest::new(1).with_level(Level::Hard);
    assert_eq!(
        list(&too_hard, 5),
        (vec![], Some(Status::Stopped(StopReason::Steps)))
    );
    let limited = GenerateRequest::new(12).with_budget(Budget::unlimited().with_nodes(1));
    assert_eq!(
        list(&limited, 5),
        (vec![], Some(Status::Stopped(StopReason::Nodes)))
    );
}
