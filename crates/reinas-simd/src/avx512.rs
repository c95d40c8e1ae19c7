//! The back end for the 512-bit vectors of AVX-512.

use std::arch::x86_64::*;

use reinas_core::Kernel;

use crate::avx2::{Avx2, ONES_IN_NIBBLE};
use crate::byte_tables::ByteTables;
use crate::intrinsics::{FilterVector, in_registers};
use crate::lanes::WORDS;
use crate::lists::{Filter, List, PLANES, Span};
use crate::slicing::{Slicing, SlicingTask};
use crate::vectors::{Task, Vectors};

/// A token that proves that the CPU has the features of [`Kernel::Avx512`]. It holds a second token
/// if the CPU has the extensions for byte tables too. If `BITALG` is true, it also proves that the
/// CPU has that extension, which counts the bits of 16-bit lanes.
#[derive(Clone, Copy)]
struct Avx512<const BITALG: bool>(Option<ByteTables>);

pub(crate) fn run<T: Task>(task: T) -> T::Output {
    #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx2,bmi1,bmi2,popcnt")]
    fn with_features<T: Task>(task: T) -> T::Output {
        task.run(Avx512::<false>(ByteTables::detect()))
    }
    assert!(Kernel::Avx512.is_available());
    // SAFETY: the line above checked every feature enabled here.
    unsafe { with_features(task) }
}

pub(crate) fn run_slicing<T: SlicingTask>(task: T) -> T::Output {
    #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx2,bmi1,bmi2,popcnt")]
    fn without_bitalg<T: SlicingTask>(task: T) -> T::Output {
        task.run(Avx512::<false>(None))
    }
    #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx2,bmi1,bmi2,popcnt")]
    #[target_feature(enable = "avx512bitalg")]
    fn with_bitalg<T: SlicingTask>(task: T) -> T::Output {
        task.run(Avx512::<true>(None))
    }
    assert!(Kernel::Avx512.is_available());
    // SAFETY: the line above and the condition below check every feature enabled here.
    unsafe {
        if is_x86_feature_detected!("avx512bitalg") {
            with_bitalg(task)
        } else {
            without_bitalg(task)
        }
    }
}

// SAFETY: a vector is one stride, and only items of `lanes` pass.
unsafe impl<const BITALG: bool> FilterVector for Avx512<BITALG> {
    const LANES: usize = 16;

    #[inline(always)]
    unsafe fn filter_vector<const READ: usize, const WRITTEN: usize>(
        self,
        source: [*const u32; READ],
        lanes: u32,
        filters: &[Filter; PLANES],
        target: [*mut u32; WRITTEN],
    ) -> usize {
        // SAFETY: the token proves the CPU's features, and the caller vouches for the pointers.
        unsafe {
            let mut items = [_mm512_setzero_si512(); READ];
            let mut passed = lanes as __mmask16;
            for plane in 0..READ {
                items[plane] = _mm512_loadu_si512(source[plane].cast());
                let reject = _mm512_set1_epi32(filters[plane].reject as i32);
                passed = _mm512_mask_testn_epi32_mask(passed, items[plane], reject);
            }
            for plane in 0..WRITTEN {
                let kept =
                    _mm512_and_si512(items[plane], _mm512_set1_epi32(filters[plane].keep as i32));
                let items = _mm512_or_si512(kept, _mm512_set1_epi32(filters[plane].add as i32));
                // Compressing straight to memory is very slow on some AMD cores.
                _mm512_storeu_si512(
                    target[plane].cast(),
                    _mm512_mask_compress_epi32(items, passed, items),
                );
            }
            passed.count_ones() as usize
        }
    }
}

impl<const BITALG: bool> Vectors for Avx512<BITALG> {
    type Octets = Avx2;
    type Words = __m512i;
    type Sums = __m512i;

    #[inline(always)]
    fn octets(self) -> Avx2 {
        // SAFETY: the token proves every feature of AVX2 too.
        unsafe { Avx2::assumed() }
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
    fn pairs_by_byte_tables(self, a: List<'_>, b: List<'_>, bits: u32) -> Option<u64> {
        Some(self.0?.disjoint_pairs(a, b, bits))
    }

    #[inline(always)]
    fn load(self, from: &[i16; WORDS]) -> __m512i {
        // SAFETY: the token proves the CPU's features, and the array is one vector long.
        unsafe { _mm512_loadu_si512(from.as_ptr().cast()) }
    }

    #[inline(always)]
    fn store(self, words: __m512i, to: &mut [i16; WORDS]) {
        // SAFETY: the token proves the CPU's features, and the array is one vector long.
        unsafe { _mm512_storeu_si512(to.as_mut_ptr().cast(), words) }
    }

    in_registers! {
        fn splat(value: i16) -> __m512i { _mm512_set1_epi16(value) }
        fn add(a: __m512i, b: __m512i) -> __m512i { _mm512_adds_epi16(a, b) }
        fn sub(a: __m512i, b: __m512i) -> __m512i { _mm512_subs_epi16(a, b) }
        fn min(a: __m512i, b: __m512i) -> __m512i { _mm512_min_epi16(a, b) }
        fn max(a: __m512i, b: __m512i) -> __m512i { _mm512_max_epi16(a, b) }
        fn and(a: __m512i, b: __m512i) -> __m512i { _mm512_and_si512(a, b) }
        fn shift_left(a: __m512i, bits: u32) -> __m512i { _mm512_sll_epi16(a, _mm_cvtsi32_si128(bits as i32)) }
        fn scale(a: __m512i, fraction: __m512i) -> __m512i { _mm512_mulhrs_epi16(a, fraction) }
        fn if_less(a: __m512i, b: __m512i, then: __m512i, otherwise: __m512i) -> __m512i {
            _mm512_mask_blend_epi16(_mm512_cmplt_epi16_mask(a, b), otherwise, then)
        }
        fn if_bit(bits: u32, then: __m512i, otherwise: __m512i) -> __m512i { _mm512_mask_blend_epi16(bits, otherwise, then) }
        fn less_bits(a: __m512i, b: __m512i) -> u32 { _mm512_cmplt_epi16_mask(a, b) }
        fn no_sums() -> __m512i { _mm512_setzero_si512() }
        fn add_products(sums: __m512i, a: __m512i, b: __m512i) -> __m512i { _mm512_add_epi32(sums, _mm512_madd_epi16(a, b)) }
        fn total(sums: __m512i) -> i32 { _mm512_reduce_add_epi32(sums) }
    }
}

impl<const BITALG: bool> Slicing for Avx512<BITALG> {
    #[inline(always)]
    fn load_items(self, items: &[u32; 16]) -> __m512i {
        // SAFETY: the token proves the CPU's features, and the array is one vector long.
        unsafe { _mm512_loadu_si512(items.as_ptr().cast()) }
    }

    #[inline(always)]
    fn keep_nonzero(
        self,
        bits: __m512i,
        labels: &[u32; 16],
        offset: u32,
        to: [&mut [u32; 16]; 2],
    ) -> usize {
        // SAFETY: the token proves the CPU's features, and each array is one vector long.
        unsafe {
            let kept = _mm512_test_epi32_mask(bits, bits);
            let labels =
                _mm512_add_epi32(self.load_items(labels), _mm512_set1_epi32(offset as i32));
            _mm512_storeu_si512(
                to[0].as_mut_ptr().cast(),
                _mm512_mask_compress_epi32(bits, kept, bits),
            );
            _mm512_storeu_si512(
                to[1].as_mut_ptr().cast(),
                _mm512_mask_compress_epi32(labels, kept, labels),
            );
            kept.count_ones() as usize
        }
    }

    #[inline(always)]
    fn swap_bits<const BY: i32>(self, a: __m512i, b: __m512i, mask: i16) -> [__m512i; 2] {
        /// The truth table of "the second argument where the first is set, else the third".
        const SELECT: i32 = 0xCA;
        // SAFETY: the token proves the CPU's features, and no memory is touched.
        unsafe {
            let (mask, by) = (_mm512_set1_epi16(mask), _mm_cvtsi32_si128(BY));
            [
                _mm512_ternarylogic_epi32::<SELECT>(mask, a, _mm512_sll_epi16(b, by)),
                _mm512_ternarylogic_epi32::<SELECT>(mask, _mm512_srl_epi16(a, by), b),
            ]
        }
    }

    in_registers! {
        fn transpose_quarters(rows: [__m512i; 4]) -> [__m512i; 4] {
            const EVEN: i32 = 0b10_00_10_00;
            const ODD: i32 = 0b11_01_11_01;
            let [a, b, c, d] = rows;
            let (even_ab, odd_ab) = (_mm512_shuffle_i64x2::<EVEN>(a, b), _mm512_shuffle_i64x2::<ODD>(a, b));
            let (even_cd, odd_cd) = (_mm512_shuffle_i64x2::<EVEN>(c, d), _mm512_shuffle_i64x2::<ODD>(c, d));
            [
                _mm512_shuffle_i64x2::<EVEN>(even_ab, even_cd),
                _mm512_shuffle_i64x2::<EVEN>(odd_ab, odd_cd),
                _mm512_shuffle_i64x2::<ODD>(even_ab, even_cd),
                _mm512_shuffle_i64x2::<ODD>(odd_ab, odd_cd),
            ]
        }
        fn interleave(a: __m512i, b: __m512i) -> [__m512i; 2] { [_mm512_unpacklo_epi16(a, b), _mm512_unpackhi_epi16(a, b)] }
        fn or(a: __m512i, b: __m512i) -> __m512i { _mm512_or_si512(a, b) }
        fn any(bits: __m512i) -> bool { _mm512_test_epi32_mask(bits, bits) != 0 }
        fn and_not(a: __m512i, b: __m512i) -> __m512i { _mm512_andnot_si512(b, a) }
        fn tally_ones(tally: __m512i, bits: __m512i) -> __m512i {
            if BITALG {
                return _mm512_add_epi16(tally, _mm512_popcnt_epi16(bits));
            }
            let (table, nibble) = (_mm512_broadcast_i32x4(ONES_IN_NIBBLE), _mm512_set1_epi8(15));
            let low = _mm512_shuffle_epi8(table, _mm512_and_si512(bits, nibble));
            let high = _mm512_shuffle_epi8(table, _mm512_and_si512(_mm512_srli_epi16::<4>(bits), nibble));
            _mm512_add_epi8(tally, _mm512_add_epi8(low, high))
        }
        fn read_tally(tally: __m512i) -> __m512i {
            if BITALG { tally } else { _mm512_maddubs_epi16(tally, _mm512_set1_epi8(1)) }
        }
    }
}
