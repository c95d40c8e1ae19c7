//! Sharing the effort of a proof between its two searches.
//!
//! Branching on squares is best for weights with no pattern, and branching on diagonals for many
//! with one. Where it could be either, they take turns, and the one that last raised the bound gets
//! the longer ones.

use reinas_core::StopReason;

use crate::linear::{self, LinearSearch};
use crate::relaxation::Relaxation;
use crate::rounds::Rounds;
use crate::shared::Shared;

/// The effort of one turn, which takes about a millisecond.
const TURN: u64 = 5000;
/// When the search on diagonals leads, it gets this many times the effort of the search on squares.
const LEAD: u64 = 12;
/// When it lags, it still gets the other's effort divided by this, because its bound rises in rare,
/// large steps.
const LAG: u64 = 2;
/// If the weights have no pattern, the linear relaxation adds little to the bound. It is then
/// solved only after the search on squares has spent this many times what that costs.
const PATIENCE: u64 = 100;
/// The linear relaxation never waits for more effort than this, about a fifth of a second, in case
/// time is about to run out.
const LONGEST_WAIT: u64 = 200 * TURN;

/// The state of the search on diagonals.
enum Diagonals {
    /// The linear relaxation will be solved when the total effort reaches this.
    Waiting(u64),
    /// The search is running, and may spend this much more effort before the search on squares has
    /// its turn.
    Searching(Box<LinearSearch>, i64),
    Finished,
}

/// The two searches that raise the lower bound.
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

    /// The relaxation whose prices steer the beam search of `level`. It comes from the search on
    /// diagonals while that leads, and at every other level while it lags.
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
        let Some(linear) = LinearSearch::new(root, shared)? else {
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
