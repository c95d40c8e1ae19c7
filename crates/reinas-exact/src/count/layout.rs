//! Fitting a partial placement into 32 bits.
//!
//! A diagonal has a bit from the first row where it has an allowed square to the last, after which the bit is used
//! again. Most columns need no bit: they are the key under which a placement is listed. A few loose columns take the
//! bits that are left, which makes the lists fewer and long enough for vectors.

use std::ops::RangeInclusive;

use super::MAX_FREE_LINES;
use super::residual::{Cell, Geometry, Line, Residual};
use crate::simd::Sieve;

/// Past this many free lines the lists outgrow the cache, so another queen is placed first.
pub(super) const MAX_LINES: usize = 16;
/// Below this many, setting up costs more than backtracking.
const MIN_LINES: usize = 6;
/// With fewer, too many of the pairs that are compared share a loose column.
const MIN_KEY_COLUMNS: u32 = 7;

/// How a queen in each allowed column of one row changes a placement. Key columns come first.
#[derive(Clone)]
pub(super) struct Row {
    pub(super) columns: u32,
    pub(super) loose_columns: u32,
    /// How many key columns a placement that ends in this row can use.
    pub(super) key_sizes: RangeInclusive<u32>,
    pub(super) sieves: [Sieve; MAX_LINES],
}

pub(super) struct Layout {
    /// From the top down to the middle.
    pub(super) upper: Vec<Row>,
    /// From the bottom up to the middle.
    pub(super) lower: Vec<Row>,
    /// The number of sets of key columns.
    pub(super) keys: u32,
}

impl Layout {
    /// None where `residual` is too large, too small or too sparse for joining halves.
    #[inline]
    pub(super) fn new(geometry: &Geometry, residual: &Residual) -> Option<Self> {
        if !(MIN_LINES..=MAX_LINES).contains(&residual.rows.len()) || is_sparse(residual) {
            return None;
        }
        let turned = residual.transposed();
        let ((upright_size, upright_split), (turned_size, turned_split)) =
            (best_split(residual), best_split(&turned));
        let count = geometry.diagonal_count;
        let upright = || {
            Some(Self::split(rows(residual, &turned, |cell| geometry.diagonals(cell), count)?, upright_split))
        };
        let sideways = || {
            let diagonals = |(column, row)| geometry.diagonals((row, column));
            Some(Self::split(rows(&turned, residual, diagonals, count)?, turned_split))
        };
        if upright_size <= turned_size { upright().or_else(sideways) } else { sideways().or_else(upright) }
    }

    fn split((mut upper, spare_bits): (Vec<Row>, u32), upper_rows: usize) -> Self {
        let lines = upper.len() as u32;
        let loose = spare_bits.min(lines.saturating_sub(MIN_KEY_COLUMNS));
        let key_columns = lines - loose;
        let mut lower = upper.split_off(upper_rows);
        lower.reverse();
        for sieve in lower.iter_mut().flat_map(|row| &mut row.sieves) {
            std::mem::swap(&mut sieve.reject, &mut sieve.add);
        }
        for (row, queens) in upper.iter_mut().zip(1_u32..).chain(lower.iter_mut().zip(1..)) {
            (row.loose_columns, row.key_sizes) =
                (u32::MAX << key_columns, queens.saturating_sub(loose)..=queens);
            for (column, sieve) in (0..lines).zip(&mut row.sieves) {
                let own = column.checked_sub(key_columns).map_or(0, |index| 1 << (31 - index));
                *sieve = Sieve {
                    reject: sieve.reject | own,
                    keep: sieve.keep | !(u32::MAX >> loose),
                    add: sieve.add | own,
                };
            }
        }
        Self { upper, lower, keys: 1 << key_columns }
    }
}

/// The rows from the top down, and the number of bits that no diagonal needs.
/// Fails where more than 32 diagonals pass between two rows.
fn rows(
    residual: &Residual,
    transposed: &Residual,
    diagonals: impl Fn(Cell) -> [usize; 2],
    diagonal_count: usize,
) -> Option<(Vec<Row>, u32)> {
    // A loose column is tried on every placement, so those with the fewest squares go last and become loose.
    let mut columns: Vec<_> = residual.columns.iter().collect();
    columns.sort_by_key(|&column| std::cmp::Reverse(transposed.choices(column)));
    let mut place_of = [0; MAX_FREE_LINES];
    columns.into_iter().enumerate().for_each(|(place, column)| place_of[column] = place);
    let cells = |row| residual.squares_of(Line::Row(row)).map(|cell| (place_of[cell.1], cell));
    let mut last_row = vec![0; diagonal_count];
    for row in residual.rows.iter() {
        for (_, cell) in cells(row) {
            diagonals(cell).into_iter().for_each(|diagonal| last_row[diagonal] = row);
        }
    }
    let mut bit_of = vec![0_u32; diagonal_count];
    let (mut in_use, mut ever_used) = (0, 0);
    let mut rows = Vec::with_capacity(MAX_LINES);
    for row in residual.rows.iter() {
        let mut made = Row { columns: 0, loose_columns: 0, key_sizes: 0..=0, sieves: Default::default() };
        for (column, cell) in cells(row) {
            made.columns |= 1 << column;
            for diagonal in diagonals(cell) {
                made.sieves[column].reject |= bit_of[diagonal];
                if last_row[diagonal] == row {
                    in_use &= !bit_of[diagonal];
                }
            }
        }
        made.sieves.iter_mut().for_each(|sieve| sieve.keep = in_use);
        for (column, cell) in cells(row) {
            for diagonal in diagonals(cell) {
                if last_row[diagonal] == row {
                    continue;
                } else if bit_of[diagonal] == 0 {
                    bit_of[diagonal] = 1_u32.checked_shl(u32::trailing_ones(in_use))?;
                    in_use |= bit_of[diagonal];
                }
                made.sieves[column].add |= bit_of[diagonal];
            }
        }
        ever_used |= in_use;
        rows.push(made);
    }
    Some((rows, u32::leading_zeros(ever_used)))
}

/// Whether most lists would be empty, so that backtracking beats visiting them all.
fn is_sparse(residual: &Residual) -> bool {
    let lines = residual.rows.len() as f64;
    // About the number of ways to fill all rows if only columns mattered: each row's share of squares, times lines!.
    let ways: f64 =
        residual.rows.iter().zip(1..).map(|(row, k)| f64::from(residual.choices(row) * k) / lines).product();
    ways < 2_f64.powf(lines) / 8.0
}

/// Roughly the fewest placements that two halves can have, and the number of rows in the upper one.
fn best_split(residual: &Residual) -> (u64, usize) {
    let choices: Vec<_> = residual.rows.iter().map(|row| f64::from(residual.choices(row))).collect();
    let lines = choices.len();
    // Each queen takes one column from the next row, and by its diagonals about a twelfth of what is left.
    let placements = |rows: &[f64]| {
        let (mut product, mut unattacked) = (1.0, 1.0);
        for (placed, choices) in rows.iter().enumerate() {
            product *= choices * unattacked * (lines - placed) as f64 / lines as f64;
            unattacked *= 11.0 / 12.0;
        }
        product
    };
    let size = |split| ((placements(&choices[..split]) + placements(&choices[split..])) as u64, split);
    size(lines / 2).min(size(lines.div_ceil(2)))
}
