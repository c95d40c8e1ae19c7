//! Descent by optimal block moves.

use rand::seq::SliceRandom;
use reinas_core::{ChaCha8Rng, Observer, StepKind, StopReason};

use super::{CostTable, Filling, Run, hungarian, subset_dp};

/// Visits the blocks in random order and gives each its best permutation, until a whole sweep brings no gain.
pub(super) fn descend<O: Observer>(
    filling: &mut Filling,
    run: &mut Run<'_, O>,
) -> Result<(), StopReason> {
    let mut blocks: Vec<_> = (0..filling.grid().shape().size()).collect();
    let mut before_sweep = i64::MAX;
    while filling.fitness() > 0 && filling.fitness() < before_sweep {
        before_sweep = filling.fitness();
        blocks.shuffle(run.rng);
        for &block in &blocks {
            run.count_step()?;
            let table = filling.cost_table(block);
            run.stats.evaluations += table.costs.len() as u64;
            let best = best_permutation(&table, run.rng);
            if table.cost(&best) < table.cost(&filling.assignment(block)) {
                filling.assign(block, &best);
            }
            run.show(StepKind::Move, filling, Some((block, &table)));
        }
    }
    Ok(())
}

/// Ties fall at random. A fixed order of digits would favour the puzzles whose solution happens to follow it.
fn best_permutation(table: &CostTable, rng: &mut ChaCha8Rng) -> Vec<usize> {
    let mut digits: Vec<_> = (0..table.size()).collect();
    digits.shuffle(rng);
    let shuffled = CostTable::from_fn(table.size(), |cell, index| table.row(cell)[digits[index]]);
    let best = subset_dp(&shuffled).unwrap_or_else(|_| hungarian(&shuffled));
    best.into_iter().map(|index| digits[index]).collect()
}
