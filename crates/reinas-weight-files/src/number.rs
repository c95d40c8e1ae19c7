//! Numbers as people write them, read exactly.

use std::borrow::Cow;
use std::fmt;

use reinas_core::decimal::Decimal;
use reinas_tables::error::quoted;
use reinas_tables::reading::Reading;

/// The separator that is recorded for the numbers of a list or an array. Like numbers between commas
/// they have a decimal point, but they cannot be named by the cells of a sheet.
pub(crate) const IN_A_LIST: char = '[';

/// The currencies and units that may stand beside a number. A name comes before any shorter one
/// that it ends in, so that `US$` is found before `$`.
const CURRENCIES: [&str; 32] = [
    "US$", "R$", "CA$", "A$", "$", "€", "£", "¥", "￥", "₹", "₽", "₩", "₺", "₪", "₴", "zł", "Kč",
    "kr", "Ft", "Fr.", "USD", "EUR", "GBP", "JPY", "CHF", "CNY", "INR", "MXN", "CAD", "AUD", "BRL",
    "%",
];

/// What stands between a number's whole part and its fraction. The other mark may group thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DecimalMark {
    /// `1,234.5`
    Point,
    /// `1.234,5`
    Comma,
}

/// Parses `point` or `comma`.
impl std::str::FromStr for DecimalMark {
    type Err = reinas_core::Error;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        match name {
            "point" => Ok(Self::Point),
            "comma" => Ok(Self::Comma),
            _ => Err(Self::Err::Invalid(format!(
                "the decimal mark is point or comma, not {name:?}"
            ))),
        }
    }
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
    pub(crate) fn other(self) -> Self {
        if self == Self::Point {
            Self::Comma
        } else {
            Self::Point
        }
    }

    fn symbol(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }

    /// Infers the decimal mark from the first cell that can be read in only one way. Failing that,
    /// the mark is a comma between semicolons and a point between other separators. If a cell is
    /// still ambiguous, its position is the error.
    pub(crate) fn infer<'a>(
        cells: impl Iterator<Item = &'a str> + Clone,
        separator: Option<char>,
        reading: &mut Reading,
    ) -> Result<Self, usize> {
        let usual = if separator == Some(';') {
            Self::Comma
        } else {
            Self::Point
        };
        let mut first_marked = None;
        let mut first_unusual = None;
        for (position, cell) in cells
            .clone()
            .enumerate()
            .filter(|(_, cell)| cell.contains(['.', ',']))
        {
            match (parse(cell, Self::Point), parse(cell, Self::Comma)) {
                (Some(_), None) => return Ok(Self::Point),
                (None, Some(_)) => return Ok(Self::Comma),
                (Some(_), Some(_)) if cell.contains(usual.symbol()) => {
                    first_marked = first_marked.or(Some(position))
                }
                (Some(_), Some(_)) => first_unusual = first_unusual.or(Some(position)),
                (None, None) => {}
            }
        }
        if let Some(position) = first_unusual {
            return Err(position);
        }
        // Every mark has three digits after it. Beside numbers in the hundreds, those are likely
        // thousands; but where points mark thousands, commas do not separate cells.
        if let Some(position) = first_marked.filter(|_| !matches!(separator, Some(',' | IN_A_LIST)))
        {
            let is_hundreds = |cell: &str| {
                !cell.contains(['.', ',']) && cell.bytes().filter(u8::is_ascii_digit).count() == 3
            };
            if usual == Self::Point && cells.clone().any(is_hundreds) {
                return Err(position);
            }
            reading.remark(format!(
                "the {usual} is taken as the decimal mark; --decimal says otherwise"
            ));
        }
        Ok(usual)
    }
}

/// The currency that `cell` starts or ends with, inside any sign.
pub(crate) fn currency(cell: &str) -> Option<&'static str> {
    if cell
        .bytes()
        .all(|byte| byte.is_ascii_digit() || b"+-.,".contains(&byte))
    {
        return None;
    }
    let inner = cell.trim_matches(['+', '-', '(', ')']);
    CURRENCIES
        .into_iter()
        .find(|name| inner.starts_with(name) || inner.ends_with(name))
}

/// Parses a number that may have separators between thousands, a currency, or the brackets with
/// which accountants write a minus. A percent sign divides it by 100.
pub(crate) fn parse(cell: &str, mark: DecimalMark) -> Option<Decimal> {
    Decimal::parse(&plain(cell, mark)?)
}

/// The value of `cell` as a float, and half a unit of its last digit.
pub(crate) fn approximately(cell: &str, mark: DecimalMark) -> Option<(f64, f64)> {
    let text = plain(cell, mark)?;
    let value = text.parse::<f64>().ok().filter(|value| value.is_finite())?;
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((&text, "0"));
    let decimals = digits
        .split_once('.')
        .map_or(0, |(_, decimals)| decimals.len());
    Some((
        value,
        0.5 * 10_f64.powf(exponent.parse::<f64>().ok()? - decimals as f64),
    ))
}

/// `cell` with nothing but a sign, digits, a decimal point and an exponent, if it can be a number.
fn plain(cell: &str, mark: DecimalMark) -> Option<Cow<'_, str>> {
    if cell
        .bytes()
        .all(|byte| byte.is_ascii_digit() || (byte == b'.' && mark == DecimalMark::Point))
    {
        return Some(cell.into());
    }
    let bare = currency(cell).map_or(cell.into(), |name| cell.replacen(name, "", 1));
    let bare = bare.trim();
    let (sign, unsigned) = match bare
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'))
    {
        Some(inner) => ("-", inner),
        None => bare.split_at(usize::from(bare.starts_with(['-', '+']))),
    };
    let unsigned = if bare.len() < cell.len() {
        unsigned.trim()
    } else {
        unsigned
    };
    let (whole, rest) = unsigned.split_at(
        unsigned
            .find([mark.symbol(), 'e', 'E'])
            .unwrap_or(unsigned.len()),
    );
    let groups: Vec<_> = whole
        .split([mark.other().symbol(), ' ', '\'', '_'])
        .collect();
    let is_grouped_well = match &groups[..] {
        // India groups by two above the last three.
        [first, middle @ .., last] => {
            let is_middle_even = [2, 3]
                .iter()
                .any(|&length| middle.iter().all(|group| group.len() == length));
            (1..=3).contains(&first.len())
                && !first.starts_with('0')
                && is_middle_even
                && last.len() == 3
        }
        _ => true,
    };
    if !is_grouped_well || rest.contains(mark.other().symbol()) || whole.starts_with(['-', '+']) {
        return None;
    }
    let text = format!("{sign}{}{}", groups.concat(), rest.replace(',', "."));
    if currency(cell) != Some("%") {
        return Some(text.into());
    }
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((&text, "0"));
    Some(format!("{digits}e{}", exponent.parse::<i32>().ok()?.checked_sub(2)?).into())
}

/// Whether `cell` marks a square on which no queen may stand.
pub(crate) fn is_forbidden(cell: &str) -> bool {
    ["x", "inf", "infinity", "∞"].iter().any(|word| {
        cell.trim_start_matches(['+', '-'])
            .eq_ignore_ascii_case(word)
    })
}

/// Whether a cell is meant as a weight, rather than as a heading. A missing value such as `NaN`
/// counts as one, so that the error can name it.
pub(crate) fn is_data(cell: &str) -> bool {
    if cell.bytes().any(|byte| byte.is_ascii_digit()) && !cell.starts_with('#') {
        return cell.bytes().all(|byte| byte.is_ascii_digit())
            || parse(cell, DecimalMark::Point).is_some()
            || parse(cell, DecimalMark::Comma).is_some();
    }
    let is_missing = ["nan", "na", "n/a", "null", "none"]
        .iter()
        .any(|word| cell.eq_ignore_ascii_case(word));
    is_missing || cell.starts_with('#') || is_forbidden(cell)
}

/// Says why `cell` cannot be a weight.
pub(crate) fn no_number(cell: &str) -> String {
    match cell {
        "" => "the cell is empty; write `x` to forbid a square".into(),
        _ => format!("{} is not a number", quoted(cell)),
    }
}
