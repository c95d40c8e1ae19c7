//! The operations that every back end provides, and the loops that are written with them.

use crate::lanes::WORDS;
use crate::lists::{Filter, List, PLANES, Span};

/// The vector operations of one back end. [`dispatch`](crate::dispatch()) hands a value of it to a
/// [`Task`].
pub trait Vectors: Copy {
    /// The operations on 256-bit vectors of the same CPU.
    type Octets: Octets;
    /// A vector of [`WORDS`] lanes of `i16`.
    type Words: Copy;
    /// Partial sums in lanes of `i32`, which wrap on overflow.
    type Sums: Copy;

    /// Gives access to the operations on 256-bit vectors.
    fn octets(self) -> Self::Octets;

    /// Applies `filters` to the items in `span` of `source`, and writes those that remain to
    /// `target`, starting at the index `at`. Returns the index after the last of them.
    ///
    /// Items have `READ` planes, of which the first `WRITTEN` are written, so `WRITTEN` must not
    /// exceed `READ`, nor `READ` exceed [`PLANES`]. Items of `target` past the returned index may
    /// be overwritten. The function takes whole slices and offsets because they need fewer bounds
    /// checks than subslices would.
    ///
    /// # Panics
    ///
    /// It may panic unless every slice has room for the whole span and [`PADDING`](crate::PADDING)
    /// more items.
    fn filter<const READ: usize, const WRITTEN: usize>(
        self,
        source: [&[u32]; READ],
        span: Span,
        filters: &[Filter; PLANES],
        target: &mut [&mut [u32]; WRITTEN],
        at: u32,
    ) -> u32;

    /// Counts the pairs of an item of `a` and an item of `b` that have no bit in common. Returns
    /// `None` unless the CPU can use a whole vector as a table of bytes.
    ///
    /// The items may use only their lowest `bits` bits.
    ///
    /// # Panics
    ///
    /// It may panic unless 64 items of padding follow each list.
    #[inline(always)]
    fn pairs_by_byte_tables(self, _a: List<'_>, _b: List<'_>, _bits: u32) -> Option<u64> {
        None
    }

    /// A vector with `value` in every lane.
    fn splat(self, value: i16) -> Self::Words;
    /// Reads a vector from memory.
    fn load(self, from: &[i16; WORDS]) -> Self::Words;
    /// Writes a vector to memory.
    fn store(self, words: Self::Words, to: &mut [i16; WORDS]);
    /// The saturating sum in each lane.
    fn add(self, a: Self::Words, b: Self::Words) -> Self::Words;
    /// The saturating difference `a - b` in each lane.
    fn sub(self, a: Self::Words, b: Self::Words) -> Self::Words;
    /// The lesser value in each lane.
    fn min(self, a: Self::Words, b: Self::Words) -> Self::Words;
    /// The greater value in each lane.
    fn max(self, a: Self::Words, b: Self::Words) -> Self::Words;
    /// The bitwise and in each lane.
    fn and(self, a: Self::Words, b: Self::Words) -> Self::Words;
    /// Shifts each lane left by `bits`, which must be less than 16.
    fn shift_left(self, a: Self::Words, bits: u32) -> Self::Words;
    /// `a * fraction / 2^15` in each lane, rounded to the nearest integer. The two factors must not
    /// both be `i16::MIN`, because the back ends overflow differently.
    fn scale(self, a: Self::Words, fraction: Self::Words) -> Self::Words;
    /// Takes `then` in the lanes where `a < b`, and `otherwise` in the rest.
    fn if_less(
        self,
        a: Self::Words,
        b: Self::Words,
        then: Self::Words,
        otherwise: Self::Words,
    ) -> Self::Words;
    /// Takes `then` in the lanes whose bit is set in `bits`, and `otherwise` in the rest.
    fn if_bit(self, bits: u32, then: Self::Words, otherwise: Self::Words) -> Self::Words;
    /// A mask with a bit set for each lane where `a < b`.
    fn less_bits(self, a: Self::Words, b: Self::Words) -> u32;
    /// Partial sums that are all 0.
    fn no_sums(self) -> Self::Sums;
    /// Adds the product of each lane of `a` and the same lane of `b` to `sums`.
    fn add_products(self, sums: Self::Sums, a: Self::Words, b: Self::Words) -> Self::Sums;
    /// Adds up the partial sums.
    fn total(self, sums: Self::Sums) -> i32;
}

/// The operations on vectors of eight 32-bit lanes, which are treated as plain bits.
pub trait Octets: Copy {
    /// A vector of eight lanes of `u32`.
    type Bits: Copy;

    /// Counts the pairs of an item of `left` and an item of `right` that have no bit in common.
    /// `left` must have fewer than 2^26 items, or the counters in the lanes may overflow.
    ///
    /// # Panics
    ///
    /// It may panic unless `right` has its padding.
    fn disjoint_pairs(self, left: &[u32], right: List<'_>) -> u64;

    /// Reads a vector from memory.
    fn load(self, from: &[u32; 8]) -> Self::Bits;
    /// Writes a vector to memory.
    fn store(self, bits: Self::Bits, to: &mut [u32; 8]);
    /// The bitwise and.
    fn and(self, a: Self::Bits, b: Self::Bits) -> Self::Bits;
    /// The bitwise or.
    fn or(self, a: Self::Bits, b: Self::Bits) -> Self::Bits;
    /// The bitwise exclusive or.
    fn xor(self, a: Self::Bits, b: Self::Bits) -> Self::Bits;
    /// Shifts each lane left by `BY` bits, from 1 to 31.
    fn shift_left<const BY: i32>(self, a: Self::Bits) -> Self::Bits;
    /// Shifts each lane right by `BY` bits, from 1 to 31, and fills it with zeros.
    fn shift_right<const BY: i32>(self, a: Self::Bits) -> Self::Bits;
    /// Adds the number of bits set in `a` to `sums`, which starts as a vector of zeros. Each back
    /// end lays out the partial sums in its own way, so only [`total`](Self::total) can read them.
    fn add_ones(self, sums: Self::Bits, a: Self::Bits) -> Self::Bits;
    /// Adds up the partial sums made by [`add_ones`](Self::add_ones).
    fn total(self, sums: Self::Bits) -> u64;
}

/// A hot loop with its arguments, which is compiled once for each back end.
pub trait Task {
    /// What the loop returns.
    type Output;

    /// Runs the loop. This method and everything that it calls must be `#[inline(always)]`.
    /// Otherwise they are compiled without the back end's instructions, and are correct but slow.
    fn run<V: Vectors>(self, vectors: V) -> Self::Output;
}
