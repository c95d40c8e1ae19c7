//! Exact decimal numbers, and the one way in which they become [`Weights`].
//!
//! The readers of reinas share this module; it is no part of the public interface.

use crate::{Error, Weights};

/// `digits * 10^exponent`, with no trailing zero after the decimal point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decimal {
    digits: i128,
    exponent: i32,
}

/// Digits past the first 30 cannot change a weight, which keeps 16.
const ENOUGH_DIGITS: i128 = 10_i128.pow(30);
/// No program prints a longer number, and the bound keeps the exponent small.
const LONGEST_TEXT: usize = 1000;

impl Decimal {
    /// Reads `-12.5` or `1e-3`: a decimal point, and no marks between thousands.
    pub fn parse(text: &str) -> Option<Self> {
        let is_negative = text.starts_with('-');
        let text = text.strip_prefix(['-', '+']).unwrap_or(text);
        let (mantissa, exponent) = match text.split_once(['e', 'E']) {
            Some((mantissa, exponent)) => (mantissa, exponent.parse::<i16>().ok()?),
            None => (text, 0),
        };
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        if whole.len() + fraction.len() == 0 || mantissa.len() > LONGEST_TEXT {
            return None;
        }

        let mut digits = 0;
        let mut exponent = i32::from(exponent) - fraction.len() as i32;
        for symbol in whole.chars().chain(fraction.chars()) {
            let digit = i128::from(symbol.to_digit(10)?);
            if digits < ENOUGH_DIGITS {
                digits = 10 * digits + digit;
            } else {
                exponent += 1;
            }
        }
        if digits == 0 {
            exponent = 0;
        }
        while exponent < 0 && digits % 10 == 0 {
            digits /= 10;
            exponent += 1;
        }
        Some(Self {
            digits: if is_negative { -digits } else { digits },
            exponent,
        })
    }

    /// Whether it is within the limit of a weight.
    pub fn fits(self) -> bool {
        self.scaled(0).is_some()
    }

    /// The number times `10^places`, rounded half away from zero, if that is within the limit.
    fn scaled(self, places: u32) -> Option<i64> {
        let shift = self.exponent + places as i32;
        let power = 10_i128.checked_pow(shift.unsigned_abs());
        let scaled = match power {
            _ if self.digits == 0 => 0,
            _ if shift >= 0 => self.digits.checked_mul(power?)?,
            Some(power) => (self.digits + self.digits.signum() * (power / 2)) / power,
            None => 0,
        };
        (scaled.abs() <= Weights::MAX_WEIGHT.into()).then_some(scaled as i64)
    }
}

/// A table, and what was lost in making it.
pub struct Scaled {
    /// The table.
    pub weights: Weights,
    /// The decimal places that were kept, if the numbers had more than fit.
    pub rounded_to: Option<u32>,
}

/// The table of `cells`, which go row by row, with the fewest decimal places that hold every
/// number as well as it can be held.
pub fn weights(size: usize, cells: &[Option<Decimal>]) -> Result<Scaled, Error> {
    Error::check_size("the list of cells", cells.len(), size.saturating_mul(size))?;
    let numbers = || cells.iter().flatten();
    if !numbers().all(|number| number.fits()) {
        return Err(Error::Invalid(
            "a weight is larger than the limit of 10^15".into(),
        ));
    }
    let needed = numbers()
        .map(|number| (-number.exponent).max(0) as u32)
        .max()
        .unwrap_or(0);
    let mut kept = needed.min(Weights::MAX_DECIMALS);
    for number in numbers() {
        while number.scaled(kept).is_none() {
            kept -= 1;
        }
    }

    // Rounding turns 0.1000000000000000056 back into 0.1, which needs one place.
    let mut spare = kept;
    for scaled in numbers().filter_map(|number| number.scaled(kept)) {
        spare = spare.min(trailing_zeros(scaled));
    }
    let places = kept - spare;
    let weights = Weights::from_fn(size, |square| {
        cells[square.row * size + square.column]?.scaled(places)
    })?;
    Ok(Scaled {
        weights: weights.with_decimals(places)?,
        rounded_to: (kept < needed).then_some(kept),
    })
}

/// The zeros that end `number` in decimal; 0 has any number of them.
fn trailing_zeros(mut number: i64) -> u32 {
    if number == 0 {
        return u32::MAX;
    }
    let mut zeros = 0;
    while number % 10 == 0 {
        number /= 10;
        zeros += 1;
    }
    zeros
}
