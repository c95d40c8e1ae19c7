//! Backtracking with singles, for any shape.

use std::time::Duration;

use reinas_core::{LineSet, Meter, Outcome, Stats, Status, StopReason};

use super::Solutions;
use crate::candidates::{Candidates, Rules};
use crate::verify::verified;
use crate::{Grid, Puzzle};

/// The solutions found so far.
pub(crate) struct Tally<'a> {
    puzzle: &'a Puzzle,
    limit: u64,
    pub(crate) solutions: Solutions,
}

impl<'a> Tally<'a> {
    pub(crate) fn new(puzzle: &'a Puzzle, limit: u64) -> Self {
        Self {
            puzzle,
            limit: limit.max(1),
            solutions: Solutions::default(),
        }
    }

    /// Counts a solution, and says whether that makes enough.
    #[inline]
    pub(super) fn add(&mut self, grid: impl FnOnce() -> Grid) -> bool {
        self.solutions
            .first
            .get_or_insert_with(|| verified(self.puzzle, grid()));
        self.solutions.count += 1;
        self.solutions.count == self.limit
    }

    pub(super) fn outcome(
        self,
        ending: Result<(), StopReason>,
        stats: Stats,
        elapsed: Duration,
    ) -> Outcome<Solutions> {
        let solutions = Solutions {
            exact: ending.is_ok() && self.solutions.count < self.limit,
            ..self.solutions
        };
        Outcome::new(
            ending.map_or_else(Status::Stopped, |()| Status::Counted),
            Some(solutions),
            stats,
            elapsed,
        )
    }
}

/// Adds the solutions under `start` to `tally`, trying the digits of `guide` first. Gives up, and returns false, after
/// `patience` dead ends with no solution between them.
pub(crate) fn search(
    rules: &Rules,
    start: Candidates,
    guide: Option<&Grid>,
    patience: u64,
    meter: &Meter,
    stats: &mut Stats,
    tally: &mut Tally<'_>,
) -> Result<bool, StopReason> {
    // Each entry is a state and the narrowing of one cell that is still to be made in it.
    let mut stack = vec![(0, start[0], start)];
    let mut dead_ends = 0;
    while let Some((cell, digits, mut state)) = stack.pop() {
        if rules.narrow(&mut state, cell, digits).is_none() {
            stats.pruned += 1;
            dead_ends += 1;
            if dead_ends > patience {
                return Ok(false);
            }
        } else if let Some(cell) = (0..state.len())
            .filter(|&cell| state[cell].len() > 1)
            .min_by_key(|&cell| state[cell].len())
        {
            meter.tick(stats.expanded, 16 * state.len())?;
            stats.expanded += 1;
            stats.generated += 2;
            let preferred = guide
                .map(|guide| usize::from(guide.cells[cell]))
                .filter(|&digit| state[cell].contains(digit));
            let guess: LineSet = preferred.or(state[cell].first()).into_iter().collect();
            stack.push((cell, state[cell] - guess, state.clone()));
            stack.push((cell, guess, state));
            stats.note_open(
                stack.len(),
                stack.len() * rules.shape.cell_count() * size_of::<LineSet>(),
            );
        } else if tally.add(|| rules.grid(&state)) {
            break;
        } else {
            dead_ends = 0;
        }
    }
    Ok(true)
}
