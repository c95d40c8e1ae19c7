//! Fitting a partial placement into 32 bits where the halves meet, and 32 or 64 on the way there.
//!
//! A diagonal has a bit from the first row where it has an allowed square to the last, after which the bit is used
//! again. Most columns need no bit: they are the key under which a placement is listed. A few loose columns take the
//! bits that are left, which makes the lists fewer and long enough for vectors.
//!
//! Sharing a bit is safe because two diagonals that share one never have squares in the same stretch
//! of rows: a placement drops the bit of the first before any queen can set it for the second.

use std::ops::{Range, RangeInclusive};

use reinas_simd::{Filter, PLANES};

use super::cut::{Cut, crosses};
use crate::residual::{Geometry, Residual};

/// The most free lines in a join. With more, pairing grows faster than listing shrinks, so another
/// queen is placed first.
pub(crate) const MAX_LINES: usize = 17;
/// Another queen is also placed first if the lists would take more bytes than this. That keeps a
/// thread under 200 MB.
const MAX_BYTES: f64 = 1.5e8;
/// A stored placement takes two words, and the level before adds half as much again.
const BYTES_PER_STORED: f64 = 12.0;
/// Wide layouts have long lists already, and gain nothing from more loose columns than this.
const MAX_LOOSE_IF_WIDE: u32 = 1;
/// With fewer free lines than this, setting up a join costs more than backtracking.
const MIN_LINES: usize = 6;
/// Visiting about this many empty lists costs as much as one state of backtracking.
const SETS_VISITED_FOR_A_STATE: f64 = 8.0;
/// With fewer key columns than this, too many of the pairs that are compared share a loose column.
const MIN_KEY_COLUMNS: u32 = 7;

/// How a queen in each allowed column of one row changes a placement. Key columns come first.
#[derive(Clone)]
pub(crate) struct Row {
    pub(crate) columns: u32,
    pub(crate) loose_columns: u32,
    /// How many key columns a placement that ends in this row can use.
    pub(crate) key_sizes: RangeInclusive<u32>,
    /// The filters for each column. The array has an entry for every bit of `columns`, which spares
    /// a bounds check.
    pub(crate) filters: [[Filter; PLANES]; 32],
}

/// A [`Filter`] on all 64 bits.
#[derive(Clone, Copy, Default)]
struct WideFilter {
    reject: u64,
    keep: u64,
    add: u64,
}

/// A row before the loose columns have their bits.
struct DraftRow {
    columns: u32,
    filters: [WideFilter; MAX_LINES],
}

/// The meaning of the bits of a placement in each row of both halves.
pub(crate) struct Layout {
    /// The rows of the upper half, from the top down to the cut.
    pub(crate) upper: Vec<Row>,
    /// The rows of the lower half, from the bottom up to the cut.
    pub(crate) lower: Vec<Row>,
    /// The number of sets of key columns.
    pub(crate) keys: u32,
    /// How many bits, from the lowest, the placements use where the halves meet.
    pub(crate) bits: u32,
    /// Whether the placements use more than 32 bits in some row before the halves meet.
    pub(crate) is_wide: bool,
}

impl Layout {
    /// Returns `None` if `residual` is too large, too small or too sparse for joining halves.
    /// `fits` says whether a given number of bytes is within the memory limit.
    #[inline]
    pub(crate) fn new(
        geometry: &Geometry,
        residual: &Residual,
        fits: impl Fn(u64) -> bool,
    ) -> Option<Self> {
        if !(MIN_LINES..=MAX_LINES).contains(&residual.rows.len()) || is_sparse(residual) {
            return None;
        }
        Cut::both(geometry, residual)
            .iter()
            .filter(|cut| {
                let bytes = cut.stored() * BYTES_PER_STORED;
                bytes <= MAX_BYTES && fits(bytes as u64)
            })
            .find_map(Self::at)
    }

    /// The layout for `cut`. Returns `None` if more than 32 diagonals cross the cut, or more than
    /// 64 pass between two other rows.
    fn at(cut: &Cut) -> Option<Self> {
        let mut bits = DiagonalBits::new(cut)?;
        let crossing = bits.crossing.count_ones();
        let spare_at_the_cut = u32::BITS.checked_sub(crossing)?;
        let upper = bits.half(cut, (0..cut.upper_rows).rev())?;
        let lower = bits.half(cut, cut.upper_rows..cut.lines())?;
        let lines = cut.lines() as u32;
        let used = u64::BITS - bits.ever_used.leading_zeros();
        let is_wide = used > u32::BITS;
        let spare = if is_wide {
            spare_at_the_cut
                .min(u64::BITS - used)
                .min(MAX_LOOSE_IF_WIDE)
        } else {
            u32::BITS - used
        };
        let loose = spare.min(lines.saturating_sub(MIN_KEY_COLUMNS));
        let finish = |half: Vec<DraftRow>| {
            let rows = half.iter().zip(1..);
            rows.map(|(row, queens)| row.loosen(lines - loose..lines, queens))
                .collect()
        };
        Some(Self {
            upper: finish(upper),
            lower: finish(lower),
            keys: 1 << (lines - loose),
            bits: crossing + loose,
            is_wide,
        })
    }
}

impl DraftRow {
    /// Makes `columns` loose by giving them the lowest bits. They are the columns with the fewest
    /// squares, because a loose column is tried on every placement.
    fn loosen(&self, columns: Range<u32>, queens: u32) -> Row {
        let loose = columns.end - columns.start;
        let mut row = Row {
            columns: self.columns,
            loose_columns: u32::MAX << columns.start,
            key_sizes: queens.saturating_sub(loose)..=queens,
            filters: Default::default(),
        };
        for ((column, filter), words) in (0..columns.end).zip(&self.filters).zip(&mut row.filters) {
            let own = column
                .checked_sub(columns.start)
                .map_or(0, |index| 1 << index);
            *words = [0, u32::BITS].map(|first_bit| Filter {
                reject: ((filter.reject << loose | own) >> first_bit) as u32,
                keep: (!(!filter.keep << loose) >> first_bit) as u32,
                add: ((filter.add << loose | own) >> first_bit) as u32,
            });
        }
        row
    }
}

/// Which bit each diagonal has. Those that cross the cut have the lowest, so that pairing looks at few.
struct DiagonalBits {
    of: Vec<u64>,
    crossing: u64,
    ever_used: u64,
}

impl DiagonalBits {
    fn new(cut: &Cut) -> Option<Self> {
        let mut of = vec![0; cut.rows_of.len()];
        let mut crossing = 0;
        for (bit, _) in of
            .iter_mut()
            .zip(&cut.rows_of)
            .filter(|(_, rows)| crosses(**rows, cut.upper_rows))
        {
            *bit = take_bit(&mut crossing)?;
        }
        Some(Self {
            of,
            crossing,
            ever_used: crossing,
        })
    }

    /// Drafts the rows of one half, and returns them in order from the edge to the cut. Bits are
    /// handed out in the opposite order, which is that of `outward`.
    fn half(
        &mut self,
        cut: &Cut,
        outward: impl Iterator<Item = usize> + Clone,
    ) -> Option<Vec<DraftRow>> {
        let mut rows_beyond = outward.clone().fold(0, |rows, row| rows | 1 << row);
        let mut in_use = self.crossing;
        let mut half = Vec::with_capacity(MAX_LINES / 2);
        for row in outward {
            rows_beyond &= !(1 << row);
            let goes_on = |&diagonal: &usize| cut.rows_of[diagonal] & rows_beyond != 0;
            let mut made = DraftRow {
                columns: 0,
                filters: Default::default(),
            };
            for choice in cut.choices(row) {
                made.columns |= 1 << choice.column;
                for diagonal in choice.diagonals {
                    made.filters[choice.column].add |= self.of[diagonal];
                    if !goes_on(&diagonal) {
                        in_use &= !self.of[diagonal];
                    }
                }
            }
            for filter in &mut made.filters {
                filter.keep = in_use;
            }
            for choice in cut.choices(row) {
                for diagonal in choice.diagonals.into_iter().filter(goes_on) {
                    if self.of[diagonal] == 0 {
                        self.of[diagonal] = take_bit(&mut in_use)?;
                    }
                    made.filters[choice.column].reject |= self.of[diagonal];
                }
            }
            self.ever_used |= in_use;
            half.push(made);
        }
        half.reverse();
        Some(half)
    }
}

fn take_bit(in_use: &mut u64) -> Option<u64> {
    let lowest_free = 1_u64.checked_shl(in_use.trailing_ones())?;
    *in_use |= lowest_free;
    Some(lowest_free)
}

/// Whether most lists would be empty, so that backtracking beats visiting them all.
fn is_sparse(residual: &Residual) -> bool {
    let lines = residual.rows.len() as f64;
    // This estimates the ways to fill all rows if only columns mattered. It is the factorial of the
    // number of lines, times the fraction of each row that is allowed.
    let ways: f64 = residual
        .rows
        .iter()
        .zip(1..)
        .map(|(row, k)| f64::from(residual.choices(row) * k) / lines)
        .product();
    let sets_of_columns = f64::from(1_u32 << residual.rows.len());
    ways < sets_of_columns / SETS_VISITED_FOR_A_STATE
}
