//! A placement in little time on a board of any size, by ejection chains.
//!
//! A column with no queen takes its best square and evicts the queens that attack it, who then do the same. Evicting
//! costs a penalty that starts low, so cheap squares are fought over, and grows until only finishing matters.

use rand::RngExt;
use reinas_core::{Stats, StopReason, seeded_rng};

use crate::node::Lines;
use crate::objective::Costs;
use crate::shared::Shared;

const NOBODY: usize = usize::MAX;
/// A good placement's squares are among the ten or so cheapest of their columns,
const TYPICAL_RANK: usize = 10;
/// and the penalty starts a little below what such a square costs, so that evicting pays at first.
const FIRST_PENALTY: f32 = 0.7;
/// It grows this often, by as much as makes it e times greater in one `patience`.
const STEPS_BETWEEN_RISES: usize = 64;
/// It stops short of the largest float, so that sums of penalties stay finite.
const LARGEST_PENALTY: f32 = 1e30;
/// After this many times the patience, the penalty dwarfs every cost, and the run is given up.
const RUN_LENGTH: usize = 40;
/// Small boards get these steps besides, and their penalty grows no faster than with `LEAST_PATIENCE`.
const EXTRA_STEPS: usize = 2000;
const LEAST_PATIENCE: usize = 256;
/// Noise of this share of the penalty breaks ties and cycles.
const NOISE: f32 = 0.1;
const STEPS_BETWEEN_CHECKS: usize = 1024;

/// One run, twice as patient for each `level`. It may find nothing.
pub(crate) fn search(costs: &Costs, shared: &Shared<'_>, level: u32) -> Result<(), StopReason> {
    let size = costs.size;
    let lines = Lines::new(costs.size);
    let mut rng = seeded_rng(level.into(), 0);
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
    let mut typical: Vec<_> = squares
        .iter()
        .map(|column| column[TYPICAL_RANK.min(column.len() - 1)].0)
        .collect();
    typical.sort_unstable_by(f32::total_cmp);
    let mut penalty = typical[size / 2].max(1.0) * FIRST_PENALTY;
    let patience = (4 * size) << level.min(14);
    let growth = 1.0 + STEPS_BETWEEN_RISES as f32 / patience.max(LEAST_PATIENCE) as f32;
    let mut stats = Stats::default();

    let mut holder = vec![NOBODY; lines.count()];
    let mut rows = vec![NOBODY; size];
    let mut paid = vec![0.0; size];
    let mut waiting: Vec<_> = (0..size).collect();
    for step in 0..RUN_LENGTH * patience + EXTRA_STEPS {
        if waiting.is_empty() {
            shared.offer(&rows.iter().map(|&row| row as u32).collect::<Vec<_>>());
            break;
        }
        // The first run always gets its chance, so that even a tiny time limit has an answer.
        if step % STEPS_BETWEEN_CHECKS == 0 && (level > 0 || step > RUN_LENGTH / 2 * patience) {
            shared.account(&mut stats)?;
        }
        stats.steps += 1;
        let column = waiting.swap_remove(rng.random_range(0..waiting.len()));
        let mut best_score = f32::INFINITY;
        let mut best_square = squares[column][0];
        for &(cost, row) in &squares[column] {
            if cost >= best_score {
                break;
            }
            let evicted = lines
                .through(row, column)
                .map(|line| holder[line])
                .into_iter()
                .filter(|&other| other != NOBODY);
            let score = cost
                + evicted
                    .map(|other| (penalty - paid[other]).max(0.0))
                    .sum::<f32>();
            // Going straight back to the square just lost would cycle.
            if score < best_score && row != rows[column] {
                let score = score + NOISE * penalty * rng.random::<f32>();
                if score < best_score {
                    best_score = score;
                    best_square = (cost, row);
                }
            }
        }
        (paid[column], rows[column]) = best_square;
        for line in lines.through(rows[column], column) {
            let other = holder[line];
            if other != NOBODY {
                for line in lines.through(rows[other], other) {
                    holder[line] = NOBODY;
                }
                waiting.push(other);
            }
            holder[line] = column;
        }
        if step % STEPS_BETWEEN_RISES == 0 {
            penalty = (penalty * growth).min(LARGEST_PENALTY);
        }
    }
    shared.account(&mut stats)
}
