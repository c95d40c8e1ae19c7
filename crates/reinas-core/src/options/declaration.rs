//! One option of a method: its name, the values that it takes, its default and its help.

use std::fmt;
use std::ops::RangeInclusive;

use crate::error::Error;
use crate::placement::Placement;

/// The names that a choice takes, each with what it stands for.
#[doc(hidden)]
pub type Names<T> = &'static [(&'static str, T)];

/// The values that an option takes.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum ValueKind {
    /// A whole number in a range.
    Integer(RangeInclusive<u64>),
    /// A real number in a range.
    Real(RangeInclusive<f64>),
    /// One of some names.
    Choice(Vec<&'static str>),
    /// The row of each column's queen.
    Rows,
}

/// Says what is expected, as in "a whole number from 1 to 9".
impl fmt::Display for ValueKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Integer(range) if *range.end() == u64::MAX => {
                write!(f, "a whole number, {} or more", range.start())
            }
            Self::Integer(range) => write!(
                f,
                "a whole number from {} to {}",
                range.start(),
                range.end()
            ),
            Self::Real(range) => write!(f, "a number from {} to {}", range.start(), range.end()),
            Self::Rows => f.write_str("a row for each column, such as 0,4,7,5"),
            Self::Choice(names) => write!(f, "one of {}", names.join(", ")),
        }
    }
}

/// The value of an option.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// The value of a [`ValueKind::Integer`].
    Integer(u64),
    /// The value of a [`ValueKind::Real`].
    Real(f64),
    /// The value of a [`ValueKind::Choice`].
    Choice(&'static str),
    /// The value of a [`ValueKind::Rows`].
    Rows(Placement),
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Integer(number) => number.fmt(f),
            Self::Real(number) => number.fmt(f),
            Self::Choice(name) => name.fmt(f),
            Self::Rows(placement) => placement.to_string().replace(' ', ",").fmt(f),
        }
    }
}

/// One option of a method: its name, its values, its default and its help.
///
/// ```
/// use reinas_core::options::{Declaration, Value};
///
/// let noise = Declaration::real("noise", 0.0..=1.0, "The chance of a random move").with_default(0.05)?;
/// assert_eq!(noise.parse("0.5")?, Value::Real(0.5));
/// assert!(noise.parse("2").is_err());
/// # Ok::<(), reinas_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Declaration {
    name: &'static str,
    kind: ValueKind,
    help: &'static str,
    default: Option<Value>,
    default_in_words: Option<&'static str>,
}

impl Declaration {
    /// An option that takes a whole number.
    pub fn integer(name: &'static str, range: RangeInclusive<u64>, help: &'static str) -> Self {
        Self::new(name, ValueKind::Integer(range), help)
    }

    /// An option that takes a real number.
    pub fn real(name: &'static str, range: RangeInclusive<f64>, help: &'static str) -> Self {
        Self::new(name, ValueKind::Real(range), help)
    }

    /// An option that takes one of `names`.
    pub fn choice(
        name: &'static str,
        names: impl IntoIterator<Item = &'static str>,
        help: &'static str,
    ) -> Self {
        Self::new(name, ValueKind::Choice(names.into_iter().collect()), help)
    }

    /// Declares an option that takes one of `names`, with the first as its default.
    #[doc(hidden)]
    pub fn first_of<T>(name: &'static str, names: Names<T>, help: &'static str) -> Self {
        Self::choice(name, names.iter().map(|(name, _)| *name), help).with_known_default(names[0].0)
    }

    pub(super) fn new(name: &'static str, kind: ValueKind, help: &'static str) -> Self {
        Self {
            name,
            kind,
            help,
            default: None,
            default_in_words: None,
        }
    }

    /// Sets the value that holds unless another is given. It is an error if the option does not
    /// take it.
    pub fn with_default(mut self, default: impl ToString) -> Result<Self, Error> {
        self.default = Some(self.parse(&default.to_string())?);
        Ok(self)
    }

    /// Sets a default that is a constant of reinas, and so is known to be in range.
    #[doc(hidden)]
    #[must_use]
    pub fn with_known_default(self, default: impl ToString) -> Self {
        self.with_default(default)
            .expect("a built-in default is in range")
    }

    /// Describes a default that the method works out for itself, as in "grows with N".
    #[must_use]
    pub fn with_default_in_words(mut self, words: &'static str) -> Self {
        self.default_in_words = Some(words);
        self
    }

    /// The name of the option, as on the command line but without the dashes in front.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The values that the option takes.
    pub fn kind(&self) -> &ValueKind {
        &self.kind
    }

    /// The line that describes the option in `--help`.
    pub fn help(&self) -> &'static str {
        self.help
    }

    /// The value that holds unless another is given, where that is fixed.
    pub fn default(&self) -> Option<&Value> {
        self.default.as_ref()
    }

    /// The default as `--help` shows it.
    pub fn default_text(&self) -> Option<String> {
        self.default_in_words
            .map(String::from)
            .or(self.default.as_ref().map(Value::to_string))
    }

    /// The value that `text` stands for, if the option takes it.
    pub fn parse(&self, text: &str) -> Result<Value, Error> {
        let value = match &self.kind {
            ValueKind::Integer(range) => text
                .parse()
                .ok()
                .filter(|number| range.contains(number))
                .map(Value::Integer),
            ValueKind::Real(range) => text
                .parse()
                .ok()
                .filter(|number| range.contains(number))
                .map(Value::Real),
            ValueKind::Rows => text.parse().ok().map(Value::Rows),
            ValueKind::Choice(names) => names
                .iter()
                .find(|&&name| name == text)
                .map(|name| Value::Choice(name)),
        };
        value.ok_or_else(|| {
            Error::Invalid(format!("`{}` takes {}, not {text:?}", self.name, self.kind))
        })
    }
}

/// A Rust type that the value of an option can be read as.
pub trait FromValue: Sized {
    /// The value, if it is of this type's kind and fits.
    fn from_value(value: &Value) -> Option<Self>;
}

macro_rules! from_integer {
    ($($type:ty),*) => {$(
        impl FromValue for $type {
            fn from_value(value: &Value) -> Option<Self> {
                let Value::Integer(number) = *value else { return None };
                number.try_into().ok()
            }
        }
    )*};
}
from_integer!(u32, u64, usize);

impl FromValue for f64 {
    fn from_value(value: &Value) -> Option<Self> {
        let Value::Real(number) = *value else {
            return None;
        };
        Some(number)
    }
}

impl FromValue for &'static str {
    fn from_value(value: &Value) -> Option<Self> {
        let Value::Choice(name) = *value else {
            return None;
        };
        Some(name)
    }
}

impl FromValue for Placement {
    fn from_value(value: &Value) -> Option<Self> {
        let Value::Rows(placement) = value else {
            return None;
        };
        Some(placement.clone())
    }
}
