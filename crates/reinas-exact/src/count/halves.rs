//! Counting by joining halves: the hot path.
//!
//! The placements of the top `k` free rows are kept in lists by the columns that they use, each placement as the 32
//! bits of its [`Layout`]. The lists for `k + 1` rows are sifted from those for `k`, and likewise from the bottom up.
//! Where the halves meet, each list is paired with the other half's list of the remaining columns: every pair with no
//! bit in common is a solution. No solution is ever built.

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
                (lists, parents) = (parents, lists);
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
                let below = lower.extend(vectors, lower_row, layout.keys - 1 - key, below);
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
