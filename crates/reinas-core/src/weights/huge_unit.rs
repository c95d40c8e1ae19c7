//! Holding huge weights and small ones in the same 64-bit table, without rounding either.
//!
//! # The idea
//!
//! People forbid a square with a weight such as 10^15. Beside weights of four decimals, that needs
//! 19 digits. But its size does not matter, only that it outweighs all the small weights together.
//! So each weight is split into a whole number of *huge units* and a small rest, and the table holds
//! a smaller number in place of the unit.
//!
//! # An example
//!
//! With a unit of 1,000,000 that is held as 100, the weights 1,000,003, 7 and -2,000,000 are held
//! as 103, 7 and -200. Their sum, -90, is nearest to -1 unit with a rest of 10, so it stands for
//! -999,990.
//!
//! # Why it is right
//!
//! The rests of a placement add up to less than half of the held unit. Two placements are therefore
//! ranked by their numbers of units first and by their rests second, with either size of unit.

use super::limits::MAX_WEIGHT;

/// Huge weights are at least this many times the sum of the small ones. With less of a gap, holding
/// them apart would save only a digit or two.
const LEAST_GAP: i128 = 1000;
/// Sums of a thousand such numbers still fit in 128 bits.
pub(crate) const LARGEST_NUMBER: i128 = 10_i128.pow(34);

/// The unit of the huge weights, and the smaller number that a table holds in its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct HugeUnit {
    given: i128,
    held: i128,
}

/// `number` as the nearest whole number of `unit`, and the rest.
fn split(number: i128, unit: i128) -> (i128, i128) {
    let units = number.saturating_add(unit / 2).div_euclid(unit);
    (units, number.saturating_sub(units.saturating_mul(unit)))
}

impl HugeUnit {
    /// A unit with which `cells`, a table of `size` rows, fits. The candidates are the least number
    /// that is too large for a table, and the powers of ten.
    pub(crate) fn find(size: usize, cells: &[Option<i128>]) -> Option<Self> {
        let limit = i128::from(MAX_WEIGHT);
        let magnitudes = || cells.iter().flatten().map(|cell| cell.abs());
        let largest = magnitudes().max()?;
        let least_huge = magnitudes().filter(|&cell| cell > limit).min()?;
        let least = magnitudes().filter(|&cell| cell > 0).min()?;
        let powers = (0..=largest.ilog10() + 1).rev().map(|n| 10_i128.pow(n));
        std::iter::once(least_huge)
            .chain(powers)
            .filter(|&given| given / LEAST_GAP >= least)
            .map(|given| Self {
                given,
                held: limit / (split(largest, given).0 + 1),
            })
            .find(|unit| unit.holds(size, cells))
    }

    /// Whether the rests of any placement add up to a number that is small beside the unit.
    fn holds(self, size: usize, cells: &[Option<i128>]) -> bool {
        let mut sum = 0;
        (0..size).all(|column| {
            let numbers = cells[column..].iter().step_by(size).flatten();
            let rests = numbers.map(|&number| split(number, self.given).1.abs());
            sum += rests.max().unwrap_or(0);
            2 * sum + 1 < self.held && sum <= self.given / LEAST_GAP
        })
    }

    /// The value that a table holds for `number`. A rest that no placement can have is cut down.
    pub(crate) fn pack(self, number: i128) -> i128 {
        let (units, rest) = split(number, self.given);
        let rest = rest.clamp(-self.held / 2, self.held / 2);
        units.saturating_mul(self.held).saturating_add(rest)
    }

    /// The number that a held `value` stands for.
    pub(crate) fn unpack(self, value: i64) -> i128 {
        let (units, rest) = split(value.into(), self.held);
        units.saturating_mul(self.given).saturating_add(rest)
    }
}
