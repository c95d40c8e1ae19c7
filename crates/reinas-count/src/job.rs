//! The parts of a count, and the check that some of them can be added up.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};

use reinas_core::{Board, Error, Square};

use crate::cursor::Cursor;
use crate::residual::Geometry;
use crate::symmetry::symmetries;

/// One independent part of a count: the solutions that hold `queens`, counted `weight` times.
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
    /// The plan that made the job. It is `None` for a job that was saved or made by hand.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) origin: Option<Origin>,
}

impl Job {
    /// Rebuilds a job from its saved fields.
    pub fn new(id: u64, weight: u32, queens: Vec<Square>) -> Self {
        Self {
            id,
            weight,
            queens,
            origin: None,
        }
    }
}

/// A job equals its saved copy.
impl PartialEq for Job {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id && self.weight == other.weight && self.queens == other.queens
    }
}

impl Eq for Job {}

/// Identifies a plan. Jobs of different origins may overlap or leave gaps, so they cannot be added
/// up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Origin {
    pub(crate) board: u64,
    pub(crate) extra_queens: usize,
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
        } else if job.origin.is_some() && job.origin != first_origin {
            "comes from another plan than the jobs before it"
        } else if job.weight == 0 || job.weight > most_images {
            "has a weight that the board's symmetries cannot give"
        } else if job.queens.iter().any(is_unusable) {
            "has a queen that is off the board, or given already"
        } else if !seen.insert(&job.queens) {
            "is there twice"
        } else {
            continue;
        };
        return Err(Error::Invalid(format!("job {} {fault}", job.id)));
    }
    Ok(())
}

/// Refuses a cursor that no search of `job` can have reached.
pub(crate) fn check_cursor(geometry: &Geometry, job: &Job, cursor: &Cursor) -> Result<(), Error> {
    // 32 free lines hold fewer solutions than 32!, which is below 2^118.
    let is_possible = cursor.solutions >> 118 == 0;
    let queens = [&job.queens[..], &cursor.path].concat();
    if is_possible && geometry.after(&queens).is_some() {
        return Ok(());
    }
    Err(Error::Invalid(format!(
        "job {} has a cursor that is no place in it",
        job.id
    )))
}
