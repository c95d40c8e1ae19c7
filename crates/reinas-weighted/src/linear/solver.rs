//! Running the simplex method on one problem, within the budget and against the best placement.

use rand::RngExt;
use reinas_completion::diagonals::region::cell_of;
use reinas_core::{Square, Stats, StopReason, seeded_rng};

use super::certificate::{certify, row_and_column};
use super::simplex::{MOST_RUNS, Simplex, Termination};
use crate::relaxation::Relaxation;
use crate::shared::Shared;

/// Costs are raised at random by up to this, or the method would stall among equal ones.
pub(super) const PERTURBATION: f64 = 1e-4;
/// A node is cut off only this far past the wanted cost, because rounding its prices may lose
/// nearly that much.
const MARGIN: f64 = 0.1;
/// The cutoff is raised by this fraction too, to allow for floating-point errors.
const RELATIVE_MARGIN: f64 = 1e-9;
/// The usual number of pivots for each column when the root is solved. It ranges from 4 to 40.
const USUAL_PIVOTS: u64 = 8;
/// More pivots than this for each column mean that rounding errors have made the method cycle.
const MOST_PIVOTS: u64 = 200;
/// A pivot touches about 36 N² floats, which costs one unit of effort for this many squares of the
/// board.
const SQUARES_OF_AN_EFFORT: u64 = 10;
const PIVOTS_BETWEEN_CHECKS: u64 = 32;

/// The memory of one [`Simplex`].
pub(crate) fn bytes_for(size: usize) -> u64 {
    ((6 * size + MOST_RUNS).pow(2) * size_of::<f64>()) as u64
}

pub(crate) fn effort_of_root(size: usize) -> u64 {
    USUAL_PIVOTS * size as u64 * effort_of_a_pivot(size)
}

fn effort_of_a_pivot(size: usize) -> u64 {
    (size * size) as u64 / SQUARES_OF_AN_EFFORT + 1
}

/// Solves the linear relaxations of the nodes of one problem, and certifies their bounds.
pub(super) struct Solver {
    root: Relaxation,
    pub(super) size: usize,
}

impl Solver {
    pub(super) fn new(root: Relaxation) -> Self {
        Self {
            size: root.reduced().size,
            root,
        }
    }

    /// The root, before its first pivot.
    pub(super) fn start(&self) -> Simplex {
        let mut rng = seeded_rng(0, 0);
        let mut costs = Vec::new();
        for column in 0..self.size {
            for (row, cost) in self.root.reduced().column(column) {
                let cost = cost as f64 + PERTURBATION * rng.random::<f64>();
                costs.push((cell_of(self.size, Square::new(row, column)), cost));
            }
        }
        Simplex::new(self.size, costs)
    }

    /// The highest cost worth looking for.
    pub(super) fn wanted(&self, shared: &Shared<'_>) -> i64 {
        self.root
            .round_down(shared.best_cost().map_or(i64::MAX, |best| best - 1))
    }

    /// The value of the objective at which a node can no longer beat the best placement.
    pub(super) fn cutoff(&self, shared: &Shared<'_>) -> f64 {
        self.root.sum_at_most(self.wanted(shared)) as f64 * (1.0 + RELATIVE_MARGIN) + MARGIN
    }

    pub(super) fn solve(
        &self,
        simplex: &mut Simplex,
        most_pivots: u64,
        shared: &Shared<'_>,
    ) -> Result<Termination, StopReason> {
        let mut left = most_pivots.min(MOST_PIVOTS * self.size as u64);
        loop {
            let batch = left.min(PIVOTS_BETWEEN_CHECKS);
            let mut unused = batch;
            let termination = simplex.solve(self.cutoff(shared), &mut unused, shared.kernel);
            left -= batch - unused;
            shared.add_effort((batch - unused) * effort_of_a_pivot(self.size));
            shared.account(&mut Stats::default())?;
            if termination != Termination::OutOfPivots || left == 0 {
                return Ok(termination);
            }
        }
    }

    /// Turns the prices of `simplex` into an exact relaxation. Returns `None` if that proves that
    /// the node cannot beat the best placement.
    pub(super) fn certify(&self, simplex: &Simplex, shared: &Shared<'_>) -> Option<Relaxation> {
        certify(&self.root, simplex).filter(|node| node.bound() <= self.wanted(shared))
    }

    /// Takes out the squares that the prices of `node` prove too expensive.
    pub(super) fn drop_expensive_squares(
        &self,
        simplex: &mut Simplex,
        node: &Relaxation,
        shared: &Shared<'_>,
    ) {
        let is_in_reach = node.squares_within(self.wanted(shared));
        simplex.nonbasic.retain(|&(cell, _)| {
            let (row, column) = row_and_column(self.size, cell);
            is_in_reach(row, column)
        });
    }
}
