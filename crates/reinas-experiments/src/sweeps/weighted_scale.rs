use super::on_weights;
use crate::methods::Settings;
use crate::{Chart, Config, Error, Findings, Metric, Row, Sweep, Trial};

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
    let settings = Settings {
        engine: config.engine,
        ..Settings::default()
    };
    let boards = config.sizes(10..=40, 24).flat_map(|size| {
        config
            .repeats(5, 2)
            .map(move |board| (size, config.instance_seed(board)))
    });
    boards
        .map(|(size, seed)| {
            Ok(on_weights("auto", size, seed)?
                .with_variant("auto", settings)
                .with_nodes(20_000_000))
        })
        .collect()
}

fn findings(rows: &[Row]) -> Findings {
    let time = Chart::lines("time", "Time to a proved optimum", rows, Metric::TIME);
    Findings::default()
        .say(time.trends())
        .chart(time)
        .chart(Chart::lines(
            "states",
            "States expanded",
            rows,
            Metric::EXPANDED,
        ))
}
