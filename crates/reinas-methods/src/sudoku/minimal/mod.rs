//! Puzzles made to order. A seed stands for an endless list of minimal puzzles, the one at index `k`
//! drawn from stream `k`. A request keeps those that fit it and are new, so threads change nothing.

mod givens;
mod puzzles;

use std::ops::{Range, RangeInclusive};

use reinas_core::{Budget, Error, Meter, StopReason, seeded_rng};
use reinas_sudoku::{Puzzle, Shape, Symmetry, generate_minimal};
use reinas_techniques::{Rating, Refusal, Technique, needs, rate_up_to};
use reinas_threads::Engine;

pub use puzzles::MinimalPuzzles;

/// Past this size, proving that the last givens are needed takes hours.
const LARGEST_SIZE: usize = 16;
/// A thread makes this many small puzzles at a time, which is enough to keep the vector lanes full.
const SHARE: u64 = 256;
/// A request is given up after this many misses in a row. For small puzzles it is about a minute's
/// work, and enough for a rating that one puzzle in 10,000 has.
const PATIENCE: u64 = 100_000;
const PATIENCE_WITH_LARGE_PUZZLES: u64 = 200;

/// Some techniques are needed far more seldom than any rating occurs, so they get this many times the patience.
const PATIENCE_WITH_A_TECHNIQUE: u64 = 10;
/// The spare givens of the puzzle at index `k` are drawn from this stream plus `k`, which no puzzle uses.
const FIRST_STREAM_OF_SPARE_GIVENS: u64 = 1 << 63;

/// Which minimal puzzles to make. Each has one solution, and loses that if any given is taken away
/// together with its images under the symmetry.
///
/// ```
/// use reinas_methods::sudoku::{self, MinimalRequest, Symmetry};
///
/// let ratings = "3.0".parse()?..="4.4".parse()?;
/// let request = MinimalRequest::new().with_symmetry(Symmetry::Rotate180).with_ratings(ratings.clone());
/// for outcome in request.puzzles()?.take(2) {
///     let puzzle = outcome?.into_answer()?;
///     assert!(ratings.contains(&sudoku::rate(&puzzle)?.rating));
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct MinimalRequest {
    shape: Shape,
    symmetry: Symmetry,
    ratings: Option<RangeInclusive<Rating>>,
    technique: Option<Technique>,
    givens: Option<RangeInclusive<usize>>,
    adds_givens: bool,
    skip: u64,
    seed: u64,
    engine: Engine,
    budget: Budget,
}

impl MinimalRequest {
    /// Makes a request for 9x9 puzzles of any rating with no symmetry, from seed 0.
    pub fn new() -> Self {
        Self {
            shape: Shape::CLASSIC,
            symmetry: Symmetry::None,
            ratings: None,
            technique: None,
            givens: None,
            adds_givens: false,
            skip: 0,
            seed: 0,
            engine: Engine::default(),
            budget: Budget::unlimited(),
        }
    }

    /// Sets the boxes, for a size up to 16x16.
    #[must_use]
    pub fn with_shape(mut self, shape: Shape) -> Self {
        self.shape = shape;
        self
    }

    /// Sets the pattern of the givens.
    #[must_use]
    pub fn with_symmetry(mut self, symmetry: Symmetry) -> Self {
        self.symmetry = symmetry;
        self
    }

    /// Keeps only the puzzles that have an exact rating among these.
    #[must_use]
    pub fn with_ratings(mut self, ratings: RangeInclusive<Rating>) -> Self {
        self.ratings = Some(ratings);
        self
    }

    /// Keeps only the puzzles that a player cannot finish without `technique`.
    #[must_use]
    pub fn with_technique(mut self, technique: Technique) -> Self {
        self.technique = Some(technique);
        self
    }

    /// Keeps only the puzzles that have so many givens. Minimal 9x9 puzzles have about 21 to 28.
    #[must_use]
    pub fn with_givens(mut self, givens: RangeInclusive<usize>) -> Self {
        (self.givens, self.adds_givens) = (Some(givens), false);
        self
    }

    /// Adds givens from the solution, so that their number is spread over this range. The puzzles are
    /// then no longer minimal.
    #[must_use]
    pub fn with_givens_added_up_to(mut self, givens: RangeInclusive<usize>) -> Self {
        (self.givens, self.adds_givens) = (Some(givens), true);
        self
    }

    /// Leaves out the first `skip` puzzles of the list. That takes no time from 9x9 on, if every
    /// puzzle is kept. Otherwise they have to be made in order to be counted.
    #[must_use]
    pub fn with_skip(mut self, skip: u64) -> Self {
        self.skip = skip;
        self
    }

    /// Sets the seed, as `--seed` does.
    #[must_use]
    pub fn with_seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// Limits the search for each puzzle.
    #[must_use]
    pub fn with_budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }

    /// Sets the threads and the kernel.
    #[must_use]
    pub fn with_engine(mut self, engine: Engine) -> Self {
        self.engine = engine;
        self
    }

    /// Starts the list of puzzles, which holds none twice. It is an error if no step has any of the ratings.
    pub fn puzzles(&self) -> Result<MinimalPuzzles, Error> {
        Error::check_limit(
            "the size of a minimal puzzle",
            self.shape.size(),
            LARGEST_SIZE,
        )?;
        if let Some(ratings) = &self.ratings
            && !Rating::of_steps().any(|rating| ratings.contains(&rating))
        {
            return Err(Error::Invalid(format!(
                "no puzzle can be made with a rating from {} to {}, since none of our techniques has one",
                ratings.start(),
                ratings.end()
            )));
        }
        if self.technique == Some(Technique::DirectClaiming) && self.shape == Shape::CLASSIC {
            return Err(Error::Invalid(
                "no 9x9 puzzle needs Direct Claiming, since a hidden single or Direct Pointing always comes first".into(),
            ));
        }
        let cells = self.shape.cell_count();
        if self
            .givens
            .as_ref()
            .is_some_and(|givens| givens.is_empty() || *givens.start() > cells)
        {
            return Err(Error::Invalid(format!(
                "--givens is a range within 0..{cells}, with its smaller end first"
            )));
        }
        MinimalPuzzles::start(self)
    }

    fn has_filter(&self) -> bool {
        self.ratings.is_some() || self.technique.is_some() || self.givens.is_some()
    }

    /// How many puzzles a thread makes at a time, and how many may be rejected in a row before the
    /// generator gives up.
    fn pace(&self) -> (u64, u64) {
        if self.shape.size() <= Shape::CLASSIC.size() {
            (
                SHARE,
                PATIENCE * self.technique.map_or(1, |_| PATIENCE_WITH_A_TECHNIQUE),
            )
        } else {
            (1, PATIENCE_WITH_LARGE_PUZZLES)
        }
    }

    /// Makes the puzzles at `indices`, as far as the budget reaches.
    fn make(&self, indices: Range<u64>, budget: &Budget) -> Result<Share, Error> {
        let meter = budget.start();
        let mut rngs: Vec<_> = indices
            .clone()
            .map(|index| seeded_rng(self.seed, index))
            .collect();
        let made = generate_minimal(
            self.shape,
            self.symmetry,
            &mut rngs,
            self.engine.kernel(),
            budget,
        )?;
        let mut share = Share {
            puzzles: Vec::new(),
            stopped: made.status.stop_reason(),
        };
        for (index, (mut puzzle, solution)) in indices.zip(made.value.unwrap_or_default()) {
            if let Some(wanted) = self.givens.as_ref().filter(|_| self.adds_givens) {
                let rng = &mut seeded_rng(self.seed, FIRST_STREAM_OF_SPARE_GIVENS + index);
                puzzle = givens::add(puzzle, &solution, wanted, self.symmetry, rng);
            }
            match self.fits(&puzzle, &meter) {
                Ok(fits) => share.puzzles.push(fits.then_some(puzzle)),
                Err(reason) => {
                    share.stopped = Some(reason);
                    break;
                }
            }
        }
        Ok(share)
    }

    fn fits(&self, puzzle: &Puzzle, meter: &Meter) -> Result<bool, StopReason> {
        let limit = |refusal| match refusal {
            Refusal::Stopped(reason) => reason,
            _ => panic!("the generator produced a wrong puzzle: {refusal}"),
        };
        if self
            .givens
            .as_ref()
            .is_some_and(|wanted| !wanted.contains(&givens::count(puzzle)))
        {
            return Ok(false);
        }
        if let Some(technique) = self.technique
            && !needs(puzzle, technique, &meter.remaining(0)).map_err(limit)?
        {
            return Ok(false);
        }
        let Some(ratings) = &self.ratings else {
            return Ok(true);
        };
        let rated = rate_up_to(puzzle, *ratings.end(), &meter.remaining(0)).map_err(limit)?;
        rated
            .stopped
            .map_or(Ok(rated.is_exact && ratings.contains(&rated.rating)), Err)
    }
}

impl Default for MinimalRequest {
    fn default() -> Self {
        Self::new()
    }
}

/// What one thread has made at a time.
struct Share {
    /// The puzzle at each index, or none where it does not fit the request.
    puzzles: Vec<Option<Puzzle>>,
    /// The limit that has cut the list short, if one has.
    stopped: Option<StopReason>,
}
