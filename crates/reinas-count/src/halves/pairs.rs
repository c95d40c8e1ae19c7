//! Counting the pairs, from two lists of bit sets, that have no bit in common, on any CPU.
//!
//! # The idea
//!
//! Short lists are compared item by item. Of long ones, up to 256 items of one list are turned into
//! *slices*: for each of the 32 bits, the set of items that have it, as one 256-bit vector. The
//! items that clash with an item of the other list are the union of the slices of its bits. The
//! unions are tabulated for each group of four to six bits, so five to eight look-ups settle 256 pairs.
//!
//! # An example
//!
//! ```text
//! items       slices             the item 0110 clashes with
//! a = 0011    bit 0: {a}
//! b = 0100    bit 1: {a, c}      slice 1 or slice 2 = {a, b, c},
//! c = 1010    bit 2: {b}         so it makes one pair, with d
//! d = 1000    bit 3: {c, d}
//! ```
//!
//! # Why it is right
//!
//! Two items clash exactly when one lies in the slice of some bit of the other, so the pairs are
//! 256 less the size of the union. Where a block has fewer than 256 items, the empty places are put
//! into every entry of the first table: they clash with everything, and are never counted.

use reinas_simd::{List, Octets};

/// The number of items in one set of slices. A whole block is always read, so lists need this much
/// padding.
pub const BLOCK: usize = 256;
/// From this many pairs on, slices beat comparing item by item.
const MANY_PAIRS: usize = 2000;
/// With at least this many items to look up, tables for groups of five bits repay their cost.
const FOR_FIVE_BITS: usize = 48;
/// With at least this many, tables for groups of six bits do.
const FOR_SIX_BITS: usize = 200;

/// The entries of the largest set of tables: five groups of six bits.
const ENTRIES: usize = 5 << 6;

/// For each group of bits and each value of them, the items of a block that have any of those bits.
#[repr(align(64))]
pub struct Slices([[u32; 8]; ENTRIES]);

impl Default for Slices {
    fn default() -> Self {
        Self([[0; _]; _])
    }
}

impl Slices {
    /// Counts the pairs of an item of `a` and an item of `b` that have no bit in common. The items
    /// use only their lowest `bits` bits.
    #[inline(always)]
    pub fn disjoint_pairs<V: Octets>(
        &mut self,
        vectors: V,
        a: List<'_>,
        b: List<'_>,
        bits: u32,
    ) -> u64 {
        let mut short = a;
        let mut long = b;
        let mut pairs = 0;
        loop {
            // Whichever list has more left fills the vectors better.
            (short, long) = if short.length < long.length {
                (short, long)
            } else {
                (long, short)
            };
            let left = &short.items[..short.length];
            let length = long.length.min(BLOCK);
            if length * left.len() < MANY_PAIRS {
                return pairs + vectors.disjoint_pairs(left, long);
            }
            let block = long.items.first_chunk().expect("a list is padded");
            let slices = transpose(vectors, block);
            // Wider groups take fewer look-ups for each item, but longer to tabulate.
            let clashes = match (left.len(), bits) {
                (FOR_FIVE_BITS.., ..=25) => self.clashes::<V, 5, 5>(vectors, &slices, length, left),
                (FOR_SIX_BITS.., ..=30) => self.clashes::<V, 5, 6>(vectors, &slices, length, left),
                (FOR_FIVE_BITS.., ..=30) => self.clashes::<V, 6, 5>(vectors, &slices, length, left),
                (_, ..=28) => self.clashes::<V, 7, 4>(vectors, &slices, length, left),
                _ => self.clashes::<V, 8, 4>(vectors, &slices, length, left),
            };
            pairs += (BLOCK * left.len()) as u64 - clashes;
            long = long.after(length);
        }
    }

    /// Fills the tables from `slices`. The places past `length` are made to clash with everything.
    #[inline(always)]
    fn tabulate<V: Octets, const GROUPS: usize, const WIDTH: usize>(
        &mut self,
        vectors: V,
        slices: &[V::Bits; 32],
        length: usize,
    ) {
        // Item `i` has become bit `i / 8` of lane `i % 8`.
        let mut absent = [0; 8];
        for (lane, absent) in absent.iter_mut().enumerate() {
            *absent = u32::MAX.unbounded_shl(((length + 7 - lane) / 8) as u32);
        }
        let mut absent = vectors.load(&absent);
        let none = vectors.load(&[0; 8]);
        for group in 0..GROUPS {
            let slices = &slices[WIDTH * group..];
            let low = unions(
                vectors,
                std::mem::replace(&mut absent, none),
                slices[0],
                slices[1],
            );
            let middle = unions(vectors, none, slices[2], slices[3]);
            let high = unions(vectors, none, slices[4 % WIDTH], slices[5 % WIDTH]);
            let table = &mut self.0[group << WIDTH..][..1 << WIDTH];
            for (entries, high) in table.as_chunks_mut::<16>().0.iter_mut().zip(high) {
                for (entries, middle) in entries.as_chunks_mut::<4>().0.iter_mut().zip(middle) {
                    let upper = vectors.or(high, middle);
                    for (entry, low) in entries.iter_mut().zip(low) {
                        vectors.store(vectors.or(upper, low), entry);
                    }
                }
            }
        }
    }

    /// Counts the pairs of one of `items` and a place of the block that clash. They are summed in
    /// carry-save form in `ones` and `twos`, so only every fourth item needs a population count.
    #[inline(always)]
    fn clashes<V: Octets, const GROUPS: usize, const WIDTH: usize>(
        &mut self,
        vectors: V,
        slices: &[V::Bits; 32],
        length: usize,
        items: &[u32],
    ) -> u64 {
        self.tabulate::<V, GROUPS, WIDTH>(vectors, slices, length);
        let mut ones = vectors.load(&[0; 8]);
        let mut twos = vectors.load(&[0; 8]);
        let mut fours = ones;
        let mut singles = ones;
        let (quartets, rest) = items.as_chunks::<4>();
        for &[a, b, c, d] in quartets {
            let first = add_carrying(
                vectors,
                &mut ones,
                self.clashing::<V, GROUPS, WIDTH>(vectors, a),
                self.clashing::<V, GROUPS, WIDTH>(vectors, b),
            );
            let second = add_carrying(
                vectors,
                &mut ones,
                self.clashing::<V, GROUPS, WIDTH>(vectors, c),
                self.clashing::<V, GROUPS, WIDTH>(vectors, d),
            );
            fours = vectors.add_ones(fours, add_carrying(vectors, &mut twos, first, second));
        }
        for &item in rest {
            singles = vectors.add_ones(singles, self.clashing::<V, GROUPS, WIDTH>(vectors, item));
        }
        for bits in [ones, twos, twos] {
            singles = vectors.add_ones(singles, bits);
        }
        4 * vectors.total(fours) + vectors.total(singles)
    }

    /// The places of the block that clash with `item`.
    #[inline(always)]
    fn clashing<V: Octets, const GROUPS: usize, const WIDTH: usize>(
        &self,
        vectors: V,
        item: u32,
    ) -> V::Bits {
        let mut clashing = vectors.load(&[0; 8]);
        for group in 0..GROUPS {
            let value = (item >> (WIDTH * group)) as usize % (1 << WIDTH);
            clashing = vectors.or(clashing, vectors.load(&self.0[(group << WIDTH) + value]));
        }
        clashing
    }
}

/// The slices of `block`. Each lane of its 32 vectors is a 32x32 matrix of bits, which is transposed.
/// That scrambles the order of the items, which no count depends on.
#[inline(always)]
fn transpose<V: Octets>(vectors: V, block: &[u32; BLOCK]) -> [V::Bits; 32] {
    let items = block.as_chunks::<8>().0;
    let mut slices = [vectors.load(&[0; 8]); 32];
    // Five stages transpose a matrix. Three run here and two below, so that each part fits the registers.
    for first in 0..4 {
        let mut rows = [vectors.load(&[0; 8]); 8];
        for (index, row) in rows.iter_mut().enumerate() {
            *row = vectors.load(&items[first + 4 * index]);
        }
        exchange::<V, 16, 8>(vectors, &mut rows, 4);
        exchange::<V, 8, 8>(vectors, &mut rows, 2);
        exchange::<V, 4, 8>(vectors, &mut rows, 1);
        for (index, row) in rows.into_iter().enumerate() {
            slices[first + 4 * index] = row;
        }
    }
    for rows in slices.as_chunks_mut::<4>().0 {
        exchange::<V, 2, 4>(vectors, rows, 2);
        exchange::<V, 1, 4>(vectors, rows, 1);
    }
    slices
}

/// The unions of `base` with each subset of the slices `a` and `b`.
#[inline(always)]
fn unions<V: Octets>(vectors: V, base: V::Bits, a: V::Bits, b: V::Bits) -> [V::Bits; 4] {
    [
        base,
        vectors.or(base, a),
        vectors.or(base, b),
        vectors.or(vectors.or(base, a), b),
    ]
}

/// One stage of a transposition: rows that are `apart` trade their blocks of `WIDTH` bits across the diagonal.
#[inline(always)]
fn exchange<V: Octets, const WIDTH: i32, const ROWS: usize>(
    vectors: V,
    rows: &mut [V::Bits; ROWS],
    apart: usize,
) {
    // This mask is 0x5555... for a width of 1, 0x3333... for 2, 0x0f0f... for 4, and so on.
    let low_blocks = vectors.load(&[u32::MAX / ((1 << WIDTH) + 1); 8]);
    for upper in 0..ROWS {
        if upper & apart == 0 {
            let a = rows[upper];
            let b = rows[upper + apart];
            let differing =
                vectors.and(vectors.xor(vectors.shift_right::<WIDTH>(a), b), low_blocks);
            rows[upper] = vectors.xor(a, vectors.shift_left::<WIDTH>(differing));
            rows[upper + apart] = vectors.xor(b, differing);
        }
    }
}

/// Adds `a` and `b` to `sum` in every bit position, and returns the carries.
#[inline(always)]
fn add_carrying<V: Octets>(vectors: V, sum: &mut V::Bits, a: V::Bits, b: V::Bits) -> V::Bits {
    let either = vectors.xor(a, b);
    let carries = vectors.or(vectors.and(a, b), vectors.and(*sum, either));
    *sum = vectors.xor(*sum, either);
    carries
}
