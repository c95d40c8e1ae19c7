//! The plain form of the linear-time search, against which its speed is measured.

use rand::RngExt;
use reinas_core::{Board, ChaCha8Rng, Error, Placement, Square};

/// Sosič and Gu's method as it is usually written, with a count for each diagonal and draws from the whole board: what
/// the speed of min-conflicts is measured against. There is no result for N=2 and N=3.
pub fn baseline(size: usize, rng: &mut ChaCha8Rng) -> Result<Option<Placement>, Error> {
    let board = Board::new(size)?;
    if size == 2 || size == 3 {
        return Ok(None);
    }
    loop {
        let placement = Placement::from(attempt(size, rng));
        if reinas_core::verify(&board, &placement).is_ok() {
            return Ok(Some(placement));
        }
    }
}

/// This many rows are drawn for a column before it is left attacked; only the last few columns run out.
const DRAWS: usize = 200;
/// This many partners are tried for an attacked queen before the attempt is given up.
const PARTNERS: usize = 7000;
/// A queen that nothing attacks is alone on each of her two diagonals.
const ALONE: i32 = 2;

struct Counts {
    rows: Vec<u32>,
    falling: Vec<i32>,
    rising: Vec<i32>,
}

impl Counts {
    fn add(&mut self, column: usize, change: i32) {
        let queen = Square::new(self.rows[column] as usize, column);
        self.falling[queen.diagonal(self.rows.len())] += change;
        self.rising[queen.antidiagonal()] += change;
    }

    fn queens_through(&self, row_of: usize, column: usize) -> i32 {
        let square = Square::new(self.rows[row_of] as usize, column);
        self.falling[square.diagonal(self.rows.len())] + self.rising[square.antidiagonal()]
    }

    fn swap(&mut self, a: usize, b: usize) {
        for column in [a, b] {
            self.add(column, -1);
        }
        self.rows.swap(a, b);
        for column in [a, b] {
            self.add(column, 1);
        }
    }
}

fn attempt(size: usize, rng: &mut ChaCha8Rng) -> Vec<u32> {
    let mut counts = Counts {
        rows: (0..size as u32).collect(),
        falling: vec![0; 2 * size],
        rising: vec![0; 2 * size],
    };
    let mut attacked = Vec::new();
    for column in 0..size {
        let safe = (0..DRAWS)
            .map(|_| rng.random_range(column..size))
            .find(|&other| counts.queens_through(other, column) == 0);
        if safe.is_none() {
            attacked.push(column);
        }
        counts.rows.swap(column, safe.unwrap_or(column));
        counts.add(column, 1);
    }
    for column in attacked {
        for _ in 0..PARTNERS {
            let other = rng.random_range(0..size);
            if counts.queens_through(column, column) == ALONE {
                break;
            } else if other != column {
                counts.swap(column, other);
                if counts.queens_through(column, column) + counts.queens_through(other, other)
                    > 2 * ALONE
                {
                    counts.swap(column, other);
                }
            }
        }
    }
    counts.rows
}
