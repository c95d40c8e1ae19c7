//! A placement in little time on a board of any size, by ejection chains.
//!
//! A column with no queen takes its best square and evicts the queens that attack it, who then do the same. Evicting
//! costs a penalty that starts low, so cheap squares are fought over, and grows until only finishing matters.

use rand::RngExt;
use reinas_core::{Stats, StopReason, seeded_rng};

use super::node::Lines;
use super::shared::Shared;
use crate::weighted::Costs;

const NOBODY: usize = usize::MAX;

/// One run, twice as patient for each `level`. It may find nothing.
pub(super) fn search(costs: &Costs, shared: &Shared<'_>, level: u32) -> Result<(), StopReason> {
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
        .map(|column| column[10.min(column.len() - 1)].0)
        .collect();
    typical.sort_unstable_by(f32::total_cmp);
    let mut penalty = typical[size / 2].max(1.0) * 0.7;
    let patience = (4 * size) << level.min(14);
    let growth = 1.0 + 64.0 / patience.max(256) as f32;
    let mut stats = Stats::default();

    let mut holder = vec![NOBODY; lines.count()];
    let mut rows = vec![NOBODY; size];
    let mut paid = vec![0.0; size];
    let mut waiting: Vec<_> = (0..size).collect();
    for step in 0..40 * patience + 2000 {
        if waiting.is_empty() {
            shared.offer(&rows.iter().map(|&row| row as u32).collect::<Vec<_>>());
            break;
        }
        // The first run always gets its chance, so that even a tiny time limit has an answer.
        if step % 1024 == 0 && (level > 0 || step > 20 * patience) {
            shared.account(&mut stats)?;
        }
        stats.steps += 1;
        let column = waiting.swap_remove(rng.random_range(0..waiting.len()));
        let mut best = (f32::INFINITY, squares[column][0]);
        for &(cost, row) in &squares[column] {
            if cost >= best.0 {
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
            if score < best.0 && row != rows[column] {
                let score = score + 0.1 * penalty * rng.random::<f32>();
                best = if score < best.0 {
                    (score, (cost, row))
                } else {
                    best
                };
            }
        }
        (paid[column], rows[column]) = best.1;
        for line in lines.through(rows[column], column) {
            if let other = holder[line]
                && other != NOBODY
            {
                for line in lines.through(rows[other], other) {
                    holder[line] = NOBODY;
                }
                waiting.push(other);
            }
            holder[line] = column;
        }
        if step % 64 == 0 {
            penalty = (penalty * growth).min(1e30);
        }
    }
    shared.account(&mut stats)
}
