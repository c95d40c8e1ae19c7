//! The tables that sum up many runs.

use crate::Row;
use crate::statistics::{Sample, grouped, success};
use crate::table::{Table, duration, number};

pub(crate) fn success_text(rows: &[&Row]) -> String {
    let [rate, low, high] = success(rows);
    format!("{rate:.1}% ({low:.1} to {high:.1})")
}

/// Runs of one local search for queens: the success rate with its 95% interval, then steps, restarts, kicks and time.
pub fn of_runs(rows: &[Row]) -> Table {
    let title = format!(
        "{} runs, success {}",
        rows.len(),
        success_text(&rows.iter().collect::<Vec<_>>()).replace(" (", " (95% interval ")
    );
    let mut table = Table::new(
        title,
        ["", "runs", "mean", "median", "std dev", "min", "max"],
    );
    let mut line = |name: &str,
                    among: &dyn Fn(&&Row) -> bool,
                    value: fn(&Row) -> f64,
                    show: fn(f64) -> String| {
        let sample = Sample::of(rows.iter().filter(among), value);
        let figures = [
            sample.mean(),
            sample.median(),
            sample.deviation(),
            sample.quantile(0.0),
            sample.quantile(1.0),
        ];
        table.push(
            [name.into(), sample.len().to_string()]
                .into_iter()
                .chain(figures.map(show)),
        );
    };
    let steps = |row: &Row| row.steps as f64;
    let seconds = |row: &Row| row.seconds;
    line("steps, solved", &|row| row.is_solved(), steps, number);
    line("steps, failed", &|row| !row.is_solved(), steps, number);
    line("restarts", &|_| true, |row| row.restarts as f64, number);
    line("kicks", &|_| true, |row| row.kicks as f64, number);
    if rows.iter().any(|row| row.kicks > 0) {
        line("steps, with a kick", &|row| row.kicks > 0, steps, number);
        line("steps, with no kick", &|row| row.kicks == 0, steps, number);
        line("time, with a kick", &|row| row.kicks > 0, seconds, duration);
        line(
            "time, with no kick",
            &|row| row.kicks == 0,
            seconds,
            duration,
        );
    }
    line("time", &|_| true, seconds, duration);
    table
}

/// Runs on puzzles, by `instance`, in the columns of the published block-DP table.
pub fn of_puzzles(title: &str, rows: &[Row]) -> Table {
    let mut table = Table::new(
        title,
        [
            "puzzle",
            "best fitness",
            "success (95% interval)",
            "mean fitness",
            "mean time",
        ],
    );
    for (name, rows) in grouped(rows, |row| &row.instance) {
        let fitness = Sample::of(
            rows.iter().copied().filter(|row| row.cost.is_some()),
            |row| row.cost.unwrap_or(0) as f64,
        );
        let time = Sample::of(rows.iter().copied(), |row| row.seconds).mean();
        table.push([
            name.clone(),
            number(fitness.quantile(0.0)),
            success_text(&rows),
            number(fitness.mean()),
            duration(time),
        ]);
    }
    table
}

/// Methods on one problem, by `method`, with medians over each one's runs. `format_cost` writes a cost.
pub fn of_methods(title: &str, rows: &[Row], format_cost: impl Fn(i64) -> String) -> Table {
    let mut table = Table::new(
        title,
        [
            "method", "status", "cost", "expanded", "max open", "steps", "time",
        ],
    );
    for (name, rows) in grouped(rows, |row| &row.method) {
        let median = |value: fn(&Row) -> f64| Sample::of(rows.iter().copied(), value).median();
        let count = |value| {
            Some(median(value))
                .filter(|&count| count > 0.0)
                .map_or("-".into(), number)
        };
        let status = match grouped(rows.iter().copied(), |row| (&row.status, &row.reason))[..] {
            [((status, reason), _)] if reason.is_empty() => status.clone(),
            [((status, reason), _)] => format!("{status} ({reason})"),
            _ => format!(
                "solved {} of {}",
                rows.iter().filter(|row| row.is_solved()).count(),
                rows.len()
            ),
        };
        let mut costs: Vec<_> = rows.iter().filter_map(|row| row.cost).collect();
        costs.sort_unstable();
        let cost = costs
            .get(costs.len() / 2)
            .map_or("-".into(), |&cost| format_cost(cost));
        let counts = [
            count(|row| row.expanded as f64),
            count(|row| row.max_open as f64),
            count(|row| row.steps as f64),
        ];
        table.push(
            [name.clone(), status, cost]
                .into_iter()
                .chain(counts)
                .chain([duration(median(|row| row.seconds))]),
        );
    }
    table
}
