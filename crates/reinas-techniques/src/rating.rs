//! The rating of a step or a puzzle.

use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use reinas_core::Error;

/// How hard a step or a puzzle is for people, on the scale of Sudoku Explainer 1.2.1. It is exact
/// in tenths, and prints and parses as `7.2`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Rating(u8);

impl Rating {
    /// The highest rating that the type can hold.
    pub const MAX: Self = Self(u8::MAX);

    /// Makes a rating from its tenths, such as 72 for 7.2.
    pub const fn from_tenths(tenths: u8) -> Self {
        Self(tenths)
    }

    /// Returns the rating in tenths, such as 72 for 7.2.
    pub const fn tenths(self) -> u8 {
        self.0
    }

    /// Reads `4.2`, `3.0..4.4`, `..2.3` or `7.0..`. Both ends belong to the range.
    pub fn parse_range(text: &str) -> Result<RangeInclusive<Self>, Error> {
        let Some((low, high)) = text.split_once("..") else {
            return Ok(text.parse()?..=text.parse()?);
        };
        let end = |text: &str, open: Self| {
            if text.is_empty() {
                Ok(open)
            } else {
                text.parse()
            }
        };
        let ratings = end(low, Self::default())?..=end(high.trim_start_matches('='), Self::MAX)?;
        if ratings.is_empty() {
            return Err(Error::Invalid("the lower rating comes first".into()));
        }
        Ok(ratings)
    }

    pub(crate) fn plus(self, tenths: usize) -> Self {
        Self(self.0.saturating_add(tenths.min(u8::MAX.into()) as u8))
    }

    /// A chain gains 0.1 for each of 4, 6, 8, 12, 16, 24, ... that its `nodes` less two exceed.
    pub(crate) fn of_chain(self, nodes: usize) -> Self {
        let mut limit = 4_usize;
        let mut gained = 0;
        while nodes > limit + 2 {
            gained += 1;
            limit += if limit.is_power_of_two() {
                limit / 2
            } else {
                limit / 3
            };
        }
        self.plus(gained)
    }
}

impl From<Rating> for f64 {
    fn from(rating: Rating) -> Self {
        Self::from(rating.0) / 10.0
    }
}

impl fmt::Display for Rating {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{}.{}", self.0 / 10, self.0 % 10))
    }
}

impl FromStr for Rating {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let tenths = text
            .trim()
            .parse::<f64>()
            .map_or(f64::NAN, |rating| 10.0 * rating);
        if (0.0..=f64::from(u8::MAX)).contains(&tenths) && (tenths - tenths.round()).abs() < 1e-6 {
            return Ok(Self(tenths.round() as u8));
        }
        Err(Error::Invalid(format!(
            "expected a rating with one decimal, such as 4.2, found {text:?}"
        )))
    }
}
