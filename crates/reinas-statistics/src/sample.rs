//! The few statistics that tables and plots need.

use crate::row::Row;

/// 95% of a normal distribution lies within this many standard deviations.
const Z: f64 = 1.96;

/// Values in ascending order. Its statistics are NaN while it is empty.
pub struct Sample(Vec<f64>);

impl Sample {
    pub fn of<'a>(rows: impl IntoIterator<Item = &'a Row>, value: impl Fn(&Row) -> f64) -> Self {
        Self::new(rows.into_iter().map(value))
    }

    /// Collects `values`. NaN stands for a run that has no such value, and is left out.
    pub fn new(values: impl Iterator<Item = f64>) -> Self {
        let mut values: Vec<_> = values.filter(|value| !value.is_nan()).collect();
        values.sort_by(f64::total_cmp);
        Self(values)
    }

    pub fn mean(&self) -> f64 {
        self.0.iter().sum::<f64>() / self.0.len() as f64
    }

    /// The mean, and the ends of its 95% interval for a large sample.
    pub fn mean_with_interval(&self) -> Option<[f64; 3]> {
        let count = self.0.len() as f64;
        let mean = self.mean();
        let squares: f64 = self.0.iter().map(|value| (value - mean).powi(2)).sum();
        let margin = Z * (squares / (count - 1.0) / count).sqrt();
        (count > 1.0).then_some([mean, mean - margin, mean + margin])
    }

    /// The quantile at `share`, with linear interpolation as in R and NumPy.
    pub fn quantile(&self, share: f64) -> f64 {
        let place = share * self.0.len().saturating_sub(1) as f64;
        let at = |place: f64| self.0.get(place as usize).copied().unwrap_or(f64::NAN);
        at(place.floor()) + place.fract() * (at(place.ceil()) - at(place.floor()))
    }

    /// The median, the lower quartile and the upper one.
    pub fn quartiles(&self) -> [f64; 3] {
        [0.5, 0.25, 0.75].map(|share| self.quantile(share))
    }

    pub fn median(&self) -> f64 {
        self.quantile(0.5)
    }
}

/// Spearman's rank correlation of `pairs`, and the ends of its 95% interval by Fisher's transformation.
/// There is none if either side is constant.
pub fn rank_correlation(pairs: &[[f64; 2]]) -> Option<[f64; 3]> {
    // Ties share their mean rank, and ranks are measured from the middle one.
    let ranks = |side: usize| -> Vec<f64> {
        let rank = |own: &[f64; 2]| {
            pairs
                .iter()
                .map(|other| f64::from(own[side].total_cmp(&other[side]) as i8))
                .sum()
        };
        pairs.iter().map(rank).collect()
    };
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let [left, right] = [ranks(0), ranks(1)];
    let correlation = dot(&left, &right) / (dot(&left, &left) * dot(&right, &right)).sqrt();
    // The variance of the transformed rank correlation is 1.06 / (n - 3), a little more than the 1
    // / (n - 3) of normal values.
    let margin = Z * (1.06 / (pairs.len() as f64 - 3.0)).sqrt();
    let end = |shift: f64| (correlation.atanh() + shift).tanh();
    (correlation.is_finite() && margin.is_finite())
        .then(|| [correlation, end(-margin), end(margin)])
}

/// The percentage of `rows` that solved, with its interval from [`wilson`].
pub fn success(rows: &[&Row]) -> [f64; 3] {
    let solved = rows.iter().filter(|row| row.is_solved()).count();
    wilson(solved as u64, rows.len() as u64)
}

/// The percentage of runs that solved, and Wilson's 95% interval for it, which stays honest near 0 and 100.
pub fn wilson(solved: u64, runs: u64) -> [f64; 3] {
    let runs = runs as f64;
    let solved = solved as f64;
    let centre = solved + Z * Z / 2.0;
    let margin = Z * (solved * (runs - solved) / runs + Z * Z / 4.0).sqrt();
    [
        solved / runs,
        (centre - margin).max(0.0) / (runs + Z * Z),
        (centre + margin) / (runs + Z * Z),
    ]
    .map(|share| 100.0 * share)
}

/// Groups the rows by `key`, in the order in which the keys first occur.
pub fn grouped<'a, K: PartialEq>(
    rows: impl IntoIterator<Item = &'a Row>,
    key: impl Fn(&'a Row) -> K,
) -> Vec<(K, Vec<&'a Row>)> {
    let mut groups: Vec<(K, Vec<_>)> = Vec::new();
    for row in rows {
        let key = key(row);
        match groups.iter_mut().rfind(|group| group.0 == key) {
            Some(group) => group.1.push(row),
            None => groups.push((key, vec![row])),
        }
    }
    groups
}
