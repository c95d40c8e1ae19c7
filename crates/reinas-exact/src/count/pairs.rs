//! Counting the pairs, from two lists of bit sets, that have no bit in common.
//!
//! Short lists are compared item by item. Of long ones, up to 512 items of one list are turned into bit slices: for
//! each of the 32 bits, the set of items that have it. The items that clash with an item of the other list are then
//! the union of a few slices, and tables of such unions make that six look-ups.

use super::lists::List;
use crate::simd::{Chunk, Vectors, WORDS};

/// The first bit and the width of each group of bits that has a table.
const GROUPS: [(usize, usize); 6] = [(0, 6), (6, 6), (12, 5), (17, 5), (22, 5), (27, 5)];

/// The items in one set of slices.
const BLOCK: usize = 16 * WORDS;

/// For each group and each value of its bits, the items that have none of them.
pub(super) struct Slices(Box<[[Chunk; 64]; GROUPS.len()]>);

impl Default for Slices {
    fn default() -> Self {
        Self(Box::new([[Chunk([0; _]); _]; _]))
    }
}

impl Slices {
    #[inline(always)]
    pub(super) fn disjoint_pairs<V: Vectors>(&mut self, vectors: V, a: List<'_>, b: List<'_>) -> u64 {
        // The longer list fills the vectors better.
        let (short, long) = if a.length < b.length { (a, b) } else { (b, a) };
        let left = &short.items[..short.length];
        let mut pairs = 0;
        let mut done = 0;
        while (long.length - done).min(BLOCK) * left.len() >= V::MANY_PAIRS {
            let block = &long.items[done..long.length.min(done + BLOCK)];
            self.tabulate(vectors, block);
            pairs += self.look_up(vectors, left);
            done += block.len();
        }
        pairs + vectors.disjoint_pairs(left, &long.items[done..], long.length - done)
    }

    #[inline(always)]
    fn tabulate<V: Vectors>(&mut self, vectors: V, block: &[u32]) {
        let lacking = lacking(vectors, block);
        let present = Chunk(std::array::from_fn(|word| {
            ((1_u32 << block.len().saturating_sub(16 * word).min(16)) - 1) as i16
        }));
        for (table, (first, width)) in self.0.iter_mut().zip(GROUPS) {
            table[0] = present;
            for bit in 0..width {
                let lacking = vectors.load(&lacking[first + bit].0);
                let (fewer, more) = table.split_at_mut(1 << bit);
                for (fewer, more) in fewer.iter().zip(more) {
                    vectors.store(vectors.and(vectors.load(&fewer.0), lacking), &mut more.0);
                }
            }
        }
    }

    /// Hits are summed bit by bit in `ones`, `twos` and `fours`, so only every eighth item needs a population count.
    #[inline(always)]
    fn look_up<V: Vectors>(&self, vectors: V, items: &[u32]) -> u64 {
        let (mut ones, mut twos, mut fours) = (vectors.splat(0), vectors.splat(0), vectors.splat(0));
        let (mut eights, mut singles) = (vectors.no_sums(), vectors.no_sums());
        let (octets, rest) = items.as_chunks::<8>();
        for octet in octets {
            let mut carried = [ones; 4];
            for (carried, pair) in carried.iter_mut().zip(octet.as_chunks::<2>().0) {
                *carried = add_carrying(
                    vectors,
                    &mut ones,
                    self.clear_of(vectors, pair[0]),
                    self.clear_of(vectors, pair[1]),
                );
            }
            let first = add_carrying(vectors, &mut twos, carried[0], carried[1]);
            let second = add_carrying(vectors, &mut twos, carried[2], carried[3]);
            eights = vectors.add_ones(eights, add_carrying(vectors, &mut fours, first, second));
        }
        for &item in rest {
            singles = vectors.add_ones(singles, self.clear_of(vectors, item));
        }
        for bits in [ones, twos, twos, fours, fours, fours, fours] {
            singles = vectors.add_ones(singles, bits);
        }
        8 * vectors.total(eights) as u64 + vectors.total(singles) as u64
    }

    #[inline(always)]
    fn clear_of<V: Vectors>(&self, vectors: V, item: u32) -> V::Words {
        let mut clear = vectors.splat(-1);
        for (table, (first, width)) in self.0.iter().zip(GROUPS) {
            clear = vectors.and(clear, vectors.load(&table[(item >> first) as usize % (1 << width)].0));
        }
        clear
    }
}

/// For each bit, the items of `block` that lack it.
#[inline(always)]
fn lacking<V: Vectors>(vectors: V, block: &[u32]) -> [Chunk; 32] {
    let (mut lacking, zero) = ([Chunk([0; WORDS]); 32], vectors.splat(0));
    let mut halves = [[0; BLOCK]; 2];
    let [low, high] = &mut halves;
    for ((low, high), &item) in low.iter_mut().zip(high).zip(block) {
        (*low, *high) = (!item as i16, (!item >> 16) as i16);
    }
    for (half, lacking) in halves.iter().zip(lacking.as_chunks_mut::<16>().0) {
        for (index, items) in half.as_chunks::<WORDS>().0.iter().enumerate().take(block.len().div_ceil(WORDS))
        {
            let mut items = vectors.load(items);
            for slice in lacking.iter_mut().rev() {
                let bits = vectors.less_bits(items, zero);
                slice.0.as_chunks_mut::<2>().0[index] = [bits as i16, (bits >> 16) as i16];
                items = vectors.shift_left(items, 1);
            }
        }
    }
    lacking
}

/// Adds `a` and `b` to `sum` in every bit position, and returns the carries.
#[inline(always)]
fn add_carrying<V: Vectors>(vectors: V, sum: &mut V::Words, a: V::Words, b: V::Words) -> V::Words {
    let either = vectors.xor(a, b);
    let carries = vectors.or(vectors.and(a, b), vectors.and(*sum, either));
    *sum = vectors.xor(*sum, either);
    carries
}
