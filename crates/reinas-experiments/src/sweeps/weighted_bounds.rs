use reinas_methods::{BOUNDS, Request};

use super::on_weights;
use crate::{Chart, Config, Error, Findings, Metric, Row, Sweep, Trial};

pub(super) fn sweep() -> Sweep {
    let description = "Best-first branch and bound on random boards of weights 0 to 999, with each of three bounds on the same five boards of each size. \
        A run stops after 10 million states.";
    Sweep::new(
        "weighted-bounds",
        "Three bounds for weighted queens",
        description,
        trials,
        findings,
    )
}

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let mut trials = Vec::new();
    for size in config.sizes(8..=18, 12) {
        for seed in config
            .repeats(5, 3)
            .map(|board| config.instance_seed(board))
        {
            for &(bound, _) in BOUNDS {
                let request = Request::named("best-first")?
                    .with_option("bound", bound)?
                    .with_label(bound);
                trials.push(on_weights(request, size, seed).with_nodes(10_000_000));
            }
        }
    }
    Ok(trials)
}

fn findings(rows: &[Row]) -> Findings {
    let time = Chart::lines("time", "Time to a proved optimum", rows, Metric::TIME);
    let expanded = Chart::lines("expanded", "States expanded", rows, Metric::EXPANDED);
    Findings::default()
        .say(
            expanded
                .winner()
                .into_iter()
                .chain(time.winner())
                .chain(time.trends()),
        )
        .chart(time)
        .chart(expanded)
        .chart(Chart::lines(
            "generated",
            "States generated",
            rows,
            Metric::new("states generated", |row| row.generated as f64),
        ))
        .chart(Chart::lines(
            "pruned",
            "States pruned",
            rows,
            Metric::new("states pruned", |row| row.pruned as f64),
        ))
        .chart(Chart::lines(
            "open",
            "Largest open list",
            rows,
            Metric::new("open states", |row| row.max_open as f64),
        ))
}
