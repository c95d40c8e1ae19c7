//! What a figure shows. Drawing it is the job of `plot.rs`.

use reinas_statistics::sample::{Sample, grouped, success};
use reinas_statistics::{Row, Table, duration, number};

use crate::palette;

/// The number of points on a curve for each power of ten of evaluations.
const POINTS_OF_A_DECADE: f64 = 6.0;
/// The horizontal axis is logarithmic if it reaches this value.
const FAR: f64 = 1000.0;

/// A quantity to plot.
#[derive(Clone, Copy)]
pub struct Metric {
    #[doc(hidden)]
    pub label: &'static str,
    #[doc(hidden)]
    pub show: fn(f64) -> String,
    #[doc(hidden)]
    pub is_logarithmic: bool,
    /// Reads the quantity from one row. The success rate has no such function, since it belongs to
    /// a group of rows.
    value: Option<fn(&Row) -> f64>,
}

impl Metric {
    /// The wall-clock time.
    pub const TIME: Self = Self {
        show: duration,
        ..Self::new("time", |row| row.seconds)
    };
    /// The states expanded.
    pub const EXPANDED: Self = Self::new("states expanded", |row| row.expanded as f64);
    /// The steps of a local search.
    pub const STEPS: Self = Self::new("steps", |row| row.steps as f64);
    /// The share of runs that solved, with its 95% interval.
    pub const SUCCESS: Self = Self {
        label: "solved, %",
        show: number,
        is_logarithmic: false,
        value: None,
    };

    /// The evaluations of a local search.
    pub const EVALUATIONS: Self = Self::new("evaluations", |row| row.evaluations as f64);

    const NAMED: [(&str, Self); 11] = [
        ("time", Self::TIME),
        ("success", Self::SUCCESS),
        (
            "cost",
            Self::new("cost", |row| row.real_cost().unwrap_or(f64::NAN)).linear(),
        ),
        ("expanded", Self::EXPANDED),
        (
            "generated",
            Self::new("states generated", |row| row.generated as f64),
        ),
        (
            "pruned",
            Self::new("states pruned", |row| row.pruned as f64),
        ),
        (
            "max-open",
            Self::new("open states", |row| row.max_open as f64),
        ),
        ("memory", Self::new("bytes", |row| row.peak_bytes as f64)),
        ("steps", Self::STEPS),
        ("restarts", Self::new("restarts", |row| row.restarts as f64)),
        ("evaluations", Self::EVALUATIONS),
    ];

    /// The names that `parse` takes.
    pub fn names() -> impl Iterator<Item = &'static str> {
        Self::NAMED.into_iter().map(|(name, _)| name)
    }

    /// The value of this metric in one row. For the success rate it is 0 or 100.
    #[doc(hidden)]
    pub fn of(&self, row: &Row) -> f64 {
        self.value
            .map_or(100.0 * f64::from(row.is_solved()), |value| value(row))
    }

    /// Any quantity of a row, as a median with its quartiles on a logarithmic axis.
    pub const fn new(label: &'static str, value: fn(&Row) -> f64) -> Self {
        Self {
            label,
            show: number,
            is_logarithmic: true,
            value: Some(value),
        }
    }

    /// Plots the same quantity on a linear axis.
    #[must_use]
    pub const fn linear(self) -> Self {
        Self {
            is_logarithmic: false,
            ..self
        }
    }

    /// Sums up `rows` as the point at `x`.
    #[doc(hidden)]
    pub fn point(&self, x: f64, rows: &[&Row]) -> Point {
        let quartiles = |value| Sample::of(rows.iter().copied(), value).quartiles();
        let [y, low, high] = self.value.map_or_else(|| success(rows), quartiles);
        Point {
            x,
            y,
            low,
            high,
            is_stopped: rows.iter().any(|row| row.is_stopped()),
        }
    }

    /// Says in words what the range around each point is.
    #[doc(hidden)]
    pub fn spread(&self) -> &'static str {
        if self.value.is_some() {
            "median and quartiles"
        } else {
            "with 95% intervals"
        }
    }
}

impl std::str::FromStr for Metric {
    type Err = reinas_core::Error;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let found = Self::NAMED.into_iter().find(|(own, _)| *own == name);
        found
            .map(|(_, metric)| metric)
            .ok_or_else(|| Self::Err::Invalid(format!("there is no metric {name:?}")))
    }
}

/// One point or bar: the value `y` at `x`, with a range from `low` to `high` around it.
#[derive(Clone, Copy)]
#[doc(hidden)]
pub struct Point {
    #[doc(hidden)]
    pub x: f64,
    #[doc(hidden)]
    pub y: f64,
    #[doc(hidden)]
    pub low: f64,
    #[doc(hidden)]
    pub high: f64,
    /// Whether any of its runs hit a limit.
    #[doc(hidden)]
    pub is_stopped: bool,
}

/// The evaluations after which the best cost of a run fell, with each such cost.
type Curve<'a> = &'a [(u64, i64)];

/// The quartiles of the best cost of some runs, at evenly spaced places of a logarithmic axis.
fn median_curve(curves: &[Curve<'_>]) -> Vec<Point> {
    let ends = curves.iter().filter_map(|curve| curve.last());
    let end = ends.map(|&(evaluations, _)| evaluations).max();
    let last_point = ((end.unwrap_or(0).max(1) as f64).log10() * POINTS_OF_A_DECADE).ceil() as i32;
    let mut places: Vec<_> = (0..=last_point)
        .map(|point| 10_f64.powf(f64::from(point) / POINTS_OF_A_DECADE).round())
        .collect();
    places.dedup();
    let point = |x: f64| {
        let cost_there = |curve: &Curve<'_>| {
            let passed = curve.partition_point(|&(evaluations, _)| evaluations as f64 <= x);
            let reached = curve.get(passed.saturating_sub(1));
            reached.map_or(0.0, |&(_, cost)| cost as f64)
        };
        let [y, low, high] = Sample::new(curves.iter().map(cost_there)).quartiles();
        Point {
            x,
            y,
            low,
            high,
            is_stopped: false,
        }
    };
    places.into_iter().map(point).collect()
}

/// A figure with one series of points or bars for each method.
pub struct Chart {
    #[doc(hidden)]
    pub name: String,
    #[doc(hidden)]
    pub title: String,
    #[doc(hidden)]
    pub x_label: &'static str,
    #[doc(hidden)]
    pub metric: Metric,
    #[doc(hidden)]
    pub series: Vec<(String, Vec<Point>)>,
    /// For a bar chart, the name of each whole `x`.
    #[doc(hidden)]
    pub categories: Vec<String>,
    /// Whether each series is a single bar that its category names, so that no key is needed.
    #[doc(hidden)]
    pub is_by_method: bool,
    /// The start of the caption, which says what to look for in this figure.
    lead: String,
}

impl Chart {
    /// Plots `metric` against N. `name` becomes the end of the name of the chart's file.
    pub fn lines(name: &str, title: &str, rows: &[Row], metric: Metric) -> Self {
        Self::against(name, title, rows, metric, "N", |row| row.n as f64)
    }

    /// Plots `metric` as bars, in a group for each `category`.
    pub fn bars(
        name: &str,
        title: &str,
        rows: &[Row],
        metric: Metric,
        category: impl Fn(&Row) -> String,
    ) -> Self {
        let categories: Vec<_> = grouped(rows, &category)
            .into_iter()
            .map(|group| group.0)
            .collect();
        let place = |row: &Row| {
            categories
                .iter()
                .position(|name| *name == category(row))
                .unwrap_or(0) as f64
        };
        let chart = Self::against(name, title, rows, metric, "", place);
        Self {
            categories,
            ..chart
        }
    }

    /// Plots `metric` as one bar for each method.
    pub fn by_method(name: &str, title: &str, rows: &[Row], metric: Metric) -> Self {
        Self {
            is_by_method: true,
            ..Self::bars(name, title, rows, metric, |row| row.method.clone())
        }
    }

    /// Plots the best cost so far against the number of evaluations. Each item of `curves` is one
    /// run: its method, and the number of evaluations and the cost at each improvement. A run that
    /// has ended keeps its last cost.
    pub fn curves(name: &str, title: &str, curves: &[(String, Vec<(u64, i64)>)]) -> Self {
        let mut by_method: Vec<(&String, Vec<Curve<'_>>)> = Vec::new();
        for (method, curve) in curves {
            match by_method.iter_mut().rfind(|(own, _)| *own == method) {
                Some((_, own_curves)) => own_curves.push(curve),
                None => by_method.push((method, vec![curve])),
            }
        }
        let series =
            |(method, curves): &(&String, Vec<_>)| (method.to_string(), median_curve(curves));
        let cost = Metric::new("best cost", |row| row.cost.unwrap_or(0) as f64).linear();
        Self {
            series: by_method.iter().map(series).collect(),
            ..Self::against(name, title, &[], cost, Metric::EVALUATIONS.label, |_| 0.0)
        }
    }

    /// Starts the caption with `lead`, which says what to look for.
    #[must_use]
    pub fn with_caption(self, lead: impl Into<String>) -> Self {
        Self {
            lead: lead.into(),
            ..self
        }
    }

    /// The caption, which says what to look for and how to read the figure.
    #[doc(hidden)]
    pub fn caption(&self) -> String {
        let is_bars = !self.categories.is_empty();
        let (mark, range) = if is_bars {
            ("bar", "its black line")
        } else {
            ("point", "the band")
        };
        let mut sentences = vec![self.lead.clone()];
        let has_spread = self
            .series
            .iter()
            .flat_map(|series| &series.1)
            .any(|point| point.low != point.high);
        sentences.push(match self.metric.value {
        None => format!("Each {mark} is the share of its runs that solved, and {range} spans the 95% interval."),
        Some(_) if has_spread => format!("Each {mark} is the median of its runs, and {range} spans their middle half."),
        Some(_) => format!("Each {mark} is exact: all its runs agree."),
    });
        if self.metric.is_logarithmic {
            sentences.push(match (is_bars, self.is_x_logarithmic()) {
            (true, _) => "Each grid line is ten times the one below.",
            (_, true) => "Both axes are logarithmic, so a straight line is a power law.",
            _ => "The vertical axis is logarithmic, so a straight line is exponential growth.",
        }.into());
        }
        sentences.extend(
            self.coincidences()
                .into_iter()
                .map(|remark| format!("Here {remark}.")),
        );
        sentences.join(" ").trim_start().into()
    }

    #[doc(hidden)]
    pub fn is_x_logarithmic(&self) -> bool {
        self.x_label == Metric::EVALUATIONS.label
            || self
                .series
                .iter()
                .flat_map(|series| &series.1)
                .any(|point| point.x >= FAR)
    }

    pub(crate) fn styles(&self) -> Vec<palette::Style> {
        palette::styles(
            &self
                .series
                .iter()
                .map(|series| series.0.as_str())
                .collect::<Vec<_>>(),
        )
    }

    /// Names the curves that hide one another, because they are within 2% of each other at every
    /// point.
    #[doc(hidden)]
    pub fn coincidences(&self) -> Vec<String> {
        let is_same = |a: &[Point], b: &[Point]| {
            let is_near =
                |(a, b): (&Point, &Point)| a.x == b.x && (a.y - b.y).abs() <= 0.02 * a.y.abs();
            a.len().min(b.len()) > 1 && a.iter().zip(b).all(is_near)
        };
        let mut groups: Vec<(&[Point], Vec<&str>)> = Vec::new();
        for (name, points) in self.series.iter().filter(|_| self.categories.is_empty()) {
            match groups.iter_mut().find(|group| is_same(group.0, points)) {
                Some(group) => group.1.push(name),
                None => groups.push((points, vec![name])),
            }
        }
        let shared = groups.iter().filter(|group| group.1.len() > 1);
        shared
            .map(|(_, names)| format!("{} coincide", reinas_output::listed(names)))
            .collect()
    }

    /// Plots `metric` against any quantity `x` of the rows.
    #[doc(hidden)]
    pub fn against(
        name: &str,
        title: &str,
        rows: &[Row],
        metric: Metric,
        x_label: &'static str,
        x: impl Fn(&Row) -> f64,
    ) -> Self {
        let points = |rows: Vec<&Row>| {
            grouped(rows, &x)
                .iter()
                .map(|(x, rows)| metric.point(*x, rows))
                .filter(|point| !point.y.is_nan())
                .collect()
        };
        let series = grouped(rows, |row| &row.method)
            .into_iter()
            .map(|(method, rows)| (method.clone(), points(rows)))
            .collect();
        Self {
            name: name.into(),
            title: title.into(),
            x_label,
            metric,
            series,
            categories: Vec::new(),
            is_by_method: false,
            lead: String::new(),
        }
    }

    /// The values of the chart as a table. A `*` marks where a run hit its limit.
    #[doc(hidden)]
    pub fn to_table(&self) -> Table {
        let names = self.series.iter().map(|series| series.0.as_str());
        let mut table = Table::new(&self.title, [self.x_label].into_iter().chain(names));
        let mut places: Vec<_> = self
            .series
            .iter()
            .flat_map(|series| &series.1)
            .map(|point| point.x)
            .collect();
        places.sort_by(f64::total_cmp);
        places.dedup();
        for x in places {
            let text = |point: &Point| {
                (self.metric.show)(point.y) + if point.is_stopped { "*" } else { "" }
            };
            let cells = self.series.iter().map(|series| {
                series
                    .1
                    .iter()
                    .find(|point| point.x == x)
                    .map(text)
                    .unwrap_or_default()
            });
            table.push(
                [self
                    .categories
                    .get(x as usize)
                    .cloned()
                    .unwrap_or_else(|| number(x))]
                .into_iter()
                .chain(cells),
            );
        }
        table
    }
}
