//! Choosing the square to branch on: the one that has taken part in most of the recent conflicts.

use super::facts::{COLUMNS, Fact, FactSet, bits};
use super::layout::Layout;

/// Each conflict counts this many times as much as the one before.
const GROWTH: f32 = 1.08;

/// The scores are scaled down by this much before they can overflow.
const CEILING: f32 = 1e20;

pub(super) struct Activity {
    scores: [[f32; COLUMNS]; COLUMNS],
    reward: f32,
}

impl Activity {
    /// Until there are conflicts, the squares of small regions come first.
    pub(super) fn new(layout: &Layout) -> Self {
        let mut scores = [[0.0; COLUMNS]; COLUMNS];
        for region in 0..layout.size {
            let area: u32 = layout
                .rows_of(region)
                .map(|(_, squares)| squares.count_ones())
                .sum();
            for (row, squares) in layout.rows_of(region) {
                bits(squares).for_each(|column| scores[row][column] = 1.0 / area as f32);
            }
        }
        Self {
            scores,
            reward: 1.0,
        }
    }

    /// Rewards the squares of a conflict.
    pub(super) fn reward(&mut self, involved: &[Fact]) {
        for fact in involved {
            self.scores[fact.row()][fact.column()] += self.reward;
        }
        self.reward *= GROWTH;
        if self.reward > CEILING {
            self.scores
                .as_flattened_mut()
                .iter_mut()
                .for_each(|score| *score /= CEILING);
            self.reward /= CEILING;
        }
    }

    /// A star on the open square with the highest score; among equals, the first in reading order.
    #[inline(always)]
    pub(super) fn best_star(&self, size: usize, known: &FactSet) -> Option<Fact> {
        let mut best = 0;
        for (row, scores) in self.scores[..size].iter().enumerate() {
            for column in bits(known.open(row)) {
                // The bits of a score, which is never negative, are in the same order as its value.
                let place = !(row * COLUMNS + column) as u32;
                best = best.max(u64::from(scores[column].to_bits()) << 32 | u64::from(place));
            }
        }
        let place = !(best as u32) as usize;
        (best != 0).then(|| Fact::new(place / COLUMNS, place % COLUMNS, true))
    }
}
