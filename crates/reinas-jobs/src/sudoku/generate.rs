//! Puzzles made to order.

use std::ops::RangeInclusive;

use reinas_methods::Error;
use reinas_methods::sudoku::{
    Difficulty, GenerateRequest, MinimalRequest, Puzzle, RateRequest, Rating, Shape, Symmetry,
};

use crate::job::Job;
use crate::puzzles::Generated;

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

impl Job {
    /// Begins to make the puzzles of `order`. A seed gives the same ones for any number of threads.
    pub fn generate_puzzles(&self, order: &Order) -> Result<Generated<Puzzle>, Error> {
        let (engine, budget) = (self.limits.engine(), self.limits.budget());
        let is_minimal = order.minimal || order.ratings.is_some() || order.symmetry.is_some();
        Ok(match (is_minimal, order.difficulty) {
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
                let mut puzzles = request.puzzles()?;
                Generated::new(order.count, Some("for other ratings"), move |waiting| {
                    puzzles.next_with(|tried| waiting(Some(tried)))
                })
            }
            (false, difficulty) => {
                let request = GenerateRequest::new()
                    .with_shape(order.shape)
                    .with_difficulty(difficulty.unwrap_or(Difficulty::Medium));
                let request = request
                    .with_seed(self.seed())
                    .with_engine(engine)
                    .with_budget(budget);
                let mut runs = request.generate_many(0..order.count)?;
                Generated::new(order.count, None, move |waiting| {
                    if runs.may_wait() {
                        waiting(None);
                    }
                    runs.next()
                })
            }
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
