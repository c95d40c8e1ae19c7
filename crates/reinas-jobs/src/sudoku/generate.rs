//! Puzzles made to order.

use std::ops::RangeInclusive;

use reinas_methods::sudoku::{
    Difficulty, GenerateRequest, MinimalPuzzles, MinimalRequest, Puzzle, RateRequest, Rating,
    Shape, Symmetry,
};
use reinas_methods::{Error, Runs, Status, StopReason};

use crate::job::Job;

/// Which puzzles to make. The default is one 9x9 puzzle of medium difficulty.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Order {
    /// The boxes.
    pub shape: Shape,
    /// How many puzzles are wanted.
    pub count: u64,
    /// How many guesses a simple solver should need. It does not go with the three fields below.
    pub difficulty: Option<Difficulty>,
    /// Whether each puzzle is to have no given to spare. `ratings` and `symmetry` imply it.
    pub minimal: bool,
    /// How hard the puzzles are to be for people.
    pub ratings: Option<RangeInclusive<Rating>>,
    /// The pattern of the givens.
    pub symmetry: Option<Symmetry>,
}

impl Default for Order {
    fn default() -> Self {
        Self {
            shape: Shape::CLASSIC,
            count: 1,
            difficulty: None,
            minimal: false,
            ratings: None,
            symmetry: None,
        }
    }
}

enum Generator {
    ByDifficulty(Runs<Puzzle>),
    Minimal(Box<MinimalPuzzles>),
}

/// The puzzles of an [`Order`], which are made on all threads as they are asked for.
pub struct Generated {
    generator: Generator,
    wanted: u64,
    made: u64,
    status: Status,
}

impl Generated {
    /// The next puzzle, or none once the order is met or given up. `waiting` is called before each
    /// stretch of work, with the number of puzzles tried so far where that is more than those made.
    pub fn next_with(
        &mut self,
        mut waiting: impl FnMut(Option<u64>),
    ) -> Result<Option<Puzzle>, Error> {
        if self.made == self.wanted || self.status != Status::Solved {
            return Ok(None);
        }
        let outcome = match &mut self.generator {
            Generator::ByDifficulty(runs) => {
                if runs.may_wait() {
                    waiting(None);
                }
                runs.next()
            }
            Generator::Minimal(puzzles) => puzzles.next_with(|tried| waiting(Some(tried))),
        };
        let Some(outcome) = outcome.transpose()? else {
            return Ok(None);
        };
        self.status = outcome.status;
        self.made += u64::from(outcome.value.is_some());
        Ok(outcome.value)
    }

    /// The number of puzzles that have been handed out.
    pub fn made(&self) -> u64 {
        self.made
    }

    /// [`Status::Solved`], unless the order was given up.
    pub fn status(&self) -> Status {
        self.status
    }

    /// Whether it was given up because no more such puzzles turn up, and not for a limit.
    pub fn is_exhausted(&self) -> bool {
        matches!(self.generator, Generator::Minimal(_))
            && self.status.stop_reason() == Some(StopReason::Steps)
    }
}

impl Job {
    /// Begins to make the puzzles of `order`. A seed gives the same ones for any number of threads.
    pub fn generate_puzzles(&self, order: &Order) -> Result<Generated, Error> {
        let (engine, budget) = (self.limits.engine(), self.limits.budget());
        let is_minimal = order.minimal || order.ratings.is_some() || order.symmetry.is_some();
        let generator = match (is_minimal, order.difficulty) {
            (true, Some(_)) => {
                return Err(Error::Invalid(
                    "difficulty does not go with minimal, rating or symmetry".into(),
                ));
            }
            (true, None) => {
                let mut request = MinimalRequest::new()
                    .with_shape(order.shape)
                    .with_symmetry(order.symmetry.unwrap_or_default());
                if let Some(ratings) = &order.ratings {
                    request = request.with_ratings(ratings.clone());
                }
                let request = request
                    .with_seed(self.seed())
                    .with_engine(engine)
                    .with_budget(budget);
                Generator::Minimal(Box::new(request.puzzles()?))
            }
            (false, difficulty) => {
                let request = GenerateRequest::new()
                    .with_shape(order.shape)
                    .with_difficulty(difficulty.unwrap_or(Difficulty::Medium));
                let request = request
                    .with_seed(self.seed())
                    .with_engine(engine)
                    .with_budget(budget);
                Generator::ByDifficulty(request.generate_many(0..order.count)?)
            }
        };
        Ok(Generated {
            generator,
            wanted: order.count,
            made: 0,
            status: Status::Solved,
        })
    }
}

/// The words that a booklet prints beside `puzzle`: its rating, and the technique that it needs.
pub fn booklet_caption(job: &Job, puzzle: &Puzzle) -> String {
    let Ok(rated) = RateRequest::new()
        .with_budget(job.limits.budget())
        .rate(puzzle)
    else {
        return "not rated".into();
    };
    match rated.technique.filter(|_| rated.is_exact) {
        Some(technique) => format!("rating {}, {technique}", rated.rating),
        None => format!("rating at least {}", rated.rating),
    }
}
