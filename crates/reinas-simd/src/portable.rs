//! The portable back end: branch-free loops over fixed-size arrays, which the compiler vectorises
//! where it can.

use crate::lanes::WORDS;
use crate::lists::{Filter, List, PLANES, Span};
use crate::slicing::Slicing;
use crate::vectors::{Octets, Vectors};

#[derive(Clone, Copy)]
pub(crate) struct Portable;

type Words = [i16; WORDS];
type Bits = [u32; 8];

#[inline(always)]
fn lanes<T: Copy + Default, const LANES: usize>(lane: impl Fn(usize) -> T) -> [T; LANES] {
    let mut vector = [T::default(); LANES];
    for (index, value) in vector.iter_mut().enumerate() {
        *value = lane(index);
    }
    vector
}

impl Vectors for Portable {
    type Octets = Self;
    type Words = Words;
    type Sums = i32;

    #[inline(always)]
    fn octets(self) -> Self {
        self
    }

    #[inline(always)]
    fn filter<const READ: usize, const WRITTEN: usize>(
        self,
        source: [&[u32]; READ],
        span: Span,
        filters: &[Filter; PLANES],
        target: &mut [&mut [u32]; WRITTEN],
        at: u32,
    ) -> u32 {
        let filters = *filters;
        let length = span.length as usize;
        let source =
            source.map(|plane| &plane[span.start as usize..][..length.next_multiple_of(8)]);
        let mut end = at as usize;
        for first in (0..length).step_by(8) {
            let items = source.map(|plane| &plane[first..first + 8]);
            let windows = &mut target.each_mut().map(|plane| &mut plane[end..end + 8]);
            // Every item is written, and one that is rejected is then written over.
            let mut place = 0;
            let mut take = |index: usize| {
                for plane in 0..WRITTEN {
                    windows[plane][place % 8] = items[plane][index];
                }
                let rejected = (0..READ).fold(0, |all, plane| {
                    all | items[plane][index] & filters[plane].reject
                });
                place += usize::from(rejected == 0);
            };
            match length - first {
                8.. => (0..8).for_each(&mut take),
                left => (0..left).for_each(&mut take),
            }
            end += place;
        }
        for (plane, filter) in target.iter_mut().zip(filters) {
            for item in &mut plane[at as usize..end] {
                *item = *item & filter.keep | filter.add;
            }
        }
        end as u32
    }

    #[inline(always)]
    fn splat(self, value: i16) -> Words {
        [value; WORDS]
    }

    #[inline(always)]
    fn load(self, from: &Words) -> Words {
        *from
    }

    #[inline(always)]
    fn store(self, words: Words, to: &mut Words) {
        *to = words;
    }

    #[inline(always)]
    fn add(self, a: Words, b: Words) -> Words {
        lanes(|i| a[i].saturating_add(b[i]))
    }

    #[inline(always)]
    fn sub(self, a: Words, b: Words) -> Words {
        lanes(|i| a[i].saturating_sub(b[i]))
    }

    #[inline(always)]
    fn min(self, a: Words, b: Words) -> Words {
        lanes(|i| a[i].min(b[i]))
    }

    #[inline(always)]
    fn max(self, a: Words, b: Words) -> Words {
        lanes(|i| a[i].max(b[i]))
    }

    #[inline(always)]
    fn and(self, a: Words, b: Words) -> Words {
        lanes(|i| a[i] & b[i])
    }

    #[inline(always)]
    fn shift_left(self, a: Words, bits: u32) -> Words {
        lanes(|i| a[i] << bits)
    }

    #[inline(always)]
    fn scale(self, a: Words, fraction: Words) -> Words {
        lanes(|i| ((i32::from(a[i]) * i32::from(fraction[i]) + (1 << 14)) >> 15) as i16)
    }

    #[inline(always)]
    fn if_less(self, a: Words, b: Words, then: Words, otherwise: Words) -> Words {
        lanes(|i| otherwise[i] ^ (then[i] ^ otherwise[i]) & -i16::from(a[i] < b[i]))
    }

    #[inline(always)]
    fn if_bit(self, bits: u32, then: Words, otherwise: Words) -> Words {
        let set: Words = lanes(|i| -i16::from((bits >> (i / 16 * 16)) as u16 & 1 << (i % 16) != 0));
        lanes(|i| then[i] & set[i] | otherwise[i] & !set[i])
    }

    #[inline(always)]
    fn less_bits(self, a: Words, b: Words) -> u32 {
        let bits: Words = lanes(|i| -i16::from(a[i] < b[i]) & 1 << (i % 16));
        let half = |lanes: &[i16]| u32::from(lanes.iter().fold(0, |all, &bit| all | bit as u16));
        half(&bits[..16]) | half(&bits[16..]) << 16
    }

    #[inline(always)]
    fn no_sums(self) -> i32 {
        0
    }

    #[inline(always)]
    fn add_products(self, sums: i32, a: Words, b: Words) -> i32 {
        (0..WORDS).fold(sums, |sum, i| {
            sum.wrapping_add(i32::from(a[i]) * i32::from(b[i]))
        })
    }

    #[inline(always)]
    fn total(self, sums: i32) -> i32 {
        sums
    }
}

impl Octets for Portable {
    type Bits = Bits;

    #[inline(always)]
    fn disjoint_pairs(self, left: &[u32], right: List<'_>) -> u64 {
        const BLOCK: usize = 16;
        let mut pairs = 0;
        for (index, block) in right.items[..right.length.next_multiple_of(BLOCK)]
            .as_chunks::<BLOCK>()
            .0
            .iter()
            .enumerate()
        {
            let mut counts = [0_u32; BLOCK];
            for &item in left {
                for (count, other) in counts.iter_mut().zip(block) {
                    *count = count.wrapping_add(u32::from(item & other == 0));
                }
            }
            pairs += counts
                .iter()
                .take(right.length - index * BLOCK)
                .map(|&count| u64::from(count))
                .sum::<u64>();
        }
        pairs
    }

    #[inline(always)]
    fn load(self, from: &Bits) -> Bits {
        *from
    }

    #[inline(always)]
    fn store(self, bits: Bits, to: &mut Bits) {
        *to = bits;
    }

    #[inline(always)]
    fn and(self, a: Bits, b: Bits) -> Bits {
        lanes(|i| a[i] & b[i])
    }

    #[inline(always)]
    fn or(self, a: Bits, b: Bits) -> Bits {
        lanes(|i| a[i] | b[i])
    }

    #[inline(always)]
    fn xor(self, a: Bits, b: Bits) -> Bits {
        lanes(|i| a[i] ^ b[i])
    }

    #[inline(always)]
    fn shift_left<const BY: i32>(self, a: Bits) -> Bits {
        lanes(|i| a[i] << BY)
    }

    #[inline(always)]
    fn shift_right<const BY: i32>(self, a: Bits) -> Bits {
        lanes(|i| a[i] >> BY)
    }

    #[inline(always)]
    fn add_ones(self, sums: Bits, a: Bits) -> Bits {
        lanes(|i| sums[i] + a[i].count_ones())
    }

    #[inline(always)]
    fn total(self, sums: Bits) -> u64 {
        sums.into_iter().map(u64::from).sum()
    }
}

impl Slicing for Portable {
    #[inline(always)]
    fn load_items(self, items: &[u32; 16]) -> Words {
        lanes(|i| (items[i / 2] >> (i % 2 * 16)) as i16)
    }

    #[inline(always)]
    fn keep_nonzero(
        self,
        bits: Words,
        labels: &[u32; 16],
        offset: u32,
        to: [&mut [u32; 16]; 2],
    ) -> usize {
        let mut written = 0;
        for (halves, label) in bits.as_chunks::<2>().0.iter().zip(labels) {
            // Every item is written, and one that is 0 is then written over.
            let item = u32::from(halves[0] as u16) | u32::from(halves[1] as u16) << 16;
            to[0][written % 16] = item;
            to[1][written % 16] = label.wrapping_add(offset);
            written += usize::from(item != 0);
        }
        written
    }

    #[inline(always)]
    fn transpose_quarters(self, rows: [Words; 4]) -> [Words; 4] {
        lanes(|i| lanes(|j| rows[j / 8][8 * i + j % 8]))
    }

    #[inline(always)]
    fn interleave(self, a: Words, b: Words) -> [Words; 2] {
        let from = |first: usize| lanes(|i| [&a, &b][i % 2][i / 8 * 8 + first + i % 8 / 2]);
        [from(0), from(4)]
    }

    #[inline(always)]
    fn swap_bits<const BY: i32>(self, a: Words, b: Words, mask: i16) -> [Words; 2] {
        let differing: Words = lanes(|i| (a[i] >> BY ^ b[i]) & mask);
        [
            lanes(|i| a[i] ^ differing[i] << BY),
            lanes(|i| b[i] ^ differing[i]),
        ]
    }

    #[inline(always)]
    fn or(self, a: Words, b: Words) -> Words {
        lanes(|i| a[i] | b[i])
    }

    #[inline(always)]
    fn any(self, bits: Words) -> bool {
        bits.iter().fold(0, |all, lane| all | lane) != 0
    }

    #[inline(always)]
    fn and_not(self, a: Words, b: Words) -> Words {
        lanes(|i| a[i] & !b[i])
    }

    #[inline(always)]
    fn tally_ones(self, tally: Words, bits: Words) -> Words {
        // Neighbouring counts are added until each byte has its own. The bytes are joined only once.
        lanes(|i| {
            let bits = bits[i] as u16;
            let twos = bits - (bits >> 1 & 0x5555);
            let fours = (twos & 0x3333) + (twos >> 2 & 0x3333);
            tally[i].wrapping_add(((fours + (fours >> 4)) & 0x0F0F) as i16)
        })
    }

    #[inline(always)]
    fn read_tally(self, tally: Words) -> Words {
        lanes(|i| (tally[i] & 0xFF) + (tally[i] as u16 >> 8) as i16)
    }
}
