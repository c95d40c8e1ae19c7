//! The proof: depth-first searches under a rising ceiling. A low ceiling lets the relaxation rule
//! out most squares.

use reinas_core::StopReason;

use super::relaxation::Relaxation;
use super::shared::Shared;
use super::tree::{self, Interruption};

/// The first ceiling lies this small a part of the typical gap above the bound.
const FIRST_STEP_PARTS: i64 = 16;
/// Each round should cost this many times the last: the sum of all is then little more than the
/// final one.
const WANTED_GROWTH: f64 = 8.0;
/// A round of fewer nodes says nothing of the growth.
const TELLING_NODES: u64 = 100;
/// One round's growth is a noisy guide, so the step changes by no more than these factors.
const LEAST_FACTOR: f64 = 0.6;
const GREATEST_FACTOR: f64 = 1.5;
/// The factor after a round that the root alone settled.
const FACTOR_AT_THE_ROOT: f64 = 3.0;
/// Leaves room to add a few steps to any cost.
const LONGEST_STEP: i64 = i64::MAX / 8;

pub(super) struct Rounds {
    pub(super) relaxation: Relaxation,
    /// No placement that is still to be found costs less.
    pub(super) lower: i64,
    /// How far the next ceiling lies above `lower`.
    step: i64,
    last_nodes: u64,
}

impl Rounds {
    pub(super) fn new(mut relaxation: Relaxation, shared: &Shared<'_>) -> Result<Self, StopReason> {
        relaxation.tighten(shared)?;
        Ok(Self {
            lower: relaxation.bound(),
            step: relaxation.typical_gap() / FIRST_STEP_PARTS + 1,
            relaxation,
            last_nodes: 0,
        })
    }

    /// The highest cost worth looking for.
    fn wanted(&self, shared: &Shared<'_>) -> i64 {
        self.relaxation
            .round_down(shared.best_cost().map_or(i64::MAX, |best| best - 1))
    }

    pub(super) fn is_finished(&self, shared: &Shared<'_>) -> bool {
        self.lower > self.wanted(shared)
    }

    pub(super) fn next_round(&mut self, shared: &Shared<'_>) -> Result<(), StopReason> {
        let wanted = self.wanted(shared);
        let nodes_before = shared.expanded();
        // A round that would end just short of the best cost is not worth its price.
        let is_last = wanted - self.lower <= self.step + self.step / 3 * 2;
        let ceiling = if is_last {
            wanted
        } else {
            self.lower + self.step - 1
        };
        match tree::search(&self.relaxation.scaled(ceiling), shared) {
            Ok(()) => self.lower = self.relaxation.round_up(ceiling + 1),
            Err(Interruption::Stopped(reason)) => return Err(reason),
            Err(Interruption::Blurred) => {
                // If a better placement has narrowed the range, the next round sees finer.
                let bound = self.relaxation.bound();
                let has_narrowed = self.wanted(shared) - bound < (ceiling - bound) / 4;
                if !has_narrowed {
                    return self.split(shared);
                }
            }
        }
        self.adapt_step(shared.expanded() - nodes_before);
        Ok(())
    }

    /// The nodes of a round grow about exponentially with its ceiling.
    fn adapt_step(&mut self, nodes: u64) {
        let growth = nodes.max(1) as f64 / self.last_nodes.max(1) as f64;
        let factor = if nodes == 1 {
            FACTOR_AT_THE_ROOT
        } else if nodes < TELLING_NODES || growth <= 1.0 {
            GREATEST_FACTOR
        } else {
            (WANTED_GROWTH.ln() / growth.ln()).clamp(LEAST_FACTOR, GREATEST_FACTOR)
        };
        self.step = ((self.step as f64 * factor).ceil() as i64).min(LONGEST_STEP);
        self.last_nodes = nodes;
    }

    /// Where weights span too many orders of magnitude for 16 bits, decides the most extreme square
    /// by itself: first with a queen on it, then, in the rounds that follow, without. Each side is
    /// scaled anew.
    fn split(&mut self, shared: &Shared<'_>) -> Result<(), StopReason> {
        let [with, without] = self.relaxation.split();
        if let Some(with) = with {
            let mut rounds = Self::new(with, shared)?;
            while !rounds.is_finished(shared) {
                rounds.next_round(shared)?;
            }
        }
        let lower = self.lower;
        match without {
            Some(without) => *self = Self::new(without, shared)?,
            None => self.lower = i64::MAX,
        }
        self.lower = self.lower.max(lower);
        Ok(())
    }
}
