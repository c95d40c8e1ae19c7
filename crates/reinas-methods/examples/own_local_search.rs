//! A local search of your own, beside the built-in ones: `cargo run --example own_local_search`.

use reinas_methods::options::{self, Declaration};
use reinas_methods::rand::RngExt;
use reinas_methods::rand::seq::IndexedRandom;
use reinas_methods::{Board, Error, Family, Halt, Method, Request, Table, Walk, compare};

const RUNS: u64 = 100;

/// Min-conflicts that now and then makes a random move instead.
fn noisy_repair(walk: &mut Walk<'_>, noise: f64) -> Result<(), Halt> {
    while walk.cost() > 0 {
        walk.count_step()?;
        if walk.rng().random_bool(noise) {
            let anywhere = walk.random_move()?;
            walk.kick_queen(anywhere)?;
        } else {
            let mut attacked = walk.movable_columns().to_vec();
            attacked.retain(|&column| walk.state().attackers(column) > 0);
            let Some(&column) = attacked.choose(walk.rng()) else {
                break;
            };
            let square = walk.least_attacked(column)?;
            walk.move_queen(square)?;
        }
    }
    Ok(())
}

fn main() -> Result<(), Error> {
    let noise =
        Declaration::real("noise", 0.0..=1.0, "The chance of a random move").with_default(0.02)?;
    let mine = Method::new(
        "noisy",
        "min-conflicts with noise",
        Family::Local,
        |board, call| {
            let noise = call.option("noise")?;
            call.local_search(board, |walk| noisy_repair(walk, noise))
        },
    );
    let table =
        Table::built_in().with(mine.with_option(noise).with_option(options::max_steps()))?;

    let mut requests = table.varied(&["hill-climbing", "min-conflicts", "noisy"], &[])?;
    requests.push(Request::of(table.get("noisy")?).with_option("noise", 0.1)?);

    let mut solved = vec![0; requests.len()];
    let mut steps = vec![0; requests.len()];
    for run in compare(&Board::new(20)?, &requests, RUNS)? {
        let outcome = run.outcome?;
        solved[run.index] += u64::from(outcome.status.is_answer());
        steps[run.index] += outcome.stats.steps;
    }
    for (index, request) in requests.iter().enumerate() {
        let label = request.label();
        let mean_steps = steps[index] / RUNS;
        println!(
            "{label:<16} solves {:>3} of {RUNS}, in {mean_steps:>4} steps a run",
            solved[index]
        );
    }
    Ok(())
}
