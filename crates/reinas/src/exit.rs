use reinas_methods::{Status, StopReason};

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

impl Exit {
    pub(crate) fn code(self) -> u8 {
        match self {
            Self::Answered => 0,
            Self::NoSolution => 1,
            Self::Invalid => 2,
            Self::Unfinished => 3,
            Self::Interrupted => 130,
        }
    }
}
