//! What the two kernels that pair the classes of a colour have in common.

use std::ops::Range;

use reinas_core::{Meter, StopReason};
use reinas_simd::Chunk;

use super::diagonal_lists::DiagonalLists;
use super::lookup_lists::LookupLists;
use super::sieve::Sieve;
use super::tables::TableMemory;

/// The clock is read once for this many prefixes, which take at most a few milliseconds.
const PREFIXES_BETWEEN_CHECKS: usize = 16;

/// The work of counting the placements of one colour in a *panel* of cells. The panel crosses some
/// sets of odd columns with some sets of even columns.
pub(super) struct Pairing<'a> {
    pub(super) board_size: usize,
    /// The class on odd columns, and the positions of its sets in the panel.
    pub(super) odd: &'a LookupLists,
    pub(super) odd_sets: Range<usize>,
    /// The class on even columns, and the positions of its sets in the panel, in any order.
    pub(super) even: &'a DiagonalLists,
    pub(super) even_sets: &'a [u16],
    /// The counts to add to. The cell of `even_sets[i]` and the odd set at position `p` is lane
    /// `i % 32` of chunk `i / 32 * odd_sets.end + p`. A count stops rising at `i16::MAX`.
    pub(super) counts: &'a mut [Chunk],
    pub(super) sieve: &'a mut Sieve,
    pub(super) tables: &'a mut TableMemory,
    pub(super) meter: &'a Meter,
}

/// The number of placements that were looked up, unless time ran out.
pub(super) type Paired = Result<u64, StopReason>;

/// Checks the clock now and then, before the prefix at `index`.
#[inline(always)]
pub(super) fn check_before(index: usize, meter: &Meter) -> Result<(), StopReason> {
    if (index + 1).is_multiple_of(PREFIXES_BETWEEN_CHECKS) {
        meter.check_clock()
    } else {
        Ok(())
    }
}
