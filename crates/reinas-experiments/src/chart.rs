//! What a figure shows. Drawing it is the job of `plot.rs`.

use crate::statistics::{Sample, grouped, success};
use crate::table::{duration, number};
use crate::{Row, Table};

/// A quantity to plot.
#[derive(Clone, Copy)]
pub struct Metric {
    pub(crate) label: &'static str,
    pub(crate) show: fn(f64) -> String,
    pub(crate) is_logarithmic: bool,
    /// Of one row; none for the success rate, which is of a whole group.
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

    /// Any quantity of a row, as a median with its quartiles on a logarithmic axis.
    pub const fn new(label: &'static str, value: fn(&Row) -> f64) -> Self {
        Self {
            label,
            show: number,
            is_logarithmic: true,
            value: Some(value),
        }
    }

    /// The same on a linear axis.
    #[must_use]
    pub const fn linear(self) -> Self {
        Self {
            is_logarithmic: false,
            ..self
        }
    }

    pub(crate) fn point(&self, x: f64, rows: &[&Row]) -> Point {
        let quartiles = |value| {
            let sample = Sample::of(rows.iter().copied(), value);
            [0.5, 0.25, 0.75].map(|share| sample.quantile(share))
        };
        let [y, low, high] = self.value.map_or_else(|| success(rows), quartiles);
        Point {
            x,
            y,
            low,
            high,
            is_stopped: rows.iter().any(|row| row.is_stopped()),
        }
    }

    pub(crate) fn spread(&self) -> &'static str {
        if self.value.is_some() {
            "median and quartiles"
        } else {
            "with 95% intervals"
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Point {
    pub(crate) x: f64,
    pub(crate) y: f64,
    pub(crate) low: f64,
    pub(crate) high: f64,
    /// Whether any of its runs hit a limit.
    pub(crate) is_stopped: bool,
}

/// A figure: a series for each method.
pub struct Chart {
    pub(crate) name: String,
    pub(crate) title: String,
    pub(crate) x_label: &'static str,
    pub(crate) metric: Metric,
    pub(crate) series: Vec<(String, Vec<Point>)>,
    /// For a bar chart, the name of each whole `x`.
    pub(crate) categories: Vec<String>,
}

impl Chart {
    /// `metric` against N. `name` ends the name of its file.
    pub fn lines(name: &str, title: &str, rows: &[Row], metric: Metric) -> Self {
        Self::against(name, title, rows, metric, "N", |row| row.n as f64)
    }

    /// `metric` as bars, in a group for each `category`.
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

    pub(crate) fn against(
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
        }
    }

    /// The same values as a table. A `*` marks where a run hit its limit.
    pub(crate) fn to_table(&self) -> Table {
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

    /// Which series is lowest at the largest `x` that all reach without a stop, and by how much.
    pub(crate) fn winner(&self) -> Option<String> {
        let finished_at = |x: f64| {
            self.series.iter().map(move |(name, points)| {
                Some((
                    points
                        .iter()
                        .find(|point| point.x == x && !point.is_stopped)?
                        .y,
                    name,
                ))
            })
        };
        let (x, mut values) =
            self.series.first()?.1.iter().rev().find_map(|point| {
                Some((point.x, finished_at(point.x).collect::<Option<Vec<_>>>()?))
            })?;
        values.sort_by(|a, b| a.0.total_cmp(&b.0));
        let ((least, winner), others) = values
            .split_first()
            .filter(|(least, others)| least.0 > 0.0 && !others.is_empty())?;
        let others: Vec<_> = others
            .iter()
            .map(|(value, name)| format!("{name} {}", number(value / least)))
            .collect();
        Some(format!(
            "In {}, {winner} is lowest at N={x}, with {}. As multiples of that: {}.",
            self.metric.label,
            (self.metric.show)(*least),
            others.join(", ")
        ))
    }

    /// For each series, whether it ever falls as `x` grows, and how fast it grows overall.
    pub(crate) fn trends(&self) -> impl Iterator<Item = String> {
        self.series.iter().filter_map(|(name, points)| {
            let points: Vec<_> = points.iter().filter(|point| !point.is_stopped && point.y > 0.0).collect();
            let [first, .., last] = points[..] else { return None };
            let falls: Vec<_> = points
                .windows(2)
                .filter(|pair| pair[1].y < pair[0].y)
                .map(|pair| number(pair[1].x))
                .collect();
            let shape = if falls.is_empty() {
                "is monotone in N".into()
            } else {
                format!("is not monotone in N (it falls at {})", falls.join(", "))
            };
            let growth = (last.y / first.y).powf(1.0 / (last.x - first.x));
            Some(format!(
                "For {name}, {} {shape}, and grows {growth:.2} times for each step from N={} to {}.",
                self.metric.label, first.x, last.x
            ))
        })
    }
}
