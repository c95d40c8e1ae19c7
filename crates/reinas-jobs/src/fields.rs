//! The named values of a report, and their JSON.

use std::borrow::Cow;
use std::io::{self, Write};

use reinas_methods::{Outcome, Placement, Stats, StopReason};
use reinas_queens_files::placement::write_rows;

use crate::job::Seeding;

/// The value of a field. A large answer is only borrowed, so that a billion rows need no second copy.
#[derive(Clone, Debug, PartialEq)]
pub enum Value<'a> {
    /// True or false.
    Flag(bool),
    /// A whole number that is not negative.
    Whole(u128),
    /// A measured quantity.
    Real(f64),
    /// A number that is written out, so that it keeps its sign and every digit.
    Decimal(String),
    /// Words.
    Text(Cow<'a, str>),
    /// The row of each column's queen.
    Rows(&'a Placement),
    /// The digits of a square grid, row by row. JSON has a list for each row.
    Grid(&'a [u8]),
    /// The counters of a search.
    Counters(Stats),
    /// Lists and objects.
    Json(serde_json::Value),
    /// Lists whose JSON is written out, so that their numbers keep every digit.
    WrittenJson(String),
}

macro_rules! value_from {
    ($($type:ty => $variant:ident),*) => {$(
        impl<'a> From<$type> for Value<'a> {
            fn from(value: $type) -> Self {
                Self::$variant(value.into())
            }
        }
    )*};
}
value_from!(bool => Flag, u64 => Whole, u128 => Whole, f64 => Real, &'a str => Text, String => Text,
    &'a Placement => Rows, serde_json::Value => Json);

impl From<usize> for Value<'_> {
    fn from(number: usize) -> Self {
        Self::Whole(number as u128)
    }
}

impl From<i64> for Value<'_> {
    fn from(number: i64) -> Self {
        u128::try_from(number).map_or_else(|_| Self::Decimal(number.to_string()), Self::Whole)
    }
}

impl Value<'_> {
    fn write_json<W: Write>(&self, out: &mut W) -> io::Result<()> {
        let mut digits = itoa::Buffer::new();
        match self {
            Self::Flag(flag) => Ok(serde_json::to_writer(out, flag)?),
            Self::Whole(number) => out.write_all(digits.format(*number).as_bytes()),
            Self::Real(number) => Ok(serde_json::to_writer(out, number)?),
            Self::Decimal(text) | Self::WrittenJson(text) => out.write_all(text.as_bytes()),
            Self::Text(text) => Ok(serde_json::to_writer(out, text.as_ref())?),
            Self::Rows(placement) => {
                out.write_all(b"[")?;
                write_rows(out, placement, b',')?;
                out.write_all(b"]")
            }
            Self::Grid(cells) => {
                let rows: Vec<_> = cells.chunks(cells.len().isqrt().max(1)).collect();
                Ok(serde_json::to_writer(out, &rows)?)
            }
            Self::Counters(stats) => write_object(out, stats.named(), |out, count| {
                out.write_all(digits.format(count).as_bytes())
            }),
            Self::Json(value) => Ok(serde_json::to_writer(out, value)?),
        }
    }
}

/// Writes a JSON object. The names are ours, and need no escaping.
fn write_object<W: Write, T>(
    out: &mut W,
    members: impl Iterator<Item = (&'static str, T)>,
    mut write_value: impl FnMut(&mut W, T) -> io::Result<()>,
) -> io::Result<()> {
    out.write_all(b"{")?;
    for (index, (name, value)) in members.enumerate() {
        for part in [if index == 0 { "\"" } else { ",\"" }, name, "\":"] {
            out.write_all(part.as_bytes())?;
        }
        write_value(out, value)?;
    }
    out.write_all(b"}")
}

/// The fields of a report in their order, starting with `status`.
///
/// ```
/// use reinas_jobs::Fields;
///
/// let fields = Fields::new("counted").with("count", 92_u64).with_some("message", None::<&str>);
/// assert_eq!(fields.to_json().to_string(), r#"{"status":"counted","count":92}"#);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Fields<'a>(Vec<(&'static str, Value<'a>)>);

impl<'a> Fields<'a> {
    /// Just the `status`.
    pub fn new(status: &'static str) -> Self {
        // Few reports have more fields than this, so the list seldom grows.
        Self(Vec::with_capacity(10)).with("status", status)
    }

    /// The `status` of `outcome`, and the `reason` if it was stopped.
    pub fn of<T>(outcome: &Outcome<T>) -> Self {
        Self::new(outcome.status.name()).with_reason(outcome.status.stop_reason())
    }

    /// Adds a field. Its name must be a plain word.
    #[must_use]
    pub fn with(mut self, name: &'static str, value: impl Into<Value<'a>>) -> Self {
        self.0.push((name, value.into()));
        self
    }

    /// Adds a field if it has a value.
    #[must_use]
    pub fn with_some(self, name: &'static str, value: Option<impl Into<Value<'a>>>) -> Self {
        match value {
            Some(value) => self.with(name, value),
            None => self,
        }
    }

    /// Adds the `reason` for which the work was stopped, if it was.
    #[must_use]
    pub fn with_reason(self, reason: Option<StopReason>) -> Self {
        self.with_some("reason", reason.map(StopReason::name))
    }

    /// Adds a number of solutions, and the same as text, since JavaScript and jq round numbers past 2^53.
    pub(crate) fn with_count(self, count: Option<u128>) -> Self {
        self.with_some("count", count)
            .with_some("count_text", count.map(|count| count.to_string()))
    }

    pub(crate) fn with_seeding(self, seeding: Option<Seeding>) -> Self {
        match seeding {
            Some(Seeding { seed, run }) => self.with("seed", seed).with("run", run),
            None => self,
        }
    }

    /// Adds the counters and the time of `outcome`.
    pub(crate) fn with_effort<T>(self, outcome: &Outcome<T>) -> Self {
        self.with("stats", Value::Counters(outcome.stats))
            .with("seconds", outcome.elapsed.as_nanos() as f64 / 1e9)
    }

    /// The names and values, in order.
    pub fn iter(&self) -> impl Iterator<Item = (&'static str, &Value<'a>)> {
        self.0.iter().map(|(name, value)| (*name, value))
    }

    /// Writes them as one line of JSON.
    pub fn write_line(&self, out: &mut impl Write) -> io::Result<()> {
        write_object(out, self.iter(), |out, value| value.write_json(out))?;
        out.write_all(b"\n")
    }

    /// The same as a value. Unlike the line, it rounds a number that has more digits than a float.
    pub fn to_json(&self) -> serde_json::Value {
        let mut line = Vec::new();
        self.write_line(&mut line)
            .expect("a vector takes any write");
        serde_json::from_slice(&line).expect("the line is JSON")
    }
}
