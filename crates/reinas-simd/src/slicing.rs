//! The further operations that loops over bit slices need.
//!
//! A *bit slice* is a vector that holds the same bit of 512 items. One `and` of two slices then
//! answers a question about all those items at once.

use crate::vectors::Vectors;

/// The operations of one back end on vectors of plain bits, which are grouped in 16-bit lanes.
/// [`dispatch_slicing`](crate::dispatch_slicing) hands a value of it to a [`SlicingTask`].
pub trait Slicing: Vectors {
    /// Reads a vector from memory. Each `u32` fills two lanes, its low half first.
    fn load_items(self, items: &[u32; 16]) -> Self::Words;
    /// Takes `bits` as 16 items, as [`load_items`](Self::load_items) does, and writes those that
    /// are not 0 to the front of `to[0]`. The same places of `to[1]` get their `labels`, each
    /// raised by `offset`. Returns the number of items kept, and may overwrite the places after them.
    fn keep_nonzero(
        self,
        bits: Self::Words,
        labels: &[u32; 16],
        offset: u32,
        to: [&mut [u32; 16]; 2],
    ) -> usize;
    /// Quarter `j` of vector `i` of the result is quarter `i` of vector `j` of `rows`.
    fn transpose_quarters(self, rows: [Self::Words; 4]) -> [Self::Words; 4];
    /// Deals the lanes of `a` and `b` in turn, within each quarter. If the quarters of `a` and `b`
    /// are `a0..a7` and `b0..b7`, those of the results are `a0 b0 .. a3 b3` and `a4 b4 .. a7 b7`.
    fn interleave(self, a: Self::Words, b: Self::Words) -> [Self::Words; 2];
    /// Exchanges the bits of `b` that `mask` marks with the bits of `a` that stand `BY` places
    /// higher. `mask << BY` must equal `!mask`.
    fn swap_bits<const BY: i32>(
        self,
        a: Self::Words,
        b: Self::Words,
        mask: i16,
    ) -> [Self::Words; 2];
    /// The bitwise or.
    fn or(self, a: Self::Words, b: Self::Words) -> Self::Words;
    /// Whether any bit is set.
    fn any(self, bits: Self::Words) -> bool;
    /// The bits of `a` that are not in `b`.
    fn and_not(self, a: Self::Words, b: Self::Words) -> Self::Words;
    /// Adds the number of bits set in each lane of `bits` to `tally`, which starts as a vector of
    /// zeros and may take [`TALLY_CAPACITY`] additions. Each back end lays out a tally in its own
    /// way, so only [`read_tally`](Self::read_tally) can read it.
    fn tally_ones(self, tally: Self::Words, bits: Self::Words) -> Self::Words;
    /// The number that a tally holds for each lane.
    fn read_tally(self, tally: Self::Words) -> Self::Words;
}

/// How often [`Slicing::tally_ones`] may add to one tally. Some back ends count in bytes, and each
/// addition raises a byte by up to 8.
pub const TALLY_CAPACITY: usize = 31;

/// Like a [`Task`](crate::Task), for a loop that needs the operations of [`Slicing`].
pub trait SlicingTask {
    /// What the loop returns.
    type Output;

    /// Runs the loop. This method and everything that it calls must be `#[inline(always)]`.
    fn run<V: Slicing>(self, vectors: V) -> Self::Output;
}
