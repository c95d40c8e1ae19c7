//! Exact decimal numbers, as weights are given.

use std::fmt;

use num_bigint::BigInt;

use super::limits::{MAX_DECIMALS, MAX_WEIGHT};

/// `digits * 10^exponent`, with no trailing zero after the decimal point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decimal {
    digits: i128,
    exponent: i32,
    /// Whether the text had further digits that were not all zero.
    is_cut: bool,
}

/// A number keeps its first 37 digits, which is twice what a float has.
const ENOUGH_DIGITS: i128 = 10_i128.pow(36);
/// No program prints a longer number.
const LONGEST_TEXT: usize = 1000;

impl Decimal {
    /// Reads `-12.5` or `1e-3`: a decimal point, and no marks between thousands.
    pub fn parse(text: &str) -> Option<Self> {
        let is_negative = text.starts_with('-');
        let text = text.strip_prefix(['-', '+']).unwrap_or(text);
        let (mantissa, exponent) = match text.split_once(['e', 'E']) {
            Some((mantissa, exponent)) => (mantissa, exponent.parse::<i32>().ok()?),
            None => (text, 0),
        };
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let is_too_long = mantissa.len() > LONGEST_TEXT || exponent.unsigned_abs() > 1 << 20;
        if whole.len() + fraction.len() == 0 || is_too_long {
            return None;
        }

        let mut digits = 0;
        let mut is_cut = false;
        let mut exponent = exponent - fraction.len() as i32;
        for symbol in whole.chars().chain(fraction.chars()) {
            let digit = i128::from(symbol.to_digit(10)?);
            if digits < ENOUGH_DIGITS {
                digits = 10 * digits + digit;
            } else {
                exponent += 1;
                is_cut |= digit != 0;
            }
        }
        if digits == 0 {
            exponent = 0;
        }
        while exponent < 0 && digits % 10 == 0 {
            digits /= 10;
            exponent += 1;
        }
        // Equal numbers must have equal parts, whether they were written as 1e3 or as 1000.
        while exponent > 0 && digits < ENOUGH_DIGITS {
            digits *= 10;
            exponent -= 1;
        }
        Some(Self {
            digits: if is_negative { -digits } else { digits },
            exponent,
            is_cut,
        })
    }

    /// Whether it is within the limit of a weight.
    pub fn fits(self) -> bool {
        self.scaled(0).is_some()
    }

    /// The decimal places that it needs.
    pub(crate) fn places(self) -> u32 {
        (-self.exponent).max(0) as u32
    }

    /// Whether all its digits are kept, and lie within the decimal places that a table may have.
    pub(crate) fn is_exact(self) -> bool {
        !self.is_cut && self.places() <= MAX_DECIMALS
    }

    /// The number times `10^places`, rounded half away from zero, if that is within the limit.
    pub(crate) fn scaled(self, places: u32) -> Option<i64> {
        let scaled = self.scaled_wide(places)?;
        (scaled.abs() <= MAX_WEIGHT.into()).then_some(scaled as i64)
    }

    /// The number times `10^places`, rounded half away from zero, if that fits in 128 bits.
    pub(crate) fn scaled_wide(self, places: u32) -> Option<i128> {
        let shift = self.exponent + places as i32;
        match 10_i128.checked_pow(shift.unsigned_abs()) {
            _ if self.digits == 0 => Some(0),
            power if shift >= 0 => self.digits.checked_mul(power?),
            Some(power) => Some((self.digits + self.digits.signum() * (power / 2)) / power),
            None => Some(0),
        }
    }

    /// The number times `10^places`, which is exact unless it has more places than that.
    pub(crate) fn scaled_exactly(self, places: u32) -> BigInt {
        match u32::try_from(self.exponent + places as i32) {
            Ok(shift) => self.digits * BigInt::from(10).pow(shift),
            Err(_) => self.scaled_wide(places).unwrap_or(0).into(),
        }
    }
}

/// Text that [`Decimal::parse`] reads as the same number.
impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.is_cut, self.exponent) {
            // A last digit that is not zero stands for those that were cut off.
            (true, exponent) => {
                let width = ENOUGH_DIGITS.ilog10() as usize + 1;
                let digits = self.digits.unsigned_abs().to_string();
                let exponent = exponent - (width - digits.len()) as i32 - 1;
                let sign = if self.digits < 0 { "-" } else { "" };
                write!(f, "{sign}{digits:0<width$}1e{exponent}")
            }
            (false, -40..=0) => f.write_str(&with_point(self.digits, self.places())),
            (false, exponent) => write!(f, "{}e{exponent}", self.digits),
        }
    }
}

/// The whole number `scaled` divided by `10^places`, with all those places.
pub(crate) fn with_point(scaled: impl ToString, places: u32) -> String {
    let places = places as usize;
    let text = scaled.to_string();
    let (sign, digits) = text.split_at(usize::from(text.starts_with('-')));
    let digits = format!("{digits:0>width$}", width = places + 1);
    let (whole, fraction) = digits.split_at(digits.len() - places);
    let point = if places > 0 { "." } else { "" };
    format!("{sign}{whole}{point}{fraction}")
}
