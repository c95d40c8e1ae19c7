//! The local search that moves borders until a puzzle has the level that is asked for.
//!
//! It has two phases. *Tightening* runs the cheap techniques until they are stuck, and moves squares
//! that they left open. It keeps a change unless that leaves clearly more *doubt*, and ends when the
//! techniques finish. *Loosening* then evens out the regions, keeping each change after which the
//! techniques of the wanted level still finish, and ends when easier ones no longer do. If a phase gets
//! nowhere, the search starts again with a new solution.

use rand::RngExt;
use reinas_core::{ChaCha8Rng, StopReason};
use reinas_regions::Squares;

use super::layout::Layout;
use super::shapes::Shapes;
use super::solution::random_solution;
use super::trials::{CHEAP, Trials};
use crate::techniques::Level;

/// Tightening keeps a change that adds up to this much doubt, by chance, and more the longer it is idle.
const TOLERANCE: usize = 50;
/// One change in this many cuts two regions anew. Only that can regroup the stars.
const CHANGES_FOR_A_CUT: u32 = 3;
/// A change moves one more square, at most, for this many that are open.
const OPEN_SQUARES_FOR_A_MOVE: usize = 16;
/// Loosening is given up after this many changes for each square.
const LOOSENINGS_FOR_A_SQUARE: usize = 16;

/// A layout that the techniques finish, with its level.
type Finished = (Layout, Level);

/// The search for one puzzle.
pub(super) struct Search<'a> {
    pub(super) size: usize,
    pub(super) stars: usize,
    pub(super) level: Option<Level>,
    pub(super) shapes: Shapes,
    pub(super) trials: &'a mut Trials,
    pub(super) rng: &'a mut ChaCha8Rng,
}

impl Search<'_> {
    /// Starts again and again, until it has a puzzle or a trial is refused.
    pub(super) fn run(&mut self) -> Result<Finished, StopReason> {
        loop {
            if let Some(layout) = self.start()?
                && let Some(finished) = self.tighten(layout)?
                && let Some(finished) = self.loosen(finished)?
            {
                return Ok(finished);
            }
            self.trials.stats.restarts += 1;
        }
    }

    fn start(&mut self) -> Result<Option<Layout>, StopReason> {
        self.trials.count_step(1)?;
        let solution = random_solution(self.size, self.stars, self.rng);
        let mut layout = solution.map(|solution| Layout::random(self.size, solution, self.rng));
        Ok(layout.take_if(|layout| self.shapes.mend(layout, self.rng)))
    }

    fn tighten(&mut self, mut layout: Layout) -> Result<Option<Finished>, StopReason> {
        let highest = self.level.map_or(CHEAP, |level| level.min(CHEAP));
        let patience = 10 + self.size * self.size * self.stars * 2 / 5;
        let mut progress = self.trials.progress(&layout, highest)?;
        let (mut least_doubt, mut idle_steps) = (i32::MAX, 0);
        while !progress.open.is_empty() {
            let old_doubt = doubt(&layout, progress.open);
            if old_doubt < least_doubt {
                (least_doubt, idle_steps) = (old_doubt, 0);
            } else {
                idle_steps += 1;
            }
            let next = self.tightened(&layout, progress.open);
            let Some(next) = next.filter(|_| idle_steps < patience) else {
                return Ok(None);
            };
            let reached = self.trials.progress(&next, highest)?;
            let tolerated = self.rng.random_range(0..=TOLERANCE + idle_steps / 2);
            if doubt(&next, reached.open) <= old_doubt + tolerated as i32 {
                (layout, progress) = (next, reached);
            }
        }
        Ok(Some((layout, progress.level)))
    }

    /// Moves some of the `open` squares from regions that have few of them to regions that have many,
    /// since a deduction starts at a region with few. Now and then, and if none can move, regions are
    /// cut anew instead.
    fn tightened(&mut self, layout: &Layout, open: Squares) -> Option<Layout> {
        if self.rng.random_range(0..CHANGES_FOR_A_CUT) == 0
            && let Some(cut) = self.shapes.cut_near(layout, open, self.rng)
        {
            return Some(cut);
        }
        let movable = layout.without_stars(open);
        let (mut next, mut has_moved) = (layout.clone(), false);
        let most_moves = 1 + movable.len() / OPEN_SQUARES_FOR_A_MOVE;
        for _ in 0..self.rng.random_range(1..=most_moves) {
            let pulls: Vec<_> = log_areas(&next, open).map(|log| 2 * log).collect();
            has_moved |= self
                .shapes
                .move_square(&mut next, &movable, &pulls, self.rng);
        }
        if has_moved {
            return Some(next);
        }
        self.shapes
            .cut_near(layout, open.with_neighbours(self.size), self.rng)
    }

    fn loosen(
        &mut self,
        (mut layout, mut level): Finished,
    ) -> Result<Option<Finished>, StopReason> {
        let wanted = self.level.unwrap_or(level);
        let board = Squares::board(self.size);
        let movable = layout.without_stars(board);
        for _ in 0..LOOSENINGS_FOR_A_SQUARE * movable.len() {
            if level == wanted {
                break;
            }
            let mut next = layout.clone();
            for _ in 0..self.rng.random_range(1..=2) {
                let pulls: Vec<_> = log_areas(&next, board).map(|log| -4 * log).collect();
                self.shapes
                    .move_square(&mut next, &movable, &pulls, self.rng);
            }
            if let Some(reached) = self.trials.level(&next, wanted)? {
                (layout, level) = (next, reached);
            }
        }
        Ok((level == wanted).then_some((layout, level)))
    }
}

/// Roughly the logarithm of the number of ways to choose an `open` square in each region. It falls when
/// squares are decided, and also when a small region gets smaller, which guides the search before any is.
fn doubt(layout: &Layout, open: Squares) -> i32 {
    log_areas(layout, open).sum()
}

/// For each region, about 16 log2(n + 1), where n is the number of the `squares` that it has. Integers
/// give the same result on every machine, and a straight line between powers of two is close enough.
fn log_areas(layout: &Layout, squares: Squares) -> impl Iterator<Item = i32> {
    layout.regions().iter().map(move |&region| {
        let number = (region & squares).len() as u32 + 1;
        let power = number.ilog2();
        (16 * power + ((16 * number) >> power) - 16) as i32
    })
}
