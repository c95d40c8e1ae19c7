//! The parts of a count, and the check that some of them can be added up.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;

use reinas_core::{Board, Error, Square};

use crate::symmetry::symmetries;

/// One independent part of a count.
///
/// A job of a count by halves is the solutions that hold `queens`, counted `weight` times. A job of
/// a count by colours is its `row_sets`. It has no queens, and its weight is 1, because its count
/// includes the mirror images already.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Job {
    /// The job's number in its plan, counted from 0.
    pub id: u64,
    /// The number of mirror images that the job stands for, itself included.
    pub weight: u32,
    /// The queens placed first, besides the board's given ones.
    pub queens: Vec<Square>,
    /// The rows that hold the light queens, if this is a job of a count by colours.
    #[cfg_attr(feature = "serde", serde(default))]
    pub row_sets: Option<RowSets>,
    /// The plan that made the job. It is `None` for a job that was saved or made by hand.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) origin: Option<Origin>,
}

/// Some choices of the rows that hold the queens on light squares. Each choice is a set of odd rows
/// and a set of even rows, and each set is named by its position in a fixed order.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct RowSets {
    /// The number of rows in each set of odd rows, which also fixes that of the even rows.
    pub odd_queens: u16,
    /// The positions of the sets of odd rows.
    pub odd: Range<u16>,
    /// The positions of the sets of even rows.
    pub even: Range<u16>,
}

impl RowSets {
    /// Rebuilds the row sets from their saved fields.
    pub fn new(odd_queens: u16, odd: Range<u16>, even: Range<u16>) -> Self {
        Self {
            odd_queens,
            odd,
            even,
        }
    }
}

impl Job {
    /// Rebuilds a job of a count by halves from its saved fields.
    pub fn new(id: u64, weight: u32, queens: Vec<Square>) -> Self {
        Self {
            id,
            weight,
            queens,
            row_sets: None,
            origin: None,
        }
    }

    /// Rebuilds a job of a count by colours from its saved fields.
    pub fn of_row_sets(id: u64, row_sets: RowSets) -> Self {
        Self {
            row_sets: Some(row_sets),
            ..Self::new(id, 1, Vec::new())
        }
    }
}

/// A job equals its saved copy.
impl PartialEq for Job {
    fn eq(&self, other: &Self) -> bool {
        (self.id, self.weight, &self.queens, &self.row_sets)
            == (other.id, other.weight, &other.queens, &other.row_sets)
    }
}

impl Eq for Job {}

/// Identifies a plan. Jobs of different origins may overlap or leave gaps, so they cannot be added
/// up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Origin {
    pub(crate) board: u64,
    /// The numbers that say how finely the plan splits the count.
    pub(crate) grain: [usize; 2],
}

pub(crate) fn hash_of(board: &Board) -> u64 {
    let mut hasher = DefaultHasher::new();
    (board.size(), board.queens().len()).hash(&mut hasher);
    for square in board.queens().chain(board.blocked()) {
        square.hash(&mut hasher);
    }
    hasher.finish()
}

/// Refuses jobs whose sum would not be a part of the count of `board`.
pub(crate) fn check(board: &Board, jobs: &[Job]) -> Result<(), Error> {
    let board_hash = hash_of(board);
    let most_images = symmetries(board).len() as u32;
    let first_origin = jobs.iter().find_map(|job| job.origin);
    let mut seen = HashSet::with_capacity(jobs.len());
    for job in jobs {
        let is_unusable =
            |queen: &Square| queen.row.max(queen.column) >= board.size() || board.has_queen(*queen);
        let fault = if job.origin.is_some_and(|origin| origin.board != board_hash) {
            "was planned for another board"
        } else if (job.origin.is_some() && job.origin != first_origin)
            || job.row_sets.is_some() != jobs[0].row_sets.is_some()
        {
            "comes from another plan than the jobs before it"
        } else if job.weight == 0 || job.weight > most_images {
            "has a weight that the board's symmetries cannot give"
        } else if job.queens.iter().any(is_unusable) {
            "has a queen that is off the board, or given already"
        } else if !seen.insert((&job.queens, &job.row_sets)) {
            "is there twice"
        } else {
            continue;
        };
        return Err(Error::Invalid(format!("job {} {fault}", job.id)));
    }
    Ok(())
}
