//! Counting disjoint pairs with AVX-512's byte permutes, 512 pairs at a time.
//!
//! Items are cut into groups of six bits. For eight items of one list and one group, a vector is a table of 64 bytes:
//! byte `v` has a bit for each of the eight that shares nothing with the value `v`. One permute looks up 64 items of
//! the other list in it, and the bits that survive every group are the disjoint pairs.
//!
//! With groups of two bits and the items `a = 01` and `b = 10`, the table is `[ab, b, a, -]`: the
//! value 0 fits both, 1 fits `b`, 2 fits `a` and 3 neither. Two items share no bit exactly when they
//! share none in any group, which is why the `and` over the groups is right.

use std::arch::x86_64::*;

use reinas_core::Kernel;

use crate::lists::List;

/// A token that proves that the CPU has the extensions used here. Intel's CPUs have them from Ice
/// Lake on, and AMD's from Zen 4.
#[derive(Clone, Copy)]
pub(crate) struct ByteTables(());

const LANES: usize = 64;
/// How many vectors of items to look up are kept in registers while every table is applied to them.
const TILE: usize = 4;

impl ByteTables {
    #[inline]
    pub(crate) fn detect() -> Option<Self> {
        use std::is_x86_feature_detected as has;
        let extensions = has!("avx512vbmi") && has!("avx512vpopcntdq") && has!("gfni");
        (Kernel::Avx512.is_available() && extensions).then_some(Self(()))
    }

    /// Counts the disjoint pairs. The items use only their lowest `bits` bits, and each list is
    /// padded to whole vectors of 64.
    #[inline(always)]
    pub(crate) fn disjoint_pairs(self, a: List<'_>, b: List<'_>, bits: u32) -> u64 {
        // For eight items, making the tables costs about as much as one vector of look-ups.
        let cost = |tabled: usize, sought: usize| {
            tabled.div_ceil(8) * (sought.div_ceil(LANES) + sought.div_ceil(TILE * LANES))
        };
        let (tabled, sought) = if cost(a.length, b.length) < cost(b.length, a.length) {
            (a, b)
        } else {
            (b, a)
        };
        // Five groups of six hold 30 bits.
        // SAFETY: the token proves the CPU's features.
        unsafe {
            if bits <= 30 {
                pairs::<5>(tabled, sought)
            } else {
                pairs::<6>(tabled, sought)
            }
        }
    }
}

/// Makes a constant vector by evaluating an expression for each byte.
macro_rules! bytes {
    (|$index:ident| $byte:expr) => {
        const {
            let (mut bytes, mut $index) = ([0_u8; LANES], 0);
            while $index < LANES {
                bytes[$index] = $byte as u8;
                $index += 1;
            }
            // SAFETY: any 64 bytes are a vector.
            unsafe { std::mem::transmute::<[u8; LANES], __m512i>(bytes) }
        }
    };
}

/// For each value of three bits, the set of the values that share none with it.
const DISJOINT_FROM: [u8; 8] = [0xFF, 0x55, 0x33, 0x11, 0x0F, 0x05, 0x03, 0x01];

#[target_feature(enable = "avx512bw,avx512vbmi,avx512vpopcntdq,gfni,bmi2")]
fn pairs<const GROUPS: usize>(tabled: List<'_>, sought: List<'_>) -> u64 {
    let mut sums = _mm512_setzero_si512();
    for start in (0..sought.length).step_by(TILE * LANES) {
        let sought = sought.after(start);
        let more = match sought.length.div_ceil(LANES) {
            1 => tile::<GROUPS, 1>(tabled, sought),
            2 => tile::<GROUPS, 2>(tabled, sought),
            3 => tile::<GROUPS, 3>(tabled, sought),
            _ => tile::<GROUPS, TILE>(tabled, sought),
        };
        sums = _mm512_add_epi64(sums, more);
    }
    _mm512_reduce_add_epi64(sums) as u64
}

/// Partial sums of the disjoint pairs of `tabled` with the first `VECTORS` vectors of `sought`.
#[inline]
#[target_feature(enable = "avx512bw,avx512vbmi,avx512vpopcntdq,gfni,bmi2")]
fn tile<const GROUPS: usize, const VECTORS: usize>(tabled: List<'_>, sought: List<'_>) -> __m512i {
    let mut sums = _mm512_setzero_si512();
    let mut values = [[sums; 6]; VECTORS];
    for (index, values) in values.iter_mut().enumerate() {
        *values = groups(sought.after(index * LANES));
    }
    let in_last = present(sought.after((VECTORS - 1) * LANES));
    for start in (0..tabled.length).step_by(LANES) {
        let block = tabled.after(start);
        let factors = factors::<GROUPS>(block);
        for octet in 0..block.length.min(LANES).div_ceil(8) {
            let mut disjoint = [_mm512_set1_epi8(-1); VECTORS];
            for (group, [low, high]) in factors.iter().enumerate() {
                let table = table(low[octet], high[octet]);
                for (index, (disjoint, values)) in disjoint.iter_mut().zip(&values).enumerate() {
                    let lanes = if (group, index) == (0, VECTORS - 1) {
                        in_last
                    } else {
                        u64::MAX
                    };
                    *disjoint = _mm512_and_si512(
                        *disjoint,
                        _mm512_maskz_permutexvar_epi8(lanes, values[group], table),
                    );
                }
            }
            for disjoint in disjoint {
                sums = _mm512_add_epi64(sums, _mm512_popcnt_epi64(disjoint));
            }
        }
    }
    sums
}

/// A mask of the lanes that the first 64 items of `list` fill.
#[inline]
#[target_feature(enable = "bmi2")]
fn present(list: List<'_>) -> __mmask64 {
    _bzhi_u64(u64::MAX, list.length.min(LANES) as u32)
}

/// The six groups of each of the first 64 items, a byte for each; permutes ignore a byte's top two bits.
/// The last group holds bits 30 and 31 alone.
#[inline]
#[target_feature(enable = "avx512bw,avx512vbmi")]
fn groups(list: List<'_>) -> [__m512i; 6] {
    let items: [u32; LANES] = *list.items.first_chunk().expect("a list is padded");
    // SAFETY: both types are 256 plain bytes.
    let [a, b, c, d] = unsafe { std::mem::transmute::<[u32; LANES], [__m512i; 4]>(items) };
    let two_bytes_of_each = |order| {
        let front = _mm512_permutex2var_epi8(a, order, b);
        let back = _mm512_permutex2var_epi8(c, order, d);
        [
            _mm512_shuffle_i64x2::<0x44>(front, back),
            _mm512_shuffle_i64x2::<0xEE>(front, back),
        ]
    };
    let [first, second] = two_bytes_of_each(bytes!(|index| index % 32 * 4 + index / 32));
    let [third, fourth] = two_bytes_of_each(bytes!(|index| index % 32 * 4 + index / 32 + 2));
    // Takes the bits of `mask` from `then`, and the others from `otherwise`.
    let blend = |mask, then, otherwise| {
        _mm512_ternarylogic_epi32::<0xCA>(_mm512_set1_epi8(mask), then, otherwise)
    };
    let tops = blend(
        0b11,
        _mm512_srli_epi32::<6>(first),
        _mm512_srli_epi32::<4>(second),
    );
    let tops = blend(0b1111, tops, _mm512_srli_epi32::<2>(third));
    [
        first,
        second,
        third,
        tops,
        fourth,
        _mm512_and_si512(_mm512_srli_epi32::<6>(fourth), _mm512_set1_epi8(0b11)),
    ]
}

/// For each group, and each eight of the first 64 items, two 8x8 matrices of bits: which items share nothing with
/// which values of the group's low three bits, and of its high three. Absent items clash with every value.
#[inline]
#[target_feature(enable = "avx512bw,avx512vbmi,gfni,bmi2")]
fn factors<const GROUPS: usize>(list: List<'_>) -> [[[i64; 8]; 2]; GROUPS] {
    let mut factors = [[[0; 8]; 2]; GROUPS];
    for (factors, values) in factors.iter_mut().zip(groups(list)) {
        let low = _mm512_permutexvar_epi8(values, bytes!(|value| DISJOINT_FROM[value % 8]));
        let high = _mm512_maskz_permutexvar_epi8(
            present(list),
            values,
            bytes!(|value| DISJOINT_FROM[value / 8]),
        );
        // Multiplying a matrix by the unit vectors transposes it. `table` does that for the high one.
        let low = _mm512_gf2p8affine_epi64_epi8::<0>(bytes!(|value| 1 << (value % 8)), low);
        // SAFETY: both types are 128 plain bytes.
        *factors = unsafe { std::mem::transmute::<[__m512i; 2], [[i64; 8]; 2]>([low, high]) };
    }
    factors
}

/// One group's table for eight items, from its two [`factors`].
#[inline]
#[target_feature(enable = "avx512bw,gfni")]
fn table(low: i64, high: i64) -> __m512i {
    let high = _mm512_gf2p8affine_epi64_epi8::<0>(
        bytes!(|value| 1 << (value / 8)),
        _mm512_set1_epi64(high),
    );
    _mm512_and_si512(_mm512_set1_epi64(low), high)
}
