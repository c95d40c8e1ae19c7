//! Fitting a partial placement into 32 bits where the halves meet, and 32 or 64 on the way there.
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
use reinas_simd::{Filter, PLANES};

/// Past this many free lines, pairing grows faster than listing shrinks, so another queen is placed first.
pub(crate) const MAX_LINES: usize = 17;
/// So too past this many bytes of lists, which keeps a thread under 200 MB.
const MAX_BYTES: f64 = 1.5e8;
/// Two words for each stored placement, and half as much again for the level before.
const BYTES_PER_STORED: f64 = 12.0;
/// Wide layouts have long lists already, and gain nothing from more loose columns than this.
const MAX_LOOSE_IF_WIDE: u32 = 1;
/// Below this many, setting up costs more than backtracking.
const MIN_LINES: usize = 6;
/// Visiting about this many empty lists costs as much as one state of backtracking.
const SETS_VISITED_FOR_A_STATE: f64 = 8.0;
/// With fewer, too many of the pairs that are compared share a loose column.
const MIN_KEY_COLUMNS: u32 = 7;

/// How a queen in each allowed column of one row changes a placement. Key columns come first.
#[derive(Clone)]
pub(crate) struct Row {
    pub(crate) columns: u32,
    pub(crate) loose_columns: u32,
    /// How many key columns a placement that ends in this row can use.
    pub(crate) key_sizes: RangeInclusive<u32>,
    /// By column. There is room for any bit of `columns`, which spares a bounds check.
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
struct Draft {
    columns: u32,
    filters: [WideFilter; MAX_LINES],
}

pub(crate) struct Layout {
    /// From the top down to the cut.
    pub(crate) upper: Vec<Row>,
    /// From the bottom up to the cut.
    pub(crate) lower: Vec<Row>,
    /// The number of sets of key columns.
    pub(crate) keys: u32,
    /// How many bits, from the lowest, the placements use where the halves meet.
    pub(crate) bits: u32,
    /// Whether they use more than 32 before that.
    pub(crate) is_wide: bool,
}

impl Layout {
    /// None where `residual` is too large, too small or too sparse for joining halves. `fits` says whether
    /// there are so many bytes to spare.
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

    /// Fails where more than 32 diagonals cross the cut, or more than 64 pass between two other rows.
    fn at(cut: &Cut) -> Option<Self> {
        let mut bits = Bits::new(cut)?;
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
        let finish = |half: Vec<Draft>| {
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

impl Draft {
    /// Gives the lowest bits to `columns`. They are the ones with the fewest squares, as a loose column is tried on
    /// every placement.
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
struct Bits {
    of: Vec<u64>,
    crossing: u64,
    ever_used: u64,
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
    ) -> Option<Vec<Draft>> {
        let mut rows_beyond = outward.clone().fold(0, |rows, row| rows | 1 << row);
        let mut in_use = self.crossing;
        let mut half = Vec::with_capacity(MAX_LINES / 2);
        for row in outward {
            rows_beyond &= !(1 << row);
            let goes_on = |&diagonal: &usize| cut.rows_of[diagonal] & rows_beyond != 0;
            let mut made = Draft {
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

#[cfg(test)]
mod tests {
    use reinas_core::{Board, Budget, Kernel, seeded_rng};

    use super::*;
    use crate::halves::Halves;
    use reinas_completion::Completions;

    #[test]
    fn wide_joins_agree_with_a_listing() {
        let budget = Budget::unlimited();
        let mut wide = 0;
        for seed in 0..10 {
            // Seventeen free lines with the diagonals of a larger board, and few enough solutions to list.
            let mut board = Board::random_blocked(24, 180, &mut seeded_rng(seed, 0)).unwrap();
            let solution = reinas_completion::complete(&board, &Default::default(), &budget, ())
                .unwrap()
                .value
                .unwrap();
            for queen in solution
                .squares()
                .filter(|queen| (8..15).contains(&queen.row))
            {
                board.add_queen(queen).unwrap();
            }
            let geometry = Geometry::new(&board).unwrap();
            let Some(layout) = Layout::new(&geometry, &geometry.start.unwrap(), |_| true)
                .filter(|layout| layout.is_wide)
            else {
                continue;
            };
            wide += 1;
            let expected = Completions::new(&board, &Default::default(), &budget, ())
                .unwrap()
                .count() as u64;
            for kernel in Kernel::available() {
                let joined = Halves::default()
                    .join(&layout, kernel, &budget.start())
                    .unwrap();
                assert_eq!(joined.solutions, expected, "seed {seed} on {kernel}");
            }
        }
        assert!(wide > 0);
    }
}
