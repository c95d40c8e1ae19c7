//! First-improvement descent over swaps within a block.

use rand::seq::SliceRandom;
use reinas_core::{Observer, StepKind, StopReason};

use super::{Filling, Run};

/// Shuffles all swaps of two free cells of a block, takes the first that improves, and starts over until none does.
pub(super) fn descend<O: Observer>(
    filling: &mut Filling,
    run: &mut Run<'_, O>,
) -> Result<(), StopReason> {
    let mut pool = all(filling);
    while filling.fitness() > 0 {
        pool.shuffle(run.rng);
        let improves = |&&(_, a, b): &&(usize, usize, usize)| {
            let before = filling.fitness();
            filling.swap(a, b);
            let after = filling.fitness();
            filling.swap(a, b);
            run.stats.evaluations += 1;
            run.details.rejected += u64::from(after >= before);
            after < before
        };
        let Some(&(block, a, b)) = pool.iter().find(improves) else {
            break;
        };
        run.count_step()?;
        filling.swap(a, b);
        if run.observer.wants_steps() {
            let table = filling.cost_table(block);
            run.show(StepKind::Move, filling, Some((block, &table)));
        }
    }
    Ok(())
}

/// Every swap of two free cells, as their block and the cells.
pub(super) fn all(filling: &Filling) -> Vec<(usize, usize, usize)> {
    let mut swaps = Vec::new();
    for block in 0..filling.grid().shape().size() {
        let cells = filling.free_cells(block);
        swaps.extend(
            (0..cells.len()).flat_map(|b| (0..b).map(move |a| (block, cells[a], cells[b]))),
        );
    }
    swaps
}
