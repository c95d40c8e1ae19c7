//! Branching on diagonals, for weights with a pattern.
//!
//! # The idea
//!
//! Where weights follow the diagonals, the linear relaxation is weak because it may use half of a
//! diagonal, and no choice of single squares mends that. So this search first splits on *how many*
//! queens stand on a diagonal, or on all diagonals up to one. Each node is solved by the
//! [`simplex`] method, and its prices become a true bound in [`certificate`]. The node with the
//! lowest bound is always taken next. The fast search on squares gets a short try at it, with its
//! prices, and only if that cannot raise its bound is it split.
//!
//! # An example
//!
//! With the weight `|row - column|` and N=16, the relaxation takes the diagonals -7 to 7 and half of
//! -8 and of 8, at a cost of 64. It has 7.5 queens below the main diagonal. With eight or more
//! there, they cost at least 1 + ... + 8 = 36. With seven or fewer, those above do. The two sides
//! must balance, so one split lifts the bound to 72, which is the optimum.
//!
//! # Why it is right
//!
//! A number of queens is whole, so each placement lies on one side of every split. A node's
//! bound rises only by a certificate, or by a finished search on squares.

mod certificate;
mod dives;
mod frontier;
mod simplex;
mod solver;
mod splits;

use reinas_core::{Stats, StopReason};

use crate::relaxation::Relaxation;
use crate::shared::Shared;
use crate::tree::{self, Interruption};
use frontier::{Frontier, Label};
use simplex::{Simplex, Termination};
use solver::Solver;
use splits::Pseudocosts;

pub(super) use solver::{bytes_for, effort_of_root};

/// Past this N, solving the root alone takes many seconds.
pub(super) const MAX_SIZE: usize = 256;
/// A node's first search on squares reaches past its bound by the typical gap divided by this.
const FIRST_STEP_PARTS: i64 = 16;
/// After this many searches on squares in a row have failed, only one node in `RETRY` gets one.
const FAILURES: u64 = 3;
const RETRY: u64 = 6;
/// A search on squares with less effort than this has visited only a few nodes.
const SHORT: u64 = 200;
/// Objectives nearer than this differ by the perturbation alone.
const ALIKE: f64 = 0.01;

/// Best-first branch and bound on the linear relaxation, which branches on diagonals.
pub(super) struct LinearSearch {
    solver: Solver,
    frontier: Frontier,
    pseudocosts: Pseudocosts,
    first_step: i64,
    splits: u64,
    /// The searches on squares that have failed since the last that did not.
    failures: u64,
    /// The node that was visited last, whose prices may serve the heuristics.
    pub(super) latest: Relaxation,
}

impl LinearSearch {
    /// Solves the root. Returns `None` if no placement can beat the best so far.
    pub(super) fn new(root: Relaxation, shared: &Shared<'_>) -> Result<Option<Self>, StopReason> {
        let solver = Solver::new(root);
        let mut simplex = solver.start();
        solver.solve(&mut simplex, u64::MAX, shared)?;
        let Some(latest) = solver.certify(&simplex, shared) else {
            return Ok(None);
        };
        let first_step = latest.typical_gap() / FIRST_STEP_PARTS + 1;
        let label = Label {
            bound: latest.bound(),
            step: first_step,
            effort: 0,
        };
        Ok(Some(Self {
            frontier: Frontier::new(simplex, label, bytes_for(solver.size)),
            pseudocosts: Pseudocosts::new(solver.size),
            solver,
            first_step,
            splits: 0,
            failures: 0,
            latest,
        }))
    }

    /// No placement that is still to be found costs less.
    pub(super) fn lower(&self) -> i64 {
        self.frontier.lowest_bound()
    }

    /// Visits one node, given that no placement still to be found costs less than `lower`. Returns
    /// false if this search cannot go on.
    pub(super) fn advance(&mut self, lower: i64, shared: &Shared<'_>) -> Result<bool, StopReason> {
        if !self.frontier.fits(shared.meter) {
            return Ok(false);
        }
        let Some((simplex, mut label)) = self.frontier.pop() else {
            return Ok(true);
        };
        label.bound = label.bound.max(lower);
        match self.visit(simplex, label, shared) {
            Ok(()) => Ok(true),
            Err(Interruption::Stopped(reason)) => Err(reason),
            Err(Interruption::ScaleTooCoarse) => Ok(false),
        }
    }

    fn visit(
        &mut self,
        mut simplex: Simplex,
        mut label: Label,
        shared: &Shared<'_>,
    ) -> Result<(), Interruption> {
        let mut stats = Stats::default();
        stats.expanded = 1;
        shared.account(&mut stats)?;
        let is_solved = self.solver.solve(&mut simplex, u64::MAX, shared)? == Termination::Optimal;
        let Some(node) = self.solver.certify(&simplex, shared) else {
            return Ok(());
        };
        self.latest = node;
        if self.latest.bound() > label.bound {
            label.bound = self.latest.bound();
            self.frontier.push(simplex, label);
            return Ok(());
        }
        self.solver
            .drop_expensive_squares(&mut simplex, &self.latest, shared);
        let bound_is_from_relaxation = is_solved && label.bound == self.latest.bound();
        if bound_is_from_relaxation
            && dives::among_ties(&simplex, self.solver.size, self.splits, shared)?
            && dives::refute(&self.latest.region_within(label.bound), shared)?
        {
            label.bound = self.latest.round_up(label.bound + 1);
            self.frontier.push(simplex, label);
            return Ok(());
        }
        let can_split = is_solved && splits::is_possible(&simplex);
        if !can_split || self.failures < FAILURES || self.splits.is_multiple_of(RETRY) {
            // Half the root's effort is about what a split costs.
            let most_effort = if can_split {
                effort_of_root(self.solver.size) / 2
            } else {
                u64::MAX
            };
            if let Some(raised) = self.search_squares(label, most_effort, shared)? {
                self.frontier.push(simplex, raised);
                self.failures = 0;
                return Ok(());
            }
            self.failures += 1;
        }
        Ok(self.split(&simplex, label, shared)?)
    }

    fn split(
        &mut self,
        simplex: &Simplex,
        label: Label,
        shared: &Shared<'_>,
    ) -> Result<(), StopReason> {
        self.splits += 1;
        let mut children = self
            .pseudocosts
            .best_children(simplex, &self.solver, shared)?;
        // Of nodes with equal bounds, the newest is visited first. That should be the cheaper
        // child, or in a tie the one with fewer queens.
        if children[0].objective < children[1].objective + ALIKE {
            children.reverse();
        }
        for child in children {
            if let Some(node) = self.solver.certify(&child, shared) {
                let bound = node.bound().max(label.bound);
                self.frontier.push(
                    child,
                    Label {
                        bound,
                        step: self.first_step.max(label.step / 2),
                        effort: 0,
                    },
                );
            }
        }
        Ok(())
    }

    /// Searches the squares of the latest node up to one step past its bound, and returns its new
    /// label. Returns `None` if that takes more than `most_effort`.
    fn search_squares(
        &self,
        label: Label,
        most_effort: u64,
        shared: &Shared<'_>,
    ) -> Result<Option<Label>, Interruption> {
        let wanted = self.solver.wanted(shared);
        if label.bound > wanted {
            return Ok(Some(label));
        }
        let ceiling = wanted.min(label.bound.saturating_add(label.step - 1));
        let problem = self.latest.scaled(ceiling);
        let mut open = vec![problem.root.clone()];
        let start = shared.effort();
        tree::search(&problem, &mut open, most_effort, shared)?;
        // Effort mostly grows steeply with the ceiling. Where it hardly has, the step is too short.
        let effort = shared.effort() - start;
        let has_grown = effort > SHORT + label.effort + label.effort / 2;
        Ok(open.is_empty().then(|| Label {
            bound: self.latest.round_up(ceiling + 1),
            step: if has_grown {
                label.step
            } else {
                label.step.saturating_mul(2)
            },
            effort,
        }))
    }
}

#[cfg(test)]
mod tests;
