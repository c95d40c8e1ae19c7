//! How far a long job has got, in a form that can be saved.

use reinas_core::Square;

/// A place inside a job, with the solutions that lie before it.
///
/// In a job of a count by halves, the path `(r1, c1), (r2, c2), ...` stands after every solution whose queen in row `r1` is left
/// of `c1`; after those that have `(r1, c1)` and whose queen in row `r2` is left of `c2`; and so on.
/// It names its rows, so it holds whichever way the rest is counted.
///
/// In a job of a count by colours, the path is empty, and the place is given by
/// [`row_sets`](Self::row_sets) and [`column_sets`](Self::column_sets).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Cursor {
    /// The queens placed after the job's own.
    pub path: Vec<Square>,
    /// The number of the job's solutions that come before this place. It is not multiplied by the
    /// job's weight.
    pub solutions: u128,
    /// How many of the job's choices of rows are finished. They are taken by rising even rows, and
    /// within those by rising odd rows.
    #[cfg_attr(feature = "serde", serde(default))]
    pub row_sets: u32,
    /// For the next choice of rows, the sets of even columns before this position are finished.
    #[cfg_attr(feature = "serde", serde(default))]
    pub column_sets: u16,
}

impl Cursor {
    /// Rebuilds a cursor in a job of a count by halves from its saved fields.
    pub fn new(path: Vec<Square>, solutions: u128) -> Self {
        Self {
            path,
            solutions,
            ..Self::default()
        }
    }

    /// Rebuilds a cursor in a job of a count by colours from its saved fields.
    pub fn in_row_sets(row_sets: u32, column_sets: u16, solutions: u128) -> Self {
        Self {
            path: Vec::new(),
            solutions,
            row_sets,
            column_sets,
        }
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
