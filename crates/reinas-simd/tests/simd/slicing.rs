//! The operations for bit slices, on every kernel, against their definitions.

use std::array::from_fn;

use rand::RngExt;
use reinas_core::{Kernel, seeded_rng};
use reinas_simd::{Slicing, SlicingTask, TALLY_CAPACITY, WORDS, dispatch_slicing};

type Words = [i16; WORDS];

/// Applies every operation to four vectors.
struct Operations([[u32; 16]; 4]);

#[derive(Debug, PartialEq)]
struct Results {
    transposed: [Words; 4],
    interleaved: [Words; 2],
    swapped: [Words; 2],
    without: Words,
    either: Words,
    any: [bool; 4],
    ones: Words,
    kept: Vec<(u32, u32)>,
}

#[inline(always)]
fn stored<V: Slicing, const N: usize>(vectors: V, all: [V::Words; N]) -> [Words; N] {
    let mut stored = [[0; WORDS]; N];
    for (words, place) in all.into_iter().zip(&mut stored) {
        vectors.store(words, place);
    }
    stored
}

impl SlicingTask for Operations {
    type Output = Results;

    #[inline(always)]
    fn run<V: Slicing>(self, vectors: V) -> Results {
        let all @ [a, b, ..] = self.0.each_ref().map(|items| vectors.load_items(items));
        let tally =
            (0..TALLY_CAPACITY).fold(vectors.splat(0), |tally, _| vectors.tally_ones(tally, a));
        let [without, either, ones] = stored(
            vectors,
            [
                vectors.and_not(a, b),
                vectors.or(a, b),
                vectors.read_tally(tally),
            ],
        );
        let (mut items, mut labels) = ([0; 16], [0; 16]);
        let length = vectors.keep_nonzero(a, &self.0[1], 7, [&mut items, &mut labels]);
        Results {
            transposed: stored(vectors, vectors.transpose_quarters(all)),
            interleaved: stored(vectors, vectors.interleave(a, b)),
            swapped: stored(vectors, vectors.swap_bits::<4>(a, b, 0x0F0F)),
            without,
            either,
            any: all.map(|words| vectors.any(words)),
            ones,
            kept: items.into_iter().zip(labels).take(length).collect(),
        }
    }
}

fn by_definition(items: [[u32; 16]; 4]) -> Results {
    let all @ [a, b, ..]: [Words; 4] =
        items.map(|items| from_fn(|lane| (items[lane / 2] >> (lane % 2 * 16)) as i16));
    let pairs = items[0]
        .into_iter()
        .zip(items[1].map(|label| label.wrapping_add(7)));
    Results {
        transposed: from_fn(|i| from_fn(|lane| all[lane / 8][8 * i + lane % 8])),
        interleaved: from_fn(|half| {
            from_fn(|lane| all[lane % 2][lane / 8 * 8 + 4 * half + lane % 8 / 2])
        }),
        swapped: [
            from_fn(|i| a[i] & 0x0F0F | (b[i] & 0x0F0F) << 4),
            from_fn(|i| b[i] & !0x0F0F | a[i] >> 4 & 0x0F0F),
        ],
        without: from_fn(|i| a[i] & !b[i]),
        either: from_fn(|i| a[i] | b[i]),
        any: all.map(|words| words != [0; WORDS]),
        ones: a.map(|lane| lane.count_ones() as i16 * TALLY_CAPACITY as i16),
        kept: pairs.filter(|&(item, _)| item != 0).collect(),
    }
}

#[test]
fn the_kernels_follow_the_definitions() {
    let mut rng = seeded_rng(1, 0);
    for round in 0..200 {
        // The first rounds have only zeros or only ones, and the others mix them with single bits.
        let item = |_| match if round < 2 {
            round
        } else {
            rng.random_range(0..4)
        } {
            0 => 0,
            1 => u32::MAX,
            2 => 1 << rng.random_range(0..32),
            _ => rng.random(),
        };
        let items: [u32; 64] = from_fn(item);
        let mut items = from_fn(|vector| items.as_chunks().0[vector]);
        // The last vector has a single bit, which moves through all its items.
        items[3] = from_fn(|item| u32::from(item == round % 16) << (round % 32));
        for kernel in Kernel::available() {
            assert_eq!(
                dispatch_slicing(kernel, Operations(items)),
                by_definition(items),
                "{kernel}"
            );
        }
    }
}
