//! What one run has and has spent, over all its attempts.

use reinas_core::{Board, ChaCha8Rng, Meter, Observer, Stats, StopReason};

pub(crate) struct Run<'a> {
    pub(crate) board: &'a Board,
    pub(crate) rng: &'a mut ChaCha8Rng,
    pub(crate) meter: Meter,
    pub(crate) observer: &'a mut dyn Observer,
    pub(crate) stats: Stats,
    pub(crate) max_steps: u64,
    pub(crate) max_restarts: u64,
}

impl Run<'_> {
    /// Counts a step of about `work` instructions, if the limits allow one.
    #[inline]
    pub(crate) fn count_step(&mut self, work: usize) -> Result<(), StopReason> {
        if self.stats.steps >= self.max_steps {
            return Err(StopReason::Steps);
        }
        self.meter.tick(self.stats.steps, work)?;
        self.stats.steps += 1;
        Ok(())
    }

    pub(crate) fn is_last_attempt(&self) -> bool {
        self.stats.restarts == self.max_restarts
    }

    /// Restarts are held to the step limit too: an attempt may end before its first step.
    pub(crate) fn count_restart(&mut self) -> Result<(), StopReason> {
        if self.stats.steps.max(self.stats.restarts) >= self.max_steps {
            return Err(StopReason::Steps);
        }
        self.meter.check(self.stats.steps)?;
        self.stats.restarts += 1;
        Ok(())
    }
}
