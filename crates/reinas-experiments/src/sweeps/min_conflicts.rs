use reinas_methods::Request;

use super::on_empty_board;
use crate::claims;
use crate::config::Config;
use crate::error::Error;
use crate::sweep::{Findings, Sweep, Trial};
use reinas_plots::{Chart, Metric};
use reinas_statistics::Row;
use reinas_statistics::duration;

pub(super) fn sweep() -> Sweep {
    let description = "Min-conflicts on the empty board, seven runs for each size, verification included. Steps are the repairs after the greedy start: \
        moves of one queen up to N=500, and swaps of two beyond, where the start takes linear time.";
    Sweep::new(
        "min-conflicts",
        "Min-conflicts to ten million queens",
        description,
        trials,
        findings,
    )
}

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let sizes: Vec<_> = (1..=7)
        .flat_map(|power| [1, 3].map(|digit| digit * 10_usize.pow(power)))
        .filter(|&size| size <= 10_000_000)
        .collect();
    let runs = config
        .selected(&sizes, 100_000)
        .into_iter()
        .flat_map(|size| config.repeats(7, 3).map(move |run| (size, run)));
    runs.map(|(size, run)| {
        Ok(on_empty_board(
            config,
            Request::named("min-conflicts")?,
            size,
            run,
        ))
    })
    .collect()
}

fn findings(rows: &[Row]) -> Findings {
    let time = Chart::lines("time", "Time to a verified solution", rows, Metric::TIME);
    let steps = Chart::lines("steps", "Repair steps", rows, Metric::STEPS);
    let last = |chart: &Chart| {
        chart
            .series
            .first()
            .and_then(|series| series.1.last().copied())
    };
    let largest = last(&time).zip(last(&steps)).map(|(time, steps)| {
        format!(
            "N={} takes {}, or {} a queen, and {} repair steps.",
            time.x,
            duration(time.y),
            duration(time.y / time.x),
            steps.y
        )
    });
    let medians = claims::medians(rows, "min-conflicts", Metric::TIME);
    let linear_part = medians.iter().filter(|&&(size, _)| size >= 1000);
    let points: Vec<_> = linear_part
        .map(|&(size, seconds)| ((size as f64).ln(), seconds.ln()))
        .collect();
    let power = claims::slope(&points).map(|[power, low, high]| {
        format!(
            "From N=1000 on, the time grows as N to the power {power:.2} ({low:.2} to {high:.2})."
        )
    });
    let solved = format!(
        "{} of {} runs solve.",
        rows.iter().filter(|row| row.is_solved()).count(),
        rows.len()
    );
    Findings::default()
        .say(largest.into_iter().chain(power).chain([solved]))
.chart(time.with_caption("The drop after N=500 is the change to the linear method."))
.chart(steps.with_caption("Nearly all the work is in the greedy start, which leaves few queens to repair at any size."))
}
