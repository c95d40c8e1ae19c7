//! The tables that sum up many runs.

use crate::histogram::Histogram;
use crate::row::Row;
use crate::sample::wilson;
use crate::table::{Table, duration, number};

const NANOSECONDS: f64 = 1e9;

/// The statistics of runs that are added one by one to named groups. It keeps no row, so ten
/// million runs take little memory.
#[derive(Clone, Debug, Default)]
pub struct Summary(Vec<Group>);

#[derive(Clone, Debug, Default)]
struct Group {
    name: String,
    /// The status and the reason with which the first run ended.
    ending: (String, String),
    /// Whether any run has ended in another way than the first.
    has_other_endings: bool,
    solved: u64,
    cost: Histogram,
    /// The costs that have decimals. They are kept as text, because their integers are on the
    /// scales of different tables.
    decimal_costs: Vec<String>,
    expanded: Histogram,
    max_open: Histogram,
    evaluations: Histogram,
    count: Histogram,
    restarts: Histogram,
    kicks: Histogram,
    all: Lengths,
    when_solved: Lengths,
    when_failed: Lengths,
    with_kick: Lengths,
    without_kick: Lengths,
}

/// The steps and the time that some runs took.
#[derive(Clone, Debug, Default)]
struct Lengths {
    steps: Histogram,
    nanoseconds: Histogram,
}

impl Lengths {
    fn add(&mut self, row: &Row) {
        self.steps.add(row.steps as i64);
        self.nanoseconds
            .add_rounded((row.seconds * NANOSECONDS).round() as i64);
    }
}

impl Group {
    fn add(&mut self, row: &Row) {
        self.has_other_endings |= self.ending.0 != row.status || self.ending.1 != row.reason;
        self.solved += u64::from(row.is_solved());
        match (&row.decimal_cost, row.cost) {
            (Some(text), _) => self.decimal_costs.push(text.clone()),
            (None, Some(cost)) => self.cost.add(cost),
            (None, None) => {}
        }
        if let Some(count) = row.count {
            self.count.add(count as i64);
        }
        self.evaluations.add_rounded(row.evaluations as i64);
        self.expanded.add(row.expanded as i64);
        self.max_open.add(row.max_open as i64);
        self.restarts.add(row.restarts as i64);
        self.kicks.add(row.kicks as i64);
        self.all.add(row);
        match row.is_solved() {
            true => self.when_solved.add(row),
            false => self.when_failed.add(row),
        }
        match row.kicks {
            0 => self.without_kick.add(row),
            _ => self.with_kick.add(row),
        }
    }

    /// The cost of the middle run, or the greater of the two in the middle.
    fn median_cost(&self, format_whole: impl Fn(i64) -> String) -> Option<String> {
        if self.decimal_costs.is_empty() {
            return self.cost.at(self.cost.len() / 2).map(format_whole);
        }
        let whole = self.cost.values().map(|cost| cost.to_string());
        let number = |text: String| (text.parse().unwrap_or(f64::NAN), text);
        let mut costs: Vec<_> = whole
            .chain(self.decimal_costs.clone())
            .map(number)
            .collect();
        costs.sort_by(|(a, _), (b, _)| a.total_cmp(b));
        Some(costs.swap_remove(costs.len() / 2).1)
    }

    fn runs(&self) -> u64 {
        self.all.steps.len()
    }

    fn status(&self) -> String {
        match &self.ending {
            _ if self.has_other_endings => format!("solved {} of {}", self.solved, self.runs()),
            (status, reason) if reason.is_empty() => status.clone(),
            (status, reason) => format!("{status} ({reason})"),
        }
    }
}

fn time(nanoseconds: f64) -> String {
    duration(nanoseconds / NANOSECONDS)
}

/// Formats a success rate with its interval, as in `50.0% (9.5 to 90.5)`.
#[doc(hidden)]
pub fn success_text([rate, low, high]: [f64; 3]) -> String {
    format!("{rate:.1}% ({low:.1} to {high:.1})")
}

impl Summary {
    fn of(rows: &[Row], group: impl Fn(&Row) -> &str) -> Self {
        let mut summary = Self::default();
        for row in rows {
            summary.add(group(row), row);
        }
        summary
    }

    /// Adds a run to the group of this name, such as a method's or a puzzle's.
    pub fn add(&mut self, group: &str, row: &Row) {
        let known = self.0.iter().rposition(|known| known.name == group);
        let index = known.unwrap_or_else(|| {
            let ending = (row.status.clone(), row.reason.clone());
            self.0.push(Group {
                name: group.into(),
                ending,
                ..Group::default()
            });
            self.0.len() - 1
        });
        self.0[index].add(row);
    }

    /// Whether no run has been added.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The first group, as runs of one local search for queens: the success rate with its 95%
    /// interval, then steps, restarts, kicks and time.
    pub fn of_runs(&self) -> Table {
        let none = Group::default();
        let group = self.0.first().unwrap_or(&none);
        let [rate, low, high] = wilson(group.solved, group.runs());
        let title = format!(
            "{} runs, success {rate:.1}% (95% interval {low:.1} to {high:.1})",
            group.runs()
        );
        let mut table = Table::new(
            title,
            ["", "runs", "mean", "median", "std dev", "min", "max"],
        );
        let mut line = |name: &str, values: &Histogram, show: fn(f64) -> String| {
            let figures = [
                values.mean(),
                values.quantile(0.5),
                values.deviation(),
                values.quantile(0.0),
                values.quantile(1.0),
            ];
            table.push(
                [name.into(), values.len().to_string()]
                    .into_iter()
                    .chain(figures.map(show)),
            );
        };
        line("steps, solved", &group.when_solved.steps, number);
        line("steps, failed", &group.when_failed.steps, number);
        line("restarts", &group.restarts, number);
        line("kicks", &group.kicks, number);
        if group.with_kick.steps.len() > 0 {
            line("steps, with a kick", &group.with_kick.steps, number);
            line("steps, with no kick", &group.without_kick.steps, number);
            line("time, with a kick", &group.with_kick.nanoseconds, time);
            line("time, with no kick", &group.without_kick.nanoseconds, time);
        }
        line("time", &group.all.nanoseconds, time);
        table
    }

    /// Tabulates the groups as Sudoku puzzles: for each, the best and the mean fitness, the success
    /// rate and the mean time.
    pub fn of_puzzles(&self, title: &str) -> Table {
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
        for group in &self.0 {
            table.push([
                group.name.clone(),
                number(group.cost.quantile(0.0)),
                success_text(wilson(group.solved, group.runs())),
                number(group.cost.mean()),
                time(group.all.nanoseconds.mean()),
            ]);
        }
        table
    }

    /// The groups as methods on one problem, with medians over each one's runs. `format_cost` writes
    /// the costs of rows that have no [`decimal_cost`](Row::decimal_cost).
    pub fn of_methods(&self, title: &str, format_cost: impl Fn(i64) -> String) -> Table {
        let counts = self.0.iter().any(|group| group.count.len() > 0);
        let mut table = Table::new(
            title,
            [
                "method",
                "status",
                if counts { "solutions" } else { "cost" },
                "expanded",
                "max open",
                "steps",
                "evaluations",
                "time",
            ],
        );
        let median_count = |counts: &Histogram| match counts.quantile(0.5) {
            0.0 => "-".into(),
            median => number(median),
        };
        for group in &self.0 {
            table.push([
                group.name.clone(),
                group.status(),
                match group.median_cost(&format_cost) {
                    _ if counts => number(group.count.quantile(0.5)),
                    cost => cost.unwrap_or_else(|| "-".into()),
                },
                median_count(&group.expanded),
                median_count(&group.max_open),
                median_count(&group.all.steps),
                median_count(&group.evaluations),
                time(group.all.nanoseconds.quantile(0.5)),
            ]);
        }
        table
    }
}

/// [`Summary::of_runs`] for all `rows`.
pub fn of_runs(rows: &[Row]) -> Table {
    Summary::of(rows, |_| "").of_runs()
}

/// [`Summary::of_puzzles`] for `rows` by `instance`.
pub fn of_puzzles(title: &str, rows: &[Row]) -> Table {
    Summary::of(rows, |row| &row.instance).of_puzzles(title)
}

/// [`Summary::of_methods`] for `rows` by `method`.
pub fn of_methods(title: &str, rows: &[Row], format_cost: impl Fn(i64) -> String) -> Table {
    Summary::of(rows, |row| &row.method).of_methods(title, format_cost)
}
