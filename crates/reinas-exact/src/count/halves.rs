//! Counting by joining halves: the hot path.
//!
//! # The idea
//!
//! Backtracking fills the lower half of the board anew under every upper half. Here the placements
//! of each half are listed once, by the columns that they use, and each is cut down to the
//! diagonals that reach the other half: the 32 bits of its [`Layout`]. The lists for `k + 1` rows
//! are made from those for `k`, from the top down and from the bottom up. Where the halves meet,
//! each list is [paired](super::pairs) with the other half's list of the remaining columns. No
//! solution is ever built.
//!
//! # An example
//!
//! On the 4x4 board each half has two rows, and six placements:
//!
//! ```text
//! columns    upper halves    lower halves on the other columns    pairs with no diagonal in common
//! 0, 2       0 2 and 2 0     1 3 and 3 1                          2 0 over 3 1
//! 1, 3       1 3 and 3 1     0 2 and 2 0                          1 3 over 0 2
//! 0, 3       0 3 and 3 0     none: neighbours attack              none
//! ```
//!
//! # Why it is right
//!
//! A solution is exactly one upper and one lower half that share no column and no diagonal. Pairing
//! only lists with complementary keys keeps the key columns apart. Every other column, and every
//! diagonal with allowed squares in both halves, has a bit of its own where the halves meet. So two
//! halves fit together exactly when their `and` is 0.

use reinas_core::Kernel;

use super::layout::Layout;
use super::lists::{Lists, grow, keys_of_size};
use super::pairs::{BLOCK, Slices};
use crate::simd::{Task, Vectors, dispatch};

pub(super) struct Joined {
    pub(super) solutions: u64,
    pub(super) placements: u64,
}

/// One thread's buffers.
#[derive(Default)]
pub(super) struct Halves {
    upper: Lists,
    lower: Lists,
    spare: Lists,
    above: Vec<u32>,
    below: Vec<u32>,
    slices: Slices,
}

impl Halves {
    pub(super) fn join(&mut self, layout: &Layout, kernel: Kernel) -> Joined {
        dispatch(kernel, (self, layout))
    }

    pub(super) fn bytes(&self) -> u64 {
        [&self.upper, &self.lower, &self.spare]
            .map(Lists::bytes)
            .iter()
            .sum()
    }
}

impl Task for (&mut Halves, &Layout) {
    type Output = Joined;

    #[inline(always)]
    fn run<V: Vectors>(self, vectors: V) -> Joined {
        let (
            Halves {
                upper,
                lower,
                spare,
                above,
                below,
                slices,
            },
            layout,
        ) = self;
        let mut placements = 0;
        for (rows, lists) in [(&layout.upper, &mut *upper), (&layout.lower, &mut *lower)] {
            // Levels alternate between two buffers, in the order that leaves the last and largest in `lists`.
            let (mut lists, mut parents) = if rows.len() % 2 == 0 {
                (&mut *spare, lists)
            } else {
                (lists, &mut *spare)
            };
            lists.reset(layout.keys);
            for row in &rows[..rows.len() - 1] {
                std::mem::swap(&mut lists, &mut parents);
                placements += lists.fill(vectors, parents, row);
            }
        }

        // The last row of each half makes the most placements, so they are paired as they are made, never stored.
        let upper_row = &layout.upper[layout.upper.len() - 1];
        let lower_row = &layout.lower[layout.lower.len() - 1];
        grow(above, upper.room() + BLOCK);
        grow(below, lower.room() + BLOCK);
        let mut solutions = 0;
        for size in upper_row.key_sizes.clone() {
            for key in keys_of_size(size, layout.keys) {
                let above = upper.extend(vectors, upper_row, key, above);
                let other_columns = layout.keys - 1 - key;
                let below = lower.extend(vectors, lower_row, other_columns, below);
                placements += (above.length + below.length) as u64;
                solutions += match vectors.pairs_by_byte_tables(above, below, layout.bits) {
                    Some(pairs) => pairs,
                    None => slices.disjoint_pairs(vectors.octets(), above, below),
                };
            }
        }
        Joined {
            solutions,
            placements,
        }
    }
}
