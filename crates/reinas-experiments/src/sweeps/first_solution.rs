use reinas_methods::Request;

use super::{listing_all, on_empty_board, select};
use crate::{Chart, Config, Error, Findings, Metric, Row, Sweep, Trial};

pub(super) fn sweep() -> Sweep {
    let description = "The way to one solution of the empty board. The local searches make twenty runs for each size; random sampling draws up to 1000 \
        states and may fail. Backtracking for all solutions runs to N=13. Effort is states expanded, or steps for a local search.";
    Sweep::new(
        "first-solution",
        "Finding one solution",
        description,
        trials,
        findings,
    )
}

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let backtracking = Request::named("backtracking")?;
    let mut trials = Vec::new();
    for size in config.sizes(4..=28, 12) {
        let trial = |request, run| on_empty_board(config, request, size, run);
        for run in config.repeats(3, 1) {
            trials.push(trial(backtracking.clone(), run).with_nodes(5_000_000));
            if size <= 13 {
                trials.push(listing_all(
                    config,
                    backtracking.clone().with_label("backtracking, all"),
                    size,
                    run,
                ));
            }
            trials.push(trial(Request::named("forward-checking")?, run).with_nodes(5_000_000));
        }
        for run in config.repeats(20, 5) {
            trials.push(trial(Request::named("random-sampling")?, run));
            trials.push(trial(Request::named("hill-climbing")?, run));
        }
    }
    Ok(trials)
}

fn findings(rows: &[Row]) -> Findings {
    let effort = Metric::new("states or steps", |row| (row.expanded + row.steps) as f64);
    let small = select(rows, |row| [4, 7, 9].contains(&row.n));
    let size = |row: &Row| format!("N={}", row.n);
    let systematic = Chart::lines(
        "",
        "",
        &select(rows, |row| {
            ["backtracking", "forward-checking"].contains(&&row.method[..])
        }),
        Metric::EXPANDED,
    );
    let sampled = select(rows, |row| {
        row.method == "random-sampling" && row.is_solved()
    });
    Findings::default()
        .say(systematic.winner().into_iter().chain(systematic.trends()))
        .say(sampled.iter().map(|row| row.n).max().map(|size| {
            format!(
                "Random sampling solves no board past N={size}, so its later points are the cost of failing."
            )
        }))
        .chart(Chart::bars("time-bars", "Time on small boards", &small, Metric::TIME, size))
        .chart(Chart::bars("effort-bars", "Effort on small boards", &small, effort, size))
        .chart(Chart::lines("time", "Time", rows, Metric::TIME))
        .chart(Chart::lines("effort", "Effort", rows, effort))
        .chart(Chart::lines(
            "success",
            "Runs that solve",
            &select(rows, |row| row.expanded == 0),
            Metric::SUCCESS,
        ))
}
