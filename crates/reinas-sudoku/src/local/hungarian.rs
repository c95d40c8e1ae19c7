//! The assignment problem by shortest augmenting paths.

use super::assignment::CostTable;

const NOBODY: usize = usize::MAX;

/// Finds the cheapest assignment in at most k³ steps. It has the same optimum as [`subset_dp`](super::subset_dp), for any k.
pub fn hungarian(table: &CostTable) -> Vec<usize> {
    Hungarian::default().solve(table).to_vec()
}

/// The solver's buffers, for callers that solve many tables.
#[derive(Default)]
pub(super) struct Hungarian {
    digit_of: Vec<usize>,
    cell_of: Vec<usize>,
    /// Every cell that has a digit holds one that is cheapest for it, counting these.
    prices: Vec<i64>,
    distances: Vec<i64>,
    reached_from: Vec<usize>,
    /// The digits, those that the path search has settled last.
    order: Vec<usize>,
}

impl Hungarian {
    pub(super) fn solve(&mut self, table: &CostTable) -> &[usize] {
        let size = table.size();
        for (buffer, value) in [
            (&mut self.digit_of, NOBODY),
            (&mut self.cell_of, NOBODY),
            (&mut self.reached_from, 0),
        ] {
            buffer.clear();
            buffer.resize(size, value);
        }
        for buffer in [&mut self.prices, &mut self.distances] {
            buffer.clear();
            buffer.resize(size, 0);
        }
        self.order.splice(.., 0..size);
        for cell in 0..size {
            self.add(table, cell);
        }
        &self.digit_of
    }

    /// Gives `newcomer` a digit by the cheapest chain of cells passing theirs on, found as by Dijkstra's method.
    fn add(&mut self, table: &CostTable, newcomer: usize) {
        let Self {
            digit_of,
            cell_of,
            prices,
            distances,
            reached_from,
            order,
        } = self;
        distances.fill(i64::MAX);
        let mut cell = newcomer;
        let mut offset = 0;
        let mut open = order.len();
        let free_digit = loop {
            let costs = table.row(cell);
            let mut nearest = (i64::MAX, 0);
            for (place, &digit) in order[..open].iter().enumerate() {
                let distance = offset + costs[digit] + prices[digit];
                // These are selections rather than branches, since which way they go cannot be predicted.
                reached_from[digit] = if distance < distances[digit] {
                    cell
                } else {
                    reached_from[digit]
                };
                distances[digit] = distances[digit].min(distance);
                nearest = if distances[digit] < nearest.0 {
                    (distances[digit], place)
                } else {
                    nearest
                };
            }
            open -= 1;
            order.swap(nearest.1, open);
            let digit = order[open];
            cell = cell_of[digit];
            if cell == NOBODY {
                break digit;
            }
            offset = nearest.0 - table.row(cell)[digit] - prices[digit];
        };
        for &digit in order[open..].iter() {
            prices[digit] += distances[free_digit] - distances[digit];
        }
        // Along the chain, each cell takes the digit that it reached and passes its own on.
        let mut digit = free_digit;
        while digit != NOBODY {
            cell_of[digit] = reached_from[digit];
            digit = std::mem::replace(&mut digit_of[reached_from[digit]], digit);
        }
    }
}
