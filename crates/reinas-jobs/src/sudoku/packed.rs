//! Many puzzles of one shape as one block of bytes, which is how arrays hold them.

use reinas_methods::sudoku::{CountRequest, Grid, Puzzle, RateRequest, Shape};
use reinas_methods::{Error, Workers};

use crate::job::Job;
use crate::puzzles::SHARE;

/// A rating takes from microseconds to a second, so a thread takes few at a time.
const SHARE_TO_RATE: usize = 16;

/// The cells of many puzzles, one after the other, with a byte for each digit and 0 for a blank.
///
/// Each function answers them on all threads, and returns the answers in order, in pieces that the
/// caller can join where it needs them.
#[derive(Clone, Copy, Debug)]
pub struct Packed<'a> {
    /// The boxes of every puzzle.
    pub shape: Shape,
    /// The cells.
    pub cells: &'a [u8],
}

impl Packed<'_> {
    /// The cells of each puzzle's solution. They are all 0 if it has none, or if a limit ended its search.
    pub fn solve(&self, job: &Job) -> Result<Vec<Vec<u8>>, Error> {
        let request = job.request::<Puzzle>()?.with_threads(1);
        let blank = Grid::empty(self.shape);
        self.map(job, SHARE, |puzzles| {
            let mut cells = Vec::with_capacity(puzzles.len() * blank.cells().len());
            for outcome in request.solve_many(puzzles)? {
                cells.extend_from_slice(outcome.answer().unwrap_or(&blank).cells());
            }
            Ok(cells)
        })
    }

    /// The number of each puzzle's solutions up to `limit`, or -1 where a limit ended the search.
    pub fn count(&self, job: &Job, limit: u64) -> Result<Vec<Vec<i64>>, Error> {
        let request = CountRequest::new()
            .with_limit(limit)
            .with_engine(job.engine()?.with_threads(1))
            .with_budget(job.limits.budget());
        self.map(job, SHARE, |puzzles| {
            let outcomes = request.count_many(puzzles)?;
            Ok(outcomes
                .iter()
                .map(|outcome| outcome.answer().map_or(-1, |found| found.count as i64))
                .collect())
        })
    }

    /// The rating of each puzzle. It is infinite beyond our techniques, and NaN where there is none.
    pub fn rate(&self, job: &Job) -> Result<Vec<Vec<f64>>, Error> {
        let request = RateRequest::new().with_budget(job.limits.budget());
        let rating = |puzzle: &Puzzle| match request.rate(puzzle) {
            Ok(rated) if rated.is_exact => rated.rating.into(),
            Ok(rated) if rated.stopped.is_none() => f64::INFINITY,
            _ => f64::NAN,
        };
        self.map(job, SHARE_TO_RATE, |puzzles| {
            Ok(puzzles.iter().map(rating).collect())
        })
    }

    fn map<T: Send>(
        &self,
        job: &Job,
        share: usize,
        answer: impl Fn(&[Puzzle]) -> Result<Vec<T>, Error> + Sync,
    ) -> Result<Vec<Vec<T>>, Error> {
        let cell_count = self.shape.cell_count();
        let shares: Vec<_> = self.cells.chunks(share * cell_count).collect();
        let budget = job.limits.budget();
        let answer_share = |cells: &&[u8]| {
            // Looking at the clock also lets a client look for signals.
            if budget.start().check_clock().is_err() && job.limits.cancel.is_cancelled() {
                return Ok(Vec::new());
            }
            let puzzle = |cells: &[u8]| Grid::new(self.shape, cells.into()).map(Puzzle::from);
            answer(
                &cells
                    .chunks(cell_count)
                    .map(puzzle)
                    .collect::<Result<Vec<_>, _>>()?,
            )
        };
        let engine = job.engine()?;
        let engine = if shares.len() > 1 {
            engine
        } else {
            engine.with_threads(1)
        };
        Workers::start(&engine)?
            .map(&shares, answer_share)
            .into_iter()
            .collect()
    }
}
