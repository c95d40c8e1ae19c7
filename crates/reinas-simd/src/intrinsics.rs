//! The code that the AVX-512, AVX2 and NEON back ends share.

use crate::lists::{Filter, PADDING, PLANES, Span};

/// Defines methods whose intrinsics touch no memory, so that the token alone makes them safe.
macro_rules! in_registers {
    ($(fn $name:ident($($argument:ident: $type:ty),*) -> $output:ty $body:block)*) => {$(
        #[inline(always)]
        fn $name(self, $($argument: $type),*) -> $output {
            // SAFETY: the token proves the CPU's features, and no memory is touched.
            unsafe { $body }
        }
    )*};
}
pub(crate) use in_registers;

/// How many items are filtered between two tests for the end of a span. Most spans are a few dozen
/// long, so a longer stride wastes lanes, and a shorter one is mispredicted more often.
const STRIDE: usize = 16;

/// A back end that filters a whole vector of `LANES` items at once.
///
/// # Safety
///
/// `LANES` must divide 16, and `filter_vector` must keep no more items than `lanes` marks in one vector.
pub(crate) unsafe trait FilterVector: Copy {
    const LANES: usize;

    /// Filters the items whose bits are set in `lanes`, writes those that remain to `target`, and
    /// returns their number.
    ///
    /// # Safety
    ///
    /// A whole vector must be readable at each `source` and writable at each `target`.
    unsafe fn filter_vector<const READ: usize, const WRITTEN: usize>(
        self,
        source: [*const u32; READ],
        lanes: u32,
        filters: &[Filter; PLANES],
        target: [*mut u32; WRITTEN],
    ) -> usize;

    /// Implements [`Vectors::filter`](crate::vectors::Vectors::filter), one stride at a time.
    #[inline(always)]
    fn filter_span<const READ: usize, const WRITTEN: usize>(
        self,
        source: [&[u32]; READ],
        span: Span,
        filters: &[Filter; PLANES],
        target: &mut [&mut [u32]; WRITTEN],
        at: u32,
    ) -> u32 {
        const { assert!(STRIDE <= PADDING && WRITTEN <= READ && READ <= PLANES) };
        let mut read = span.start as usize;
        let mut written = at as usize;
        let mut left = span.length as usize;
        // These sums use 64 bits, so that they cannot wrap where pointers have only 32.
        let reach = u64::from(span.length) + PADDING as u64;
        let fits = |start: u32, plane: &[u32]| u64::from(start) + reach <= plane.len() as u64;
        assert!(source.iter().all(|plane| fits(span.start, plane)));
        assert!(target.iter().all(|plane| fits(at, plane)));
        let source = source.map(<[u32]>::as_ptr);
        let target = target.each_mut().map(|plane| plane.as_mut_ptr());
        // The compiler knows that no store can change a copy, and so keeps it in registers.
        let filters = &{ *filters };
        // SAFETY: neither `read + left` nor `written + left` grows, so by the assertions a whole
        // stride fits at both places.
        unsafe {
            while left > STRIDE {
                written = self.filter_stride(source, read, u32::MAX, filters, target, written);
                read += STRIDE;
                left -= STRIDE;
            }
            self.filter_stride(source, read, (1 << left) - 1, filters, target, written) as u32
        }
    }

    /// Filters one stride, and returns the index after the last item written.
    ///
    /// # Safety
    ///
    /// A whole stride must be readable from `read` on, and writable from `written` on.
    #[inline(always)]
    unsafe fn filter_stride<const READ: usize, const WRITTEN: usize>(
        self,
        source: [*const u32; READ],
        read: usize,
        lanes: u32,
        filters: &[Filter; PLANES],
        target: [*mut u32; WRITTEN],
        mut written: usize,
    ) -> usize {
        for vector in 0..STRIDE / Self::LANES {
            let first = vector * Self::LANES;
            // SAFETY: each vector lies within the stride, as no more items are written than read.
            written += unsafe {
                let from = source.map(|plane| plane.add(read + first));
                self.filter_vector(
                    from,
                    lanes >> first,
                    filters,
                    target.map(|plane| plane.add(written)),
                )
            };
        }
        written
    }
}
