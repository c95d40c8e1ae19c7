use reinas_methods::{Board, Request};

use super::{on_empty_board, select};
use crate::statistics::{Sample, success};
use crate::summary::{self, success_text};
use crate::table::{duration, number};
use crate::{Chart, Config, Error, Findings, Metric, Row, Sweep, Table, Trial};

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
        until they solve, so their curves of success coincide.";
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
                "At N=8, \"{name}\" solves {}. The textbook's {textbook}% lies {verdict} that 95% interval.",
                success_text(success(&rows))
            )
        })
    };
    let time = Chart::lines("time", "Time of a run", rows, Metric::TIME);
    let sure = Chart::lines(
        "",
        "",
        &select(rows, |row| {
            ["restarts", "kick", "annealing"].contains(&&row.method[..])
        }),
        Metric::TIME,
    );
    let findings = Findings::default()
        .say(
            [("steepest", 14.0), ("100 sideways", 94.0)]
                .into_iter()
                .filter_map(against_textbook),
        )
        .say(sure.winner().map(|sentence| {
            format!("Among the variants that restart until they solve: {sentence}")
        }))
        .chart(Chart::lines(
            "success",
            "Runs that solve",
            rows,
            Metric::SUCCESS,
        ))
        .chart(Chart::lines("steps", "Steps of a run", rows, Metric::STEPS))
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
