use reinas_methods::{Board, BuiltIn, Family, Request};

use super::{on_empty_board, select};
use crate::claims;
use crate::config::Config;
use crate::error::Error;
use crate::sweep::{Findings, Sweep, Trial};
use reinas_plots::{Chart, Metric};
use reinas_statistics::sample::{Sample, grouped, success};
use reinas_statistics::summary::success_text;
use reinas_statistics::{Row, Table};
use reinas_statistics::{duration, number};

/// With the default population, this is 400,000 evaluations.
const MOST_GENERATIONS: u64 = 2000;

pub(super) fn sweep() -> Sweep {
    let description = "Every local search but random sampling, with its default settings and its restarts: 100 runs at N=8 and 20 at the other sizes. \
        The genetic algorithm and MIMIC stop after 2000 generations. An evaluation is the cost of one state or move.";
    Sweep::new(
        "local-searches",
        "Ten local searches",
        description,
        trials,
        findings,
    )
}

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let mut trials = Vec::new();
    for size in config.selected(&[6, 8, 10, 12, 16, 20], 8) {
        for method in Board::methods()
            .iter()
            .filter(|method| method.family() == Family::Local && method.name() != "random-sampling")
        {
            for run in config.repeats(if size == 8 { 100 } else { 20 }, 5) {
                let trial = on_empty_board(config, Request::of(method), size, run);
                trials.push(if method.takes("population") {
                    trial.with_nodes(MOST_GENERATIONS)
                } else {
                    trial
                });
            }
        }
    }
    Ok(trials)
}

fn findings(rows: &[Row]) -> Findings {
    let largest = rows.iter().map(|row| row.n).max().unwrap_or(0);
    let at_largest = select(rows, |row| row.n == largest);
    let mut sure = Vec::new();
    let mut unsure = Vec::new();
    for (method, runs) in grouped(&at_largest, |row| &row.method) {
        if runs.iter().all(|row| row.is_solved()) {
            sure.push(method.clone());
        } else {
            unsure.push(format!("{method} solves {}", success_text(success(&runs))));
        }
    }
    Findings::default()
        .say((!sure.is_empty()).then(|| {
            format!(
                "At N={largest}, every run of {} solves.",
                claims::listed(&sure)
            )
        }))
        .say(
            (!unsure.is_empty())
                .then(|| format!("Within their limits, {}.", claims::listed(&unsure))),
        )
        .say(claims::ratio(
            rows,
            "hill-climbing",
            "min-conflicts",
            Metric::EVALUATIONS,
        ))
        .say(claims::ratio(
            rows,
            "stochastic-climbing",
            "first-choice",
            Metric::EVALUATIONS,
        ))
        .say(claims::ratio(rows, "mimic", "tabu", Metric::EVALUATIONS))
        .chart(
            Chart::lines(
                "evaluations",
                "Evaluations of a run",
                rows,
                Metric::EVALUATIONS,
            )
            .with_caption(
                "Steps mean something else in each method, so evaluations are the fair measure.",
            ),
        )
        .chart(
            Chart::lines("time", "Time of a run", rows, Metric::TIME).with_caption(
                "A move is rated in constant time, but a population's state takes time in N.",
            ),
        )
        .chart(Chart::lines(
            "success",
            "Runs that solve",
            rows,
            Metric::SUCCESS,
        ))
        .table(medians_on_eight(rows))
}

fn medians_on_eight(rows: &[Row]) -> Table {
    let mut table = Table::new(
        "At N=8, with medians",
        [
            "method",
            "solved (95% interval)",
            "evaluations",
            "restarts",
            "time",
        ],
    );
    for (method, runs) in grouped(rows.iter().filter(|row| row.n == 8), |row| &row.method) {
        let median = |value: fn(&Row) -> f64| Sample::of(runs.iter().copied(), value).median();
        table.push([
            method.clone(),
            success_text(success(&runs)),
            number(median(|row| row.evaluations as f64)),
            number(median(|row| row.restarts as f64)),
            duration(median(|row| row.seconds)),
        ]);
    }
    table
}
