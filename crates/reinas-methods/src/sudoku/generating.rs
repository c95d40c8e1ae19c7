//! Making puzzles of a given difficulty.

use std::ops::Range;

use reinas_core::{Budget, Error, Outcome, seeded_rng};
use reinas_sudoku::{Difficulty, Puzzle, Shape, generate};
use reinas_threads::Engine;

use crate::runs::Runs;

/// Which puzzles to make. A seed stands for an endless list of them, each with one solution.
///
/// ```
/// use reinas_methods::sudoku::GenerateRequest;
///
/// let request = GenerateRequest::new().with_shape("2x3".parse()?).with_seed(1);
/// for outcome in request.generate_many(0..3)? {
///     println!("{}", outcome?.into_answer()?);
/// }
/// # Ok::<(), reinas_methods::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct GenerateRequest {
    shape: Shape,
    difficulty: Difficulty,
    seed: u64,
    engine: Engine,
    budget: Budget,
}

impl GenerateRequest {
    /// Makes a request for 9x9 puzzles of medium difficulty, from seed 0.
    pub fn new() -> Self {
        Self {
            shape: Shape::CLASSIC,
            difficulty: Difficulty::Medium,
            seed: 0,
            engine: Engine::default(),
            budget: Budget::unlimited(),
        }
    }

    /// Sets the shape of the boxes.
    #[must_use]
    pub fn with_shape(mut self, shape: Shape) -> Self {
        self.shape = shape;
        self
    }

    /// Sets the difficulty.
    #[must_use]
    pub fn with_difficulty(mut self, difficulty: Difficulty) -> Self {
        self.difficulty = difficulty;
        self
    }

    /// Sets the seed, as `--seed` does.
    #[must_use]
    pub fn with_seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// Limits each puzzle.
    #[must_use]
    pub fn with_budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }

    /// Sets the threads.
    #[must_use]
    pub fn with_engine(mut self, engine: Engine) -> Self {
        self.engine = engine;
        self
    }

    /// Makes the puzzle at `index` of the seed's list. It is an error if the shape has none that hard.
    pub fn generate(&self, index: u64) -> Result<Outcome<Puzzle>, Error> {
        generate(
            self.shape,
            self.difficulty,
            &mut seeded_rng(self.seed, index),
            &self.budget,
        )
    }

    /// Makes a stretch of the list, on all threads as it is asked for.
    pub fn generate_many(&self, indices: Range<u64>) -> Result<Runs<Puzzle>, Error> {
        let request = self.clone();
        Runs::new(
            indices,
            self.shape.cell_count(),
            &self.engine,
            move |index| request.generate(index),
        )
        .map(Runs::prompt_at_failure)
    }
}

impl Default for GenerateRequest {
    fn default() -> Self {
        Self::new()
    }
}
