//! Fitting a partial placement into 32 bits.
//!
//! A diagonal has a bit from the first row where it has an allowed square to the last, after which the bit is used
//! again. Most columns need no bit: they are the key under which a placement is listed. A few loose columns take the
//! bits that are left, which makes the lists fewer and long enough for vectors.
//!
//! Sharing a bit is safe because two diagonals that share one never have squares in the same stretch
//! of rows: a placement drops the bit of the first before any queen can set it for the second.

use std::ops::{Range, RangeInclusive};

use super::cut::{Cut, crosses};
use super::residual::{Geometry, Residual};
use crate::simd::Filter;

/// Past this many free lines the lists outgrow the cache, so another queen is placed first.
pub(super) const MAX_LINES: usize = 16;
/// So too past this many stored placements, which bounds a thread's memory at no cost in speed.
const MAX_STORED: f64 = 3e6;
/// Below this many, setting up costs more than backtracking.
const MIN_LINES: usize = 6;
/// Visiting about this many empty lists costs as much as one state of backtracking.
const SETS_VISITED_FOR_A_STATE: f64 = 8.0;
/// With fewer, too many of the pairs that are compared share a loose column.
const MIN_KEY_COLUMNS: u32 = 7;

/// How a queen in each allowed column of one row changes a placement. Key columns come first.
#[derive(Clone)]
pub(super) struct Row {
    pub(super) columns: u32,
    pub(super) loose_columns: u32,
    /// How many key columns a placement that ends in this row can use.
    pub(super) key_sizes: RangeInclusive<u32>,
    pub(super) filters: [Filter; MAX_LINES],
}

pub(super) struct Layout {
    /// From the top down to the cut.
    pub(super) upper: Vec<Row>,
    /// From the bottom up to the cut.
    pub(super) lower: Vec<Row>,
    /// The number of sets of key columns.
    pub(super) keys: u32,
    /// How many bits, from the lowest, the placements use where the halves meet.
    pub(super) bits: u32,
}

impl Layout {
    /// None where `residual` is too large, too small or too sparse for joining halves.
    #[inline]
    pub(super) fn new(geometry: &Geometry, residual: &Residual) -> Option<Self> {
        if !(MIN_LINES..=MAX_LINES).contains(&residual.rows.len()) || is_sparse(residual) {
            return None;
        }
        Cut::both(geometry, residual)
            .iter()
            .filter(|cut| cut.stored() <= MAX_STORED)
            .find_map(Self::at)
    }

    /// Fails where more than 32 diagonals pass between two rows.
    fn at(cut: &Cut) -> Option<Self> {
        let mut bits = Bits::new(cut)?;
        let mut upper = bits.half(cut, (0..cut.upper_rows).rev())?;
        let mut lower = bits.half(cut, cut.upper_rows..cut.lines())?;
        let lines = cut.lines() as u32;
        let loose = bits
            .ever_used
            .leading_zeros()
            .min(lines.saturating_sub(MIN_KEY_COLUMNS));
        for (row, queens) in upper.iter_mut().zip(1..).chain(lower.iter_mut().zip(1..)) {
            row.loosen(lines - loose..lines, queens);
        }
        Some(Self {
            upper,
            lower,
            keys: 1 << (lines - loose),
            bits: bits.crossing.count_ones() + loose,
        })
    }
}

impl Row {
    /// Gives the lowest bits to `columns`. They are the ones with the fewest squares, as a loose column is tried on
    /// every placement.
    fn loosen(&mut self, columns: Range<u32>, queens: u32) {
        let loose = columns.end - columns.start;
        self.loose_columns = u32::MAX << columns.start;
        self.key_sizes = queens.saturating_sub(loose)..=queens;
        for (column, filter) in (0..columns.end).zip(&mut self.filters) {
            let own = column
                .checked_sub(columns.start)
                .map_or(0, |index| 1 << index);
            *filter = Filter {
                reject: filter.reject << loose | own,
                keep: !(!filter.keep << loose),
                add: filter.add << loose | own,
            };
        }
    }
}

/// Which bit each diagonal has. Those that cross the cut have the lowest, so that pairing looks at few.
struct Bits {
    of: Vec<u32>,
    crossing: u32,
    ever_used: u32,
}

impl Bits {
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

    /// The rows of one half, from the edge to the cut. Bits are handed out the other way, in the order of `outward`.
    fn half(
        &mut self,
        cut: &Cut,
        outward: impl Iterator<Item = usize> + Clone,
    ) -> Option<Vec<Row>> {
        let mut rows_beyond = outward.clone().fold(0, |rows, row| rows | 1 << row);
        let mut in_use = self.crossing;
        let mut half = Vec::with_capacity(MAX_LINES / 2);
        for row in outward {
            rows_beyond &= !(1 << row);
            let goes_on = |&diagonal: &usize| cut.rows_of[diagonal] & rows_beyond != 0;
            let mut made = Row {
                columns: 0,
                loose_columns: 0,
                key_sizes: 0..=0,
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

fn take_bit(in_use: &mut u32) -> Option<u32> {
    let lowest_free = 1_u32.checked_shl(in_use.trailing_ones())?;
    *in_use |= lowest_free;
    Some(lowest_free)
}

/// Whether most lists would be empty, so that backtracking beats visiting them all.
fn is_sparse(residual: &Residual) -> bool {
    let lines = residual.rows.len() as f64;
    // About the number of ways to fill all rows if only columns mattered: each row's share of squares, times lines!.
    let ways: f64 = residual
        .rows
        .iter()
        .zip(1..)
        .map(|(row, k)| f64::from(residual.choices(row) * k) / lines)
        .product();
    let sets_of_columns = f64::from(1_u32 << residual.rows.len());
    ways < sets_of_columns / SETS_VISITED_FOR_A_STATE
}
