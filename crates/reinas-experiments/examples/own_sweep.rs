//! A method and a sweep of your own: `cargo run --example own_sweep` writes `results/report.html`.

use reinas_core::{Board, Budget, Outcome, Placement};
use reinas_experiments::methods::{self, Call, Family, Method};
use reinas_experiments::{Chart, Config, Error, Findings, Metric, Sweep, Trial, run};
use reinas_stochastic::{Options, search};

/// Hill climbing that starts with every queen on the diagonal.
fn from_the_diagonal(
    board: &Board,
    call: Call<'_>,
) -> Result<Outcome<Placement>, reinas_core::Error> {
    let options = Options::default().with_start((0..board.size() as u32).collect());
    search(
        board,
        reinas_stochastic::Method::HillClimbing,
        &options,
        call.rng,
        call.budget,
        call.observer,
    )
}

static MINE: Method<Board, Placement> = Method::new(
    "from-the-diagonal",
    "hill climbing from the diagonal",
    Family::Local,
    from_the_diagonal,
);

fn main() -> Result<(), Error> {
    let trials = |config: &Config| {
        let mut trials = Vec::new();
        for size in config.sizes(8..=24, 12) {
            for method in [&MINE, methods::named(methods::QUEENS, "hill-climbing")?] {
                trials.extend((0..30).map(|run| {
                    Trial::of_method(method, size, move || Board::new(size)).with_seed(1, run)
                }));
            }
        }
        Ok(trials)
    };
    let sweep = Sweep::new(
        "starts",
        "Does the start matter?",
        "Thirty runs for each size, from random states and from the diagonal.",
        trials,
        |rows| {
            Findings::default().chart(Chart::lines(
                "steps",
                "Steps to a solution",
                rows,
                Metric::STEPS,
            ))
        },
    );
    run(
        &[sweep],
        &Config::new("results"),
        &Budget::unlimited(),
        |_| {},
    )?;
    println!("wrote results/report.html");
    Ok(())
}
