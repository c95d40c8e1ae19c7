//! Random boards and tables of weights. A seed gives the same one on every machine.

use reinas_methods::{Board, ChaCha8Rng, Error, Weights, seeded_rng};

use crate::job::Job;

impl Job {
    /// A table of uniform whole weights from `low` to `high`, which are 0 and 999 unless they are given.
    pub fn generate_weights(
        &self,
        size: usize,
        low: Option<i64>,
        high: Option<i64>,
    ) -> Result<Weights, Error> {
        Weights::random(
            size,
            low.unwrap_or(0)..=high.unwrap_or(999),
            &mut self.rng_for(size)?,
        )
    }

    /// A board with so many blocked squares, or else with half of its squares blocked.
    pub fn generate_blocked(&self, size: usize, blocks: Option<usize>) -> Result<Board, Error> {
        let blocks = blocks.unwrap_or(size.saturating_mul(size) / 2);
        Board::random_blocked(size, blocks, &mut self.rng_for(size)?)
    }

    /// A board with so many whole diagonals blocked, or else with 0.9 N, where such boards are hardest.
    pub fn generate_diagonals(
        &self,
        size: usize,
        diagonals: Option<usize>,
    ) -> Result<Board, Error> {
        let diagonals = diagonals.unwrap_or(size.saturating_mul(9) / 10);
        Board::random_diagonals(size, diagonals, &mut self.rng_for(size)?)
    }

    fn rng_for(&self, size: usize) -> Result<ChaCha8Rng, Error> {
        match size {
            0 => Err(Error::Invalid("N must be at least 1".into())),
            _ => Ok(seeded_rng(self.seed(), 0)),
        }
    }
}
