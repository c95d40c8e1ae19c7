//! Seeded instances.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use rand::{RngExt, SeedableRng};

use crate::{Board, ChaCha8Rng, Error, Square, Weights};

/// The generator for one `stream` of a `seed`. Streams are independent, and the same on every machine, so
/// run `k` of many can be repeated alone from stream `k`.
pub fn seeded_rng(seed: u64, stream: u64) -> ChaCha8Rng {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    rng.set_stream(stream);
    rng
}

impl Weights {
    /// A table of integers drawn uniformly from `range`.
    pub fn random(
        size: usize,
        range: RangeInclusive<i64>,
        rng: &mut ChaCha8Rng,
    ) -> Result<Self, Error> {
        let low = *range.start();
        let high = *range.end();
        if low > high {
            return Err(Error::Invalid(format!(
                "the lowest weight, {low}, is above the highest, {high}"
            )));
        }
        // Refuses a range past the limit, whatever would be drawn from it.
        Self::from_rows(&[[low, high]; 2])?;
        Self::from_fn(size, |_| Some(rng.random_range(low..=high)))
    }
}

impl Board {
    /// The largest N of [`random_blocked`](Self::random_blocked).
    pub const MAX_RANDOM_SIZE: usize = 2000;

    /// A board with exactly `blocks` blocked squares, every such board being equally likely.
    pub fn random_blocked(size: usize, blocks: usize, rng: &mut ChaCha8Rng) -> Result<Self, Error> {
        Error::check_limit(
            "the size of a random blocked board",
            size,
            Self::MAX_RANDOM_SIZE,
        )?;
        let squares = size * size;
        Error::check_limit("the number of blocked squares", blocks, squares)?;
        let mut board = Self::new(size)?;
        // Floyd's sampling, written out so that a seed's board does not depend on the version of `rand`.
        let mut chosen = HashSet::new();
        for last in squares - blocks..squares {
            let drawn = rng.random_range(0..=last);
            let cell = if chosen.contains(&drawn) { last } else { drawn };
            chosen.insert(cell);
            board.block(Square::new(cell / size, cell % size))?;
        }
        Ok(board)
    }
}
