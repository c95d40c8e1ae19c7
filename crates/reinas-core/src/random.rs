//! Random numbers from a seed, and the random boards and weights that are drawn from them.

use std::ops::RangeInclusive;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::board::Board;
use crate::error::Error;
use crate::lines::WideLineSet;
use crate::square::Square;
use crate::weights::Weights;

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
        // Floyd's sampling, written out so that a seed's board does not depend on the version of `rand`.
        let mut chosen = WideLineSet::new(squares);
        for last in squares - blocks..squares {
            if !chosen.insert(rng.random_range(0..=last)) {
                chosen.insert(last);
            }
        }
        Self::with_blocked_cells(size, &chosen)
    }

    /// A board on which `cells`, numbered row by row, are blocked.
    fn with_blocked_cells(size: usize, cells: &WideLineSet) -> Result<Self, Error> {
        let mut board = Self::new(size)?;
        for column in 0..size {
            let rows = (0..size).filter(|row| cells.contains(row * size + column));
            board.block_rows(column, rows)?;
        }
        Ok(board)
    }

    /// A board with `diagonals` whole diagonals blocked, as in Gent, Jefferson and Nightingale's
    /// excluded diagonals problem. They are drawn in random order, passing over any that would leave
    /// a row or a column under four free squares. It is an error if too few can be drawn so.
    ///
    /// ```
    /// use reinas_core::{Board, seeded_rng};
    ///
    /// let board = Board::random_diagonals(30, 28, &mut seeded_rng(1, 0))?;
    /// assert!(board.blocked().len() > 28);
    /// # Ok::<(), reinas_core::Error>(())
    /// ```
    pub fn random_diagonals(
        size: usize,
        diagonals: usize,
        rng: &mut ChaCha8Rng,
    ) -> Result<Self, Error> {
        const LEAST_FREE: usize = 4;
        Error::check_limit(
            "the size of a random blocked board",
            size,
            Self::MAX_RANDOM_SIZE,
        )?;
        let mut blocked = WideLineSet::new(size * size);
        let cell = |square: &Square| square.row * size + square.column;
        let mut undrawn: Vec<_> = (0..2 * diagonals_per_direction(size)).collect();
        let mut free_in_row = vec![size; size];
        let mut free_in_column = vec![size; size];
        let mut closed = 0;
        while closed < diagonals {
            if undrawn.is_empty() {
                return Err(Error::Invalid(format!(
                    "only {closed} of {diagonals} diagonals could be closed, since each row and column keeps {LEAST_FREE} free squares"
                )));
            }
            let drawn = undrawn.swap_remove(rng.random_range(0..undrawn.len()));
            let squares: Vec<_> = squares_of_diagonal(drawn, size)
                .filter(|square| !blocked.contains(cell(square)))
                .collect();
            if squares.iter().all(|square| {
                free_in_row[square.row].min(free_in_column[square.column]) > LEAST_FREE
            }) {
                for square in squares {
                    blocked.insert(cell(&square));
                    free_in_row[square.row] -= 1;
                    free_in_column[square.column] -= 1;
                }
                closed += 1;
            }
        }
        Self::with_blocked_cells(size, &blocked)
    }
}

fn diagonals_per_direction(size: usize) -> usize {
    (2 * size).saturating_sub(1)
}

/// Lists the squares of one diagonal from left to right. The rising diagonals are numbered first.
fn squares_of_diagonal(number: usize, size: usize) -> impl Iterator<Item = Square> {
    let per_direction = diagonals_per_direction(size);
    (0..size).filter_map(move |column| {
        let row = (number % per_direction)
            .checked_sub(column)
            .filter(|&row| row < size)?;
        // A falling diagonal is a rising one turned upside down.
        let row = if number < per_direction {
            row
        } else {
            size - 1 - row
        };
        Some(Square::new(row, column))
    })
}
