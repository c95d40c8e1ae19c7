#![doc = include_str!("../README.md")]
#![allow(missing_docs)]

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod avx2;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod avx512;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod byte_tables;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
#[allow(unsafe_code)]
mod intrinsics;
#[cfg(target_arch = "aarch64")]
#[allow(unsafe_code)]
mod neon;
mod portable;

use reinas_core::Kernel;

/// Slack that a list needs past its end, because whole vectors are read and written.
pub const PADDING: usize = 16;

/// The number of 16-bit lanes in [`Vectors::Words`].
pub const WORDS: usize = 32;

/// One vector of 16-bit lanes in memory, on a cache line of its own.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub struct Chunk(pub [i16; WORDS]);

/// The lanes whose bits are set, ascending.
#[inline(always)]
pub fn bits(mut set: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(lowest)
    })
}

/// Bit sets: the first `length` of `items`. At least [`PADDING`] more follow.
#[derive(Clone, Copy)]
pub struct List<'a> {
    pub items: &'a [u32],
    pub length: usize,
}

impl List<'_> {
    /// All but the first `count`.
    #[inline(always)]
    pub fn after(self, count: usize) -> Self {
        Self {
            items: &self.items[count..],
            length: self.length - count,
        }
    }
}

/// Where one list lies among others.
#[derive(Clone, Copy, Default)]
pub struct Span {
    pub start: u32,
    pub length: u32,
}

/// What [`Vectors::filter`] does to a list of bit sets.
#[derive(Clone, Copy, Default)]
pub struct Filter {
    /// Items with any of these bits are dropped.
    pub reject: u32,
    /// The others lose all but these bits,
    pub keep: u32,
    /// and gain these.
    pub add: u32,
}

/// The most words of 32 bits in an item. Each word of a list lies in an array of its own.
pub const PLANES: usize = 2;

pub trait Vectors: Copy {
    /// The same CPU's vectors of 256 bits.
    type Octets: Octets;
    /// 32 lanes of `i16`.
    type Words: Copy;
    /// Partial sums of `i32`, which wrap.
    type Sums: Copy;

    fn octets(self) -> Self::Octets;

    /// Writes what is left of `span` of `source` to `target` from `at` on, and returns where it ends.
    /// Items have `READ` words, of which the first `WRITTEN` are kept. All slices have room for the whole
    /// span and [`PADDING`]. Whole slices and offsets need fewer checks than parts would.
    fn filter<const READ: usize, const WRITTEN: usize>(
        self,
        source: [&[u32]; READ],
        span: Span,
        filters: &[Filter; PLANES],
        target: &mut [&mut [u32]; WRITTEN],
        at: u32,
    ) -> u32;

    /// The number of pairs with no bit in common, if the CPU can look bytes up in a whole vector. The items use
    /// their lowest `bits` alone, and 64 more follow each list.
    #[inline(always)]
    fn pairs_by_byte_tables(self, _a: List<'_>, _b: List<'_>, _bits: u32) -> Option<u64> {
        None
    }

    fn splat(self, value: i16) -> Self::Words;
    fn load(self, from: &[i16; WORDS]) -> Self::Words;
    fn store(self, words: Self::Words, to: &mut [i16; WORDS]);
    /// Saturating.
    fn add(self, a: Self::Words, b: Self::Words) -> Self::Words;
    /// Saturating.
    fn sub(self, a: Self::Words, b: Self::Words) -> Self::Words;
    fn min(self, a: Self::Words, b: Self::Words) -> Self::Words;
    fn max(self, a: Self::Words, b: Self::Words) -> Self::Words;
    fn and(self, a: Self::Words, b: Self::Words) -> Self::Words;
    fn shift_left(self, a: Self::Words, bits: u32) -> Self::Words;
    /// `a * fraction / 2^15`, rounded.
    fn scale(self, a: Self::Words, fraction: Self::Words) -> Self::Words;
    /// `then` where `a < b`, else `otherwise`.
    fn if_less(
        self,
        a: Self::Words,
        b: Self::Words,
        then: Self::Words,
        otherwise: Self::Words,
    ) -> Self::Words;
    /// `then` in the lanes whose bit is set, else `otherwise`.
    fn if_bit(self, bits: u32, then: Self::Words, otherwise: Self::Words) -> Self::Words;
    /// A bit for each lane where `a < b`.
    fn less_bits(self, a: Self::Words, b: Self::Words) -> u32;
    fn no_sums(self) -> Self::Sums;
    /// `sums` plus the products of the lanes of `a` and `b`.
    fn add_products(self, sums: Self::Sums, a: Self::Words, b: Self::Words) -> Self::Sums;
    fn total(self, sums: Self::Sums) -> i32;
}

/// Vectors of eight 32-bit lanes, taken as plain bits.
pub trait Octets: Copy {
    type Bits: Copy;

    /// The number of pairs from `left` and `right` with no bit in common.
    fn disjoint_pairs(self, left: &[u32], right: List<'_>) -> u64;

    fn load(self, from: &[u32; 8]) -> Self::Bits;
    fn store(self, bits: Self::Bits, to: &mut [u32; 8]);
    fn and(self, a: Self::Bits, b: Self::Bits) -> Self::Bits;
    fn or(self, a: Self::Bits, b: Self::Bits) -> Self::Bits;
    fn xor(self, a: Self::Bits, b: Self::Bits) -> Self::Bits;
    fn shift_left<const BY: i32>(self, a: Self::Bits) -> Self::Bits;
    fn shift_right<const BY: i32>(self, a: Self::Bits) -> Self::Bits;
    /// Partial `sums` plus the number of bits set in `a`.
    fn add_ones(self, sums: Self::Bits, a: Self::Bits) -> Self::Bits;
    fn total(self, sums: Self::Bits) -> u64;
}

/// A hot loop. `run`, and all it calls, must be `#[inline(always)]` to be compiled with the back end's features.
pub trait Task {
    type Output;

    fn run<V: Vectors>(self, vectors: V) -> Self::Output;
}

/// Runs `task` on `kernel`, which the caller has checked to be available.
pub fn dispatch<T: Task>(kernel: Kernel, task: T) -> T::Output {
    match kernel {
        #[cfg(target_arch = "x86_64")]
        Kernel::Avx512 => avx512::run(task),
        #[cfg(target_arch = "x86_64")]
        Kernel::Avx2 => avx2::run(task),
        #[cfg(target_arch = "aarch64")]
        Kernel::Neon => neon::run(task),
        _ => task.run(portable::Portable),
    }
}
