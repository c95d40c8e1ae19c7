use std::process::ExitCode;

use reinas_core::{Status, StopReason};

/// How a command ended, least serious first: a batch ends with the greatest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Exit {
    Answered,
    NoSolution,
    Unfinished,
    Invalid,
    Interrupted,
}

impl From<Status> for Exit {
    fn from(status: Status) -> Self {
        match status {
            Status::Solved | Status::Optimal | Status::Counted => Self::Answered,
            Status::Infeasible => Self::NoSolution,
            Status::Stopped(StopReason::Cancelled) => Self::Interrupted,
            _ => Self::Unfinished,
        }
    }
}

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> Self {
        Self::from(match exit {
            Exit::Answered => 0,
            Exit::NoSolution => 1,
            Exit::Invalid => 2,
            Exit::Unfinished => 3,
            Exit::Interrupted => 130,
        })
    }
}
