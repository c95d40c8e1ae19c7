//! Starting a trace or a log of any problem that can be depicted.

use std::io::Write;

use reinas_core::{CancelFlag, Error};
use reinas_methods::{Family, Problem, Request};

use super::log::Log;
use super::recorder::Trace;
use crate::depict::Depict;

/// A problem that a [`Trace`] or a [`Log`] can be of. Whatever implements [`Depict`] is one.
pub trait Subject: Problem {
    /// An empty trace for the method of this name, with no pseudocode.
    fn trace(&self, method: &str) -> Trace;

    /// A log that writes to `out`, and raises `cancel` if it cannot.
    fn log<W: Write + Send>(&self, out: W, cancel: CancelFlag) -> Log<W>;

    /// The side of its board or grid.
    fn side(&self) -> usize;
}

impl<P: Depict> Subject for P {
    fn trace(&self, method: &str) -> Trace {
        Trace::new(method, self.setting())
    }

    fn log<W: Write + Send>(&self, out: W, cancel: CancelFlag) -> Log<W> {
        Log::new(self.setting(), out, cancel)
    }

    fn side(&self) -> usize {
        self.size()
    }
}

impl Trace {
    /// For a run of `request` on `problem`, with the method's pseudocode. It is an error if the
    /// method shows no steps, or the board is too large to draw.
    pub fn of<P: Subject>(request: &Request<P>, problem: &P) -> Result<Self, Error> {
        let method = request.method();
        if method.family() == Family::Fast {
            return Err(Error::Invalid(format!(
                "the method `{method}` shows no steps; choose a classical one"
            )));
        }
        Error::check_limit("N for a trace", problem.side(), Self::MAX_BOARD_SIZE)?;
        let mut trace = problem.trace(method.name());
        trace.pseudocode = method.pseudocode();
        trace.header["label"] = request.label().into();
        trace.header["description"] = method.description().into();
        trace.header["source"] = method.source().into();
        trace.header["settings"] = request.settings().into();
        Ok(trace)
    }
}
