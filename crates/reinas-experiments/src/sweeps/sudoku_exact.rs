use reinas_methods::sudoku::Puzzle;
use reinas_methods::{BuiltIn, Family, Request};

use super::sudoku_local::on_each_puzzle;
use crate::config::Config;
use crate::error::Error;
use crate::sweep::{Findings, Sweep, Trial};
use reinas_plots::{Chart, Metric};
use reinas_statistics::Row;
use reinas_statistics::number;
use reinas_statistics::sample::{Sample, grouped};

pub(super) fn sweep() -> Sweep {
    let description = "The five constraint searches, each to the first solution of each puzzle, for at most 200,000 states.";
    Sweep::new(
        "sudoku-exact",
        "Constraint search for Sudoku",
        description,
        trials,
        findings,
    )
}

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let methods = Puzzle::methods()
        .iter()
        .filter(|method| method.family() == Family::Tree);
    let trials = on_each_puzzle(config, &methods.map(Request::of).collect::<Vec<_>>(), 0..1)?;
    Ok(trials
        .into_iter()
        .map(|trial| trial.with_nodes(200_000))
        .collect())
}

fn findings(rows: &[Row]) -> Findings {
    let against_backtracking = grouped(rows, |row| &row.method).into_iter().map(|(method, runs)| {
        let finished = runs.iter().filter(|row| !row.is_stopped()).count();
        let mut claim = format!("{method} finishes {finished} of the {} puzzles.", runs.len());
        let plain = |row: &Row| rows.iter().find(|other| other.method == "backtracking" && other.instance == row.instance && !other.is_stopped());
        let shared: Vec<_> = runs.iter().copied().filter(|row| !row.is_stopped() && plain(row).is_some()).collect();
        if method != "backtracking" && !shared.is_empty() {
            let ratios = Sample::of(shared.iter().copied(), |row| plain(row).map_or(0, |plain| plain.expanded) as f64 / row.expanded as f64);
            let [least, median, most] = [0.0, 0.5, 1.0].map(|share| number(ratios.quantile(share)));
            claim += &format!(" On the {} that both finish, backtracking expands {least} to {most} times its states, and {median} times in the median.", shared.len());
        }
        claim
    });
    let puzzle = |row: &Row| row.instance.clone();
    Findings::default()
        .say(against_backtracking)
        .chart(Chart::bars("states", "States expanded", rows, Metric::EXPANDED, puzzle)
            .with_caption("A search that never retreats expands one state for each blank. Only dlx also sees a digit that has one place left in a unit."))
        .chart(Chart::bars("time", "Time to the first solution", rows, Metric::TIME, puzzle))
}
