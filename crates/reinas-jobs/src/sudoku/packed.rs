//! Many puzzles of one shape as one block of bytes, which is how arrays hold them.

use reinas_methods::sudoku::{
    Classes, CountRequest, Grid, Puzzle, RateRequest, Rated, Refusal, Shape, StepOrder,
    canonical_cells, verify,
};
use reinas_methods::{Error, Workers};

use super::equivalents::{CELLS, ONLY_9X9, transformations};
use super::packed_steps::PackedSteps;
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
        self.map(job, SHARE_TO_RATE, |puzzles| {
            Ok(puzzles
                .iter()
                .map(|puzzle| as_number(request.rate(puzzle)))
                .collect())
        })
    }

    /// The steps of each puzzle, taken in `order`.
    pub fn explain(&self, job: &Job, order: StepOrder) -> Result<PackedSteps, Error> {
        let request = RateRequest::new()
            .with_budget(job.limits.budget())
            .with_order(order);
        let shares = self.map(job, SHARE_TO_RATE, |puzzles| {
            let mut packed = PackedSteps::default();
            for puzzle in puzzles {
                let mut solve = request.explain(puzzle);
                let steps = solve
                    .iter_mut()
                    .flatten()
                    .map(|step| packed.add_step(&step))
                    .count();
                packed.end_puzzle(steps, as_number(solve.map(|solve| solve.rated())));
            }
            Ok(vec![packed])
        })?;
        Ok(shares
            .into_iter()
            .flatten()
            .fold(PackedSteps::default(), PackedSteps::joined))
    }

    /// Whether each of `answers`, which are packed alike, solves its puzzle. A digit that is too large is wrong.
    pub fn verify(&self, job: &Job, answers: &[u8]) -> Result<Vec<Vec<bool>>, Error> {
        let length = self.shape.cell_count();
        Error::check_size(
            "the list of answers",
            answers.len() / length,
            self.cells.len() / length,
        )?;
        self.map_cells(job, SHARE, |first, cells| {
            let solves = |(givens, answer): (&[u8], &[u8])| {
                let puzzle = Grid::new(self.shape, givens.into())?.into();
                Ok(Grid::new(self.shape, answer.into())
                    .is_ok_and(|grid| verify(&puzzle, &grid).is_ok()))
            };
            cells
                .chunks(length)
                .zip(answers[first * length..].chunks(length))
                .map(solves)
                .collect()
        })
    }

    /// The cells of each puzzle's canonical form. It is an error unless the puzzles are 9x9.
    pub fn canonical(&self, job: &Job) -> Result<Vec<Vec<u8>>, Error> {
        if self.shape != Shape::CLASSIC {
            return Err(Error::Invalid(ONLY_9X9.into()));
        }
        self.check_digits()?;
        self.map_cells(job, SHARE, |_, cells| {
            Ok(cells
                .as_chunks::<CELLS>()
                .0
                .iter()
                .flat_map(canonical_cells)
                .collect())
        })
    }

    /// Whether each puzzle is the first of its class of equivalent puzzles.
    pub fn are_first_of_class(&self, job: &Job) -> Result<Vec<bool>, Error> {
        let (forms, mut classes) = (self.canonical(job)?, Classes::default());
        let forms = forms.iter().flat_map(|share| share.as_chunks::<CELLS>().0);
        Ok(forms.map(|form| classes.insert(form)).collect())
    }

    /// The cells of `count` random equivalents of each grid in turn. They depend only on the job's
    /// seed and the grid's place, so puzzles and their solutions can be shuffled apart and still match.
    pub fn shuffle(&self, job: &Job, count: usize) -> Result<Vec<Vec<u8>>, Error> {
        let (seed, length) = (job.seed(), self.shape.cell_count());
        self.check_digits()?;
        self.map_cells(job, SHARE.div_ceil(count.max(1)), |first, cells| {
            let mut shuffled = vec![0; cells.len() * count];
            let mut places = shuffled.chunks_mut(length);
            for (index, grid) in (first as u64..).zip(cells.chunks(length)) {
                for (change, place) in transformations(self.shape, seed, index)
                    .take(count)
                    .zip(&mut places)
                {
                    change.apply_to_cells(grid, place);
                }
            }
            Ok(shuffled)
        })
    }

    fn check_digits(&self) -> Result<(), Error> {
        let greatest = self.cells.iter().copied().max().unwrap_or(0);
        Error::check_limit("a digit", greatest.into(), self.shape.size())
    }

    fn map<T: Send>(
        &self,
        job: &Job,
        share: usize,
        answer: impl Fn(&[Puzzle]) -> Result<Vec<T>, Error> + Sync,
    ) -> Result<Vec<Vec<T>>, Error> {
        let puzzle = |cells: &[u8]| Grid::new(self.shape, cells.into()).map(Puzzle::from);
        self.map_cells(job, share, |_, cells| {
            let puzzles = cells.chunks(self.shape.cell_count()).map(puzzle);
            answer(&puzzles.collect::<Result<Vec<_>, _>>()?)
        })
    }

    /// Hands the cells of `share` puzzles at a time to `answer`, with the place of the first of them.
    fn map_cells<T: Send>(
        &self,
        job: &Job,
        share: usize,
        answer: impl Fn(usize, &[u8]) -> Result<Vec<T>, Error> + Sync,
    ) -> Result<Vec<Vec<T>>, Error> {
        let shares: Vec<_> = self
            .cells
            .chunks(share * self.shape.cell_count())
            .enumerate()
            .collect();
        let budget = job.limits.budget();
        let answer_share = |&(number, cells): &(usize, &[u8])| {
            // Looking at the clock also lets a client look for signals.
            if budget.start().check_clock().is_err() && job.limits.cancel.is_cancelled() {
                return Ok(Vec::new());
            }
            answer(number * share, cells)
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

/// A rating as a number. It is infinite beyond our techniques, and NaN where there is none.
fn as_number(rated: Result<Rated, Refusal>) -> f64 {
    match rated {
        Ok(rated) if rated.is_exact => rated.rating.into(),
        Ok(rated) if rated.stopped.is_none() => f64::INFINITY,
        _ => f64::NAN,
    }
}
