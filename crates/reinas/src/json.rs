//! One result as one line of JSON, written as it is built, so that a billion rows need no second copy.

use std::io::{Result, Write};

use reinas_core::{Outcome, Placement};
use serde::Serialize;

pub(crate) struct Object<'a> {
    out: &'a mut dyn Write,
    written: Result<()>,
}

impl<'a> Object<'a> {
    pub(crate) fn new(out: &'a mut dyn Write, status: &str) -> Self {
        let written = write!(out, "{{\"status\":\"{status}\"");
        Self { out, written }
    }

    /// The status of `outcome`, and its reason if it was stopped.
    pub(crate) fn of<T>(out: &'a mut dyn Write, outcome: &Outcome<T>) -> Self {
        Self::new(out, outcome.status.name()).optional(
            "reason",
            outcome.status.stop_reason().map(|reason| reason.name()),
        )
    }

    fn with(self, name: &str, value: impl FnOnce(&mut dyn Write) -> Result<()>) -> Self {
        let key = |out: &mut dyn Write| {
            [",\"", name, "\":"]
                .iter()
                .try_for_each(|part| out.write_all(part.as_bytes()))
        };
        Self {
            written: self
                .written
                .and_then(|()| key(self.out))
                .and_then(|()| value(self.out)),
            out: self.out,
        }
    }

    pub(crate) fn field(self, name: &str, value: impl Serialize) -> Self {
        self.with(name, |out| Ok(serde_json::to_writer(out, &value)?))
    }

    pub(crate) fn optional(self, name: &str, value: Option<impl Serialize>) -> Self {
        value
            .into_iter()
            .fold(self, |object, value| object.field(name, value))
    }

    /// A number that is already written out, so that a decimal keeps every digit.
    pub(crate) fn number(self, name: &str, digits: Option<String>) -> Self {
        digits.into_iter().fold(self, |object, digits| {
            object.with(name, |out| out.write_all(digits.as_bytes()))
        })
    }

    pub(crate) fn rows(self, placement: Option<&Placement>) -> Self {
        placement.into_iter().fold(self, |object, placement| {
            object.with("rows", |out| {
                out.write_all(b"[")?;
                reinas_formats::placement::write_rows(out, placement, b',')?;
                out.write_all(b"]")
            })
        })
    }

    /// The seed and the run's number, which repeat a randomised result.
    pub(crate) fn seeded(self, seed_and_run: Option<(u64, u64)>) -> Self {
        seed_and_run.into_iter().fold(self, |object, (seed, run)| {
            object.field("seed", seed).field("run", run)
        })
    }

    /// Ends with the counters and the time of `outcome`.
    pub(crate) fn end_with<T>(self, outcome: &Outcome<T>) -> Result<()> {
        let stats = |out: &mut dyn Write| {
            for (index, (name, count)) in outcome.stats.named().enumerate() {
                let parts = [if index == 0 { "{\"" } else { ",\"" }, name, "\":"];
                for part in parts.iter().chain([&itoa::Buffer::new().format(count)]) {
                    out.write_all(part.as_bytes())?;
                }
            }
            out.write_all(b"}")
        };
        self.with("stats", stats)
            .field("seconds", outcome.elapsed.as_nanos() as f64 / 1e9)
            .end()
    }

    pub(crate) fn end(self) -> Result<()> {
        self.written.and_then(|()| self.out.write_all(b"}\n"))
    }
}
