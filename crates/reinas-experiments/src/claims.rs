//! Sentences that the rows support. Each gives its size and how sure it is, or is not made.

use reinas_plots::Metric;
use reinas_statistics::Row;
use reinas_statistics::number;
use reinas_statistics::sample::{Sample, grouped};

/// Times that differ by less than this factor are a tie.
pub(crate) const TIE: f64 = 1.15;
/// A trend is fitted to at least this many sizes.
const FEWEST_SIZES: usize = 4;

pub(crate) use reinas_output::listed;

/// Student's t for a 95% interval; within 3% of the tables from two degrees of freedom on.
fn t_95(freedom: usize) -> f64 {
    let freedom = freedom as f64;
    1.96 + 2.4 / freedom + 4.4 / (freedom * freedom)
}

/// By rising N, the median of a method at each size where none of its runs was stopped.
pub(crate) fn medians(rows: &[Row], method: &str, metric: Metric) -> Vec<(usize, f64)> {
    let mut sizes = grouped(rows.iter().filter(|row| row.method == method), |row| row.n);
    sizes.retain(|(_, runs)| !runs.iter().any(|row| row.is_stopped()));
    sizes.sort_by_key(|&(size, _)| size);
    sizes
        .into_iter()
        .map(|(size, runs)| (size, Sample::of(runs, |row| metric.of(row)).median()))
        .collect()
}

/// The least-squares slope of `points`, and the ends of its 95% interval.
pub(crate) fn slope(points: &[(f64, f64)]) -> Option<[f64; 3]> {
    if points.len() < FEWEST_SIZES {
        return None;
    }
    let count = points.len() as f64;
    let mean_x = points.iter().map(|point| point.0).sum::<f64>() / count;
    let mean_y = points.iter().map(|point| point.1).sum::<f64>() / count;
    let spread: f64 = points.iter().map(|(x, _)| (x - mean_x).powi(2)).sum();
    let slope = points
        .iter()
        .map(|(x, y)| (x - mean_x) * (y - mean_y))
        .sum::<f64>()
        / spread;
    let residuals: f64 = points
        .iter()
        .map(|(x, y)| (y - mean_y - slope * (x - mean_x)).powi(2))
        .sum();
    let margin = t_95(points.len() - 2) * (residuals / (count - 2.0) / spread).sqrt();
    Some([slope, slope - margin, slope + margin])
}

/// How many times `metric` grows with each step of N, from N = `from` on.
pub(crate) fn growth(rows: &[Row], method: &str, metric: Metric, from: usize) -> Option<String> {
    let medians = medians(rows, method, metric);
    let usable = medians
        .iter()
        .filter(|&&(size, value)| size >= from && value > 0.0);
    let points: Vec<_> = usable
        .map(|&(size, value)| (size as f64, value.ln()))
        .collect();
    let [factor, low, high] = slope(&points)?.map(f64::exp);
    Some(format!(
        "From N={} to {}, each further queen multiplies the {} of {method} by {factor:.2} ({low:.2} to {high:.2}).",
        points[0].0,
        points[points.len() - 1].0,
        metric.label
    ))
}

/// How `method` compares with `other`, at the largest size where neither was stopped.
pub(crate) fn ratio(rows: &[Row], method: &str, other: &str, metric: Metric) -> Option<String> {
    let others = medians(rows, other, metric);
    let (size, own, theirs) =
        medians(rows, method, metric)
            .into_iter()
            .rev()
            .find_map(|(size, own)| {
                let &(_, theirs) = others
                    .iter()
                    .find(|&&(other, value)| other == size && value > 0.0)?;
                (own > 0.0).then_some((size, own, theirs))
            })?;
    let Metric { label, show, .. } = metric;
    let is_time = label == Metric::TIME.label;
    if own == theirs || (is_time && (1.0 / TIE..TIE).contains(&(own / theirs))) {
        return Some(format!(
            "At N={size}, {method} and {other} tie in {label}, at {}.",
            show(own)
        ));
    }
    let range = |name: &str| {
        let sample = Sample::of(
            rows.iter()
                .filter(|row| row.method == name && row.n == size),
            |row| metric.of(row),
        );
        let [low, middle, high] = [0.25, 0.5, 0.75].map(|share| show(sample.quantile(share)));
        if low == high {
            middle
        } else {
            format!("{middle}, quartiles {low} to {high}")
        }
    };
    let (more, less) = if own > theirs {
        (method, other)
    } else {
        (other, method)
    };
    Some(format!(
        "At N={size}, {more} takes {} times the {label} of {less} ({}; against {}).",
        number(own.max(theirs) / own.min(theirs)),
        range(more),
        range(less)
    ))
}

/// The size from which `method` is clearly quicker than `other` for good, if it was slower before.
pub(crate) fn crossover(rows: &[Row], method: &str, other: &str) -> Option<String> {
    let others = medians(rows, other, Metric::TIME);
    let ratios: Vec<_> = medians(rows, method, Metric::TIME)
        .into_iter()
        .filter_map(|(size, own)| {
            Some((
                size,
                others.iter().find(|&&(other, _)| other == size)?.1 / own,
            ))
        })
        .collect();
    let first = ratios.iter().rposition(|&(_, ratio)| ratio < TIE)? + 1;
    let slower_at = ratios[..first]
        .iter()
        .rfind(|&&(_, ratio)| ratio < 1.0 / TIE)?
        .0;
    let [(from, _), .., (last, _)] = ratios[first..] else {
        return None;
    };
    Some(format!(
        "{method} is slower than {other} at N={slower_at}, and quicker at every size from N={from} to {last}."
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rows(method: &str, seconds: impl Fn(usize) -> f64) -> Vec<Row> {
        (4..=10)
            .map(|n| {
                Row::default().with(|new| {
                    new.method = method.into();
                    new.n = n;
                    new.seconds = seconds(n);
                })
            })
            .collect()
    }

    #[test]
    fn claims_say_what_the_rows_hold() {
        let doubling = rows("a", |n| 2_f64.powi(n as i32));
        let all = [doubling, rows("b", |_| 100.0), rows("c", |_| 105.0)].concat();
        assert!(
            growth(&all, "a", Metric::TIME, 0)
                .unwrap()
                .ends_with("by 2.00 (2.00 to 2.00).")
        );
        assert_eq!(growth(&all, "a", Metric::TIME, 8), None);
        assert!(
            ratio(&all, "b", "a", Metric::TIME)
                .unwrap()
                .starts_with("At N=10, a takes 10.2 times the time of b")
        );
        assert!(ratio(&all, "b", "c", Metric::TIME).unwrap().contains("tie"));
        assert!(
            crossover(&all, "b", "a")
                .unwrap()
                .contains("at N=6, and quicker at every size from N=7")
        );
        assert_eq!(crossover(&all, "b", "c"), None);
    }
}
