//! The back end for ARM's 128-bit NEON vectors, which every aarch64 CPU has.

use std::arch::aarch64::*;

use reinas_core::Kernel;

use crate::intrinsics::{FilterVector, in_registers};
use crate::lanes::WORDS;
use crate::lists::{Filter, List, PLANES, Span};
use crate::slicing::{Slicing, SlicingTask};
use crate::vectors::{Octets, Task, Vectors};

/// A token that proves that the CPU has NEON.
#[derive(Clone, Copy)]
pub(crate) struct Neon(());

pub(crate) fn run<T: Task>(task: T) -> T::Output {
    assert!(Kernel::Neon.is_available());
    task.run(Neon(()))
}

pub(crate) fn run_slicing<T: SlicingTask>(task: T) -> T::Output {
    assert!(Kernel::Neon.is_available());
    task.run(Neon(()))
}

const LANES: usize = 4;

/// For each set of lanes, the bytes to look up to move them to the front: NEON has no compress
/// instruction.
static TO_FRONT: [[u32; LANES]; 16] = {
    let mut table = [[0; LANES]; 16];
    let mut set = 0;
    while set < 16 {
        let mut rest = set as u32;
        let mut place = 0;
        while rest != 0 {
            // The four bytes of that lane.
            table[set][place] = 0x0302_0100 + 0x0404_0404 * rest.trailing_zeros();
            rest &= rest - 1;
            place += 1;
        }
        set += 1;
    }
    table
};

/// Each lane's bit, plus 16. In a sum over some lanes, the low four bits tell which lanes they are,
/// and the higher bits tell how many.
static BIT_AND_COUNT: [u32; LANES] = [17, 18, 20, 24];
static OWN_BIT: [u16; 8] = [1, 2, 4, 8, 16, 32, 64, 128];

/// For each set of lanes, [`BIT_AND_COUNT`] in those lanes and 0 in the others.
static WEIGHTS: [[u32; LANES]; 16] = {
    let mut table = [[0; LANES]; 16];
    let mut index = 0;
    while index < 16 * LANES {
        let lane = index % LANES;
        table[index / LANES][lane] = BIT_AND_COUNT[lane] * ((index / LANES) as u32 >> lane & 1);
        index += 1;
    }
    table
};

type Words = [int16x8_t; 4];
type Bits = [uint32x4_t; 2];

/// Makes an array by evaluating `$vector` for each `$index`.
macro_rules! each {
    (|$index:ident| $vector:expr) => {
        std::array::from_fn(|$index| $vector)
    };
}

// SAFETY: four divides 16, and only items of `lanes` have a weight.
unsafe impl FilterVector for Neon {
    const LANES: usize = LANES;

    #[inline(always)]
    unsafe fn filter_vector<const READ: usize, const WRITTEN: usize>(
        self,
        source: [*const u32; READ],
        lanes: u32,
        filters: &[Filter; PLANES],
        target: [*mut u32; WRITTEN],
    ) -> usize {
        // SAFETY: the token proves the CPU's features, the caller vouches for the pointers, and a
        // row of a table is one vector long.
        unsafe {
            let items = source.map(|plane| vld1q_u32(plane));
            let mut weights = vld1q_u32(WEIGHTS[lanes as usize % 16].as_ptr());
            for plane in 0..READ {
                weights = vbicq_u32(
                    weights,
                    vtstq_u32(items[plane], vdupq_n_u32(filters[plane].reject)),
                );
            }
            let passed = vaddvq_u32(weights) as usize;
            let order = vreinterpretq_u8_u32(vld1q_u32(TO_FRONT[passed % 16].as_ptr()));
            for plane in 0..WRITTEN {
                let kept = vandq_u32(items[plane], vdupq_n_u32(filters[plane].keep));
                let items = vreinterpretq_u8_u32(vorrq_u32(kept, vdupq_n_u32(filters[plane].add)));
                vst1q_u32(
                    target[plane],
                    vreinterpretq_u32_u8(vqtbl1q_u8(items, order)),
                );
            }
            passed / 16
        }
    }
}

impl Neon {
    #[inline(always)]
    fn own_bits(self) -> uint16x8_t {
        // SAFETY: the token proves the CPU's features, and the array is one vector long.
        unsafe { vld1q_u16(OWN_BIT.as_ptr()) }
    }
}

impl Vectors for Neon {
    type Octets = Self;
    type Words = Words;
    type Sums = int32x4_t;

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
        self.filter_span(source, span, filters, target, at)
    }

    #[inline(always)]
    fn load(self, from: &[i16; WORDS]) -> Words {
        // SAFETY: both types are 64 plain bytes.
        unsafe { std::mem::transmute(*from) }
    }

    #[inline(always)]
    fn store(self, words: Words, to: &mut [i16; WORDS]) {
        // SAFETY: both types are 64 plain bytes.
        *to = unsafe { std::mem::transmute::<Words, [i16; WORDS]>(words) };
    }

    #[inline(always)]
    fn if_bit(self, bits: u32, then: Words, otherwise: Words) -> Words {
        let own = self.own_bits();
        // SAFETY: the token proves the CPU's features, and no memory is touched.
        unsafe {
            each!(|i| vbslq_s16(
                vtstq_u16(vdupq_n_u16((bits >> (8 * i)) as u16), own),
                then[i],
                otherwise[i]
            ))
        }
    }

    #[inline(always)]
    fn less_bits(self, a: Words, b: Words) -> u32 {
        let own = self.own_bits();
        // SAFETY: the token proves the CPU's features, and no memory is touched.
        unsafe {
            let [first, second, third, fourth] = each!(|i| vandq_u16(vcltq_s16(a[i], b[i]), own));
            // Three rounds of adding neighbours leave each vector's sum in a lane, and then in a byte.
            let sums = vpaddq_u16(vpaddq_u16(first, second), vpaddq_u16(third, fourth));
            vget_lane_u32::<0>(vreinterpret_u32_u8(vmovn_u16(vpaddq_u16(sums, sums))))
        }
    }

    in_registers! {
        fn splat(value: i16) -> Words { [vdupq_n_s16(value); 4] }
        fn add(a: Words, b: Words) -> Words { each!(|i| vqaddq_s16(a[i], b[i])) }
        fn sub(a: Words, b: Words) -> Words { each!(|i| vqsubq_s16(a[i], b[i])) }
        fn min(a: Words, b: Words) -> Words { each!(|i| vminq_s16(a[i], b[i])) }
        fn max(a: Words, b: Words) -> Words { each!(|i| vmaxq_s16(a[i], b[i])) }
        fn and(a: Words, b: Words) -> Words { each!(|i| vandq_s16(a[i], b[i])) }
        fn shift_left(a: Words, bits: u32) -> Words { each!(|i| vshlq_s16(a[i], vdupq_n_s16(bits as i16))) }
        fn scale(a: Words, by: Words) -> Words { each!(|i| vqrdmulhq_s16(a[i], by[i])) }
        fn if_less(a: Words, b: Words, then: Words, otherwise: Words) -> Words {
            each!(|i| vbslq_s16(vcltq_s16(a[i], b[i]), then[i], otherwise[i]))
        }
        fn no_sums() -> int32x4_t { vdupq_n_s32(0) }
        fn add_products(sums: int32x4_t, a: Words, b: Words) -> int32x4_t {
            (0..4).fold(sums, |sums, i| vmlal_high_s16(vmlal_s16(sums, vget_low_s16(a[i]), vget_low_s16(b[i])), a[i], b[i]))
        }
        fn total(sums: int32x4_t) -> i32 { vaddvq_s32(sums) }
    }
}

impl Octets for Neon {
    type Bits = Bits;

    #[inline(always)]
    fn disjoint_pairs(self, left: &[u32], right: List<'_>) -> u64 {
        const TILE: usize = 4 * LANES;
        let mut clashes = 0;
        let tiles = right.items[..right.length.next_multiple_of(TILE)]
            .as_chunks::<TILE>()
            .0;
        for (start, tile) in (0..).step_by(TILE).zip(tiles) {
            // SAFETY: the token proves the CPU's features, and each array is as long as its vectors.
            unsafe {
                let items = std::mem::transmute::<[u32; TILE], [uint32x4_t; 4]>(*tile);
                let places =
                    std::mem::transmute::<[u32; TILE], [uint32x4_t; 4]>(each!(|i| i as u32));
                // The padding becomes 0, which clashes with nothing.
                let present = vdupq_n_u32((right.length - start) as u32);
                let items: [_; 4] = each!(|i| vandq_u32(items[i], vcltq_u32(places[i], present)));
                let mut counts = [vdupq_n_u32(0); 4];
                for &item in left {
                    counts =
                        each!(|i| vsubq_u32(counts[i], vtstq_u32(items[i], vdupq_n_u32(item))));
                }
                let halves = [
                    vaddq_u32(counts[0], counts[1]),
                    vaddq_u32(counts[2], counts[3]),
                ];
                clashes += Octets::total(self, halves);
            }
        }
        (left.len() * right.length) as u64 - clashes
    }

    #[inline(always)]
    fn load(self, from: &[u32; 8]) -> Bits {
        // SAFETY: both types are 32 plain bytes.
        unsafe { std::mem::transmute(*from) }
    }

    #[inline(always)]
    fn store(self, bits: Bits, to: &mut [u32; 8]) {
        // SAFETY: both types are 32 plain bytes.
        *to = unsafe { std::mem::transmute::<Bits, [u32; 8]>(bits) };
    }

    #[inline(always)]
    fn shift_left<const BY: i32>(self, a: Bits) -> Bits {
        // SAFETY: the token proves the CPU's features, and no memory is touched.
        unsafe { each!(|i| vshlq_n_u32::<BY>(a[i])) }
    }

    #[inline(always)]
    fn shift_right<const BY: i32>(self, a: Bits) -> Bits {
        // SAFETY: the token proves the CPU's features, and no memory is touched.
        unsafe { each!(|i| vshrq_n_u32::<BY>(a[i])) }
    }

    in_registers! {
        fn and(a: Bits, b: Bits) -> Bits { each!(|i| vandq_u32(a[i], b[i])) }
        fn or(a: Bits, b: Bits) -> Bits { each!(|i| vorrq_u32(a[i], b[i])) }
        fn xor(a: Bits, b: Bits) -> Bits { each!(|i| veorq_u32(a[i], b[i])) }
        fn add_ones(sums: Bits, a: Bits) -> Bits {
            let ones = vaddq_u8(vcntq_u8(vreinterpretq_u8_u32(a[0])), vcntq_u8(vreinterpretq_u8_u32(a[1])));
            [vpadalq_u16(sums[0], vpaddlq_u8(ones)), sums[1]]
        }
        fn total(sums: Bits) -> u64 { vaddlvq_u32(vaddq_u32(sums[0], sums[1])) }
    }
}

impl Slicing for Neon {
    #[inline(always)]
    fn load_items(self, items: &[u32; 16]) -> Words {
        // SAFETY: both types are 64 plain bytes.
        unsafe { std::mem::transmute(*items) }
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
        for (bits, labels) in bits.into_iter().zip(labels.as_chunks::<LANES>().0) {
            // SAFETY: the token proves the CPU's features, and each array that is read is one vector
            // long. Each quarter keeps at most four items, so a whole vector fits after them.
            unsafe {
                let bits = vreinterpretq_u32_s16(bits);
                let weights = vandq_u32(vtstq_u32(bits, bits), vld1q_u32(BIT_AND_COUNT.as_ptr()));
                let kept = vaddvq_u32(weights) as usize;
                let order = vreinterpretq_u8_u32(vld1q_u32(TO_FRONT[kept % 16].as_ptr()));
                let labels = vaddq_u32(vld1q_u32(labels.as_ptr()), vdupq_n_u32(offset));
                for (plane, items) in [bits, labels].into_iter().enumerate() {
                    let items = vqtbl1q_u8(vreinterpretq_u8_u32(items), order);
                    vst1q_u32(
                        to[plane].as_mut_ptr().add(written),
                        vreinterpretq_u32_u8(items),
                    );
                }
                written += kept / 16;
            }
        }
        written
    }

    #[inline(always)]
    fn transpose_quarters(self, rows: [Words; 4]) -> [Words; 4] {
        each!(|i| each!(|j| rows[j][i]))
    }

    #[inline(always)]
    fn swap_bits<const BY: i32>(self, a: Words, b: Words, mask: i16) -> [Words; 2] {
        // SAFETY: the token proves the CPU's features, and no memory is touched.
        unsafe {
            // The mask's highest bits are clear, so it does not matter that the shift to the right
            // copies the sign into them.
            let mask = vdupq_n_u16(mask as u16);
            [
                each!(|i| vbslq_s16(mask, a[i], vshlq_n_s16::<BY>(b[i]))),
                each!(|i| vbslq_s16(mask, vshrq_n_s16::<BY>(a[i]), b[i])),
            ]
        }
    }

    in_registers! {
        fn interleave(a: Words, b: Words) -> [Words; 2] {
            [each!(|i| vzip1q_s16(a[i], b[i])), each!(|i| vzip2q_s16(a[i], b[i]))]
        }
        fn or(a: Words, b: Words) -> Words { each!(|i| vorrq_s16(a[i], b[i])) }
        fn any(bits: Words) -> bool {
            let all = vorrq_s16(vorrq_s16(bits[0], bits[1]), vorrq_s16(bits[2], bits[3]));
            vmaxvq_u32(vreinterpretq_u32_s16(all)) != 0
        }
        fn and_not(a: Words, b: Words) -> Words { each!(|i| vbicq_s16(a[i], b[i])) }
        fn tally_ones(tally: Words, bits: Words) -> Words {
            each!(|i| vaddq_s16(tally[i], vreinterpretq_s16_u8(vcntq_u8(vreinterpretq_u8_s16(bits[i])))))
        }
        fn read_tally(tally: Words) -> Words {
            each!(|i| vreinterpretq_s16_u16(vpaddlq_u8(vreinterpretq_u8_s16(tally[i]))))
        }
    }
}
