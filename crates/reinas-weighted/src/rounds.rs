//! The search on squares: depth-first searches, called *rounds*, under a rising ceiling on the
//! cost. A low ceiling lets the relaxation rule out most squares.

use reinas_core::StopReason;

use crate::ceilings::Ceilings;
use crate::node::Node;
use crate::relaxation::Relaxation;
use crate::scaled::Scaled;
use crate::shared::Shared;
use crate::tree::{self, Interruption};

pub(crate) struct Rounds {
    pub(crate) relaxation: Relaxation,
    /// No placement that is still to be found costs less.
    pub(crate) lower: i64,
    ceilings: Ceilings,
    paused: Option<Round>,
}

/// A round that has begun, with the nodes that it has still to search and the number that it has
/// expanded.
struct Round {
    problem: Scaled,
    open: Vec<Node>,
    nodes: u64,
}

impl Rounds {
    pub(crate) fn new(mut relaxation: Relaxation, shared: &Shared<'_>) -> Result<Self, StopReason> {
        relaxation.tighten(shared)?;
        Ok(Self {
            lower: relaxation.bound(),
            ceilings: Ceilings::new(relaxation.typical_gap()),
            relaxation,
            paused: None,
        })
    }

    /// The highest cost worth looking for.
    fn wanted(&self, shared: &Shared<'_>) -> i64 {
        self.relaxation
            .round_down(shared.best_cost().map_or(i64::MAX, |best| best - 1))
    }

    pub(crate) fn is_finished(&self, shared: &Shared<'_>) -> bool {
        self.lower > self.wanted(shared)
    }

    /// Works on the present round until it ends, or for `most_effort`.
    pub(crate) fn advance(
        &mut self,
        most_effort: u64,
        shared: &Shared<'_>,
    ) -> Result<(), StopReason> {
        let is_of_use = |round: &Round| round.problem.ceiling >= self.lower;
        let mut round = self.paused.take().filter(is_of_use).unwrap_or_else(|| {
            let problem = self
                .relaxation
                .scaled(self.ceilings.next(self.lower, self.wanted(shared)));
            Round {
                open: vec![problem.root.clone()],
                problem,
                nodes: 0,
            }
        });
        let ceiling = round.problem.ceiling;
        let nodes_before = shared.expanded();
        let ending = tree::search(&round.problem, &mut round.open, most_effort, shared);
        round.nodes += shared.expanded() - nodes_before;
        match ending {
            Ok(()) if !round.open.is_empty() => {
                self.paused = Some(round);
                return Ok(());
            }
            Ok(()) => self.lower = self.relaxation.round_up(ceiling + 1),
            Err(Interruption::Stopped(reason)) => return Err(reason),
            Err(Interruption::ScaleTooCoarse) => {
                // If a better placement has narrowed the range of costs, the next round gets a
                // finer scale.
                let bound = self.relaxation.bound();
                let has_narrowed = self.wanted(shared) - bound < (ceiling - bound) / 4;
                if !has_narrowed {
                    return self.split(shared);
                }
            }
        }
        self.ceilings.adapt(round.nodes);
        Ok(())
    }

    /// Handles weights that span too many orders of magnitude for 16 bits, by branching on the most
    /// extreme square. The side with a queen on it is searched at once, and the side without is
    /// left to the following rounds. Each side is scaled afresh.
    fn split(&mut self, shared: &Shared<'_>) -> Result<(), StopReason> {
        let [with, without] = self.relaxation.split();
        if let Some(with) = with {
            let mut rounds = Self::new(with, shared)?;
            while !rounds.is_finished(shared) {
                rounds.advance(u64::MAX, shared)?;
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
