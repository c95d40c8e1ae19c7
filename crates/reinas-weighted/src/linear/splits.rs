//! Choosing how to split a node: on the number of queens on one diagonal, or on all up to one.

use std::ops::Range;

use reinas_completion::diagonals::region::{DIRECTIONS, lines_of_kind};
use reinas_core::StopReason;

use super::simplex::{Constraint, Simplex};
use super::solver::Solver;
use crate::shared::Shared;

/// A sum this near a whole number is not worth a split.
const NEARLY_WHOLE: f64 = 1e-3;

/// A branching into two children: one with at most `queens` queens on `lines`, and one with more.
#[derive(Clone)]
pub(super) struct Split {
    pub(super) lines: Range<usize>,
    pub(super) queens: u32,
    /// By how much the linear relaxation passes `queens`.
    pub(super) fraction: f64,
}

impl Split {
    pub(super) fn children(&self, parent: &Simplex) -> [Simplex; 2] {
        let mut children = [parent.clone(), parent.clone()];
        children[0].limit(self.lines.clone(), 0, self.queens);
        children[1].limit(self.lines.clone(), self.queens + 1, self.lines.len() as u32);
        children
    }

    fn key(&self) -> usize {
        2 * (self.lines.end - 1) + usize::from(self.lines.len() > 1)
    }

    fn distances(&self) -> [f64; 2] {
        [self.fraction, 1.0 - self.fraction]
    }
}

/// The fractions of a queen on each line.
pub(super) fn usage(size: usize, simplex: &Simplex) -> Vec<f64> {
    let mut usage = vec![0.0; lines_of_kind(size, 3).end];
    for (cell, fraction) in simplex.fractions() {
        for line in cell {
            usage[usize::from(line)] += fraction;
        }
    }
    usage
}

/// The splits that cut off the present solution of `simplex`.
pub(super) fn fractional(size: usize, simplex: &Simplex, usage: &[f64]) -> Vec<Split> {
    let mut splits = Vec::new();
    let mut consider = |lines: Range<usize>, sum: f64| {
        let fraction = sum - sum.floor();
        if fraction.min(1.0 - fraction) > NEARLY_WHOLE && simplex.has_room_for(&lines) {
            splits.push(Split {
                lines,
                queens: sum as u32,
                fraction,
            });
        }
    };
    for lines in DIRECTIONS.map(|kind| lines_of_kind(size, kind)) {
        let mut before = 0.0;
        for line in lines.clone() {
            consider(line..line + 1, usage[line]);
            before += usage[line];
            if line > lines.start {
                consider(lines.start..line + 1, before);
            }
        }
    }
    splits
}

fn is_undecided(constraint: &&Constraint) -> bool {
    constraint.lines.len() == 1 && constraint.low < constraint.high
}

/// Whether some diagonal could still go either way.
pub(super) fn is_possible(simplex: &Simplex) -> bool {
    simplex
        .constraints
        .iter()
        .any(|constraint| is_undecided(&constraint))
}

/// The split to use when all sums are whole: on the undecided diagonal with the greatest price and
/// usage.
fn most_wanted(simplex: &Simplex, usage: &[f64]) -> Split {
    let want = |line: &Constraint| line.dual.abs() + usage[line.lines.start];
    let diagonal = simplex
        .constraints
        .iter()
        .filter(is_undecided)
        .max_by(|a, b| want(a).total_cmp(&want(b)));
    Split {
        lines: diagonal.expect("a split is possible").lines.clone(),
        queens: 0,
        fraction: 0.5,
    }
}

/// The pseudocosts of the splits: how much each has raised the objective on each side so far, for a
/// change of one whole queen.
pub(super) struct Pseudocosts {
    size: usize,
    gains: Vec<[f64; 2]>,
    trials: Vec<u32>,
}

/// A side that gains nothing counts as gaining this, so that the other still ranks the split.
const LEAST_GAIN: f64 = 1e-3;

fn score(gains: [f64; 2]) -> f64 {
    gains[0].max(LEAST_GAIN) * gains[1].max(LEAST_GAIN)
}

impl Pseudocosts {
    pub(super) fn new(size: usize) -> Self {
        let keys = 2 * lines_of_kind(size, 3).end;
        Self {
            size,
            gains: vec![[0.0; 2]; keys],
            trials: vec![0; keys],
        }
    }

    /// Tries the most promising known split and one new split, for N pivots on each side, and
    /// returns the children of the better. Trying more splits makes the tree smaller, but the
    /// search no quicker.
    pub(super) fn best_children(
        &mut self,
        parent: &Simplex,
        solver: &Solver,
        shared: &Shared<'_>,
    ) -> Result<[Simplex; 2], StopReason> {
        let usage = usage(self.size, parent);
        let mut splits = fractional(self.size, parent, &usage);
        self.sort(&mut splits);
        let (new, known) = splits.split_at(splits.partition_point(|split| self.trials(split) == 0));
        let room = solver.cutoff(shared) - parent.objective;
        let mut best: Option<([Simplex; 2], f64)> = None;
        for split in known.first().into_iter().chain(new.first()) {
            let mut children = split.children(parent);
            let mut gains = [0.0; 2];
            for (child, gain) in children.iter_mut().zip(&mut gains) {
                solver.solve(child, self.size as u64, shared)?;
                *gain = (child.objective - parent.objective).min(room);
            }
            self.record(split, gains);
            if best.as_ref().is_none_or(|&(_, most)| score(gains) > most) {
                best = Some((children, score(gains)));
            }
            if gains == [room; 2] {
                break;
            }
        }
        Ok(match best {
            Some((children, _)) => children,
            None => most_wanted(parent, &usage).children(parent),
        })
    }

    fn record(&mut self, split: &Split, gains: [f64; 2]) {
        self.trials[split.key()] += 1;
        for ((sum, gain), distance) in self.gains[split.key()]
            .iter_mut()
            .zip(gains)
            .zip(split.distances())
        {
            *sum += gain / distance.max(0.1);
        }
    }

    fn trials(&self, split: &Split) -> u32 {
        self.trials[split.key()]
    }

    /// Sorts the most promising first. Those never tried come before all, long runs first: moving a
    /// queen across the middle of the board changes most.
    fn sort(&self, splits: &mut [Split]) {
        let promise = |split: &Split| {
            let [down, up] = split.distances();
            let trials = f64::from(self.trials(split));
            if trials == 0.0 {
                let reach = split.lines.len().min(2 * self.size - split.lines.len());
                return (true, down * up * reach as f64);
            }
            let gains = self.gains[split.key()];
            (
                false,
                score([gains[0] * down / trials, gains[1] * up / trials]),
            )
        };
        splits.sort_by(|a, b| {
            let [a, b] = [a, b].map(promise);
            b.0.cmp(&a.0).then(b.1.total_cmp(&a.1))
        });
    }
}
