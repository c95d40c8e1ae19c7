//! What every result of a job can say of itself.

use reinas_methods::{Status, StopReason};
use reinas_tables::ParseError;

use crate::fields::Fields;

/// How a job ended, from the least to the most serious. Several reports end as their greatest does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Conclusion {
    /// The question has its answer.
    Answered,
    /// There is no solution, or what was checked breaks a rule.
    NoSolution,
    /// A limit has ended the work, or a local search is stuck.
    Unfinished,
    /// The input cannot be used.
    Invalid,
    /// The user has stopped the work.
    Interrupted,
}

impl From<Status> for Conclusion {
    fn from(status: Status) -> Self {
        match status {
            Status::Solved | Status::Optimal | Status::Counted => Self::Answered,
            Status::Infeasible => Self::NoSolution,
            Status::Stopped(StopReason::Cancelled) => Self::Interrupted,
            Status::Stopped(StopReason::Fault) => Self::Invalid,
            _ => Self::Unfinished,
        }
    }
}

/// A result of a job. Its fields are the shell's JSON, Python's attributes and the page's data.
pub trait Report {
    /// How the work ended.
    fn conclusion(&self) -> Conclusion;

    /// Its fields, as `docs/command-line.md` lists them.
    fn fields(&self) -> Fields<'_>;
}

/// A problem of a list that could not be read is reported in its place.
impl Report for ParseError {
    fn conclusion(&self) -> Conclusion {
        Conclusion::Invalid
    }

    fn fields(&self) -> Fields<'_> {
        Fields::new("invalid")
            .with_some("line", self.line)
            .with("error", self.to_string())
    }
}
