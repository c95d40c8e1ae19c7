//! Counting by joining halves: the hot path.
//!
//! # The idea
//!
//! Backtracking fills the lower half of the board anew under every upper half. Here the placements
//! of each half are listed once, by the columns that they use, and each is cut down to the
//! diagonals that reach the other half: at most 32 bits of its [`Layout`]. The lists for `k + 1` rows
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

use reinas_core::{Kernel, Meter, StopReason};
use reinas_simd::{List, Task, Vectors, dispatch};

use super::layout::Layout;
use super::lists::{KeyOrder, Lists, grow, keys_of_size};
use super::pairs::{BLOCK, Slices};

/// The clock is read once in this many keys, which take some milliseconds at most.
const KEYS_BETWEEN_CHECKS: u32 = 1 << 10;

/// The result of a join: the solutions that it counted, and the partial placements that it made.
pub(crate) struct Joined {
    pub(crate) solutions: u64,
    pub(crate) placements: u64,
}

/// The buffers that one thread reuses for all its joins.
#[derive(Default)]
pub(crate) struct Halves {
    upper: Lists,
    lower: Lists,
    spare: Lists,
    above: Vec<u32>,
    below: Vec<u32>,
    slices: Slices,
}

impl Halves {
    pub(crate) fn join(
        &mut self,
        layout: &Layout,
        kernel: Kernel,
        meter: &Meter,
    ) -> Result<Joined, StopReason> {
        if layout.is_wide {
            dispatch(
                kernel,
                Join::<2> {
                    halves: self,
                    layout,
                    meter,
                },
            )
        } else {
            dispatch(
                kernel,
                Join::<1> {
                    halves: self,
                    layout,
                    meter,
                },
            )
        }
    }

    pub(crate) fn bytes(&self) -> u64 {
        [&self.upper, &self.lower, &self.spare]
            .map(Lists::bytes)
            .iter()
            .sum()
    }
}

/// A join whose stored placements have `WORDS` words.
struct Join<'a, const WORDS: usize> {
    halves: &'a mut Halves,
    layout: &'a Layout,
    meter: &'a Meter,
}

impl<const WORDS: usize> Task for Join<'_, WORDS> {
    type Output = Result<Joined, StopReason>;

    #[inline(always)]
    fn run<V: Vectors>(self, vectors: V) -> Self::Output {
        let Self {
            halves,
            layout,
            meter,
        } = self;
        let Halves {
            upper,
            lower,
            spare,
            above,
            below,
            slices,
        } = halves;
        let mut placements = list_halves::<V, WORDS>(vectors, layout, [upper, lower], spare);

        // The last row of each half makes the most placements, so they are paired as they are made, never stored.
        let upper_row = &layout.upper[layout.upper.len() - 1];
        let lower_row = &layout.lower[layout.lower.len() - 1];
        grow(above, upper.room() + BLOCK);
        grow(below, lower.room() + BLOCK);
        let mut solutions = 0;
        let mut paired = 0_u32;
        for size in upper_row.key_sizes.clone() {
            for key in keys_of_size(size, layout.keys) {
                paired += 1;
                if paired.is_multiple_of(KEYS_BETWEEN_CHECKS) {
                    meter.check_clock()?;
                }
                let length = upper.extend::<V, WORDS, 1>(vectors, upper_row, key, [above]);
                let above = List {
                    items: above,
                    length,
                };
                let other_columns = layout.keys - 1 - key;
                let length =
                    lower.extend::<V, WORDS, 1>(vectors, lower_row, other_columns, [below]);
                let below = List {
                    items: below,
                    length,
                };
                placements += (above.length + below.length) as u64;
                solutions += match vectors.pairs_by_byte_tables(above, below, layout.bits) {
                    Some(pairs) => pairs,
                    None => slices.disjoint_pairs(vectors.octets(), above, below, layout.bits),
                };
            }
        }
        Ok(Joined {
            solutions,
            placements,
        })
    }
}

/// Lists the placements of both halves, up to the last row of each. Returns how many it has made.
#[inline(always)]
fn list_halves<V: Vectors, const WORDS: usize>(
    vectors: V,
    layout: &Layout,
    [upper, lower]: [&mut Lists; 2],
    spare: &mut Lists,
) -> u64 {
    let mut placements = 0;
    for (rows, lists, order) in [
        (&layout.upper, upper, KeyOrder::Rising),
        (&layout.lower, lower, KeyOrder::Falling),
    ] {
        // Levels alternate between two buffers, in the order that leaves the last and largest in `lists`.
        let (mut lists, mut parents) = if rows.len() % 2 == 0 {
            (&mut *spare, lists)
        } else {
            (lists, &mut *spare)
        };
        lists.reset(layout.keys);
        for row in &rows[..rows.len() - 1] {
            std::mem::swap(&mut lists, &mut parents);
            placements += lists.fill::<V, WORDS>(vectors, parents, row, order);
        }
    }
    placements
}
