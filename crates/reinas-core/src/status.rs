//! How a search ended.

/// The limit that ended a search.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(rename_all = "lowercase")
)]
#[non_exhaustive]
pub enum StopReason {
    /// The time limit.
    Time,
    /// The limit on states expanded.
    Nodes,
    /// A local search's limit on steps.
    Steps,
    /// The memory limit.
    Memory,
    /// The depth limit.
    Depth,
    /// The cancel flag.
    Cancelled,
    /// A method from outside reinas listed a solution that the verifier refused.
    Fault,
}

impl StopReason {
    /// The lower-case name used in JSON and CSV.
    pub fn name(self) -> &'static str {
        match self {
            Self::Time => "time",
            Self::Nodes => "nodes",
            Self::Steps => "steps",
            Self::Memory => "memory",
            Self::Depth => "depth",
            Self::Cancelled => "cancelled",
            Self::Fault => "fault",
        }
    }

    /// Says it for people, as in "the time limit was reached".
    pub fn in_words(self) -> &'static str {
        match self {
            Self::Time => "the time limit was reached",
            Self::Nodes => "a limit was reached",
            Self::Steps => "the step limit was reached",
            Self::Memory => "the memory limit was reached",
            Self::Depth => "the depth limit was reached",
            Self::Cancelled => "interrupted",
            Self::Fault => "the method gave a wrong answer",
        }
    }
}

/// How a search ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(rename_all = "lowercase")
)]
#[non_exhaustive]
pub enum Status {
    /// The search found a solution, and the verifier passed it.
    Solved,
    /// The search found a solution and proved that none is better.
    Optimal,
    /// The search counted the solutions.
    Counted,
    /// The search proved that there is no solution.
    Infeasible,
    /// A local search ended in a state that is no solution.
    Stuck,
    /// A limit ended the search.
    Stopped(StopReason),
}

impl Status {
    /// The lower-case name used in JSON and CSV.
    pub fn name(self) -> &'static str {
        match self {
            Self::Solved => "solved",
            Self::Optimal => "optimal",
            Self::Counted => "counted",
            Self::Infeasible => "infeasible",
            Self::Stuck => "stuck",
            Self::Stopped(_) => "stopped",
        }
    }

    /// Whether the question is answered: solved, optimal or counted.
    pub fn is_answer(self) -> bool {
        matches!(self, Self::Solved | Self::Optimal | Self::Counted)
    }

    /// The limit that ended the search, if one did.
    pub fn stop_reason(self) -> Option<StopReason> {
        if let Self::Stopped(reason) = self {
            Some(reason)
        } else {
            None
        }
    }
}
