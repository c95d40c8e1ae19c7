//! Descent by optimal block moves.

use rand::seq::SliceRandom;
use reinas_core::{Observer, StepKind, StopReason};

use super::{Filling, Run, hungarian, subset_dp};

/// Visits the blocks in random order and gives each its best permutation, until a whole sweep brings no gain.
pub(super) fn descend<O: Observer>(filling: &mut Filling, run: &mut Run<'_, O>) -> Result<(), StopReason> {
    let mut blocks: Vec<_> = (0..filling.grid().shape.size()).collect();
    let mut before_sweep = i64::MAX;
    while (1..before_sweep).contains(&filling.fitness()) {
        before_sweep = filling.fitness();
        blocks.shuffle(run.rng);
        for &block in &blocks {
            run.count_step()?;
            let table = filling.cost_table(block);
            run.stats.evaluations += table.costs.len() as u64;
            let best = subset_dp(&table).unwrap_or_else(|_| hungarian(&table));
            if table.cost(&best) < table.cost(&filling.assignment(block)) {
                filling.assign(block, &best);
            }
            run.tell(StepKind::Move, filling, Some((block, &table)));
        }
    }
    Ok(())
}
