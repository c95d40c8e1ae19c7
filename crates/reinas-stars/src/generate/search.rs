//! The local search that moves borders until a puzzle has the level that is asked for.

use rand::RngExt;
use rand::seq::IndexedRandom;
use reinas_core::{ChaCha8Rng, Meter, Stats, StopReason};
use reinas_regions::Squares;

use super::layout::Layout;
use super::moves::*;
use super::solution::random_solution;
use crate::exact;
use crate::techniques::{Level, explain_unchecked};

/// How far the techniques get.
struct Progress {
    level: Level,
    open: Squares,
}

pub(super) struct Search<'a> {
    size: usize,
    stars: usize,
    level: Option<Level>,
    rng: &'a mut ChaCha8Rng,
    meter: &'a Meter,
    stats: Stats,
}

impl<'a> Search<'a> {
    pub(super) fn new(
        size: usize,
        stars: usize,
        level: Option<Level>,
        rng: &'a mut ChaCha8Rng,
        meter: &'a Meter,
    ) -> Self {
        Self {
            size,
            stars,
            level,
            rng,
            meter,
            stats: Stats::default(),
        }
    }

    pub(super) fn stats(&self) -> Stats {
        self.stats
    }

    pub(super) fn run(&mut self) -> Result<(Layout, Level), StopReason> {
        loop {
            if let Some((layout, level)) = self.tighten()?
                && let Some(found) = self.loosen(layout, level)?
            {
                return Ok(found);
            }
            self.stats.restarts += 1;
        }
    }

    fn start(&mut self) -> Layout {
        let solution = random_solution(self.size, self.stars, self.rng);
        let mut layout = Layout::random(self.size, solution, self.rng);
        let squares: Vec<_> = (Squares::board(self.size) - solution).iter().collect();
        for _ in 0..self.size * self.size {
            if has_good_sizes(&layout) {
                break;
            }
            let sizes: Vec<_> = layout.regions().iter().map(|r| r.len()).collect();
            let (lo, hi) = (smallest_region(&layout), largest_region(&layout));
            make_move(
                &mut layout,
                &squares,
                |m| -100 * i32::from(sizes[m.to] < lo || sizes[m.from] > hi),
                self.rng,
            );
        }
        layout
    }

    fn tighten(&mut self) -> Result<Option<(Layout, Level)>, StopReason> {
        let cap = Level::Medium;
        let highest = self.level.unwrap_or(cap).min(cap);
        let mut layout = self.start();
        let mut progress = self.progress(&layout, highest)?;
        if !has_good_sizes(&layout) {
            return Ok(None);
        }
        let (mut best, mut idle) = (i32::MAX, 0);
        while !progress.open.is_empty() {
            let now = doubt(&layout, progress.open);
            if now < best {
                (best, idle) = (now, 0);
            }
            idle += 1;
            if idle > 100 * self.size * self.size * self.stars / 256 + 10 {
                return Ok(None);
            }
            let mut next = layout.clone();
            let wrong = progress.open - layout.solution();
            let wrong: Vec<_> = wrong.iter().collect();
            let mut moved = false;
            for _ in 0..self.rng.random_range(1..=1 + wrong.len() / 20) {
                let logs: Vec<_> = next
                    .regions()
                    .iter()
                    .map(|&r| log((r & progress.open).len() + 1))
                    .collect();
                moved |= make_move(
                    &mut next,
                    &wrong,
                    |m| (4 * logs[m.from] - 4 * logs[m.to]) / 16,
                    self.rng,
                );
            }
            if !moved {
                let open: Vec<_> = progress.open.with_neighbours(self.size).iter().collect();
                for _ in 0..20 {
                    let &square = open.choose(self.rng).unwrap();
                    if let Some(other) = next.random_region_beside(square, self.rng)
                        && next.cut_anew(square, other, self.rng)
                    {
                        if has_good_sizes(&next) {
                            break;
                        }
                        next = layout.clone();
                    }
                }
            }
            let reached = self.progress(&next, highest)?;
            if doubt(&next, reached.open) <= now + self.rng.random_range(0..=30) {
                (layout, progress) = (next, reached);
            }
        }
        Ok(Some((layout, progress.level)))
    }

    fn loosen(
        &mut self,
        mut layout: Layout,
        mut level: Level,
    ) -> Result<Option<(Layout, Level)>, StopReason> {
        let wanted = self.level.unwrap_or(level);
        let squares: Vec<_> = (Squares::board(self.size) - layout.solution())
            .iter()
            .collect();
        for _ in 0..self.size * self.size * 2 {
            if level == wanted {
                return Ok(Some((layout, level)));
            }
            let mut next = layout.clone();
            for _ in 0..self.rng.random_range(1..=3) {
                let logs: Vec<_> = next.regions().iter().map(|r| log(r.len())).collect();
                make_move(
                    &mut next,
                    &squares,
                    |m| (logs[m.to] - logs[m.from]) * 4 / 16,
                    self.rng,
                );
            }
            let counted = exact::count(
                &next.puzzle(),
                2,
                &self.meter.remaining(0).with_nodes(20_000),
            );
            if counted.value.is_some_and(|found| found.count > 1) {
                self.step()?;
                continue;
            }
            let reached = self.progress(&next, wanted)?;
            if reached.open.is_empty() {
                (layout, level) = (next, reached.level);
            }
        }
        Ok(None)
    }

    fn step(&mut self) -> Result<(), StopReason> {
        self.meter.check(self.stats.steps)?;
        self.stats.steps += 1;
        if self.stats.steps > 20_000 {
            return Err(StopReason::Steps);
        }
        Ok(())
    }

    fn progress(&mut self, layout: &Layout, highest: Level) -> Result<Progress, StopReason> {
        self.step()?;
        let budget = self.meter.remaining(0).with_nodes(u64::MAX);
        let mut solve =
            explain_unchecked(&layout.puzzle(), &budget).expect("a layout has a solution");
        while solve.advance(highest, None) {}
        let rated = solve.rated();
        rated.stopped.map_or(Ok(()), Err)?;
        Ok(Progress {
            level: rated.level,
            open: Squares::board(self.size) - solve.stars() - solve.crossed(),
        })
    }
}

fn doubt(layout: &Layout, open: Squares) -> i32 {
    layout
        .regions()
        .iter()
        .map(|&r| log((r & open).len() + 1))
        .sum()
}

/// Sixteen times the logarithm to base 2, with straight lines between the powers of two.
fn log(number: usize) -> i32 {
    let whole = number.ilog2();
    (16 * whole as usize + (16 * number >> whole) - 16) as i32
}
