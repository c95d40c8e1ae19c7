//! The study of counting: its two methods, its kernels and its threads.

use std::ops::RangeInclusive;
use std::time::Duration;

use reinas_methods::reinas_exact::count::baseline;
use reinas_methods::{
    Board, Budget, CountMethod, CountRequest, Engine, Kernel, Outcome, Stats, Status,
};

use crate::claims;
use crate::config::Config;
use crate::error::Error;
use crate::sweep::{Findings, Sweep, Trial};
use reinas_plots::{Chart, Metric};
use reinas_statistics::Row;
use reinas_statistics::sample::Sample;

pub(super) fn sweep() -> Sweep {
    let description = "Counting every solution on one thread, by colours and by halves, and then by the faster method with each kernel that this CPU has \
        and on all its threads. The baseline is the usual recursive bitmask counter, which runs to N=15. The portable kernel runs to N=16. \
        From N=21 on, the two methods are not run in full but estimated from samples.";
    Sweep {
        varies: true,
        ..Sweep::new(
            "count",
            "Counting: methods, kernels and threads",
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
/// The usual sizes end here, but for the two methods, whose growth shows only on large boards.
const LARGEST_REPEATED: usize = 18;
/// The sizes at which the two methods are estimated, and how long each is sampled.
const ESTIMATED: RangeInclusive<usize> = LARGEST + 1..=27;
const SAMPLING: Duration = Duration::from_secs(2);
/// Below this size, a count spends much of its time on planning.
const GROWTH_FROM: usize = 17;
const METHODS: [CountMethod; 2] = [CountMethod::Colours, CountMethod::Halves];

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let on_one_thread = |kernel| config.engine.with_kernel(kernel).with_threads(1);
    let mut engines: Vec<_> = Kernel::available().map(on_one_thread).collect();
    if config.engine.threads() > 1 {
        engines.push(config.engine);
    }
    let mut trials = Vec::new();
    for size in config
        .sizes(8..=LARGEST_REPEATED, 13)
        .filter(|&size| size <= LARGEST)
    {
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
    trials.extend(by_each_method(config));
    Ok(trials)
}

fn by_each_method(config: &Config) -> Vec<Trial> {
    let mut trials = Vec::new();
    let sizes = config.sizes(8..=*ESTIMATED.end(), 13);
    for size in sizes.filter(|size| size <= ESTIMATED.end()) {
        for run in config.repeats(if size <= LARGEST_REPEATED { 3 } else { 1 }, 1) {
            for method in METHODS {
                let request = CountRequest::new()
                    .with_engine(config.engine.with_threads(1))
                    .with_method(method);
                let trial = if ESTIMATED.contains(&size) {
                    estimating(request, size, config.seed)
                } else {
                    counting(method.name(), request, size)
                };
                trials.push(trial.with_seed(config.seed, run));
            }
        }
    }
    trials
}

fn name_of_estimates(method: CountMethod) -> String {
    format!("{method}, estimated")
}

/// The row of an estimate has the predicted time as its `seconds`, and no count.
fn estimating(request: CountRequest, size: usize, seed: u64) -> Trial {
    Trial::new(&name_of_estimates(request.method()), size, move |budget| {
        let request = request.clone().with_budget(budget.clone());
        let outcome = request.estimate(&Board::new(size)?, SAMPLING, seed)?;
        Ok(Row::of(&outcome).with(|row| {
            if let Some(estimate) = outcome.answer() {
                (row.status, row.seconds) = ("estimated".into(), estimate.core_seconds);
            }
        }))
    })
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
    counting(&name, CountRequest::new().with_engine(engine), size)
}

fn counting(name: &str, request: CountRequest, size: usize) -> Trial {
    Trial::new(name, size, move |budget| {
        let request = request.clone().with_budget(budget.clone());
        Ok(Row::of_count(&request.count(&Board::new(size)?, ())?))
    })
}

fn findings(rows: &[Row]) -> Findings {
    let is_of_a_method = |row: &Row| {
        METHODS
            .iter()
            .any(|method| row.method.starts_with(method.name()))
    };
    let (methods, kernels): (Vec<_>, Vec<_>) = rows.iter().cloned().partition(is_of_a_method);
    let best = Kernel::ALL
        .iter()
        .map(|kernel| kernel.name())
        .find(|name| rows.iter().any(|row| row.method == *name));
    let finished = || {
        rows.iter()
            .filter(|row| !row.is_stopped() && row.count.is_some())
    };
    let agree =
        finished().all(|row| finished().all(|other| other.n != row.n || other.count == row.count));
    let by_method = Chart::lines(
        "methods",
        "Time to count by colours and by halves",
        &methods,
        Metric::TIME,
    );
    let by_kernel = Chart::lines(
        "time",
        "Time to count all solutions",
        &kernels,
        Metric::TIME,
    );
    let times_faster = Metric::new("times faster", |row| row.seconds);
    Findings::default()
        .say(claims::ratio(rows, "halves", "colours", Metric::TIME))
        .say(
            METHODS.into_iter().filter_map(|method| {
                claims::growth(rows, method.name(), Metric::TIME, GROWTH_FROM)
            }),
        )
        .say(METHODS.into_iter().filter_map(|method| {
            claims::growth(rows, &name_of_estimates(method), Metric::TIME, GROWTH_FROM)
        }))
        .say(best.and_then(|best| claims::ratio(rows, "baseline", best, Metric::TIME)))
        .say(best.and_then(|best| claims::crossover(rows, best, "baseline")))
        .say(
            best.filter(|&best| best != "portable")
                .and_then(|best| claims::ratio(rows, "portable", best, Metric::TIME)),
        )
        .say([format!(
            "The counters {} on every total.",
            if agree { "agree" } else { "do not agree" }
        )])
        .chart(by_method.with_caption("The steeper a line, the faster the time grows."))
        .chart(by_kernel.with_caption(
            "On small boards, the time goes into planning jobs and starting threads.",
        ))
        .chart(Chart::lines(
            "speed-up",
            "Speed-up over the baseline",
            &speed_ups(&kernels),
            times_faster,
        ))
}

/// The rows of the sizes that the baseline has, with its median time over their own as `seconds`.
fn speed_ups(rows: &[Row]) -> Vec<Row> {
    let plain = |size| {
        Sample::of(
            rows.iter()
                .filter(|row| row.n == size && row.method == "baseline"),
            |row| row.seconds,
        )
        .median()
    };
    rows.iter()
        .map(|row| {
            row.clone()
                .with(|new| new.seconds = plain(row.n) / row.seconds)
        })
        .filter(|row| row.seconds.is_finite())
        .collect()
}
