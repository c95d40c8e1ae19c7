//! A table with a weight for each square.

use std::sync::Arc;

use num_bigint::BigInt;

use super::as_given::AsGiven;
use super::decimal::with_point;
use super::limits;
use crate::error::Error;
use crate::placement::Placement;
use crate::square::Square;

/// An N×N table of weights, in which squares may be forbidden.
///
/// The table holds integers of at most 10^15. Decimal weights are held times
/// 10^[`decimals`](Self::decimals), and so are the costs and bounds that solvers report;
/// [`format`](Self::format) and [`to_float`](Self::to_float) turn such a value back into a number.
///
/// Decimal weights may have more digits than fit. A few huge weights among small ones are then held
/// as smaller stand-ins, which rank all placements in the same order and which `format` undoes. Any
/// other table [is rounded](Self::is_rounded), and keeps the weights as given beside it.
///
/// ```
/// use reinas_core::Weights;
///
/// let weights: Weights = "1e15 0.0001\n2.5 0.25".parse()?;
/// assert!(!weights.is_rounded());
/// let cost = weights.cost(&[0, 0].into()).map(|cost| weights.format(cost));
/// assert_eq!(cost.as_deref(), Some("1000000000000000.0001"));
/// # Ok::<(), reinas_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Weights {
    pub(super) size: usize,
    pub(super) cells: Vec<Option<i64>>,
    pub(super) decimals: u32,
    /// The weights as given. They are kept only where `cells` are not simply the weights times a power of ten.
    pub(super) as_given: Option<Arc<AsGiven>>,
}

impl Weights {
    /// The largest size of a table.
    pub const MAX_SIZE: usize = 1000;
    /// The largest magnitude of a weight, which keeps every sum of N weights within an `i64`.
    pub const MAX_WEIGHT: i64 = limits::MAX_WEIGHT;
    /// The most decimal places.
    pub const MAX_DECIMALS: u32 = limits::MAX_DECIMALS;

    /// Makes a table with `weight(square)` on each square, asked for row by row. `None` forbids the square.
    pub fn from_fn(size: usize, weight: impl FnMut(Square) -> Option<i64>) -> Result<Self, Error> {
        Error::check_limit("the size of a weighted board", size, Self::MAX_SIZE)?;
        let cells: Vec<_> = (0..size * size)
            .map(|cell| Square::new(cell / size, cell % size))
            .map(weight)
            .collect();
        let limit = Self::MAX_WEIGHT as u64;
        match cells
            .iter()
            .flatten()
            .map(|weight| weight.unsigned_abs())
            .find(|&found| found > limit)
        {
            Some(found) => Err(Error::TooLarge {
                what: "the magnitude of a weight",
                found,
                limit,
            }),
            None => Ok(Self {
                size,
                cells,
                decimals: 0,
                as_given: None,
            }),
        }
    }

    /// Makes a table from its rows, with no forbidden square.
    pub fn from_rows<R: AsRef<[i64]>>(rows: &[R]) -> Result<Self, Error> {
        for row in rows.iter() {
            Error::check_size("a row of weights", row.as_ref().len(), rows.len())?;
        }
        Self::from_fn(rows.len(), |square| {
            Some(rows[square.row].as_ref()[square.column])
        })
    }

    /// Says that the integers stand for numbers with this many decimal places.
    pub fn with_decimals(self, decimals: u32) -> Result<Self, Error> {
        Error::check_limit(
            "the number of decimal places",
            decimals as usize,
            Self::MAX_DECIMALS as usize,
        )?;
        Ok(Self {
            decimals,
            as_given: None,
            ..self
        })
    }

    /// The number of rows, which is also the number of columns.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The number of decimal places.
    pub fn decimals(&self) -> u32 {
        self.decimals
    }

    /// The weight of `square`, or `None` where it is forbidden or off the board.
    #[inline]
    pub fn get(&self, square: Square) -> Option<i64> {
        if square.row.max(square.column) < self.size {
            self.cells[square.row * self.size + square.column]
        } else {
            None
        }
    }

    /// The sum of the weights under the queens, or `None` where one stands on a forbidden square.
    pub fn cost(&self, placement: &Placement) -> Option<i64> {
        placement.squares().map(|square| self.get(square)).sum()
    }

    /// Writes a weight, cost or bound of this table as an exact decimal number.
    pub fn format(&self, value: i64) -> String {
        with_point(self.unpack(value), self.decimals)
    }

    /// Whether some weights have more digits than the table holds. The solvers still call a
    /// placement optimal only if it is so for the weights as given.
    pub fn is_rounded(&self) -> bool {
        self.rounding_error() > 0
    }

    /// The most by which rounding can have changed the cost of a placement, in the table's integers.
    #[doc(hidden)]
    pub fn rounding_error(&self) -> i64 {
        self.as_given
            .as_ref()
            .map_or(0, |given| given.rounding_error)
    }

    /// Writes the sum of the weights as given under the queens, or gives `None` where one stands on
    /// a forbidden square. It differs from [`cost`](Self::cost) only if the table is rounded, and
    /// then has at least 15 digits and 12 decimal places, where the weights have so many.
    pub fn format_cost(&self, placement: &Placement) -> Option<String> {
        let held = self.cost(placement)?;
        Some(match &self.as_given {
            Some(given) if self.is_rounded() => {
                let cell = |queen: Square| queen.row * self.size + queen.column;
                given.format_sum(placement.squares().map(cell), self.decimals)
            }
            _ => self.format(held),
        })
    }

    /// The weights as given, row by row, times a common power of ten. There are none if a weight
    /// had too many digits even for that.
    #[doc(hidden)]
    pub fn exact_cells(&self) -> Option<Vec<Option<BigInt>>> {
        match &self.as_given {
            Some(given) => given.exact_cells(),
            None => Some(
                self.cells
                    .iter()
                    .map(|cell| cell.map(BigInt::from))
                    .collect(),
            ),
        }
    }

    /// The number that a weight, cost or bound of this table stands for, times 10^`decimals`.
    #[doc(hidden)]
    pub fn unpack(&self, value: i64) -> i128 {
        let huge_unit = self.as_given.as_ref().and_then(|given| given.huge_unit);
        huge_unit.map_or(value.into(), |unit| unit.unpack(value))
    }

    /// The inverse of [`unpack`](Self::unpack). It keeps a bound on the cost a true bound.
    #[doc(hidden)]
    pub fn pack(&self, number: i128) -> i64 {
        let huge_unit = self.as_given.as_ref().and_then(|given| given.huge_unit);
        let value = huge_unit.map_or(number, |unit| unit.pack(number));
        value.clamp(i64::MIN.into(), i64::MAX.into()) as i64
    }

    /// Writes the weight of `square` with all the digits that it was given with.
    #[doc(hidden)]
    pub fn format_as_given(&self, square: Square) -> Option<String> {
        let held = self.get(square)?;
        match &self.as_given {
            Some(given) if self.is_rounded() => {
                given.cells[square.row * self.size + square.column].map(|cell| cell.to_string())
            }
            _ => Some(self.format(held)),
        }
    }

    /// The float nearest to a weight, cost or bound of this table.
    pub fn to_float(&self, value: i64) -> f64 {
        self.format(value).parse().expect("a decimal number parses")
    }
}

impl<const N: usize> TryFrom<[[i64; N]; N]> for Weights {
    type Error = Error;

    fn try_from(rows: [[i64; N]; N]) -> Result<Self, Error> {
        Self::from_rows(&rows)
    }
}

impl TryFrom<Vec<Vec<i64>>> for Weights {
    type Error = Error;

    fn try_from(rows: Vec<Vec<i64>>) -> Result<Self, Error> {
        Self::from_rows(&rows)
    }
}
