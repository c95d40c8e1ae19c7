//! All strata of a board.

use std::ops::Range;
use std::sync::{Mutex, MutexGuard};

use reinas_core::{Board, Error};

use super::lines::{EVEN, Lines, ODD};
use super::row_lists::Store;
use super::stratum::{RowSet, Shortcuts, Stratum};
use crate::job::{Job, RowSets};
use crate::symmetry::symmetries;

/// The most sets of odd rows in one of the [`whole_jobs`](Strata::whole_jobs).
const STRIP: u16 = 16;

/// With at most this many free lines, all lists of a count take about 100 MB and are kept. Its jobs
/// can then be small, and yet no list is made twice.
const MOST_LINES_FOR_KEEPING: usize = 20;

/// The lines of a board and its strata, which all threads of a count share.
pub(crate) struct Strata {
    pub(super) lines: Lines,
    /// The stratum for each number of light queens on odd rows, where one is counted.
    strata: Vec<Option<Stratum>>,
    kept: Option<Mutex<Store>>,
}

impl Strata {
    pub(crate) fn new(board: &Board) -> Result<Self, Error> {
        Self::with(
            board,
            Shortcuts {
                symmetry: true,
                moments: true,
            },
        )
    }

    /// Takes those of `shortcuts` that the board allows.
    pub(super) fn with(board: &Board, mut shortcuts: Shortcuts) -> Result<Self, Error> {
        let lines = Lines::new(board)?;
        shortcuts.symmetry &= symmetries(board).len() == 8;
        let strata = match board.clash() {
            None => (0..=lines.rows[ODD].len())
                .map(|queens| Stratum::new(&lines, queens, shortcuts))
                .collect(),
            Some(_) => Vec::new(),
        };
        let free_lines = lines.rows[EVEN].len() + lines.rows[ODD].len();
        let kept = (free_lines <= MOST_LINES_FOR_KEEPING).then(Mutex::default);
        Ok(Self {
            lines,
            strata,
            kept,
        })
    }

    /// The lists that are kept for all jobs and threads, if the board is small enough for that.
    pub(super) fn kept(&self) -> Option<MutexGuard<'_, Store>> {
        Some(
            self.kept
                .as_ref()?
                .lock()
                .expect("no thread panics with the lists"),
        )
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &Stratum> {
        self.strata.iter().flatten()
    }

    /// Jobs that cover the board without a plan. Each is a strip across a whole stratum.
    pub(crate) fn whole_jobs(&self) -> impl Iterator<Item = Job> {
        self.iter().flat_map(|stratum| {
            let [even, odd] = stratum.rows.each_ref().map(|sets| sets.len() as u16);
            (0..odd).step_by(STRIP.into()).map(move |start| {
                let row_sets = RowSets::new(
                    stratum.odd_queens as u16,
                    start..odd.min(start + STRIP),
                    0..even,
                );
                Job::of_row_sets(0, row_sets)
            })
        })
    }

    /// The stratum and the row sets of `job`, unless they are not of this board.
    fn find<'a>(&self, job: &'a Job) -> Option<(&Stratum, &'a RowSets)> {
        let row_sets = job.row_sets.as_ref()?;
        let stratum = self
            .strata
            .get(usize::from(row_sets.odd_queens))?
            .as_ref()?;
        let fits = |(sets, parity): (&Range<u16>, usize)| {
            !sets.is_empty() && usize::from(sets.end) <= stratum.rows[parity].len()
        };
        let is_plain = job.weight == 1 && job.queens.is_empty();
        (is_plain && fits((&row_sets.odd, ODD)) && fits((&row_sets.even, EVEN)))
            .then_some((stratum, row_sets))
    }

    /// Refuses a job that is no part of this board's count by colours.
    pub(crate) fn check(&self, job: &Job) -> Result<(), Error> {
        match self.find(job) {
            Some(_) => Ok(()),
            None => Err(Error::Invalid(format!(
                "job {} names row sets that the board does not have",
                job.id
            ))),
        }
    }

    /// The stratum and the row sets of a job that has passed the [`check`](Self::check).
    pub(super) fn of<'a>(&self, job: &'a Job) -> (&Stratum, &'a RowSets) {
        self.find(job).expect("the job has been checked")
    }
}

impl RowSets {
    /// The number of choices of rows.
    pub(super) fn count(&self) -> usize {
        self.odd.len() * self.even.len()
    }

    /// The choice at `index`, in the order of a [`Cursor`](crate::Cursor).
    pub(super) fn get(&self, index: usize) -> RowSet {
        let (even, odd) = (index / self.odd.len(), index % self.odd.len());
        [
            usize::from(self.even.start) + even,
            usize::from(self.odd.start) + odd,
        ]
    }
}
