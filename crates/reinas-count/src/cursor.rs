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
    /// The job's solutions before the path, not times its weight.
    pub solutions: u128,
}

impl Cursor {
    /// A cursor as it was saved.
    pub fn new(path: Vec<Square>, solutions: u128) -> Self {
        Self { path, solutions }
    }
}

/// What a count has to say of one of its jobs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum JobProgress<'a> {
    /// It has got this far.
    Reached(&'a Cursor),
    /// It is finished, with this many solutions, not times its weight.
    Finished(u128),
}
