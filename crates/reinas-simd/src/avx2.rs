//! The back end for the 256-bit vectors of AVX2.

use std::arch::x86_64::*;

use reinas_core::Kernel;

use crate::intrinsics::{FilterVector, in_registers};
use crate::lanes::WORDS;
use crate::lists::{Filter, List, PLANES, Span};
use crate::slicing::{Slicing, SlicingTask};
use crate::vectors::{Octets, Task, Vectors};

/// A token that proves that the CPU has the features of [`Kernel::Avx2`].
#[derive(Clone, Copy)]
pub(crate) struct Avx2(());

pub(crate) fn run<T: Task>(task: T) -> T::Output {
    #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
    fn with_features<T: Task>(task: T) -> T::Output {
        task.run(Avx2(()))
    }
    assert!(Kernel::Avx2.is_available());
    // SAFETY: the line above checked every feature enabled here.
    unsafe { with_features(task) }
}

pub(crate) fn run_slicing<T: SlicingTask>(task: T) -> T::Output {
    #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
    fn with_features<T: SlicingTask>(task: T) -> T::Output {
        task.run(Avx2(()))
    }
    assert!(Kernel::Avx2.is_available());
    // SAFETY: the line above checked every feature enabled here.
    unsafe { with_features(task) }
}

const LANES: usize = 8;

/// A table of the number of bits set in each value of four bits.
// SAFETY: any 16 bytes are a vector.
pub(crate) const ONES_IN_NIBBLE: __m128i =
    unsafe { std::mem::transmute::<[u8; 16], _>([0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4]) };

/// For each set of lanes, the permutation that moves them to the front: AVX2 has no compress instruction.
static TO_FRONT: [[u32; LANES]; 256] = {
    let mut table = [[0; LANES]; 256];
    let mut set = 0;
    while set < 256 {
        let mut rest = set as u32;
        let mut place = 0;
        while rest != 0 {
            table[set][place] = rest.trailing_zeros();
            rest = rest & (rest - 1);
            place += 1;
        }
        set += 1;
    }
    table
};

type Pair = [__m256i; 2];

/// The number of bits set in each byte.
///
/// # Safety
///
/// The CPU must have AVX2.
#[inline(always)]
unsafe fn ones_in_bytes(bits: __m256i) -> __m256i {
    // SAFETY: the caller vouches for the CPU's features, and no memory is touched.
    unsafe {
        let (table, nibble) = (
            _mm256_broadcastsi128_si256(ONES_IN_NIBBLE),
            _mm256_set1_epi8(15),
        );
        let low = _mm256_shuffle_epi8(table, _mm256_and_si256(bits, nibble));
        let high = _mm256_and_si256(_mm256_srli_epi16::<4>(bits), nibble);
        _mm256_add_epi8(low, _mm256_shuffle_epi8(table, high))
    }
}

impl Avx2 {
    /// # Safety
    ///
    /// The CPU must have AVX2.
    #[inline(always)]
    pub(crate) unsafe fn assumed() -> Self {
        Self(())
    }

    /// Counts the disjoint pairs of `left` with the first `TILE` vectors of `right`, which stay in
    /// registers.
    #[inline(always)]
    fn tile<const TILE: usize>(self, left: &[u32], right: List<'_>) -> u64 {
        let items = &right.items[..TILE * LANES];
        // SAFETY: the token proves the CPU's features, and `items` holds the `TILE` vectors that are read.
        unsafe {
            let zero = _mm256_setzero_si256();
            let mut counts = [zero; TILE];
            for &item in left {
                let item = _mm256_set1_epi32(item as i32);
                for (index, count) in counts.iter_mut().enumerate() {
                    let shared = _mm256_and_si256(
                        item,
                        _mm256_loadu_si256(items.as_ptr().add(index * LANES).cast()),
                    );
                    *count = _mm256_sub_epi32(*count, _mm256_cmpeq_epi32(shared, zero));
                }
            }
            let in_last = _mm256_set1_epi32((right.length - (TILE - 1) * LANES) as i32);
            let used = _mm256_cmpgt_epi32(in_last, _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
            let mut sum = _mm256_and_si256(used, counts[TILE - 1]);
            for &count in &counts[..TILE - 1] {
                sum = _mm256_add_epi32(sum, count);
            }
            Vectors::total(self, sum) as u64
        }
    }
}

// SAFETY: eight divides 16, and only items of `lanes` pass.
unsafe impl FilterVector for Avx2 {
    const LANES: usize = LANES;

    #[inline(always)]
    unsafe fn filter_vector<const READ: usize, const WRITTEN: usize>(
        self,
        source: [*const u32; READ],
        lanes: u32,
        filters: &[Filter; PLANES],
        target: [*mut u32; WRITTEN],
    ) -> usize {
        // SAFETY: the token proves the CPU's features, the caller vouches for the pointers, and a row of the table
        // is one vector long.
        unsafe {
            let zero = _mm256_setzero_si256();
            let mut items = [zero; READ];
            let mut rejected = zero;
            for plane in 0..READ {
                items[plane] = _mm256_loadu_si256(source[plane].cast());
                let reject = _mm256_set1_epi32(filters[plane].reject as i32);
                rejected = _mm256_or_si256(rejected, _mm256_and_si256(items[plane], reject));
            }
            let clear = _mm256_castsi256_ps(_mm256_cmpeq_epi32(rejected, zero));
            let passed = _mm256_movemask_ps(clear) as u8 & lanes as u8;
            let order = _mm256_loadu_si256(TO_FRONT[usize::from(passed)].as_ptr().cast());
            for plane in 0..WRITTEN {
                let kept =
                    _mm256_and_si256(items[plane], _mm256_set1_epi32(filters[plane].keep as i32));
                let items = _mm256_or_si256(kept, _mm256_set1_epi32(filters[plane].add as i32));
                _mm256_storeu_si256(
                    target[plane].cast(),
                    _mm256_permutevar8x32_epi32(items, order),
                );
            }
            passed.count_ones() as usize
        }
    }
}

impl Vectors for Avx2 {
    type Octets = Self;
    type Words = Pair;
    type Sums = __m256i;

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
    fn load(self, from: &[i16; WORDS]) -> Pair {
        // SAFETY: the token proves the CPU's features, and the array is two vectors long.
        unsafe {
            [
                _mm256_loadu_si256(from.as_ptr().cast()),
                _mm256_loadu_si256(from[16..].as_ptr().cast()),
            ]
        }
    }

    #[inline(always)]
    fn store(self, words: Pair, to: &mut [i16; WORDS]) {
        // SAFETY: the token proves the CPU's features, and the array is two vectors long.
        unsafe {
            _mm256_storeu_si256(to.as_mut_ptr().cast(), words[0]);
            _mm256_storeu_si256(to[16..].as_mut_ptr().cast(), words[1]);
        }
    }

    in_registers! {
        fn splat(value: i16) -> Pair { [_mm256_set1_epi16(value); 2] }
        fn add(a: Pair, b: Pair) -> Pair { [_mm256_adds_epi16(a[0], b[0]), _mm256_adds_epi16(a[1], b[1])] }
        fn sub(a: Pair, b: Pair) -> Pair { [_mm256_subs_epi16(a[0], b[0]), _mm256_subs_epi16(a[1], b[1])] }
        fn min(a: Pair, b: Pair) -> Pair { [_mm256_min_epi16(a[0], b[0]), _mm256_min_epi16(a[1], b[1])] }
        fn max(a: Pair, b: Pair) -> Pair { [_mm256_max_epi16(a[0], b[0]), _mm256_max_epi16(a[1], b[1])] }
        fn and(a: Pair, b: Pair) -> Pair { [_mm256_and_si256(a[0], b[0]), _mm256_and_si256(a[1], b[1])] }
        fn shift_left(a: Pair, bits: u32) -> Pair {
            let bits = _mm_cvtsi32_si128(bits as i32);
            [_mm256_sll_epi16(a[0], bits), _mm256_sll_epi16(a[1], bits)]
        }
        fn scale(a: Pair, by: Pair) -> Pair { [_mm256_mulhrs_epi16(a[0], by[0]), _mm256_mulhrs_epi16(a[1], by[1])] }
        fn if_less(a: Pair, b: Pair, then: Pair, otherwise: Pair) -> Pair {
            [
                _mm256_blendv_epi8(otherwise[0], then[0], _mm256_cmpgt_epi16(b[0], a[0])),
                _mm256_blendv_epi8(otherwise[1], then[1], _mm256_cmpgt_epi16(b[1], a[1])),
            ]
        }
        fn if_bit(bits: u32, then: Pair, otherwise: Pair) -> Pair {
            let own = _mm256_setr_epi16(1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, i16::MIN);
            let low = _mm256_cmpeq_epi16(_mm256_and_si256(_mm256_set1_epi16(bits as i16), own), own);
            let high = _mm256_cmpeq_epi16(_mm256_and_si256(_mm256_set1_epi16((bits >> 16) as i16), own), own);
            [_mm256_blendv_epi8(otherwise[0], then[0], low), _mm256_blendv_epi8(otherwise[1], then[1], high)]
        }
        fn less_bits(a: Pair, b: Pair) -> u32 {
            let bytes = _mm256_packs_epi16(_mm256_cmpgt_epi16(b[0], a[0]), _mm256_cmpgt_epi16(b[1], a[1]));
            // Packing interleaves the 128-bit halves.
            _mm256_movemask_epi8(_mm256_permute4x64_epi64::<0b11_01_10_00>(bytes)) as u32
        }
        fn no_sums() -> __m256i { _mm256_setzero_si256() }
        fn add_products(sums: __m256i, a: Pair, b: Pair) -> __m256i {
            _mm256_add_epi32(sums, _mm256_add_epi32(_mm256_madd_epi16(a[0], b[0]), _mm256_madd_epi16(a[1], b[1])))
        }
        fn total(sums: __m256i) -> i32 {
            let four = _mm_add_epi32(_mm256_castsi256_si128(sums), _mm256_extracti128_si256::<1>(sums));
            let two = _mm_add_epi32(four, _mm_unpackhi_epi64(four, four));
            _mm_cvtsi128_si32(_mm_add_epi32(two, _mm_shuffle_epi32::<1>(two)))
        }
    }
}

impl Octets for Avx2 {
    type Bits = __m256i;

    #[inline(always)]
    fn disjoint_pairs(self, left: &[u32], right: List<'_>) -> u64 {
        let mut pairs = 0;
        for start in (0..right.length).step_by(4 * LANES) {
            let right = right.after(start);
            pairs += match right.length.div_ceil(LANES) {
                1 => self.tile::<1>(left, right),
                2 => self.tile::<2>(left, right),
                3 => self.tile::<3>(left, right),
                _ => self.tile::<4>(left, right),
            };
        }
        pairs
    }

    #[inline(always)]
    fn load(self, from: &[u32; 8]) -> __m256i {
        // SAFETY: the token proves the CPU's features, and the array is one vector long.
        unsafe { _mm256_loadu_si256(from.as_ptr().cast()) }
    }

    #[inline(always)]
    fn store(self, bits: __m256i, to: &mut [u32; 8]) {
        // SAFETY: the token proves the CPU's features, and the array is one vector long.
        unsafe { _mm256_storeu_si256(to.as_mut_ptr().cast(), bits) }
    }

    #[inline(always)]
    fn shift_left<const BY: i32>(self, a: __m256i) -> __m256i {
        // SAFETY: the token proves the CPU's features, and no memory is touched.
        unsafe { _mm256_slli_epi32::<BY>(a) }
    }

    #[inline(always)]
    fn shift_right<const BY: i32>(self, a: __m256i) -> __m256i {
        // SAFETY: the token proves the CPU's features, and no memory is touched.
        unsafe { _mm256_srli_epi32::<BY>(a) }
    }

    in_registers! {
        fn and(a: __m256i, b: __m256i) -> __m256i { _mm256_and_si256(a, b) }
        fn or(a: __m256i, b: __m256i) -> __m256i { _mm256_or_si256(a, b) }
        fn xor(a: __m256i, b: __m256i) -> __m256i { _mm256_xor_si256(a, b) }
        fn add_ones(sums: __m256i, a: __m256i) -> __m256i {
            _mm256_add_epi64(sums, _mm256_sad_epu8(ones_in_bytes(a), _mm256_setzero_si256()))
        }
        fn total(sums: __m256i) -> u64 {
            let two = _mm_add_epi64(_mm256_castsi256_si128(sums), _mm256_extracti128_si256::<1>(sums));
            _mm_cvtsi128_si64(_mm_add_epi64(two, _mm_unpackhi_epi64(two, two))) as u64
        }
    }
}

impl Slicing for Avx2 {
    #[inline(always)]
    fn load_items(self, items: &[u32; 16]) -> Pair {
        // SAFETY: both types are 64 plain bytes.
        unsafe { std::mem::transmute(*items) }
    }

    #[inline(always)]
    fn keep_nonzero(
        self,
        bits: Pair,
        labels: &[u32; 16],
        offset: u32,
        to: [&mut [u32; 16]; 2],
    ) -> usize {
        let labels = self.load_items(labels);
        let mut written = 0;
        for (bits, labels) in bits.into_iter().zip(labels) {
            // SAFETY: the token proves the CPU's features, and a row of the table is one vector long.
            // The first half keeps at most eight items, so a whole vector fits after them.
            unsafe {
                let zeros = _mm256_cmpeq_epi32(bits, _mm256_setzero_si256());
                let kept = !(_mm256_movemask_ps(_mm256_castsi256_ps(zeros)) as u8);
                let order = _mm256_loadu_si256(TO_FRONT[usize::from(kept)].as_ptr().cast());
                let labels = _mm256_add_epi32(labels, _mm256_set1_epi32(offset as i32));
                _mm256_storeu_si256(
                    to[0].as_mut_ptr().add(written).cast(),
                    _mm256_permutevar8x32_epi32(bits, order),
                );
                _mm256_storeu_si256(
                    to[1].as_mut_ptr().add(written).cast(),
                    _mm256_permutevar8x32_epi32(labels, order),
                );
                written += kept.count_ones() as usize;
            }
        }
        written
    }

    #[inline(always)]
    fn swap_bits<const BY: i32>(self, mut a: Pair, mut b: Pair, mask: i16) -> [Pair; 2] {
        for (a, b) in a.iter_mut().zip(&mut b) {
            // SAFETY: the token proves the CPU's features, and no memory is touched.
            unsafe {
                let differing = _mm256_xor_si256(_mm256_srli_epi16::<BY>(*a), *b);
                let differing = _mm256_and_si256(differing, _mm256_set1_epi16(mask));
                *a = _mm256_xor_si256(*a, _mm256_slli_epi16::<BY>(differing));
                *b = _mm256_xor_si256(*b, differing);
            }
        }
        [a, b]
    }

    in_registers! {
        fn transpose_quarters(rows: [Pair; 4]) -> [Pair; 4] {
            const LOW: i32 = 0x20;
            const HIGH: i32 = 0x31;
            let [a, b, c, d] = rows;
            [
                [_mm256_permute2x128_si256::<LOW>(a[0], b[0]), _mm256_permute2x128_si256::<LOW>(c[0], d[0])],
                [_mm256_permute2x128_si256::<HIGH>(a[0], b[0]), _mm256_permute2x128_si256::<HIGH>(c[0], d[0])],
                [_mm256_permute2x128_si256::<LOW>(a[1], b[1]), _mm256_permute2x128_si256::<LOW>(c[1], d[1])],
                [_mm256_permute2x128_si256::<HIGH>(a[1], b[1]), _mm256_permute2x128_si256::<HIGH>(c[1], d[1])],
            ]
        }
        fn interleave(a: Pair, b: Pair) -> [Pair; 2] {
            [
                [_mm256_unpacklo_epi16(a[0], b[0]), _mm256_unpacklo_epi16(a[1], b[1])],
                [_mm256_unpackhi_epi16(a[0], b[0]), _mm256_unpackhi_epi16(a[1], b[1])],
            ]
        }
        fn or(a: Pair, b: Pair) -> Pair { [_mm256_or_si256(a[0], b[0]), _mm256_or_si256(a[1], b[1])] }
        fn any(bits: Pair) -> bool {
            let both = _mm256_or_si256(bits[0], bits[1]);
            _mm256_testz_si256(both, both) == 0
        }
        fn and_not(a: Pair, b: Pair) -> Pair { [_mm256_andnot_si256(b[0], a[0]), _mm256_andnot_si256(b[1], a[1])] }
        fn tally_ones(tally: Pair, bits: Pair) -> Pair {
            [_mm256_add_epi8(tally[0], ones_in_bytes(bits[0])), _mm256_add_epi8(tally[1], ones_in_bytes(bits[1]))]
        }
        fn read_tally(tally: Pair) -> Pair {
            let one = _mm256_set1_epi8(1);
            [_mm256_maddubs_epi16(tally[0], one), _mm256_maddubs_epi16(tally[1], one)]
        }
    }
}
