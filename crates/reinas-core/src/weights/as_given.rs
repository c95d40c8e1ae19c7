//! The weights as they were given, kept beside a table that cannot hold all their digits.

use num_bigint::BigInt;

use super::decimal::{Decimal, with_point};
use super::huge_unit::HugeUnit;

/// A cost is written with at least this many digits and decimal places, if the weights have them.
/// More would show the noise in the last digits of floats.
const DIGITS_OF_A_COST: u32 = 15;
const PLACES_OF_A_COST: u32 = 12;

/// The weights as they were given, for a table whose integers do not simply stand for them.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct AsGiven {
    /// The weights, row by row.
    pub(crate) cells: Vec<Option<Decimal>>,
    /// The decimal places that hold them all.
    pub(crate) places: u32,
    pub(crate) huge_unit: Option<HugeUnit>,
    /// The most by which rounding can have changed the cost of a placement.
    pub(crate) rounding_error: i64,
}

impl AsGiven {
    /// Returns the weights times a common power of ten, unless one has lost some digits.
    pub(crate) fn exact_cells(&self) -> Option<Vec<Option<BigInt>>> {
        let exact = |cell: &Option<Decimal>| cell.map(|number| number.scaled_exactly(self.places));
        let is_exact = self.cells.iter().flatten().all(|number| number.is_exact());
        is_exact.then(|| self.cells.iter().map(exact).collect())
    }

    /// Writes the sum of some cells, with `least_places` decimal places or more.
    pub(crate) fn format_sum(
        &self,
        cells: impl Iterator<Item = usize>,
        least_places: u32,
    ) -> String {
        let numbers = cells.filter_map(|cell| self.cells[cell]);
        let sum: BigInt = numbers
            .map(|number| number.scaled_exactly(self.places))
            .sum();
        let digits = sum.magnitude().to_string().len() as u32;
        let dropped = digits
            .saturating_sub(DIGITS_OF_A_COST)
            .min(self.places.saturating_sub(PLACES_OF_A_COST))
            .min(self.places - least_places);
        let unit = BigInt::from(10).pow(dropped);
        let half = BigInt::from_biguint(sum.sign(), unit.magnitude() / 2_u32);
        let mut rounded = (sum + half) / unit;
        let mut places = self.places - dropped;
        while places > least_places && &rounded % 10 == BigInt::ZERO {
            rounded /= 10;
            places -= 1;
        }
        with_point(rounded, places)
    }
}
