//! How far each round of a proof raises its ceiling.

/// Each round should cost this many times the last: the sum of all is then little more than the
/// final one.
const WANTED_GROWTH: f64 = 8.0;
/// A round with fewer nodes than this is too small to measure the growth by.
const MEASURABLE_NODES: u64 = 100;
/// One round's growth is a noisy guide, so the step changes by no more than these factors.
const LEAST_FACTOR: f64 = 0.6;
const GREATEST_FACTOR: f64 = 1.5;
/// The step grows by this factor after a round that ended at its root.
const FACTOR_AT_THE_ROOT: f64 = 3.0;
/// The step is capped so that adding a few steps to any cost cannot overflow.
const LONGEST_STEP: i64 = i64::MAX / 8;
/// The first step is the typical gap between the bound and the optimum, divided by this.
const FIRST_STEP_PARTS: i64 = 16;

pub(crate) struct Ceilings {
    step: i64,
    last_nodes: u64,
}

impl Ceilings {
    pub(crate) fn new(typical_gap: i64) -> Self {
        Self {
            step: typical_gap / FIRST_STEP_PARTS + 1,
            last_nodes: 0,
        }
    }

    /// The next ceiling, given that no placement costs less than `lower`, and that none above
    /// `wanted` is of use.
    pub(crate) fn next(&self, lower: i64, wanted: i64) -> i64 {
        // A round that would end just short of the best cost is stretched to reach it, which saves
        // another round.
        let is_last = wanted - lower <= self.step + self.step / 3 * 2;
        if is_last {
            wanted
        } else {
            lower + self.step - 1
        }
    }

    /// Adjusts the step after a round that expanded `nodes`. That number grows about exponentially
    /// with the ceiling.
    pub(crate) fn adapt(&mut self, nodes: u64) {
        let growth = nodes.max(1) as f64 / self.last_nodes.max(1) as f64;
        let factor = if nodes == 1 {
            FACTOR_AT_THE_ROOT
        } else if nodes < MEASURABLE_NODES || growth <= 1.0 {
            GREATEST_FACTOR
        } else {
            (WANTED_GROWTH.ln() / growth.ln()).clamp(LEAST_FACTOR, GREATEST_FACTOR)
        };
        self.step = ((self.step as f64 * factor).ceil() as i64).min(LONGEST_STEP);
        self.last_nodes = nodes;
    }
}
