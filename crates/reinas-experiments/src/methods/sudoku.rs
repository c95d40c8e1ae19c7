use reinas_core::{Error, Outcome};
use reinas_sudoku::local::{Method as Local, Options, search};
use reinas_sudoku::{Grid, Puzzle, exact};

use super::{Call, Family, Method};

const OPTIONS: &[&str] = &["max-steps", "given-penalty"];

/// The methods of `reinas sudoku solve`.
pub static SUDOKU: &[Method<Puzzle, Grid>] = &[
    Method::new("auto", "the exact solver", Family::Fast, |puzzle, call| {
        Ok(exact::solve(puzzle, call.budget))
    })
    .accepting(&["kernel"]),
    Method::new(
        "swap",
        "improving swaps within a block",
        Family::Local,
        |puzzle, call| local(puzzle, Local::Swap, call),
    )
    .accepting(OPTIONS),
    Method::new(
        "dp",
        "the best permutation of each block, by subset DP",
        Family::Local,
        |puzzle, call| local(puzzle, Local::Dp, call),
    )
    .accepting(OPTIONS),
    Method::new(
        "weighted-dp",
        "the block move with constraint weights",
        Family::Local,
        |puzzle, call| local(puzzle, Local::WeightedDp, call),
    )
    .accepting(OPTIONS),
];

fn local(puzzle: &Puzzle, method: Local, call: Call<'_>) -> Result<Outcome<Grid>, Error> {
    let options = call
        .settings
        .max_steps
        .into_iter()
        .fold(Options::default(), Options::with_max_steps);
    let options = call
        .settings
        .given_penalty
        .into_iter()
        .fold(options, Options::with_given_penalty);
    Ok(search(
        puzzle,
        method,
        &options,
        call.rng,
        call.budget,
        call.observer,
    ))
}
