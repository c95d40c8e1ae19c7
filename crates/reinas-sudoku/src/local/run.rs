//! What one run of a local search has and has spent.

use reinas_core::{ChaCha8Rng, Details, Meter, Observer, Stats, Step, StepKind, StopReason};

use super::assignment::CostTable;
use super::filling::Filling;

/// One block's table and its assignment take roughly this many instructions.
const WORK_OF_A_STEP: usize = 1 << 12;

/// The randomness, the limits, the counters and the observer of one run.
pub(crate) struct Run<'a, O> {
    pub(super) rng: &'a mut ChaCha8Rng,
    pub(super) meter: Meter,
    pub(super) stats: Stats,
    pub(super) observer: O,
    pub(super) max_steps: u64,
    /// What the method has said of the step that is shown next.
    pub(super) details: Details,
}

impl<O: Observer> Run<'_, O> {
    /// Counts a step, if the limits allow one.
    pub(super) fn count_step(&mut self) -> Result<(), StopReason> {
        if self.stats.steps >= self.max_steps {
            return Err(StopReason::Steps);
        }
        self.meter.tick(self.stats.steps, WORK_OF_A_STEP)?;
        self.stats.steps += 1;
        Ok(())
    }

    /// Shows the observer the grid, and the block that was worked on with its table.
    pub(super) fn show(
        &mut self,
        kind: StepKind,
        filling: &Filling,
        block: Option<(usize, &CostTable)>,
    ) {
        if self.observer.wants_steps() {
            let cells: Vec<_> = filling
                .grid()
                .cells()
                .iter()
                .map(|&digit| u32::from(digit))
                .collect();
            let details = std::mem::take(&mut self.details);
            let mut step = Step::new(kind, &cells, self.stats)
                .with_details(&details)
                .with_cost(Some(filling.fitness()), None);
            if let Some((block, table)) = block {
                step = step.with_table(
                    &table.costs,
                    filling.free_cells(block),
                    filling.missing_digits(block),
                );
            }
            self.observer.step(&step);
        }
    }
}
