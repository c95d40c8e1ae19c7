//! The symbols that stand for a Sudoku's digits.

use std::borrow::Cow;
use std::str::FromStr;

use reinas_tables::error::quoted;
use reinas_tables::reading::Reading;

const SYMBOLS: &str = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/// The symbols of the digits, in order, or numbers from 1.
///
/// It parses from `numbers`, or from symbols and ranges such as `0-F`, `1-9A-G` or `A-P`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alphabet {
    /// The symbols in upper-case ASCII. The string is empty if the digits are written as numbers.
    symbols: Cow<'static, str>,
    lower_case: bool,
}

pub(crate) fn is_blank(symbol: &str) -> bool {
    matches!(symbol, "" | "." | "_" | "*" | "-1" | "-")
}

impl Alphabet {
    pub(crate) const NUMBERS: Self = Self {
        symbols: Cow::Borrowed(""),
        lower_case: false,
    };

    /// The alphabet of `size` consecutive symbols of `0-9A-Z` from index `first`, if there are that
    /// many.
    pub(crate) fn starting_at(first: usize, size: usize) -> Option<Self> {
        Some(Self {
            symbols: SYMBOLS.get(first..first + size)?.into(),
            lower_case: false,
        })
    }

    /// Infers the alphabet from the symbols in `cells`. Only cells with a `separator` between them
    /// can be numbers of several digits.
    pub(crate) fn infer(
        size: usize,
        cells: &[&str],
        separator: Option<char>,
        reading: &mut Reading,
    ) -> Result<Self, String> {
        let place = |cell: &&str| {
            cell.chars()
                .next()
                .filter(|_| cell.len() == 1)?
                .to_digit(36)
                .map(|place| place as usize)
        };
        let count = |wanted: std::ops::Range<usize>| {
            cells
                .iter()
                .filter_map(place)
                .filter(|place| wanted.contains(place))
                .count()
        };
        let zeros = count(0..1);
        let digits = count(1..10);
        let letters = count(10..36);
        let has_other_blanks = cells.iter().any(|cell| is_blank(cell));
        let has_numbers = cells
            .iter()
            .any(|cell| cell.len() > 1 && cell.parse::<f64>().is_ok());
        let ambiguous = || {
            format!(
                "`0` could be a blank or a digit; say --alphabet 0-{} or --alphabet 1-{}",
                &SYMBOLS[size - 1..size],
                &SYMBOLS[size..=size]
            )
        };
        let first = if separator.is_some()
            && (size <= 9 || has_numbers || (letters == 0 && (zeros == 0 || zeros > size)))
        {
            return Ok(Self::NUMBERS);
        } else if size <= 9 {
            1
        } else if digits == 0 && letters > 0 && size <= 26 && (zeros == 0 || !has_other_blanks) {
            10
        } else if size == 36 {
            0
        } else if count(size..size + 1) > 0 || zeros > size {
            1
        } else if zeros == 0 {
            if digits + letters > 0 {
                reading.remark(format!("neither `0` nor `{0}` is given, so the digits are taken to be 1-{0}; --alphabet says otherwise", &SYMBOLS[size..=size]));
            }
            1
        } else if has_other_blanks || zeros == size {
            0
        } else {
            return Err(ambiguous());
        };
        Self::starting_at(first, size)
            .ok_or_else(ambiguous)?
            .fitted(size, cells)
    }

    /// This alphabet in the letter case of `cells`, if it has a symbol for each digit.
    pub(crate) fn fitted(&self, size: usize, cells: &[&str]) -> Result<Self, String> {
        if !self.symbols.is_empty() && self.symbols.len() != size {
            return Err(format!(
                "--alphabet has {} symbols, but the puzzle has {size} digits",
                self.symbols.len()
            ));
        }
        let first_letter = cells
            .iter()
            .flat_map(|cell| cell.chars())
            .find(char::is_ascii_alphabetic);
        Ok(Self {
            lower_case: first_letter.map_or(self.lower_case, |letter| letter.is_ascii_lowercase()),
            ..self.clone()
        })
    }

    pub(crate) fn is_numbers(&self) -> bool {
        self.symbols.is_empty()
    }

    pub(crate) fn position(&self, symbol: &str) -> Option<usize> {
        self.symbols
            .bytes()
            .position(|own| symbol.as_bytes().eq_ignore_ascii_case(&[own]))
    }

    /// The digit that `symbol` stands for, or 0 for a blank.
    pub(crate) fn digit(&self, symbol: &str, size: usize) -> Result<u8, String> {
        let number = || {
            symbol.parse::<f64>().ok().filter(|number| {
                self.is_numbers() && number.fract() == 0.0 && (-1.0..=size as f64).contains(number)
            })
        };
        let digit = self
            .position(symbol)
            .map(|position| position as u8 + 1)
            .or_else(|| number().map(|number| number as u8));
        digit.or((is_blank(symbol) || symbol == "0").then_some(0)).ok_or_else(|| {
            let digits = if self.is_numbers() { format!("1 to {size}") } else { self.symbols.to_string() };
            format!(
                "{} is neither a blank nor one of the digits ({digits}); --alphabet names others",
                quoted(symbol)
            )
        })
    }

    /// The symbol of `digit`, from 1, unless digits are numbers.
    #[inline]
    pub(crate) fn symbol(&self, digit: u8) -> Option<u8> {
        let symbol = *self
            .symbols
            .as_bytes()
            .get(usize::from(digit).checked_sub(1)?)?;
        Some(if self.lower_case {
            symbol.to_ascii_lowercase()
        } else {
            symbol
        })
    }
}

impl FromStr for Alphabet {
    type Err = reinas_core::Error;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        if text == "numbers" {
            return Ok(Self::NUMBERS);
        }
        let invalid = || {
            Self::Err::Invalid(
                "expected `numbers`, or distinct letters and digits such as 0-F, 1-9A-G or A-P"
                    .into(),
            )
        };
        let place = |symbol: &u8| {
            char::from(*symbol)
                .to_digit(36)
                .map(|place| place as usize)
                .ok_or_else(invalid)
        };
        let mut symbols = String::new();
        let mut rest = text.as_bytes();
        while let [first, b'-', last, after @ ..] | [first @ last, after @ ..] = rest {
            symbols.push_str(
                SYMBOLS
                    .get(place(first)?..=place(last)?)
                    .filter(|range| !range.is_empty())
                    .ok_or_else(invalid)?,
            );
            rest = after;
        }
        if symbols.len() < 4
            || symbols
                .char_indices()
                .any(|(index, symbol)| symbols[..index].contains(symbol))
        {
            return Err(invalid());
        }
        Ok(Self {
            symbols: symbols.into(),
            lower_case: text.contains(|symbol: char| symbol.is_ascii_lowercase()),
        })
    }
}
