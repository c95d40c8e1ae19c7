use reinas_methods::Request;

use super::{counting_all, on_empty_board, select};
use crate::claims;
use crate::config::Config;
use crate::error::Error;
use crate::sweep::{Findings, Sweep, Trial};
use reinas_plots::{Chart, Metric};
use reinas_statistics::Row;

const METHODS: [&str; 5] = ["backtracking", "forward-checking", "mrv", "mac", "dlx"];
const ALL: &str = "all";
const FIRST: &str = "first";
const MOST_STATES: u64 = 100_000;

pub(super) fn sweep() -> Sweep {
    let description = "The constraint searches on the empty board: listing all solutions up to N=12, timed three times, and finding the first up to N=60, \
        for at most 100,000 states. The column `instance` says which.";
    Sweep::new(
        "constraints",
        "Inference and ordering",
        description,
        trials,
        findings,
    )
}

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let mut trials = Vec::new();
    for size in config.selected(&Vec::from_iter(4..=12), 9) {
        for method in METHODS {
            for run in config.repeats(3, 1) {
                trials.push(
                    counting_all(config, Request::named(method)?, size, run).with_instance(ALL),
                );
            }
        }
    }
    for size in config.selected(&Vec::from_iter((8..=60).step_by(4)), 16) {
        let mut requests = METHODS
            .map(Request::named)
            .into_iter()
            .collect::<Result<Vec<_>, _>>()?;
        requests.push(Request::named("mrv")?.with_option("values", "least-constraining")?);
        for request in requests {
            trials.push(
                on_empty_board(config, request, size, 0)
                    .with_instance(FIRST)
                    .with_nodes(MOST_STATES),
            );
        }
    }
    Ok(trials)
}

fn findings(rows: &[Row]) -> Findings {
    let all = select(rows, |row| row.instance == ALL);
    let first = select(rows, |row| row.instance == FIRST);
    let reach: Vec<_> = reinas_statistics::sample::grouped(&first, |row| &row.method)
        .into_iter()
        .map(|(method, runs)| {
            format!(
                "{method} {} of {}",
                runs.iter().filter(|row| row.is_solved()).count(),
                runs.len()
            )
        })
        .collect();
    let for_all = [
        claims::ratio(&all, "backtracking", "mac", Metric::EXPANDED),
        claims::ratio(&all, "backtracking", "mac", Metric::TIME),
        claims::ratio(&all, "forward-checking", "mrv", Metric::EXPANDED),
        claims::ratio(&all, "dlx", "mrv", Metric::EXPANDED),
    ];
    Findings::default()
        .say(for_all.into_iter().flatten().map(|claim| claim.replacen("At ", "For all solutions at ", 1)))
        .say((!reach.is_empty()).then(|| format!("For the first solution, the sizes solved within the limit are: {}.", claims::listed(&reach))))
        .chart(Chart::lines("states", "States expanded for all solutions", &all, Metric::EXPANDED).with_caption("More inference leaves fewer states to expand."))
        .chart(Chart::lines("time", "Time for all solutions", &all, Metric::TIME).with_caption("Inference is paid for at every state, so fewer states need not mean less time."))
        .chart(Chart::lines("first", "States expanded for the first solution", &first, Metric::EXPANDED)
            .with_caption("Here the order of the columns matters more than inference. One early mistake costs a whole subtree, so the curves jump."))
}
