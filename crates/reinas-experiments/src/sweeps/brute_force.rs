use reinas_methods::Request;

use super::on_weights;
use crate::claims;
use crate::config::Config;
use crate::error::Error;
use crate::sweep::{Findings, Sweep, Trial};
use reinas_plots::{Chart, Metric};
use reinas_statistics::Row;

pub(super) fn sweep() -> Sweep {
    let description = "Pricing every solution, beside best-first branch and bound with the elaborate bound, on the same three boards of each size.";
    Sweep::new(
        "brute-force",
        "Brute force against branch and bound",
        description,
        trials,
        findings,
    )
}

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let mut trials = Vec::new();
    for size in config.sizes(8..=14, 11) {
        for seed in config
            .repeats(3, 2)
            .map(|board| config.instance_seed(board))
        {
            trials.push(
                on_weights(Request::named("brute-force")?, size, seed).with_nodes(50_000_000),
            );
            trials
                .push(on_weights(Request::named("best-first")?, size, seed).with_nodes(10_000_000));
        }
    }
    Ok(trials)
}

fn findings(rows: &[Row]) -> Findings {
    let time = Chart::lines("time", "Time to a proved optimum", rows, Metric::TIME);
    Findings::default()
        .say(["brute-force", "best-first"].into_iter().filter_map(|method| claims::growth(rows, method, Metric::TIME, 0)))
.say(claims::ratio(rows, "brute-force", "best-first", Metric::TIME))
.chart(time.with_caption("Brute force visits the same states whatever the weights, so only branch and bound has a wide band."))
}
