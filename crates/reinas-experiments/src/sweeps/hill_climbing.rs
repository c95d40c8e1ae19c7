use reinas_methods::{Board, Request};

use super::{on_empty_board, select};
use crate::claims;
use crate::config::Config;
use crate::error::Error;
use crate::sweep::{Findings, Sweep, Trial};
use reinas_plots::{Chart, Metric};
use reinas_statistics::sample::{Sample, success};
use reinas_statistics::summary::{self, success_text};
use reinas_statistics::{Row, Table};
use reinas_statistics::{duration, number};

fn variants() -> Result<[Request<Board>; 5], Error> {
    let climbing =
        |sideways: u64| Request::named("hill-climbing")?.with_option("sideways", sideways);
    Ok([
        climbing(0)?
            .with_option("restarts", 0)?
            .with_label("steepest"),
        climbing(100)?
            .with_option("restarts", 0)?
            .with_label("100 sideways"),
        climbing(0)?.with_label("restarts"),
        Request::named("kick")?,
        Request::named("annealing")?,
    ])
}

pub(super) fn sweep() -> Sweep {
    let description = "Steepest descent alone, with up to 100 sideways moves in a row, and with restarts instead; the climber with a kick; and simulated \
        annealing, whose steps are moves proposed. Each makes 1000 runs at N=8 and 100 at the other sizes. The last three restart \
        until they solve.";
    Sweep::new(
        "hill-climbing",
        "Hill climbing and its relatives",
        description,
        trials,
        findings,
    )
}

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let mut trials = Vec::new();
    for size in config.selected(&[4, 6, 8, 10, 12, 16, 20, 24, 32, 40, 50], 12) {
        let runs = if size == 8 {
            config.repeats(1000, 200)
        } else {
            config.repeats(100, 20)
        };
        for variant in variants()? {
            trials.extend(
                runs.clone()
                    .map(|run| on_empty_board(config, variant.clone(), size, run)),
            );
        }
    }
    Ok(trials)
}

fn findings(rows: &[Row]) -> Findings {
    let at_eight = |name: &str| select(rows, |row| row.n == 8 && row.method == name);
    let against_textbook = |(name, textbook): (&str, f64)| {
        let rows = at_eight(name);
        let rows: Vec<_> = rows.iter().collect();
        let [_, low, high] = success(&rows);
        let verdict = if (low..=high).contains(&textbook) {
            "inside"
        } else {
            "outside"
        };
        (!rows.is_empty()).then(|| {
            format!(
                "At N=8, \"{name}\" solves {}. Russell and Norvig's {textbook}% lies {verdict} that 95% interval.",
                success_text(success(&rows))
            )
        })
    };
    let time = Chart::lines("time", "Time of a run", rows, Metric::TIME);
    let findings = Findings::default()
        .say(
            [("steepest", 14.0), ("100 sideways", 94.0)]
                .into_iter()
                .filter_map(against_textbook),
        )
        .say(claims::ratio(rows, "restarts", "kick", Metric::TIME))
.say(claims::ratio(rows, "annealing", "kick", Metric::TIME))
.table(beside_the_published(rows))
        .chart(Chart::lines(
            "success",
            "Runs that solve",
            rows,
            Metric::SUCCESS,
        ))
        .chart(Chart::lines("steps", "Steps of a run", rows, Metric::STEPS).with_caption("A step of annealing rates one move, and a step of the others N² moves. The two variants with no restarts are cheap because they give up."))
        .chart(time);
    match at_eight("kick") {
        kicked if kicked.is_empty() => findings,
        kicked => findings
            .table(price_of_a_kick(&kicked))
            .table(summary::of_runs(&kicked)),
    }
}

fn price_of_a_kick(rows: &[Row]) -> Table {
    let mut table = Table::new(
        "The kick method at N=8: means, then the spread of the same runs",
        [
            "",
            "all runs",
            "with kicks",
            "with none",
            "extra for each kick",
        ],
    );
    let means = |value: fn(&Row) -> f64| {
        [0..=u64::MAX, 1..=u64::MAX, 0..=0].map(|kicks| {
            Sample::of(rows.iter().filter(|row| kicks.contains(&row.kicks)), value).mean()
        })
    };
    let kicks = means(|row| row.kicks as f64);
    for (name, [all, with, without], show) in [
        (
            "steps",
            means(|row| row.steps as f64),
            number as fn(f64) -> String,
        ),
        ("time", means(|row| row.seconds), duration),
    ] {
        table.push(
            [name.into()]
                .into_iter()
                .chain([all, with, without, (with - without) / kicks[1]].map(show)),
        );
    }
    table.push(["kicks a run".into()].into_iter().chain(kicks.map(number)));
    table
}

fn beside_the_published(rows: &[Row]) -> Table {
    const TEXTBOOK: &str = "Russell and Norvig";
    const LAB_REPORT: &str = "a lab report, from 50 runs";
    type Figure = (
        &'static str,
        &'static str,
        fn(&Row) -> Option<f64>,
        &'static str,
        &'static str,
    );
    let solved = |row: &Row| Some(100.0 * f64::from(row.is_solved()));
    let figures: [Figure; 5] = [
        ("steepest", "solved, %", solved, "14", TEXTBOOK),
        ("100 sideways", "solved, %", solved, "94", TEXTBOOK),
        (
            "kick",
            "steps",
            |row| Some(row.steps as f64),
            "32.3",
            LAB_REPORT,
        ),
        (
            "kick",
            "kicks",
            |row| Some(row.kicks as f64),
            "4.08",
            LAB_REPORT,
        ),
        (
            "kick",
            "steps with no kick",
            |row| (row.kicks == 0).then_some(row.steps as f64),
            "5.25",
            LAB_REPORT,
        ),
    ];
    let mut table = Table::new(
        "Means at N=8, beside the published ones",
        ["", "ours (95% interval)", "published", "by"],
    );
    for (method, name, value, published, source) in figures {
        let own = rows
            .iter()
            .filter(|row| row.n == 8 && row.method == method && value(row).is_some());
        let sample = Sample::of(own, |row| value(row).unwrap_or(0.0));
        if let Some([mean, low, high]) = sample
            .mean_with_interval()
            .map(|figures| figures.map(number))
        {
            table.push([
                format!("{method}: {name}"),
                format!("{mean} ({low} to {high})"),
                published.into(),
                source.into(),
            ]);
        }
    }
    table
}
