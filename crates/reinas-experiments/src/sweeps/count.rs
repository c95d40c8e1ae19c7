use reinas_core::{Board, Kernel, Outcome, Stats, Status};
use reinas_exact::count::{baseline, count};

use crate::statistics::Sample;
use crate::{Chart, Config, Error, Findings, Metric, Row, Sweep, Trial};

pub(super) fn sweep() -> Sweep {
    let description = "Counting every solution with each kernel that this CPU has on one thread, and with the best on all, beside the usual recursive \
        bitmask counter. The baseline runs to N=15 and the portable kernel to N=16; beyond, the baseline is not there to compare with.";
    Sweep {
        varies: true,
        ..Sweep::new(
            "count",
            "Counting: kernels and threads",
            description,
            trials,
            findings,
        )
    }
}

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let mut trials = Vec::new();
    let threads = config.engine.threads();
    let engines: Vec<_> = Kernel::available()
        .map(|kernel| (kernel, 1))
        .chain((threads > 1).then_some((config.engine.kernel(), threads)))
        .collect();
    for (size, run) in config
        .sizes(8..=18, 13)
        .filter(|&size| size <= 20)
        .flat_map(|size| config.repeats(3, 1).map(move |run| (size, run)))
    {
        let plain = Trial::new("baseline", size, move |budget| {
            let clock = budget.start();
            Ok(Row::of_count(&Outcome::new(
                Status::Counted,
                Some(baseline(size)?),
                Stats::default(),
                clock.elapsed(),
            )))
        });
        trials.extend((size <= 15).then(|| plain.with_seed(config.seed, run)));
        for &(kernel, threads) in engines
            .iter()
            .filter(|engine| engine.0 != Kernel::Portable || size <= 16)
        {
            let name = if threads == 1 {
                kernel.to_string()
            } else {
                format!("{kernel}, {threads} threads")
            };
            let engine = config.engine.with_kernel(kernel).with_threads(threads);
            trials.push(
                Trial::new(&name, size, move |budget| {
                    Ok(Row::of_count(&count(
                        &Board::new(size)?,
                        &engine,
                        budget,
                        (),
                    )?))
                })
                .with_seed(config.seed, run),
            );
        }
    }
    Ok(trials)
}

fn findings(rows: &[Row]) -> Findings {
    let plain = |size| {
        Sample::of(
            rows.iter()
                .filter(|row| row.n == size && row.method == "baseline"),
            |row| row.seconds,
        )
        .median()
    };
    let ratios: Vec<_> = rows
        .iter()
        .map(|row| Row {
            seconds: plain(row.n) / row.seconds,
            ..row.clone()
        })
        .filter(|row| row.seconds.is_finite())
        .collect();
    let time = Chart::lines("time", "Time to count all solutions", rows, Metric::TIME);
    let agree = rows.iter().all(|row| {
        rows.iter()
            .all(|other| other.n != row.n || other.count == row.count)
    });
    Findings::default()
        .say(time.winner().into_iter().chain([format!(
            "The counters {} on every total.",
            if agree { "agree" } else { "do not agree" }
        )]))
        .chart(time)
        .chart(Chart::lines(
            "speed-up",
            "Speed-up over the baseline",
            &ratios,
            Metric::new("times faster", |row| row.seconds),
        ))
}
