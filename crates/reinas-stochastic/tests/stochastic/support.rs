//! What several of these tests share.

use reinas_core::*;
use reinas_stochastic::*;

/// Runs the search named `method` with the `given` options, on one stream of a fixed seed.
pub(crate) fn run(
    board: &Board,
    method: &str,
    given: &[(&str, u64)],
    stream: u64,
) -> Outcome<Placement> {
    let search = QueensLocalSearch::named(method).unwrap();
    let mut settings = search.settings();
    for &(name, value) in given {
        settings = settings.with(name, value).unwrap();
    }
    search
        .solve(
            board,
            &settings,
            &mut seeded_rng(1, stream),
            &Budget::unlimited(),
            (),
        )
        .unwrap()
}
