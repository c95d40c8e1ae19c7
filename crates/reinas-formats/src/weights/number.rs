//! Numbers as people write them, read exactly.

use std::fmt;

use reinas_core::Weights;

/// What stands between a number's whole part and its fraction. The other mark may group thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DecimalMark {
    /// `1,234.5`
    Point,
    /// `1.234,5`
    Comma,
}

impl fmt::Display for DecimalMark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Point {
            "point"
        } else {
            "comma"
        })
    }
}

impl DecimalMark {
    pub(super) fn other(self) -> Self {
        if self == Self::Point {
            Self::Comma
        } else {
            Self::Point
        }
    }

    fn symbol(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }

    /// The mark of the first cell that can be read one way only. Failing that, a comma is decimal between semicolons and
    /// a point between other separators; any other cell with a mark is ambiguous, and its position is the error.
    pub(super) fn infer<'a>(
        cells: impl Iterator<Item = &'a str>,
        separator: Option<char>,
    ) -> Result<Self, usize> {
        let usual = if separator == Some(';') {
            Self::Comma
        } else {
            Self::Point
        };
        let mut doubt = None;
        for (position, cell) in cells
            .enumerate()
            .filter(|(_, cell)| cell.contains(['.', ',']))
        {
            match [Self::Point, Self::Comma].map(|mark| Decimal::parse(cell, mark).is_some()) {
                [true, false] => return Ok(Self::Point),
                [false, true] => return Ok(Self::Comma),
                [true, true] if !cell.contains(usual.symbol()) => doubt = doubt.or(Some(position)),
                _ => {}
            }
        }
        doubt.map_or(Ok(usual), Err)
    }
}

/// `digits * 10^exponent`, with no trailing zero in `digits`.
#[derive(Clone, Copy)]
pub(super) struct Decimal {
    digits: i128,
    exponent: i32,
}

/// Digits past these cannot change a weight of 16.
const KEPT_DIGITS: i128 = 10_i128.pow(30);

impl Decimal {
    pub(super) fn parse(text: &str, mark: DecimalMark) -> Option<Self> {
        let (sign, text) = text
            .strip_prefix('-')
            .map_or((1, text.strip_prefix('+').unwrap_or(text)), |rest| {
                (-1, rest)
            });
        let (mantissa, exponent) = text
            .split_once(['e', 'E'])
            .map_or(Some((text, 0)), |(mantissa, exponent)| {
                Some((mantissa, exponent.parse::<i16>().ok()?))
            })?;
        let (whole, fraction) = mantissa.split_once(mark.symbol()).unwrap_or((mantissa, ""));
        let groups = || whole.split([mark.other().symbol(), ' ', '\'']);
        let is_group = |(index, group): (usize, &str)| {
            group.len() == 3 || (index == 0 && (1..3).contains(&group.len()))
        };
        let grouped_well = groups().count() == 1
            || (groups().enumerate().all(is_group) && !whole.starts_with('0'));
        if !grouped_well || whole.len() + fraction.len() == 0 || mantissa.len() > 1000 {
            return None;
        }
        let mut number = Self {
            digits: 0,
            exponent: i32::from(exponent) - fraction.len() as i32,
        };
        for symbol in groups().chain([fraction]).flat_map(str::chars) {
            let digit = i128::from(symbol.to_digit(10)?);
            if number.digits < KEPT_DIGITS {
                number.digits = 10 * number.digits + digit
            } else {
                number.exponent += 1
            }
        }
        while number.digits != 0 && number.digits % 10 == 0 {
            number.digits /= 10;
            number.exponent += 1;
        }
        Some(Self {
            digits: sign * number.digits,
            exponent: if number.digits == 0 {
                0
            } else {
                number.exponent
            },
        })
    }

    /// The number times `10^places`, rounded half away from zero, if that is within the limit of a weight.
    pub(super) fn scaled(self, places: u32) -> Option<i64> {
        let shift = self.exponent + places as i32;
        let scaled = match 10_i128.checked_pow(shift.unsigned_abs()) {
            _ if self.digits == 0 => 0,
            power if shift >= 0 => self.digits.checked_mul(power?)?,
            power => power.map_or(0, |power| {
                (self.digits + self.digits.signum() * (power / 2)) / power
            }),
        };
        (scaled.abs() <= Weights::MAX_WEIGHT.into()).then_some(scaled as i64)
    }
}

/// The fewest decimal places that hold every number as well as it can be held; and if that takes rounding, to how many.
pub(super) fn common_places(numbers: &[Option<Decimal>]) -> (u32, Option<u32>) {
    let numbers = || numbers.iter().flatten();
    let needed = numbers()
        .map(|number| (-number.exponent).max(0) as u32)
        .max()
        .unwrap_or(0);
    let mut kept = needed.min(Weights::MAX_DECIMALS);
    for number in numbers() {
        while kept > 0 && number.scaled(kept).is_none() {
            kept -= 1;
        }
    }
    // Rounding turns 0.1000000000000000056 back into 0.1, which needs one place.
    let zeros = |scaled: i64| {
        (0..kept)
            .find(|&zeros| {
                10_i64
                    .checked_pow(zeros + 1)
                    .is_none_or(|power| scaled % power != 0)
            })
            .unwrap_or(kept)
    };
    let spare = numbers()
        .filter_map(|number| number.scaled(kept))
        .filter(|&scaled| scaled != 0)
        .map(zeros)
        .min()
        .unwrap_or(kept);
    (kept - spare, (kept < needed).then_some(kept))
}

pub(super) fn is_forbidden(cell: &str) -> bool {
    ["x", "inf", "infinity", "∞"].iter().any(|word| {
        cell.trim_start_matches(['+', '-'])
            .eq_ignore_ascii_case(word)
    })
}

/// Whether a cell is meant as a weight, rather than as a heading. A missing value is, so that it is refused by name.
pub(super) fn is_data(cell: &str) -> bool {
    let is_missing = ["nan", "na", "n/a", "null", "none"]
        .iter()
        .any(|word| cell.eq_ignore_ascii_case(word))
        || cell.starts_with('#');
    is_missing
        || is_forbidden(cell)
        || [DecimalMark::Point, DecimalMark::Comma]
            .iter()
            .any(|&mark| Decimal::parse(cell, mark).is_some())
}
