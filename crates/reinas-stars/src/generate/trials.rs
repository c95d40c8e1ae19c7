//! Trying the techniques on a layout, and keeping count of the work that this takes.

use reinas_core::{Budget, Meter, Stats, StopReason};
use reinas_regions::{Puzzle, Squares};

use super::layout::Layout;
use crate::exact;
use crate::techniques::{Explanation, Level};

/// The techniques up to this level are cheap even where they find nothing.
pub(super) const CHEAP: Level = Level::Medium;

/// The limit on the exact solver's search for a second solution.
const NODES_FOR_A_RIVAL: u64 = 5_000;

/// How far some techniques get with a puzzle.
pub(super) struct Progress {
    /// The level of the hardest step, if no square is open.
    pub(super) level: Level,
    /// The squares that have got neither a star nor a cross.
    pub(super) open: Squares,
}

/// The trials of one request. Each is a step, and each may be refused at a limit.
pub(super) struct Trials {
    pub(super) meter: Meter,
    pub(super) stats: Stats,
    /// The work that may still be done, in trials of the cheap techniques.
    work_left: u64,
}

impl Trials {
    /// Starts the clock. A small board is given less work since it has few layouts, and a large board
    /// since its trials are slow. That comes to seconds on the usual boards, and a minute on the largest.
    pub(super) fn new(size: usize, budget: &Budget) -> Self {
        let size = size as u64;
        Self {
            meter: budget.start(),
            stats: Stats::default(),
            work_left: (32 * size.pow(5)).min(8_000_000 / size.pow(2)),
        }
    }

    /// Counts a step that takes as much `work` as that many trials of the cheap techniques.
    pub(super) fn count_step(&mut self, work: u64) -> Result<(), StopReason> {
        self.meter.check(self.stats.steps)?;
        self.work_left = self.work_left.checked_sub(work).ok_or(StopReason::Steps)?;
        self.stats.steps += 1;
        Ok(())
    }

    /// Solves as far as the techniques up to `highest` get, which are among the cheap ones.
    pub(super) fn progress(
        &mut self,
        layout: &Layout,
        highest: Level,
    ) -> Result<Progress, StopReason> {
        self.count_step(1)?;
        self.solve(&layout.puzzle(), highest)
    }

    /// The level of the puzzle, if the techniques up to `highest` finish it.
    pub(super) fn level(
        &mut self,
        layout: &Layout,
        highest: Level,
    ) -> Result<Option<Level>, StopReason> {
        let mut progress = self.progress(layout, highest.min(CHEAP))?;
        if !progress.open.is_empty() && highest > CHEAP {
            let puzzle = layout.puzzle();
            // The other techniques are slow where many squares are open, and more so with many stars.
            let work = progress.open.len().pow(2) * puzzle.stars_per_unit() / 32_768;
            self.count_step(1 + work as u64)?;
            if !self.finds_rival(&puzzle, progress.open | layout.solution()) {
                progress = self.solve(&puzzle, highest)?;
            }
        }
        Ok(progress.open.is_empty().then_some(progress.level))
    }

    /// Whether a short search finds two solutions with their stars on `possible`. The techniques would
    /// take much longer to fail. This only saves time, so the exact solver has no effect on the result.
    fn finds_rival(&self, puzzle: &Puzzle, possible: Squares) -> bool {
        let narrowed = puzzle
            .clone()
            .with_crossed(Squares::board(puzzle.size()) - possible);
        let budget = self.meter.remaining(0).with_nodes(NODES_FOR_A_RIVAL);
        narrowed.is_ok_and(|narrowed| exact::solutions(&narrowed, &budget).nth(1).is_some())
    }

    fn solve(&self, puzzle: &Puzzle, highest: Level) -> Result<Progress, StopReason> {
        // The limit on nodes is one on trials, and not on the steps within a trial.
        let budget = self.meter.remaining(0).with_nodes(u64::MAX);
        let mut solve = Explanation::new(puzzle, budget.start()).expect("a layout has a solution");
        let rated = solve.skip_steps_up_to(highest);
        let open = Squares::board(puzzle.size()) - solve.stars() - solve.crossed();
        rated.stopped.map_or(
            Ok(Progress {
                level: rated.level,
                open,
            }),
            Err,
        )
    }
}
