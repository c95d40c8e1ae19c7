use reinas_methods::{Board, Request, count};

use super::{listing_all, on_empty_board, select};
use crate::claims;
use crate::config::Config;
use crate::error::Error;
use crate::sweep::{Findings, Sweep, Trial};
use reinas_plots::{Chart, Metric};
use reinas_statistics::sample::{grouped, success};
use reinas_statistics::summary::success_text;
use reinas_statistics::{Row, Table};

/// Past this size, random sampling solves under one run in a thousand.
const LARGEST_SAMPLED: usize = 9;

pub(super) fn sweep() -> Sweep {
    let description = "The way to one solution of the empty board. The local searches make twenty runs for each size; random sampling draws up to 1000 \
        states and may fail, and makes 400 runs up to N=9. Backtracking for all solutions runs to N=13. Effort is states expanded, or steps for a local search.";
    Sweep::new(
        "first-solution",
        "Finding one solution",
        description,
        trials,
        findings,
    )
}

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let backtracking = Request::named("backtracking")?;
    let mut trials = Vec::new();
    for size in config.sizes(4..=28, 12) {
        let trial = |request, run| on_empty_board(config, request, size, run);
        for run in config.repeats(3, 1) {
            trials.push(trial(backtracking.clone(), run).with_nodes(5_000_000));
            if size <= 13 {
                trials.push(listing_all(
                    config,
                    backtracking.clone().with_label("backtracking, all"),
                    size,
                    run,
                ));
            }
            trials.push(trial(Request::named("forward-checking")?, run).with_nodes(5_000_000));
        }
        for run in config.repeats(if size <= LARGEST_SAMPLED { 400 } else { 20 }, 5) {
            trials.push(trial(Request::named("random-sampling")?, run));
        }
        for run in config.repeats(20, 5) {
            trials.push(trial(Request::named("hill-climbing")?, run));
        }
    }
    Ok(trials)
}

fn findings(rows: &[Row]) -> Findings {
    let effort = Metric::new("states or steps", |row| (row.expanded + row.steps) as f64);
    let small = select(rows, |row| [4, 7, 9].contains(&row.n));
    let size = |row: &Row| format!("N={}", row.n);
    Findings::default()
        .say(claims::ratio(
            rows,
            "backtracking",
            "forward-checking",
            Metric::EXPANDED,
        ))
        .say(claims::ratio(
            rows,
            "backtracking",
            "forward-checking",
            Metric::TIME,
        ))
        .say(claims::growth(rows, "backtracking", Metric::EXPANDED, 0))
        .say(easier_than_smaller(rows))
        .say(claims::crossover(rows, "hill-climbing", "backtracking"))
        .table(chances_of_sampling(rows))
        .chart(Chart::bars(
            "time-bars",
            "Time on small boards",
            &small,
            Metric::TIME,
            size,
        ))
        .chart(Chart::bars(
            "effort-bars",
            "Effort on small boards",
            &small,
            effort,
            size,
        ))
        .chart(Chart::lines("time", "Time", rows, Metric::TIME))
        .chart(Chart::lines("effort", "Effort", rows, effort).with_caption(
            "Where random sampling lies flat at 1000 steps, that is the cost of failing.",
        ))
        .chart(Chart::lines(
            "success",
            "Runs that solve",
            &select(rows, |row| row.expanded == 0),
            Metric::SUCCESS,
        ))
}

/// Backtracking has no randomness, so these differences are exact.
fn easier_than_smaller(rows: &[Row]) -> Option<String> {
    let states = claims::medians(rows, "backtracking", Metric::EXPANDED);
    let falls: Vec<_> = states
        .windows(2)
        .filter(|pair| pair[1].1 < pair[0].1)
        .collect();
    let odd = falls.iter().filter(|pair| pair[1].0 % 2 == 1).count();
    let steepest = falls
        .iter()
        .max_by(|a, b| (a[0].1 / a[1].1).total_cmp(&(b[0].1 / b[1].1)))?;
    Some(format!(
        "A larger board can be easier: for backtracking, {} of {} sizes take fewer states than the size before, and {odd} of those are odd. N={} takes {}, and N={} only {}.",
        falls.len(),
        states.len() - 1,
        steepest[0].0,
        steepest[0].1,
        steepest[1].0,
        steepest[1].1
    ))
}

/// Its chance follows from the number of solutions among the N^N states.
fn chances_of_sampling(rows: &[Row]) -> Table {
    const SAMPLES: i32 = 1000;
    let mut table = Table::new(
        "Random sampling: runs that solve, beside the exact chance",
        ["N", "runs", "solved (95% interval)", "exact"],
    );
    let own = rows
        .iter()
        .filter(|row| row.method == "random-sampling" && row.n <= LARGEST_SAMPLED);
    for (size, runs) in grouped(own, |row| row.n) {
        if let Ok(solutions) = Board::new(size).and_then(|board| count(&board)?.into_answer()) {
            let share = solutions as f64 / (size as f64).powi(size as i32);
            let chance = 100.0 * (1.0 - (1.0 - share).powi(SAMPLES));
            table.push([
                size.to_string(),
                runs.len().to_string(),
                success_text(success(&runs)),
                format!("{chance:.1}%"),
            ]);
        }
    }
    table
}
