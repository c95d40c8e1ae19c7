//! The search for any board: conflict-driven clause learning, with the rules built in.
//!
//! The search places a star on the square that has taken part in most of the recent conflicts, and
//! draws the consequences. From a conflict it learns a nogood, and jumps back to the level where
//! that nogood first tells something.
//!
//! To list solutions without remembering them, it takes back the last decision after each one and
//! decides the opposite. Such a *flipped* level records that its other branch is finished, so no
//! jump or restart goes below it. It is left only when its own branch is finished too.

use reinas_core::{Meter, Stats, StopReason};
use reinas_regions::{Puzzle, Squares};

use super::activity::Activity;
use super::analysis::Analysis;
use super::facts::Group;
use super::layout::Layout;
use super::rules::Rules;
use super::trail::{Conflict, Reason, Trail};

/// The number of conflicts between restarts is this many times a term of Luby's sequence.
const RESTART_UNIT: u64 = 100;

/// Roughly the instructions of one node.
const NODE_WORK: usize = 1 << 14;

pub(super) struct LearningSearch {
    layout: Layout,
    has_gaps: bool,
    trail: Trail,
    rules: Rules,
    analysis: Analysis,
    activity: Activity,
    /// The flipped levels, from the lowest.
    flipped: Vec<usize>,
    conflicts_to_restart: u64,
    state: State,
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Searching,
    AtSolution,
    Finished,
}

impl LearningSearch {
    pub(super) fn new(puzzle: &Puzzle) -> Self {
        let size = puzzle.size();
        let layout = Layout::new(size, puzzle.stars_per_unit() as u32, puzzle.regions());
        let mut trail = Trail::new(&layout);
        for row in 0..size {
            let in_regions = layout
                .squares
                .iter()
                .fold(0, |all, region| all | region[row]);
            let gaps = !in_regions | puzzle.crossed().rows()[row];
            trail.clear(&layout, row, gaps, Reason::default());
        }
        let has_gaps = !trail.facts.is_empty();
        let givens_fit = (0..size).all(|row| {
            let given = Group::stars(row, puzzle.given().rows()[row]);
            trail.imply(&layout, given, Reason::default()).is_ok()
        });
        Self {
            has_gaps,
            trail,
            rules: Rules::new(&layout),
            analysis: Analysis::default(),
            activity: Activity::new(&layout),
            flipped: Vec::new(),
            conflicts_to_restart: RESTART_UNIT,
            state: if givens_fit {
                State::Searching
            } else {
                State::Finished
            },
            layout,
        }
    }

    /// Runs to the next solution, and says whether there was one.
    #[inline(always)]
    pub(super) fn advance(&mut self, meter: &Meter, stats: &mut Stats) -> Result<bool, StopReason> {
        if self.state == State::AtSolution {
            self.state = State::Searching;
            self.flip(self.trail.level());
        }
        while self.state == State::Searching {
            meter.tick(stats.expanded, NODE_WORK)?;
            stats.expanded += 1;
            if let Err(conflict) = self.rules.propagate(&self.layout, &mut self.trail) {
                stats.pruned += 1;
                self.resolve(&conflict);
            } else if self.conflicts_to_restart == 0 {
                stats.restarts += 1;
                self.restart(stats.restarts);
            } else if let Some(star) = self.activity.best_star(self.layout.size, &self.trail.known)
            {
                stats.generated += 1;
                self.trail.decide(&self.layout, star);
            } else {
                self.state = State::AtSolution;
            }
        }
        Ok(self.state == State::AtSolution)
    }

    /// The solution that [`advance`](Self::advance) has found.
    pub(super) fn stars(&self) -> Squares {
        Squares::from_rows(std::array::from_fn(|row| self.trail.known.stars(row)))
    }

    /// The level below which the search may not jump.
    fn floor(&self) -> usize {
        self.flipped.last().map_or(0, |&level| level)
    }

    fn restart(&mut self, restarts: u64) {
        if restarts == 1 {
            self.rules.strengthen(&self.layout, self.has_gaps);
        }
        self.conflicts_to_restart = RESTART_UNIT * luby(restarts + 1);
        self.trail.backtrack(self.floor());
    }

    /// Goes on to the next branch, now that no solution is left under the decisions up to `level`.
    fn flip(&mut self, mut level: usize) {
        while level > 0 && self.floor() >= level {
            level -= usize::from(self.flipped.pop() == Some(level));
        }
        if level == 0 {
            self.state = State::Finished;
            return;
        }
        let decision = self.trail.decision(level);
        self.trail.backtrack(level - 1);
        self.trail.decide(&self.layout, decision.opposite());
        self.flipped.push(level);
    }

    /// Learns from `conflict`, and goes back to where the search can go on.
    fn resolve(&mut self, conflict: &Conflict) {
        self.conflicts_to_restart = self.conflicts_to_restart.saturating_sub(1);
        let level = self.trail.level_of_conflict(conflict);
        if level <= self.floor() {
            return self.flip(level);
        }
        let lesson = self.analysis.learn(&self.trail, conflict, level);
        self.activity.reward(&self.analysis.involved);
        let (nogood, mut target) = (&self.analysis.groups, self.floor());
        if let Some(runner_up) = lesson.runner_up {
            target = target.max(self.trail.level_of(runner_up));
            self.rules.nogoods.learn(
                self.layout.size,
                nogood,
                [lesson.last, runner_up],
                lesson.glue,
            );
        }
        self.trail.backtrack(target);
        let reason = self.trail.reason(nogood.iter().copied());
        self.trail
            .assume(&self.layout, lesson.last.opposite(), reason);
    }
}

/// The term of 1, 1, 2, 1, 1, 2, 4, 1, ... at `position`, from 1. The terms grow without bound, so
/// the search ends even though it forgets nogoods.
fn luby(mut position: u64) -> u64 {
    while !(position + 1).is_power_of_two() {
        position -= (1 << position.ilog2()) - 1;
    }
    position.div_ceil(2)
}
