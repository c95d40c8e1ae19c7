use reinas_methods::{BOUNDS, Request};

use super::on_weights;
use crate::claims;
use crate::config::Config;
use crate::error::Error;
use crate::sweep::{Findings, Sweep, Trial};
use reinas_plots::{Chart, Metric};
use reinas_statistics::Row;
use reinas_statistics::sample::grouped;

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
        .say(claims::ratio(rows, "simple", "elaborate", Metric::EXPANDED))
.say(claims::ratio(rows, "simple", "elaborate", Metric::TIME))
.say(claims::growth(rows, "elaborate", Metric::EXPANDED, 0))
.say(harder_than_larger(rows))
.say(fewest_but_not_fastest(rows))
.chart(time.with_caption("A tighter bound costs more for each state, so the curves lie closer here than in the count of states."))
.chart(expanded.with_caption("All three bounds get the same boards. The width of a band shows how much the weights matter."))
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

/// Whether size alone says how hard a board is.
fn harder_than_larger(rows: &[Row]) -> Option<String> {
    let own: Vec<_> = rows
        .iter()
        .filter(|row| row.method == "elaborate")
        .collect();
    let largest = own.iter().map(|row| row.n).max()?;
    let beats = |row: &Row, other: &Row| {
        !other.is_stopped() && other.n > row.n && other.expanded < row.expanded
    };
    let smaller: Vec<_> = own.iter().filter(|row| row.n < largest).collect();
    let harder = smaller
        .iter()
        .filter(|row| own.iter().any(|other| beats(row, other)))
        .count();
    let pairs = own
        .iter()
        .flat_map(|&row| own.iter().map(move |&other| (row, other)));
    let (row, other) = pairs
        .filter(|&(row, other)| beats(row, other))
        .max_by_key(|(row, other)| other.n - row.n)?;
    Some(format!(
        "Size is not all: under the elaborate bound, {harder} of the {} boards below N={largest} take more states than some larger board. One of N={} takes {}, and one of N={} only {}.",
        smaller.len(),
        row.n,
        row.expanded,
        other.n,
        other.expanded
    ))
}

/// Whether the bound that expands the fewest states is the fastest.
fn fewest_but_not_fastest(rows: &[Row]) -> Option<String> {
    // Below this, a time is mostly noise.
    const LEAST_SECONDS: f64 = 1e-3;
    let mut boards = grouped(rows, |row| (row.n, row.seed));
    boards.retain(|(_, runs)| {
        runs.iter()
            .all(|row| !row.is_stopped() && row.seconds > LEAST_SECONDS)
    });
    let is_beaten = |runs: &[&Row]| {
        let fewest = runs.iter().min_by_key(|row| row.expanded);
        fewest.is_some_and(|fewest| {
            runs.iter()
                .any(|row| claims::TIE * row.seconds < fewest.seconds)
        })
    };
    let beaten = boards.iter().filter(|(_, runs)| is_beaten(runs)).count();
    (!boards.is_empty()).then(|| format!(
        "On {beaten} of the {} boards that every bound finishes, in over a millisecond, another bound is clearly faster than the one with the fewest states.",
        boards.len()
    ))
}
