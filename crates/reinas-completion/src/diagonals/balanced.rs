//! The balanced sets of one direction's diagonals: N of them, whose offsets from the main diagonal
//! add up to 0. Every solution uses such a set.
//!
//! A table holds, for the diagonals from each one on, the least sum of squared offsets with which
//! they can supply a number of queens and a sum of offsets. With it, a walk through the diagonals
//! meets no dead end: each of its paths ends in a balanced set whose sum of squares is
//! within the limit.

use rand::RngExt;
use reinas_core::{ChaCha8Rng, Meter, StopReason};

/// A diagonal that has an open square.
#[derive(Clone, Copy)]
pub(super) struct Diagonal {
    /// Its number within its direction, from 0 to 2N - 2.
    pub(super) index: usize,
    pub(super) needs_queen: bool,
}

/// The largest N for which the table is made. It has about N⁴/12 entries, which then take 50 MB.
pub(super) const MAX_SIZE: usize = 112;

/// A balanced set.
#[derive(Clone, Copy, Default)]
pub(super) struct Set {
    /// A bit for each diagonal's index.
    pub(super) members: [u128; 2],
    /// The sum of its squared offsets.
    pub(super) squares: u32,
    /// How many of its indices are odd.
    pub(super) odd: u32,
}

impl Set {
    pub(super) fn contains(&self, index: usize) -> bool {
        self.members[index / 128] >> (index % 128) & 1 == 1
    }
}

/// Marks an entry that no set can reach. It exceeds any sum of squares, and adding one to it cannot
/// overflow.
const IMPOSSIBLE: u32 = u32::MAX / 2;

/// One row of the table. For a given first diagonal and number of queens, it holds the least sum of
/// squares for each sum of offsets from `lowest` up.
#[derive(Clone, Default)]
struct Sums {
    lowest: i32,
    least_squares: Vec<u32>,
}

impl Sums {
    fn get(&self, sum: i32) -> u32 {
        let place = (sum - self.lowest) as usize;
        self.least_squares.get(place).copied().unwrap_or(IMPOSSIBLE)
    }

    /// Lowers each entry to what `other` achieves with one more queen at `offset`. An offset of 0
    /// changes neither sum, so it also serves for adding no queen.
    fn absorb(&mut self, other: &Self, offset: i32) {
        let shift = other.lowest + offset - self.lowest;
        let own = self.least_squares.iter_mut().skip(shift.max(0) as usize);
        let others = other.least_squares.iter().skip((-shift).max(0) as usize);
        for (own, other) in own.zip(others) {
            *own = (*own).min(other + offset.pow(2) as u32);
        }
    }
}

/// A partial choice of diagonals: the set taken so far, and the number of queens and the sum of
/// offsets that the diagonals from `next` on must still supply.
#[derive(Clone, Copy)]
struct Walk {
    next: usize,
    queens: usize,
    sum: i32,
    set: Set,
}

/// The table from which the balanced sets of one direction are listed or sampled.
pub(super) struct BalancedSets {
    size: usize,
    diagonals: Vec<Diagonal>,
    /// The rows of the table, indexed by first diagonal and then by number of queens.
    table: Vec<Vec<Sums>>,
}

impl BalancedSets {
    /// Fills the table for `diagonals`, which must be in rising order.
    pub(super) fn new(
        size: usize,
        diagonals: Vec<Diagonal>,
        meter: &Meter,
    ) -> Result<Self, StopReason> {
        let offsets: Vec<_> = diagonals
            .iter()
            .map(|diagonal| offset(size, diagonal.index))
            .collect();
        let count = offsets.len();
        let mut table = vec![vec![Sums::default(); size + 1]; count + 1];
        table[count][0].least_squares.push(0);
        let mut bytes = 0;
        for first in (0..count).rev() {
            meter.check_clock()?;
            meter.check_memory(bytes)?;
            let (before, rest) = offsets.split_at(first);
            for queens in size.saturating_sub(first)..=size.min(rest.len()) {
                // The sum must be in reach of these diagonals, and of those before, which cancel it.
                let (own_low, own_high) = extreme_sums(rest, queens);
                let (other_low, other_high) = extreme_sums(before, size - queens);
                let lowest = own_low.max(-other_high);
                let length = (own_high.min(-other_low) - lowest + 1).max(0) as usize;
                let mut sums = Sums {
                    lowest,
                    least_squares: vec![IMPOSSIBLE; length],
                };
                if !diagonals[first].needs_queen {
                    sums.absorb(&table[first + 1][queens], 0);
                }
                if queens > 0 {
                    sums.absorb(&table[first + 1][queens - 1], offsets[first]);
                }
                bytes += size_of_val(&sums.least_squares[..]) as u64;
                table[first][queens] = sums;
            }
        }
        Ok(Self {
            size,
            diagonals,
            table,
        })
    }

    /// The least sum of squares of any balanced set.
    pub(super) fn least_squares(&self) -> Option<u32> {
        Some(self.table[0][self.size].get(0)).filter(|&squares| squares < IMPOSSIBLE)
    }

    /// Lists every set whose squares add up to at most `most_squares`. Returns `None` if there are
    /// more than `most_sets`.
    pub(super) fn all(&self, most_squares: u32, most_sets: usize) -> Option<Vec<Set>> {
        let mut sets = Vec::new();
        let mut stack = vec![self.start()];
        while let Some(walk) = stack.pop() {
            if walk.next < self.diagonals.len() {
                stack.extend(self.steps(walk, most_squares).into_iter().flatten());
            } else if sets.len() < most_sets {
                sets.push(walk.set);
            } else {
                return None;
            }
        }
        Some(sets)
    }

    /// Draws a random set whose squares add up to at most `most_squares`. Such a set must exist.
    pub(super) fn sample(&self, most_squares: u32, rng: &mut ChaCha8Rng) -> Set {
        // A random walk nearly always ends close to its limit, so the limit is drawn at random too.
        let limit = rng.random_range(self.least_squares().unwrap_or(most_squares)..=most_squares);
        let mut walk = self.start();
        while walk.next < self.diagonals.len() {
            walk = match self.steps(walk, limit) {
                [Some(skip), Some(take)] => {
                    if rng.random_ratio(1, 4) {
                        skip
                    } else {
                        take
                    }
                }
                [skip, take] => skip.or(take).expect("a walk meets no dead end"),
            };
        }
        walk.set
    }

    fn start(&self) -> Walk {
        Walk {
            next: 0,
            queens: self.size,
            sum: 0,
            set: Set::default(),
        }
    }

    /// The two ways to go on: skipping the next diagonal, and taking it. A way is `None` if it
    /// cannot end within `most_squares`.
    fn steps(&self, walk: Walk, most_squares: u32) -> [Option<Walk>; 2] {
        let Diagonal { index, needs_queen } = self.diagonals[walk.next];
        let skip = Walk {
            next: walk.next + 1,
            ..walk
        };
        let mut take = skip;
        take.queens = walk.queens.saturating_sub(1);
        take.sum -= offset(self.size, index);
        take.set.members[index / 128] |= 1 << (index % 128);
        take.set.squares += offset(self.size, index).pow(2) as u32;
        take.set.odd += index as u32 % 2;
        let can_end = |walk: &Walk| {
            walk.set.squares + self.table[walk.next][walk.queens].get(walk.sum) <= most_squares
        };
        [
            Some(skip).filter(|skip| !needs_queen && can_end(skip)),
            Some(take).filter(|take| walk.queens > 0 && can_end(take)),
        ]
    }
}

/// The signed distance of the diagonal `index` from the main diagonal of its direction.
pub(super) fn offset(size: usize, index: usize) -> i32 {
    index as i32 - (size as i32 - 1)
}

/// The least and the greatest sum of `count` of the rising `offsets`.
fn extreme_sums(offsets: &[i32], count: usize) -> (i32, i32) {
    (
        offsets[..count].iter().sum(),
        offsets[offsets.len() - count..].iter().sum(),
    )
}
