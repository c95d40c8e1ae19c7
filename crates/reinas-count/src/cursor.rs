//! How far a long job has got, in a form that can be saved.

use reinas_core::Square;

/// A place inside a job, with the solutions that lie before it.
///
/// The path `(r1, c1), (r2, c2), ...` stands after every solution whose queen in row `r1` is left
/// of `c1`; after those that have `(r1, c1)` and whose queen in row `r2` is left of `c2`; and so on.
/// It names its rows, so it holds whichever way the rest is counted.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Cursor {
    /// The queens placed after the job's own.
    pub path: Vec<Square>,
    /// The number of the job's solutions that come before the path. It is not multiplied by the
    /// job's weight.
    pub solutions: u128,
}

impl Cursor {
    /// Rebuilds a cursor from its saved fields.
    pub fn new(path: Vec<Square>, solutions: u128) -> Self {
        Self { path, solutions }
    }
}

/// A report on one job of a running count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum JobProgress<'a> {
    /// The job has got as far as this cursor.
    Reached(&'a Cursor),
    /// The job is finished and has this many solutions. The number is not multiplied by the job's
    /// weight.
    Finished(u128),
}
