//! The details that explain why a method took a step.

use crate::lines::LineSet;

/// The reasons behind a [`Step`](crate::Step). Only an observer that
/// [wants them](crate::Observer::wants_details) can count on them, and each method fills in only its own.
///
/// Squares and cells are numbered row by row.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Details {
    /// The rows that each column has left, or the digits that each cell has left. Boards past
    /// N=64 have none.
    pub domains: Vec<LineSet>,
    /// What is branched on next, or has just lost its last value.
    pub branch: Option<Branch>,
    /// The kind of open list that the state was taken off.
    pub open_list: Option<OpenListKind>,
    /// The depth at which states get no children.
    pub depth_limit: Option<usize>,
    /// The squares whose weights the bound adds to the cost so far.
    pub bound_squares: Vec<usize>,
    /// The square that a queen was sent to, which may be her own.
    pub target: Option<usize>,
    /// The moves that were rated and not taken since the step before.
    pub rejected: u64,
    /// The temperature at which the move was taken.
    pub temperature: Option<f64>,
    /// The squares that are tabu, each with the steps for which it stays so.
    pub tabu: Vec<(usize, u64)>,
    /// All states of a beam or a generation, the best first.
    pub population: Vec<Member>,
    /// The columns in the order in which MIMIC drew their rows.
    pub chain: Vec<usize>,
}

impl Details {
    /// The empty details, for a step that has none.
    pub(crate) const NONE: &'static Self = &Self {
        domains: Vec::new(),
        branch: None,
        open_list: None,
        depth_limit: None,
        bound_squares: Vec::new(),
        target: None,
        rejected: 0,
        temperature: None,
        tabu: Vec::new(),
        population: Vec::new(),
        chain: Vec::new(),
    };
}

/// A variable, or an item of an exact cover.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Branch {
    /// What people call it, as in "column 3" or "r2c7".
    pub name: String,
    /// The squares or cells that it spans.
    pub cells: Vec<usize>,
    /// The ways that are left to fill it.
    pub options: usize,
}

impl Branch {
    /// Makes a branch from its fields.
    pub fn new(name: String, cells: Vec<usize>, options: usize) -> Self {
        Self {
            name,
            cells,
            options,
        }
    }
}

/// Which state an open list gives up next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OpenListKind {
    /// A queue gives up its oldest state.
    Queue,
    /// A stack gives up its newest state.
    Stack,
    /// A heap gives up the state with the best bound.
    Heap,
}

impl OpenListKind {
    /// The lower-case name used in traces.
    pub fn name(self) -> &'static str {
        match self {
            Self::Queue => "queue",
            Self::Stack => "stack",
            Self::Heap => "heap",
        }
    }
}

/// One state of a population.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Member {
    /// Each column's row.
    pub rows: Vec<u32>,
    /// The number of attacking pairs in the state.
    pub cost: u64,
    /// The places of its parents in the previous population.
    pub parents: Vec<usize>,
}

impl Member {
    /// Makes a member from its fields.
    pub fn new(rows: Vec<u32>, cost: u64, parents: Vec<usize>) -> Self {
        Self {
            rows,
            cost,
            parents,
        }
    }
}
