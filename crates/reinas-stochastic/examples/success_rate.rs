//! How much sideways moves help hill climbing on eight queens: `cargo run --example success_rate`.

use reinas_core::{Board, Budget, Error, seeded_rng};
use reinas_stochastic::QueensLocalSearch;

fn main() -> Result<(), Error> {
    let board = Board::new(8)?;
    let search = QueensLocalSearch::named("hill-climbing")?;
    for sideways in [0, 1, 10, 100] {
        let settings = search
            .settings()
            .with("sideways", sideways)?
            .with("restarts", 0)?;
        let mut solved = 0;
        for run in 0..1000 {
            let outcome = search.solve(
                &board,
                &settings,
                &mut seeded_rng(1, run),
                &Budget::unlimited(),
                (),
            )?;
            solved += u32::from(outcome.answer().is_some());
        }
        println!("{sideways:>3} sideways moves: {solved} of 1000 runs solved");
    }
    Ok(())
}
