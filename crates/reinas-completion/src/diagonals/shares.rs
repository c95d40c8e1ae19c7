//! How likely each square is to hold a queen, by iterative scaling.
//!
//! Give every line a factor, and let a square's *share* be the product of its four lines' factors.
//! Line by line, scale the factor until the shares on the line add up to one queen; a diagonal that
//! may stay empty keeps a share of its own for that. The result is the most even fractional
//! placement, and a good guess at the share of the solutions that use each square. It only orders
//! the search, so rounding cannot make an answer wrong.

use super::region::{Cell, Region, lines_of_kind};

/// Factors are capped, because they grow without limit where no fractional placement exists. The
/// product of four capped factors still fits in an `f32`.
const LARGEST_FACTOR: f32 = 1e8;

/// The factor of each line, from which the share of any square follows.
#[derive(Clone)]
pub(super) struct Shares {
    factors: Vec<f32>,
}

impl Shares {
    pub(super) fn new(region: &Region) -> Self {
        Self {
            factors: vec![1.0; region.needs_queen.len()],
        }
    }

    #[inline]
    pub(super) fn of(&self, cell: Cell) -> f32 {
        let [row, column, diagonal, antidiagonal] =
            cell.map(|line| self.factors[usize::from(line)]);
        (row * column) * (diagonal * antidiagonal)
    }

    /// Scales every line `sweeps` times.
    pub(super) fn settle(&mut self, region: &Region, sweeps: u32) {
        let mut sums = vec![0.0; self.factors.len()];
        for kind in (0..sweeps).flat_map(|_| 0..4) {
            for &cell in &region.cells {
                sums[usize::from(cell[kind])] += self.of(cell);
            }
            for line in lines_of_kind(region.size, kind) {
                let sum = std::mem::take(&mut sums[line]);
                let factor = &mut self.factors[line];
                let empty = if region.needs_queen[line] {
                    0.0
                } else {
                    *factor
                };
                if sum > 0.0 {
                    *factor = (*factor / (sum + empty)).clamp(1.0 / LARGEST_FACTOR, LARGEST_FACTOR);
                }
            }
        }
    }
}
