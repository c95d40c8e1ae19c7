//! Vectors of 16-bit lanes in memory, and sets of lanes as the bits of a number.

/// The number of 16-bit lanes in [`Vectors::Words`](crate::Vectors::Words).
pub const WORDS: usize = 32;

/// One vector of 16-bit lanes in memory, on a cache line of its own.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub struct Chunk(pub [i16; WORDS]);

/// The positions of the bits that are set in `set`, in ascending order.
#[inline(always)]
pub fn bits(mut set: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(lowest)
    })
}
