use crate::decimal::{self, Decimal};
use crate::{Error, Placement, Square};

/// An N×N table of exact weights, in which squares may be forbidden.
///
/// Weights are integers. Decimal weights are held times 10^[`decimals`](Self::decimals), and so are the costs
/// and bounds that solvers report; [`format`](Self::format) puts the point back.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(try_from = "Unchecked")
)]
pub struct Weights {
    size: usize,
    cells: Vec<Option<i64>>,
    decimals: u32,
}

impl Weights {
    /// The largest N.
    pub const MAX_SIZE: usize = 1000;
    /// The largest magnitude of a weight, which keeps every sum of N weights within an `i64`.
    pub const MAX_WEIGHT: i64 = 1_000_000_000_000_000;
    /// The most decimal places.
    pub const MAX_DECIMALS: u32 = 400;

    /// A table with `weight(square)` on each square, asked for row by row. `None` forbids the square.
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
            }),
        }
    }

    /// A table from its rows, with no forbidden square.
    pub fn from_rows<R: AsRef<[i64]>>(rows: &[R]) -> Result<Self, Error> {
        for row in rows.iter() {
            Error::check_size("a row of weights", row.as_ref().len(), rows.len())?;
        }
        Self::from_fn(rows.len(), |square| {
            Some(rows[square.row].as_ref()[square.column])
        })
    }

    /// A table from rows of floats, each taken as the decimal number that it prints as. An
    /// infinity forbids its square, and NaN is an error. Digits that do not fit in 10^15 are rounded.
    ///
    /// ```
    /// use reinas_core::{Square, Weights};
    ///
    /// let weights = Weights::from_floats(&[[0.1, 0.25], [f64::INFINITY, -3.0]])?;
    /// assert_eq!(weights.decimals(), 2);
    /// assert_eq!(weights.get(Square::new(0, 0)), Some(10));
    /// assert_eq!(weights.get(Square::new(1, 0)), None);
    /// assert_eq!(weights.to_float(35), 0.35);
    /// # Ok::<(), reinas_core::Error>(())
    /// ```
    pub fn from_floats<R: AsRef<[f64]>>(rows: &[R]) -> Result<Self, Error> {
        Error::check_limit("the size of a weighted board", rows.len(), Self::MAX_SIZE)?;
        for floats in rows {
            Error::check_size("a row of weights", floats.as_ref().len(), rows.len())?;
        }
        // Whole numbers need not be written out to find their digits.
        let is_whole =
            |&float: &f64| float.abs() <= Self::MAX_WEIGHT as f64 && float as i64 as f64 == float;
        if rows
            .iter()
            .all(|floats| floats.as_ref().iter().all(is_whole))
        {
            return Self::from_fn(rows.len(), |at| {
                Some(rows[at.row].as_ref()[at.column] as i64)
            });
        }
        let mut cells = Vec::with_capacity(rows.len() * rows.len());
        for (row, floats) in rows.iter().enumerate() {
            for (column, float) in floats.as_ref().iter().enumerate() {
                if float.is_nan() {
                    let square = Square::new(row, column);
                    return Err(Error::Invalid(format!("the weight of {square} is NaN")));
                }
                // An infinity prints as `inf`, which is no number.
                cells.push(Decimal::parse(&format!("{float:e}")));
            }
        }
        Ok(decimal::weights(rows.len(), &cells)?.weights)
    }

    /// Says that the integers stand for numbers with this many decimal places.
    pub fn with_decimals(self, decimals: u32) -> Result<Self, Error> {
        Error::check_limit(
            "the number of decimal places",
            decimals as usize,
            Self::MAX_DECIMALS as usize,
        )?;
        Ok(Self { decimals, ..self })
    }

    /// N.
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
        let places = self.decimals as usize;
        let digits = format!("{:0width$}", value.unsigned_abs(), width = places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - places);
        let sign = if value < 0 { "-" } else { "" };
        let point = if places > 0 { "." } else { "" };
        format!("{sign}{whole}{point}{fraction}")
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

#[cfg(feature = "serde")]
#[derive(serde::Deserialize)]
struct Unchecked {
    size: usize,
    cells: Vec<Option<i64>>,
    decimals: u32,
}

#[cfg(feature = "serde")]
impl TryFrom<Unchecked> for Weights {
    type Error = Error;

    fn try_from(
        Unchecked {
            size,
            cells,
            decimals,
        }: Unchecked,
    ) -> Result<Self, Error> {
        Error::check_size("the list of cells", cells.len(), size.saturating_mul(size))?;
        Self::from_fn(size, |square| cells[square.row * size + square.column])?
            .with_decimals(decimals)
    }
}
