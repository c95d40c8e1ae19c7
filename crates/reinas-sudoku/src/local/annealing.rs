//! Simulated annealing over swaps within a block.
//!
//! ```text
//! for each temperature T of the schedule:
//!     draw two free cells of one block
//!     swap them if that adds no fitness, or else with the chance exp(-added / T)
//! if the grid is frozen and not solved, heat it again
//! ```

use rand::RngExt;
use reinas_core::{Cooling, Observer, StepKind, StopReason};

use super::{Filling, Run, swap};

/// When a limit ends it, `filling` is the best that was seen.
pub(super) fn anneal<O: Observer>(
    filling: &mut Filling,
    cooling: Cooling,
    run: &mut Run<'_, O>,
) -> Result<(), StopReason> {
    let swaps = swap::all(filling);
    let mut best = filling.clone();
    loop {
        for temperature in cooling.temperatures() {
            if filling.fitness() == 0 || swaps.is_empty() {
                return Ok(());
            }
            run.count_step()
                .inspect_err(|_| filling.clone_from(&best))?;
            let (_, a, b) = swaps[run.rng.random_range(0..swaps.len())];
            let before = filling.fitness();
            filling.swap(a, b);
            run.stats.evaluations += 1;
            if Cooling::accepts(filling.fitness() - before, temperature, run.rng) {
                run.details.temperature = Some(temperature);
                run.show(StepKind::Move, filling, None);
            } else {
                run.details.rejected += 1;
                filling.swap(a, b);
            }
            if filling.fitness() < best.fitness() {
                best.clone_from(filling);
            }
        }
        run.stats.restarts += 1;
    }
}
