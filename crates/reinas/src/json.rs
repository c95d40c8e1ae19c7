//! One result as one line of JSON, written as it is built, so that a billion rows need no second copy.

use std::io::{Result, Write};

use reinas_methods::{Family, Outcome, Placement, Problem, Request};
use serde::Serialize;

/// The seed and the run's number, which repeat a randomised result.
#[derive(Clone, Copy)]
pub(crate) struct Seeding {
    pub(crate) seed: u64,
    pub(crate) run: u64,
}

impl Seeding {
    /// None for a method that is no local search.
    pub(crate) fn of<P: Problem>(request: &Request<P>) -> Option<Self> {
        let seeding = Self {
            seed: request.seed(),
            run: request.run(),
        };
        (request.method().family() == Family::Local).then_some(seeding)
    }
}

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
        match value {
            Some(value) => self.field(name, value),
            None => self,
        }
    }

    /// A number of solutions, also as a string: JavaScript and jq round numbers past 2^53.
    pub(crate) fn count(self, count: Option<u128>) -> Self {
        self.optional("count", count)
            .optional("count_text", count.map(|count| count.to_string()))
    }

    /// A number that is already written out, so that a decimal keeps every digit.
    pub(crate) fn number(self, name: &str, digits: Option<String>) -> Self {
        match digits {
            Some(digits) => self.with(name, |out| out.write_all(digits.as_bytes())),
            None => self,
        }
    }

    pub(crate) fn rows(self, placement: Option<&Placement>) -> Self {
        let Some(placement) = placement else {
            return self;
        };
        self.with("rows", |out| {
            out.write_all(b"[")?;
            reinas_formats::placement::write_rows(out, placement, b',')?;
            out.write_all(b"]")
        })
    }

    pub(crate) fn seeded(self, seeding: Option<Seeding>) -> Self {
        match seeding {
            Some(Seeding { seed, run }) => self.field("seed", seed).field("run", run),
            None => self,
        }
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
