use reinas_methods::reinas_exact::count::baseline;
use reinas_methods::{Board, Budget, CountRequest, Engine, Kernel, Outcome, Stats, Status};

use crate::claims;
use crate::config::Config;
use crate::error::Error;
use crate::sweep::{Findings, Sweep, Trial};
use reinas_plots::{Chart, Metric};
use reinas_statistics::Row;
use reinas_statistics::sample::Sample;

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

/// Past these sizes a run takes minutes: for the baseline, the portable kernel and any other.
const LARGEST_BASELINE: usize = 15;
const LARGEST_PORTABLE: usize = 16;
const LARGEST: usize = 20;

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let on_one_thread = |kernel| config.engine.with_kernel(kernel).with_threads(1);
    let mut engines: Vec<_> = Kernel::available().map(on_one_thread).collect();
    if config.engine.threads() > 1 {
        engines.push(config.engine);
    }
    let mut trials = Vec::new();
    for size in config.sizes(8..=18, 13).filter(|&size| size <= LARGEST) {
        for run in config.repeats(3, 1) {
            if size <= LARGEST_BASELINE {
                trials.push(on_baseline(size).with_seed(config.seed, run));
            }
            for &engine in &engines {
                if engine.kernel() != Kernel::Portable || size <= LARGEST_PORTABLE {
                    trials.push(on_engine(engine, size).with_seed(config.seed, run));
                }
            }
        }
    }
    Ok(trials)
}

fn on_baseline(size: usize) -> Trial {
    Trial::new("baseline", size, move |budget: &Budget| {
        let clock = budget.start();
        let total = baseline(size)?;
        Ok(Row::of_count(&Outcome::new(
            Status::Counted,
            Some(total),
            Stats::default(),
            clock.elapsed(),
        )))
    })
}

fn on_engine(engine: Engine, size: usize) -> Trial {
    let name = match engine.threads() {
        1 => engine.kernel().to_string(),
        threads => format!("{}, {threads} threads", engine.kernel()),
    };
    Trial::new(&name, size, move |budget| {
        let request = CountRequest::new()
            .with_engine(engine)
            .with_budget(budget.clone());
        Ok(Row::of_count(&request.count(&Board::new(size)?, ())?))
    })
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
        .map(|row| {
            row.clone()
                .with(|new| new.seconds = plain(row.n) / row.seconds)
        })
        .filter(|row| row.seconds.is_finite())
        .collect();
    let time = Chart::lines("time", "Time to count all solutions", rows, Metric::TIME);
    let best = Kernel::ALL
        .iter()
        .map(|kernel| kernel.name())
        .find(|name| rows.iter().any(|row| row.method == *name));
    let agree = rows.iter().all(|row| {
        rows.iter()
            .all(|other| other.n != row.n || other.count == row.count)
    });
    Findings::default()
        .say(best.and_then(|best| claims::ratio(rows, "baseline", best, Metric::TIME)))
        .say(best.and_then(|best| claims::crossover(rows, best, "baseline")))
        .say(
            best.filter(|&best| best != "portable")
                .and_then(|best| claims::ratio(rows, "portable", best, Metric::TIME)),
        )
        .say(best.and_then(|best| claims::growth(rows, best, Metric::TIME, 14)))
        .say([format!(
            "The counters {} on every total.",
            if agree { "agree" } else { "do not agree" }
        )])
        .chart(time.with_caption(
            "On small boards, the time goes into planning jobs and starting threads.",
        ))
        .chart(Chart::lines(
            "speed-up",
            "Speed-up over the baseline",
            &ratios,
            Metric::new("times faster", |row| row.seconds),
        ))
}
