//! The fast optimiser: depth-first branch and bound on a Lagrangian relaxation, in 16-bit vectors.
//!
//! The relaxation keeps "one queen per column" and puts prices on rows and diagonals. [`relaxation`] holds the root's
//! prices exactly and scales what they leave down to 16 bits, always rounding down, so that [`pricing`] computes true
//! bounds in plain integer arithmetic. [`tree`] proves that nothing lies under a cost ceiling, which this module raises
//! round by round; [`chains`] and [`beam`] supply good placements, to tighten it and to answer when time runs out.

mod beam;
mod chains;
mod node;
mod pricing;
mod relaxation;
mod shared;
mod tree;

use reinas_core::{Budget, Error, Observer, Outcome, Placement, StopReason};

use super::{Costs, Problem};
use crate::Engine;
use relaxation::Relaxation;
use shared::Shared;
use tree::Interruption;

/// Finds the best placement and proves it. When stopped, it returns the best found and a true bound.
///
/// Proofs are practical to about N=50 on random weights; past that, give the budget a time limit.
pub fn optimize(
    problem: &Problem<'_>,
    engine: &Engine,
    budget: &Budget,
    mut observer: impl Observer,
) -> Result<Outcome<Placement>, Error> {
    let meter = budget.start();
    let costs = problem.costs();
    let pool = engine.start()?;
    let mut report =
        |expanded, best, bound| observer.progress(&problem.progress(expanded, best, bound));
    let shared = Shared::new(&costs, engine.kernel(), &meter, &mut report);
    let stop = pool.install(|| solve(&costs, &shared)).err();
    let (best, bound, stats) = shared.finish();
    Ok(problem.outcome(best, stop.map(|reason| (reason, bound)), stats, &meter))
}

/// Up to this many free columns a proof is in reach, and gets most of the effort.
const PROVABLE: usize = 60;

fn solve(costs: &Costs, shared: &Shared<'_>) -> Result<(), StopReason> {
    if costs.size == 0 {
        shared.offer(&[]);
        return Ok(());
    }
    let Some(relaxation) = Relaxation::new(costs) else {
        return Ok(());
    };
    shared.raise_bound(relaxation.bound());
    chains::search(relaxation.reduced(), shared, 0)?;
    let mut search = Rounds::new(relaxation, shared)?;
    // A proof in reach gets eight times the effort of the heuristics; one out of reach, an eighth.
    let provable = (0..costs.size)
        .filter(|&column| costs.column(column).nth(1).is_some())
        .count()
        <= PROVABLE;
    let (guess_price, proof_price) = if provable { (8, 1) } else { (1, 8) };
    let mut guessing = 0;
    let mut proving = 0;
    let mut level = 0;
    loop {
        shared.raise_bound(search.lower);
        if search.is_finished(shared) {
            return Ok(());
        }
        let before = shared.effort();
        if guessing * guess_price < proving * proof_price {
            if costs.size <= beam::MAX_SIZE {
                beam::search(&search.relaxation, shared, level)?;
            }
            if !provable || shared.best_cost().is_none() {
                chains::search(search.relaxation.reduced(), shared, level + 1)?;
            }
            guessing += 1 + shared.effort() - before;
            level += 1;
        } else {
            search.next_round(shared)?;
            proving += 1 + shared.effort() - before;
        }
    }
}

/// Depth-first searches under a rising ceiling. A low ceiling lets the relaxation rule out most squares.
struct Rounds {
    relaxation: Relaxation,
    /// No placement that is still to be found costs less.
    lower: i64,
    /// How far the next ceiling lies above `lower`.
    step: i64,
    last_effort: u64,
}

impl Rounds {
    fn new(mut relaxation: Relaxation, shared: &Shared<'_>) -> Result<Self, StopReason> {
        relaxation.tighten(shared)?;
        Ok(Self {
            lower: relaxation.bound(),
            step: relaxation.typical_gap() / 16 + 1,
            relaxation,
            last_effort: 0,
        })
    }

    /// The highest cost worth looking for.
    fn wanted(&self, shared: &Shared<'_>) -> i64 {
        self.relaxation
            .round_down(shared.best_cost().map_or(i64::MAX, |best| best - 1))
    }

    fn is_finished(&self, shared: &Shared<'_>) -> bool {
        self.lower > self.wanted(shared)
    }

    fn next_round(&mut self, shared: &Shared<'_>) -> Result<(), StopReason> {
        let wanted = self.wanted(shared);
        let before = shared.expanded();
        // A round that would end just short of the best cost is not worth its price.
        let ceiling = if wanted - self.lower <= self.step + self.step / 3 * 2 {
            wanted
        } else {
            self.lower + self.step - 1
        };
        match tree::search(&self.relaxation.scaled(ceiling), shared) {
            Ok(()) => self.lower = self.relaxation.round_up(ceiling + 1),
            Err(Interruption::Stopped(reason)) => return Err(reason),
            // A better placement has narrowed the range, so the next round sees finer.
            Err(Interruption::Blurred)
                if self.wanted(shared) - self.relaxation.bound()
                    < (ceiling - self.relaxation.bound()) / 4 => {}
            Err(Interruption::Blurred) => return self.split(shared),
        }
        // Aim at rounds that cost several times the last: the sum of all is then little more than the final one.
        let effort = shared.expanded() - before;
        let growth = (effort.max(1) as f64 / self.last_effort.max(1) as f64).max(1.01);
        let factor = if effort == 1 {
            3.0
        } else if effort < 100 {
            1.5
        } else {
            (8_f64.ln() / growth.ln()).clamp(0.6, 1.5)
        };
        self.step = ((self.step as f64 * factor).ceil() as i64).min(i64::MAX / 8);
        self.last_effort = effort;
        Ok(())
    }

    /// Where weights span too many orders of magnitude for 16 bits, decides the most extreme square by itself: first
    /// with a queen on it, then, in the rounds that follow, without. Each side is scaled anew.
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
