//! Statistics of any number of values, in memory that grows only with the number of distinct ones.

use std::collections::BTreeMap;

/// How often each whole number has occurred. Its statistics are NaN while it is empty.
#[derive(Clone, Debug, Default)]
pub(crate) struct Histogram(BTreeMap<i64, u64>);

impl Histogram {
    pub(crate) fn add(&mut self, value: i64) {
        *self.0.entry(value).or_default() += 1;
    }

    /// Adds `value` rounded to five significant digits, which is more than any table shows.
    pub(crate) fn add_rounded(&mut self, value: i64) {
        let unit = 10_i64.pow(value.max(1).ilog10().saturating_sub(4));
        self.add(value.saturating_add(unit / 2) / unit * unit);
    }

    pub(crate) fn len(&self) -> u64 {
        self.0.values().sum()
    }

    /// Each value as often as it has occurred.
    pub(crate) fn values(&self) -> impl Iterator<Item = i64> {
        let repeated = |(&value, &times): (&i64, &u64)| std::iter::repeat_n(value, times as usize);
        self.0.iter().flat_map(repeated)
    }

    fn sum_of(&self, term: impl Fn(f64) -> f64) -> f64 {
        self.0
            .iter()
            .map(|(&value, &times)| term(value as f64) * times as f64)
            .sum()
    }

    pub(crate) fn mean(&self) -> f64 {
        self.sum_of(|value| value) / self.len() as f64
    }

    /// The sample standard deviation.
    pub(crate) fn deviation(&self) -> f64 {
        let mean = self.mean();
        (self.sum_of(|value| (value - mean).powi(2)) / self.len().saturating_sub(1) as f64).sqrt()
    }

    /// The value at `rank`, from 0, in ascending order.
    pub(crate) fn at(&self, rank: u64) -> Option<i64> {
        let mut passed = 0;
        self.0.iter().find_map(|(&value, &times)| {
            passed += times;
            (passed > rank).then_some(value)
        })
    }

    /// The quantile at `share`, with linear interpolation as in R and NumPy.
    pub(crate) fn quantile(&self, share: f64) -> f64 {
        let place = share * self.len().saturating_sub(1) as f64;
        let at = |place: f64| self.at(place as u64).map_or(f64::NAN, |value| value as f64);
        at(place.floor()) + place.fract() * (at(place.ceil()) - at(place.floor()))
    }
}
