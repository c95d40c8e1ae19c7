//! A method and a sweep of your own: `cargo run --example own_sweep` writes `results/report.html`.

use reinas_experiments::{Chart, Config, Error, Findings, Metric, Row, Sweep, Trial, run};
use reinas_methods::{Board, Budget, Halt, Method, Request, Walk};

/// Takes any random move that does no harm.
fn drift(walk: &mut Walk<'_>) -> Result<(), Halt> {
    for _ in 0..200 * walk.size() {
        if walk.cost() == 0 {
            break;
        }
        walk.count_step()?;
        let square = walk.random_move()?;
        if walk.evaluate(square)? <= walk.cost() {
            walk.move_queen(square)?;
        }
    }
    Ok(())
}

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let mine = Method::local_search("drift", "random moves that do no harm", drift);
    let mut trials = Vec::new();
    for size in config.sizes(8..=24, 12) {
        for request in [Request::of(&mine), Request::named("annealing")?] {
            for run in 0..30 {
                let trial = Trial::of_request(request.clone(), size, move || Board::new(size));
                trials.push(trial.with_seed(1, run));
            }
        }
    }
    Ok(trials)
}

fn findings(rows: &[Row]) -> Findings {
    Findings::default().chart(Chart::lines(
        "steps",
        "Steps to a solution",
        rows,
        Metric::STEPS,
    ))
}

fn main() -> Result<(), Error> {
    let description = "Thirty runs for each size, with and without uphill moves.";
    let sweep = Sweep::new(
        "drift",
        "Does annealing need its heat?",
        description,
        trials,
        findings,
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
