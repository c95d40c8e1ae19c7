//! A heuristic that quickly finds a placement on a board of any size, by ejection chains.
//!
//! A column with no queen takes its best square and evicts the queens that attack it, who then do the same. Evicting
//! costs a penalty that starts low, so cheap squares are fought over, and grows until only finishing matters.

use rand::RngExt;
use reinas_core::{ChaCha8Rng, Stats, StopReason, seeded_rng};

use crate::costs::Costs;
use crate::node::Lines;
use crate::shared::Shared;

const NOBODY: usize = usize::MAX;
/// The squares of a good placement are among about this many of the cheapest in their columns.
const TYPICAL_RANK: usize = 10;
/// The penalty starts at this fraction of the cost of such a square, so that evicting pays at
/// first.
const FIRST_PENALTY: f32 = 0.7;
/// The penalty rises after this many steps. It grows by a factor of about e over a number of steps
/// that is called the run's *patience*.
const STEPS_BETWEEN_RISES: usize = 64;
/// The penalty is capped well below the largest float, so that sums of penalties stay finite.
const LARGEST_PENALTY: f32 = 1e30;
/// After this many times the patience, the penalty dwarfs every cost, and the run is given up.
const RUN_LENGTH: usize = 40;
/// Every run gets this many more steps, which matters on small boards.
const EXTRA_STEPS: usize = 2000;
/// The penalty never grows faster than it would with this patience.
const LEAST_PATIENCE: usize = 256;
/// Noise of this share of the penalty breaks ties and cycles.
const NOISE: f32 = 0.1;
const STEPS_BETWEEN_CHECKS: usize = 1024;

/// Makes one run, and offers the placement if it finds one. Each `level` doubles the patience.
pub(crate) fn search(costs: &Costs, shared: &Shared<'_>, level: u32) -> Result<(), StopReason> {
    let size = costs.size;
    let mut rng = seeded_rng(level.into(), 0);
    let mut queens = Queens::new(costs);
    let mut penalty = queens.typical_cost().max(1.0) * FIRST_PENALTY;
    let patience = (4 * size) << level.min(14);
    let growth = 1.0 + STEPS_BETWEEN_RISES as f32 / patience.max(LEAST_PATIENCE) as f32;
    let mut stats = Stats::default();

    for step in 0..RUN_LENGTH * patience + EXTRA_STEPS {
        if queens.waiting.is_empty() {
            shared.offer(
                &queens
                    .rows
                    .iter()
                    .map(|&row| row as u32)
                    .collect::<Vec<_>>(),
            );
            break;
        }
        // The first run always gets its chance, so that even a tiny time limit has an answer.
        if step % STEPS_BETWEEN_CHECKS == 0 && (level > 0 || step > RUN_LENGTH / 2 * patience) {
            shared.account(&mut stats)?;
        }
        stats.steps += 1;
        let column = queens
            .waiting
            .swap_remove(rng.random_range(0..queens.waiting.len()));
        let square = queens.best_square(column, penalty, &mut rng);
        queens.place(column, square);
        if step % STEPS_BETWEEN_RISES == 0 {
            penalty = (penalty * growth).min(LARGEST_PENALTY);
        }
    }
    shared.account(&mut stats)
}

/// A square of one column, as its cost and its row.
type PricedRow = (f32, usize);

/// The queens that are on the board, and the columns that wait for one.
struct Queens {
    lines: Lines,
    /// The squares of each column, cheapest first.
    squares: Vec<Vec<PricedRow>>,
    /// The column of the queen on each line, or [`NOBODY`].
    holder: Vec<usize>,
    /// The row that each column's queen has or last had.
    rows: Vec<usize>,
    /// The cost of that square. A queen that has paid more is cheaper to evict.
    paid: Vec<f32>,
    waiting: Vec<usize>,
}

impl Queens {
    fn new(costs: &Costs) -> Self {
        let size = costs.size;
        let lines = Lines::new(size);
        let mut squares: Vec<Vec<_>> = (0..size)
            .map(|column| {
                costs
                    .column(column)
                    .map(|(row, cost)| (cost as f32, row))
                    .collect()
            })
            .collect();
        for column in squares.iter_mut() {
            column.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        }
        Self {
            lines,
            squares,
            holder: vec![NOBODY; lines.count()],
            rows: vec![NOBODY; size],
            paid: vec![0.0; size],
            waiting: (0..size).collect(),
        }
    }

    /// The median over the columns of the cost at [`TYPICAL_RANK`].
    fn typical_cost(&self) -> f32 {
        let mut typical: Vec<_> = self
            .squares
            .iter()
            .map(|column| column[TYPICAL_RANK.min(column.len() - 1)].0)
            .collect();
        typical.sort_unstable_by(f32::total_cmp);
        typical[typical.len() / 2]
    }

    /// The square of `column` for which cost, penalties for evicting and noise add up to the least.
    #[inline]
    fn best_square(&self, column: usize, penalty: f32, rng: &mut ChaCha8Rng) -> PricedRow {
        let mut best_score = f32::INFINITY;
        let mut best_square = self.squares[column][0];
        for &(cost, row) in &self.squares[column] {
            if cost >= best_score {
                break;
            }
            let evicted = self
                .lines
                .through(row, column)
                .map(|line| self.holder[line])
                .into_iter()
                .filter(|&other| other != NOBODY);
            let score = cost
                + evicted
                    .map(|other| (penalty - self.paid[other]).max(0.0))
                    .sum::<f32>();
            // Going straight back to the square just lost would cycle.
            if score < best_score && row != self.rows[column] {
                let score = score + NOISE * penalty * rng.random::<f32>();
                if score < best_score {
                    best_score = score;
                    best_square = (cost, row);
                }
            }
        }
        best_square
    }

    /// Puts the queen of `column` on `square`, and evicts the queens that attack it.
    #[inline]
    fn place(&mut self, column: usize, square: PricedRow) {
        (self.paid[column], self.rows[column]) = square;
        for line in self.lines.through(self.rows[column], column) {
            let other = self.holder[line];
            if other != NOBODY {
                for line in self.lines.through(self.rows[other], other) {
                    self.holder[line] = NOBODY;
                }
                self.waiting.push(other);
            }
            self.holder[line] = column;
        }
    }
}
