//! What the AVX2 and AVX-512 back ends share.

use std::arch::x86_64::_bzhi_u32;

use super::{Filter, PADDING, Span};

/// Methods that work on registers alone.
macro_rules! in_registers {
    ($(fn $name:ident($($argument:ident: $type:ty),*) -> $output:ty $body:block)*) => {$(
        #[inline(always)]
        fn $name(self, $($argument: $type),*) -> $output {
            // SAFETY: the token proves the CPU's features, and no memory is touched.
            unsafe { $body }
        }
    )*};
}
pub(super) use in_registers;

/// A back end that filters a whole vector of `LANES` items at once.
///
/// # Safety
///
/// The token must prove BMI2, and `filter_vector` must keep no more items than `lanes` marks in one vector.
pub(super) unsafe trait FilterVector: Copy {
    const LANES: usize;

    /// Writes what is left of the items that `lanes` marks to `target`, and returns their number.
    ///
    /// # Safety
    ///
    /// A whole vector must be readable at `source` and writable at `target`.
    unsafe fn filter_vector(
        self,
        source: *const u32,
        lanes: u32,
        filter: Filter,
        target: *mut u32,
    ) -> usize;

    /// [`Vectors::filter`](super::Vectors::filter), a vector at a time.
    #[inline(always)]
    fn filter_span(
        self,
        source: &[u32],
        span: Span,
        filter: Filter,
        target: &mut [u32],
        at: u32,
    ) -> u32 {
        const { assert!(Self::LANES <= PADDING) };
        let mut read = span.start as usize;
        let mut written = at as usize;
        let mut left = span.length as usize;
        assert!(read + left + PADDING <= source.len() && written + left + PADDING <= target.len());
        let source = source.as_ptr();
        let target = target.as_mut_ptr();
        // SAFETY: the token proves the CPU's features. Neither `read + left` nor `written + left` grows, so by the
        // assertions a whole vector fits at both places.
        unsafe {
            while left > Self::LANES {
                written +=
                    self.filter_vector(source.add(read), u32::MAX, filter, target.add(written));
                read += Self::LANES;
                left -= Self::LANES;
            }
            let lanes = _bzhi_u32(u32::MAX, left as u32);
            (written + self.filter_vector(source.add(read), lanes, filter, target.add(written)))
                as u32
        }
    }
}
