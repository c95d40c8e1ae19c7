use reinas_methods::Request;

use super::on_weights;
use crate::claims;
use crate::config::Config;
use crate::error::Error;
use crate::sweep::{Findings, Sweep, Trial};
use reinas_plots::{Chart, Metric};
use reinas_statistics::Row;

pub(super) fn sweep() -> Sweep {
    let description = "The default optimiser on all threads, on five random boards of each size. Its counters depend on the threads' timing.";
    Sweep {
        varies: true,
        ..Sweep::new(
            "weighted-scale",
            "The fast optimiser",
            description,
            trials,
            findings,
        )
    }
}

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let mut trials = Vec::new();
    for size in config.sizes(10..=40, 24) {
        for seed in config
            .repeats(5, 2)
            .map(|board| config.instance_seed(board))
        {
            let request = Request::new().with_engine(config.engine);
            trials.push(on_weights(request, size, seed).with_nodes(20_000_000));
        }
    }
    Ok(trials)
}

fn findings(rows: &[Row]) -> Findings {
    let time = Chart::lines("time", "Time to a proved optimum", rows, Metric::TIME);
    Findings::default()
        .say(claims::growth(rows, "auto", Metric::TIME, 20))
        .chart(time.with_caption(
            "Boards of one size differ widely, so read the trend and not the single points.",
        ))
        .chart(Chart::lines(
            "states",
            "States expanded",
            rows,
            Metric::EXPANDED,
        ))
}
