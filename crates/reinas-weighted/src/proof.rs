//! Sharing the effort of a proof between its two searches.
//!
//! Branching on squares is best for weights with no pattern, and branching on diagonals for many
//! with one. Where it could be either, they take turns, and the one that last raised the bound gets
//! the longer ones.

use reinas_core::StopReason;

use crate::linear::{self, Linear};
use crate::relaxation::Relaxation;
use crate::rounds::Rounds;
use crate::shared::Shared;

/// A turn's effort: about a millisecond.
const TURN: u64 = 5000;
/// When the search on diagonals leads, it gets this many times the other's effort. Its bound rises
/// in rare, large steps, so when it lags it still gets one part in `LAG`.
const LEAD: u64 = 12;
const LAG: u64 = 2;
/// With no pattern the linear relaxation only adds a little to the bound, so it waits until the
/// search has spent this many times what it costs.
const PATIENCE: u64 = 100;
/// It never waits longer than this, a fifth of a second or so, in case time is about to run out.
const LONGEST_WAIT: u64 = 200 * TURN;

enum Diagonals {
    /// The linear relaxation is due at this effort.
    Waiting(u64),
    /// With what it may still spend before the search on squares has its turn.
    Searching(Box<Linear>, i64),
    Finished,
}

pub(crate) struct Proof {
    pub(crate) rounds: Rounds,
    diagonals: Diagonals,
    /// The whole problem, of which `rounds` may keep only a part.
    root: Option<Relaxation>,
    has_pattern: bool,
    diagonals_lead: bool,
}

impl Proof {
    pub(crate) fn new(relaxation: Relaxation, shared: &Shared<'_>) -> Result<Self, StopReason> {
        let rounds = Rounds::new(relaxation, shared)?;
        let size = rounds.relaxation.reduced().size;
        let fits =
            size <= linear::MAX_SIZE && shared.meter.check_memory(linear::bytes_for(size)).is_ok();
        let has_pattern = fits && rounds.relaxation.has_pattern();
        let wait = linear::effort_of_root(size) * if has_pattern { 1 } else { PATIENCE };
        Ok(Self {
            diagonals: if fits {
                Diagonals::Waiting(shared.effort() + wait.min(LONGEST_WAIT))
            } else {
                Diagonals::Finished
            },
            root: fits.then(|| rounds.relaxation.clone()),
            rounds,
            has_pattern,
            diagonals_lead: true,
        })
    }

    /// The prices for a beam search of `level`: every other one follows the search on diagonals.
    pub(crate) fn guide(&self, level: u32) -> &Relaxation {
        match &self.diagonals {
            Diagonals::Searching(linear, _) if self.diagonals_lead || level.is_multiple_of(2) => {
                &linear.latest
            }
            _ => &self.rounds.relaxation,
        }
    }

    /// Takes one turn.
    pub(crate) fn advance(&mut self, shared: &Shared<'_>) -> Result<(), StopReason> {
        let effort = shared.effort();
        let lower = self.rounds.lower;
        match &mut self.diagonals {
            Diagonals::Finished => self.rounds.advance(u64::MAX, shared)?,
            Diagonals::Waiting(due) if effort < *due => {
                self.rounds.advance(*due - effort, shared)?
            }
            Diagonals::Waiting(_) => self.solve_root(shared)?,
            Diagonals::Searching(linear, credit) if *credit > 0 => {
                if linear.advance(lower, shared)? {
                    self.rounds.lower = lower.max(linear.lower());
                    *credit -= 1 + (shared.effort() - effort) as i64;
                } else {
                    self.diagonals = Diagonals::Finished;
                }
                self.diagonals_lead |= self.rounds.lower > lower;
            }
            Diagonals::Searching(_, credit) => {
                self.rounds
                    .advance(TURN * shared.workers.threads() as u64, shared)?;
                let spent = 1 + (shared.effort() - effort) / shared.workers.threads() as u64;
                self.diagonals_lead &= self.rounds.lower == lower;
                *credit += if self.diagonals_lead {
                    spent * LEAD
                } else {
                    spent.div_ceil(LAG)
                } as i64;
            }
        }
        Ok(())
    }

    fn solve_root(&mut self, shared: &Shared<'_>) -> Result<(), StopReason> {
        self.diagonals = Diagonals::Finished;
        let Some(root) = self.root.take() else {
            return Ok(());
        };
        let Some(linear) = Linear::new(root, shared)? else {
            self.rounds.lower = i64::MAX;
            return Ok(());
        };
        self.rounds.lower = self.rounds.lower.max(linear.lower());
        self.rounds.relaxation.adopt_prices(&linear.latest);
        if self.has_pattern || linear.latest.has_pattern() {
            self.diagonals = Diagonals::Searching(Box::new(linear), TURN as i64);
        }
        Ok(())
    }
}
