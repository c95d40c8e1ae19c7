//! How the work of each method grows with N on generated puzzles with regions and one star.

use std::cell::LazyCell;
use std::rc::Rc;

use reinas_methods::stars::{GenerateRequest, Puzzle};
use reinas_methods::{BuiltIn, Family, Request};
use reinas_plots::{Chart, Metric};
use reinas_statistics::Row;
use reinas_statistics::sample::grouped;

use super::select;
use crate::claims;
use crate::config::Config;
use crate::error::Error;
use crate::sweep::{Findings, Sweep, Trial};

const SIZES: [usize; 8] = [5, 6, 7, 8, 9, 10, 11, 12];
/// A tree search may expand this many states, and a local search take this many steps.
const MOST_STATES: u64 = 1_000_000;

pub(super) fn sweep() -> Sweep {
    let description = "Every method on the same 20 generated puzzles of each size, with one star in each row, column and region, and one solution. \
        Each runs until it finds that solution, for at most 1,000,000 states or steps.";
    Sweep::new(
        "stars",
        "Queens with regions",
        description,
        trials,
        findings,
    )
}

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let mut trials = Vec::new();
    for size in config.selected(&SIZES, 8) {
        for index in config.repeats(20, 3) {
            let seed = config.instance_seed(index);
            // A puzzle is made once for all methods, and only if one of its trials is run.
            let puzzle = Rc::new(LazyCell::new(move || generated(size, seed)));
            for method in Puzzle::methods() {
                let puzzle = puzzle.clone();
                let trial =
                    Trial::of_request(Request::of(method), size, move || (**puzzle).clone());
                trials.push(trial.with_seed(seed, 0).with_nodes(MOST_STATES));
            }
        }
    }
    Ok(trials)
}

/// The puzzle of `reinas generate stars SIZE --seed SEED`.
fn generated(size: usize, seed: u64) -> Result<Puzzle, reinas_core::Error> {
    let first = GenerateRequest::new(size).with_seed(seed).puzzles()?.next();
    let outcome = first.expect("a list of puzzles has at least one outcome")?;
    Ok(outcome.into_answer()?.puzzle)
}

fn of_family(rows: &[Row], family: Family) -> Vec<Row> {
    select(rows, |row| {
        let method = Puzzle::methods().get(&row.method);
        method.is_ok_and(|method| method.family() == family)
    })
}

/// Says how many puzzles of the largest size each method solves.
fn solved_at_largest(rows: &[Row]) -> Option<String> {
    let largest = rows.iter().map(|row| row.n).max()?;
    let at_largest = rows.iter().filter(|row| row.n == largest);
    let shares: Vec<_> = grouped(at_largest, |row| &row.method)
        .into_iter()
        .map(|(method, runs)| {
            let solved = runs.iter().filter(|row| row.is_solved()).count();
            format!("{method} solves {solved} of the {} puzzles", runs.len())
        })
        .collect();
    Some(format!(
        "At N={largest}, within the limit, {}.",
        claims::listed(&shares)
    ))
}

fn findings(rows: &[Row]) -> Findings {
    // The exact solver does far more in each of its states, so it is compared by its time alone.
    let trees = of_family(rows, Family::Tree);
    let local = of_family(rows, Family::Local);
    let growth = ["backtracking", "mrv", "dlx"]
        .map(|method| claims::growth(rows, method, Metric::EXPANDED, 0));
    let ratios = [
        claims::ratio(rows, "backtracking", "mac", Metric::EXPANDED),
        claims::ratio(rows, "mrv", "dlx", Metric::EXPANDED),
        claims::ratio(rows, "dlx", "auto", Metric::TIME),
    ];
    Findings::default()
        .say(growth.into_iter().chain(ratios).flatten())
        .say(solved_at_largest(&local))
        .chart(Chart::lines("states", "States expanded", &trees, Metric::EXPANDED)
            .with_caption("Only dlx can branch on a column or a region that has few squares left. The others branch on rows alone."))
        .chart(Chart::lines("evaluations", "Evaluations of the local searches", &local, Metric::EVALUATIONS)
            .with_caption("A puzzle has one solution, so a local search must find one state among all."))
        .chart(Chart::lines("time", "Time to the solution", rows, Metric::TIME))
}
